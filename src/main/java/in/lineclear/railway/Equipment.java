package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What a line may be fitted with that changes a Station Master's duties. */
public enum Equipment implements Keyed {
    AXLE_COUNTERS,
    OVERHEAD_WIRES
}
