package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** Why physics or the interlocking would not let an action happen. */
public enum Refusal implements Keyed {
    NOT_YOURS,
    NO_SUCH_STATION,
    ALREADY_SO,
    WORKS_ITSELF,
    NO_LINE_CLEAR,
    POINTS_NOT_SET,
    LINE_OCCUPIED,
    CONFLICTING_ROUTE,
    POINTS_LOCKED,
    SHUNTING,
    INSTRUMENT_DEAD,
    NO_COOPERATION,
    NOT_RECEIVING,
    TRAIN_IN_SECTION,
    TOKEN_OUT,
    SIGNAL_OFF_IN_REAR,
    NO_TOKENS,
    TOKEN_LOCKED,
    NO_TOKEN_HERE,
    NOT_A_TELEPHONE,
    CONTROL_PHONE_ONLY,
    TRAIN_NOT_HERE,
    TRAIN_MOVING,
    TRAIN_NOT_IN,
    NO_ENGINE,
    NOTHING_TO_DETACH,
    CANNOT_COUPLE,
    NO_SHUNTING_ROUTE,
    YARD_BUSY,
    NO_SUCH_PAPER,
    NO_SUCH_COVER,
    NO_SHEET,
    POINTS_CLAMPED,
    TRAP_POINTS,
    WRONG_LINE,
    INSTRUMENT_LOCKED,
    NO_LOCK
}
