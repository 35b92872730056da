package in.lineclear.railway;

import in.lineclear.text.Keyed;
import java.util.Optional;

/** Something that is wrong with a train, or a state that it is in for a time. */
public enum Condition implements Keyed {
    HOT_AXLE,
    HANGING_PART,
    FIRE,
    UNLIT_ENGINE,
    NO_TAIL,
    TAIL_UNLIT,
    PARTED,
    GUARD_SILENT,
    CREW_SILENT,
    /** Its last vehicle cannot be seen from the platform. */
    TAIL_HIDDEN,
    /** Once it is running through on clear signals, nothing that the station does is noticed in time. */
    UNHEEDING,
    /** The crew runs past signals at ON until detonators outside a Home wake it. */
    ASLEEP,
    STOPS_SHORT,
    PEOPLE_ABOARD,
    LIVESTOCK_ABOARD,
    FOUL,
    ROLLING,
    STALLED,
    /** It has made the stop between stations that its papers call for. */
    WORKED,
    /** It is too close to the departure signals to see them go back to ON. */
    COMMITTED,
    /** Its crew has been told to stop, and waits for permission to start. */
    FLAGGED,
    /** A track machine that leaves behind another, on that one's authority. */
    FOLLOWING,
    CALLED_ON;

    /** Whether it shows to somebody who watches the train. */
    public boolean shows() {
        return compareTo(TAIL_HIDDEN) <= 0;
    }

    /** The words by which it is reported, if it is a fault. */
    public Optional<Term> term() {
        return Keyed.find(Term.class, key());
    }
}
