package in.lineclear.rulebook;

import in.lineclear.text.Keyed;

/** The rows of the engine whistle code, in the book's order. Most have several meanings, and are named for one. */
public enum WhistleSignal implements Keyed {
    ENGINE_READY,
    CALL_FOR_SIGNAL,
    RELEASE_BRAKES,
    APPLY_BRAKES,
    CANNOT_PROCEED,
    GUARD_TO_ENGINE,
    AUTHORITY_TO_PROCEED,
    ACKNOWLEDGE_GUARD,
    WARNING,
    TRAIN_PARTING,
    ALARM_CHAIN,
    RAISE_PANTOGRAPH,
    LOWER_PANTOGRAPH,
    DEFECTIVE_SIGNAL,
    FOULING_MARK,
    DANGER
}
