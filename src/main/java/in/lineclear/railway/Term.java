package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** The set phrases from which a blank is filled. Each {@link Field} says which of them it takes. */
public enum Term implements Keyed {
    UP_LINE,
    DOWN_LINE,
    ENGINE_FAILURE,
    DERAILMENT,
    LANDSLIP,
    BROKEN_RAIL,
    OHE_FAILURE,
    GUARD_MEMO,
    LOCO_PILOT_CERTIFICATE,
    ENGINEER_CERTIFICATE,
    WORD_OF_MOUTH,
    TRAPS_CLAMPED,
    NO_TRAPS,
    LAST_STOP_ONLY,
    LAST_STOP_OR_ALL,
    AS_USUAL,
    RETURN,
    WAIT,
    PROCEED,
    TELL_OF_SINGLE_LINE,
    TELL_OF_NORMAL_WORKING,
    LOOK_OUT,
    REPORT_OTHER_LINE;

    /** The line of a double line on which trains normally run this way. */
    public static Term line(Direction road) {
        return road == Direction.UP ? UP_LINE : DOWN_LINE;
    }
}
