package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** Those whom a Station Master may have to tell, other than a neighbour and the Section Controller. */
public enum Party implements Keyed {
    TRACTION_POWER,
    TRAIN_EXAMINER,
    ENGINEERS,
    GATEMEN,
    FIRE_STATION,
    SECURITY,
    RELIEVER
}
