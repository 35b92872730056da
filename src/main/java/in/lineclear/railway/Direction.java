package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** Up is always the way in which the kilometres rise. */
public enum Direction implements Keyed {
    UP,
    DOWN;

    public int sign() {
        return this == UP ? 1 : -1;
    }

    public Direction opposite() {
        return this == UP ? DOWN : UP;
    }
}
