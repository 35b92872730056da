package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** The six means of obtaining Line Clear, in order of preference. */
public enum Means implements Keyed {
    BLOCK_INSTRUMENT,
    BLOCK_PHONE,
    STATION_PHONE,
    FIXED_PHONE,
    CONTROL_PHONE,
    VHF
}
