package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** Something that a train ought to have and has not. */
public enum Lack implements Keyed {
    GUARD,
    BRAKE_VAN,
    POWER
}
