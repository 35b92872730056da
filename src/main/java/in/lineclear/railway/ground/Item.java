package in.lineclear.railway.ground;

import in.lineclear.text.Keyed;

/** What can be left on the line. A hand signal is a railway servant who stands there showing Stop. */
public enum Item implements Keyed {
    DETONATOR,
    BANNER_FLAG,
    HAND_SIGNAL,
    STOP_INDICATOR,
    CAUTION_INDICATOR,
    TERMINATION_INDICATOR;

    public boolean isCarriedBy(Post post) {
        return this == DETONATOR || post == Post.ENGINEER;
    }
}
