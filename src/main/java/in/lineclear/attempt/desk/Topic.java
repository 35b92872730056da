package in.lineclear.attempt.desk;

import in.lineclear.railway.Message;
import in.lineclear.text.Keyed;

/** The headings under which the telephone's messages are listed. */
enum Topic implements Keyed {
    LINE_CLEAR,
    ANSWERS,
    IDENTIFICATION,
    RESTRICTIONS,
    OBSTRUCTION,
    SINGLE_LINE,
    TRAINS_IN_TROUBLE,
    THE_LINE,
    SPECIAL_WORKING;

    static Topic of(Message message) {
        return switch (message) {
            case ASK_PERMISSION,
                    GIVE_PERMISSION,
                    ASK_LINE_CLEAR,
                    GIVE_LINE_CLEAR,
                    REFUSE_LINE_CLEAR,
                    REPEAT_NUMBER,
                    CANCEL_LINE_CLEAR,
                    TRAIN_LEFT,
                    TRAIN_ARRIVED,
                    CONTROL_ORDER -> LINE_CLEAR;
            case HELLO, HEARING_YOU, ACKNOWLEDGE, NOT_SATISFIED, NORMAL_WORKING, NOTED -> ANSWERS;
            case OPEN_COVER, COVER_OPENED, NOT_IDENTIFIED, SHEET_IN_USE -> IDENTIFICATION;
            case RESTRICTION_IMPOSED, RESTRICTION_REMOVED, FIRST_TRAIN_CAUTIONED -> RESTRICTIONS;
            case OBSTRUCTED, SUSPEND_BLOCK, CONCUR, RELIEF_LEFT, RELIEF_BACK, BLOCK_LINE, RESUME_BLOCK -> OBSTRUCTION;
            case CONSULT_SINGLE_LINE, PROPOSE_SINGLE_LINE, CONSULT_DOUBLE_LINE, RESUME_DOUBLE_LINE -> SINGLE_LINE;
            case TRAIN_UNSAFE,
                    ALL_RIGHT,
                    SWITCH_OFF,
                    RUNAWAY,
                    RUNAWAY_STOPPED,
                    OVERDUE,
                    TRAIN_FOUND,
                    NO_AUTHORITY,
                    PORTION_LEFT,
                    TOO_LATE -> TRAINS_IN_TROUBLE;
            case SUSPEND_INSTRUMENT, TRACK_SUSPECT, FIRE, CAUTIONS_IN_FORCE -> THE_LINE;
            case WILL_PUSH_BACK,
                    RUNS_WITHOUT,
                    CERTIFICATE_EXPIRED,
                    MATERIAL_TRAIN,
                    ASK_BLOCK,
                    GRANT_BLOCK,
                    REFUSE_BLOCK,
                    BLOCK_TAKEN,
                    BLOCK_CLEAR -> SPECIAL_WORKING;
        };
    }
}
