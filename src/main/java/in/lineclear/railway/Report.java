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
    WORD_BY_ROAD,
    /** Something is on the line just outside the station's Home, and later is not. */
    DANGER,
    DANGER_REMOVED,
    /** The railway servant who went to look for a late train. */
    TRAIN_FOUND,
    NO_AUTHORITY,
    /** A lurch, or word of sabotage. */
    TRACK_SUSPECT,
    ENGINEER_AT_HAND,
    /** What the crew that went to look has found, and the engineer's word on it. */
    NOTHING_FOUND,
    DEFECT_CONFIRMED,
    TRACK_SAFE,
    TRACTION_FIRE,
    FIRE_OUT,
    PUSH_BACK_WANTED,
    /** The Divisional Operations Manager lets a train run without its Guard or its brake van. */
    SANCTION,
    /** A train that cannot start without a Train Examiner's report, or a joint memo. */
    UNDER_EXAMINATION,
    STABLED_LOAD,
    /** Word that it is fit which is neither. */
    SAID_FIT,
    GUARDS_MEMO,
    FIT_REPORT,
    JOINT_MEMO,
    JOINT_MEMO_EXPIRED,
    DRAW_AHEAD_WANTED,
    FOUL,
    PORTION_LEFT,
    TAKING_CHARGE,
    RELIEVER_COME,
    MATERIAL_WANTED,
    NIGHT_WORK_ALLOWED,
    STABLE_WANTED,
    /** A requisition for track machines or for work on a rail, and the certificate that ends the work. */
    BLOCK_WANTED,
    RAIL_WORK_WANTED,
    SAFETY_CERTIFICATE;

    /** Whether it belongs to an emergency or to special work, and not to a restriction or SR 6.02. */
    public boolean isForAnEmergency() {
        return compareTo(DANGER) >= 0;
    }
}
