package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What a crew says to the Station Master. */
public enum Remark implements Keyed {
    UNDERSTOOD,
    NOT_CONVERSANT,
    NO_AUTHORITY,
    WRONG_DESTINATION,
    STARTER_ON,
    LAST_STOP_SIGNAL_ON,
    NO_TOKEN,
    NOT_READY,
    WAY_BLOCKED,
    NO_PILOT,
    NO_POWER,
    BOOK_EXAMINED,
    REGISTER_SIGNED,
    STANDING_FOUL,
    NO_GUARD_TO_SIGN,
    NO_STARTING_PERMIT
}
