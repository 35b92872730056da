package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What goes wrong with a station's next exchange of Identification Numbers. */
public enum Mishearing implements Keyed {
    /** The neighbour's number is not the one on the sheet. */
    WRONG_NUMBER,
    /** The request reaches another station, which gives Line Clear for its own section. */
    WRONG_STATION,
    /** The request is lost, and scraps of some other exchange sound like an answer. */
    UNCLEAR
}
