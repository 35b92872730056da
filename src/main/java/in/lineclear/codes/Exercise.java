package in.lineclear.codes;

import in.lineclear.text.Keyed;

/** Which way round a code is asked. */
public enum Exercise implements Keyed {
    /** The code is sounded, and its meaning chosen. */
    HEAR,
    /** A meaning is shown, and its code beaten out. */
    BEAT
}
