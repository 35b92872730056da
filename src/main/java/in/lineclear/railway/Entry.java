package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** The kinds of entry in the Train Signal Register. */
public enum Entry implements Keyed {
    LINE_CLEAR,
    DEPARTURE,
    ARRIVAL,
    INTERRUPTION,
    NORMAL_WORKING;

    public boolean isAboutATrain() {
        return this != INTERRUPTION && this != NORMAL_WORKING;
    }
}
