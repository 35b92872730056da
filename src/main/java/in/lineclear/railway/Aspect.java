package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What a colour-light signal shows. */
public enum Aspect implements Keyed {
    STOP,
    CAUTION,
    ATTENTION,
    PROCEED
}
