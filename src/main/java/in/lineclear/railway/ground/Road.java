package in.lineclear.railway.ground;

import in.lineclear.text.Keyed;

/** The line that the train or the work is on, or the other line of a double line. */
public enum Road implements Keyed {
    OWN,
    ADJACENT
}
