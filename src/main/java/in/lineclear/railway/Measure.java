package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** A precaution that a Station Master takes, or has the station staff take, on one side of the station. */
public enum Measure implements Keyed {
    SAND(90),
    DERAILER(60),
    DETONATORS_BEYOND_STARTER(60),
    DETONATORS_OUTSIDE_HOME(60),
    PROTECT_SITE(60),
    GREEN_HAND_SIGNAL(0),
    SEARCH(0),
    LINE_BLOCKED_COLLAR(0),
    SIGNAL_COLLARS(0),
    KEYS_KEPT(0),
    TOKEN_CHECKED(0),
    HOSE_ON_THE_WIRES(0),
    SHEET_HANDED_OVER(0);

    private final int seconds;

    Measure(int seconds) {
        this.seconds = seconds;
    }

    /** How long the staff need before it is in place. */
    public int seconds() {
        return seconds;
    }

    /** Whether it stays in place until it is taken off. Any other is simply done. */
    public boolean lasts() {
        return this == LINE_BLOCKED_COLLAR
                || this == DETONATORS_BEYOND_STARTER
                || this == GREEN_HAND_SIGNAL
                || this == DERAILER
                || this == SIGNAL_COLLARS
                || this == DETONATORS_OUTSIDE_HOME;
    }
}
