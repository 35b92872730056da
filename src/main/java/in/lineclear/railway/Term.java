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
    LOOSE_VEHICLES,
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
    STOP_DEAD,
    RUNS_WITHOUT_GUARD,
    REPORT_OTHER_LINE,
    HOT_AXLE,
    HANGING_PART,
    FIRE,
    UNLIT_ENGINE,
    NO_TAIL,
    TAIL_UNLIT,
    PARTED,
    GUARD_SILENT,
    CREW_SILENT,
    NOBODY,
    PEOPLE,
    LIVESTOCK,
    NO_GUARD,
    NO_BRAKE_VAN,
    LURCH,
    SABOTAGE,
    GUARD_LEADING,
    GUARD_BEHIND,
    PLANNED,
    EMERGENCY;

    /** The line of a double line on which trains normally run this way. */
    public static Term line(Direction road) {
        return road == Direction.UP ? UP_LINE : DOWN_LINE;
    }
}
