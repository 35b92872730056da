package in.lineclear.railway.ground;

import in.lineclear.text.Keyed;

/** An end of the train or of the work. On a double line, trains come to the work from its rear. */
public enum Side implements Keyed {
    REAR,
    FRONT;

    /** Which way the strip's metres run for someone who walks out on this side. */
    public int sign() {
        return this == FRONT ? 1 : -1;
    }
}
