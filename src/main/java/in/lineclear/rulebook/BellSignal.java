package in.lineclear.rulebook;

import in.lineclear.text.Keyed;

/** What a code on the block bell means. */
public enum BellSignal implements Keyed {
    CALL_ATTENTION,
    IS_LINE_CLEAR,
    TRAIN_ENTERING,
    TRAIN_OUT,
    CANCEL,
    OBSTRUCTION_DANGER,
    STOP_AND_EXAMINE,
    NO_TAIL_LAMP,
    TRAIN_DIVIDED,
    RUNAWAY_WRONG_LINE,
    RUNAWAY_RIGHT_LINE,
    TESTING
}
