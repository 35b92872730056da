package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** News that reaches a Station Master from someone other than a neighbour: a memo, a certificate or a spoken report. */
public enum Report implements Keyed {
    /** A restriction that the Caution Order Register already held when the duty began. */
    RESTRICTION_IN_FORCE,
    RESTRICTION,
    RESTRICTION_LIFTED,
    OBSTRUCTION,
    /** The other line of a double line may be fouled as well. */
    FOULING_SUSPECTED,
    DISABLED,
    /** The site asks for vehicles, in the order in which they are to go. */
    HELP_WANTED,
    /** The official at the site holds a T/A 602, whose serial number is quoted if it was given. */
    AUTHORITY_HELD,
    /** The other line is clear, by the word of the source that is named. */
    OTHER_LINE_CLEAR,
    /** The Section Controller wants one movement against the traffic. */
    RUN_WRONG_LINE,
    /** Someone says that the obstruction is gone. */
    SAID_REMOVED,
    /** The engineer certifies in writing that the obstructed line is safe. */
    TRACK_CERTIFIED,
    /** A messenger from the neighbour, who is working trains to the site. */
    WORD_BY_ROAD
}
