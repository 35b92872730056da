package in.lineclear.exam;

import in.lineclear.text.Keyed;

/** How far a candidate has got. */
public enum Stage implements Keyed {
    WAITING,
    ADMITTED,
    WORKING,
    PAUSED,
    OVER
}
