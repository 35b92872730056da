package in.lineclear.railway.ground;

import in.lineclear.text.Keyed;

/** What the person on the ground is told by others, or sees for themselves. */
public enum Cue implements Keyed {
    BEGUN,
    FRONT_PINNED,
    WANTS_TO_DIVIDE,
    WILL_TRY_AGAIN,
    ASSISTANT_GOES,
    GUARD_WAVES,
    FRONT_IN_HAND,
    NOBODY_AHEAD,
    FOUND_FOUL,
    FOUND_CLEAR,
    CONSULTED,
    KEYMAN,
    STATION_ANSWERS,
    NO_ANSWER,
    NUMBER_READ,
    DIVIDED,
    ROLLING,
    RECALLED,
    AIR_READY,
    WILL_PUSH_BACK,
    BACKING,
    STOOD,
    GUARD_SIGNALS,
    CANNOT_MOVE,
    BRAKES_BINDING,
    LEFT,
    /** A train has come into sight. One of the next four follows at once, to say where. */
    IN_SIGHT,
    FROM_THE_REAR,
    FROM_THE_FRONT,
    ON_THE_OTHER_LINE,
    ENGINE_RETURNS,
    STOPPED_SHORT,
    DRAWS_PAST,
    PASSED,
    COLLISION,
    RAN_AWAY
}
