package in.lineclear.railway;

import in.lineclear.text.Keyed;
import java.util.List;

/** What can be said on a telephone. */
public enum Message implements Keyed {
    HELLO,
    HEARING_YOU,
    ASK_PERMISSION,
    GIVE_PERMISSION,
    ASK_LINE_CLEAR,
    GIVE_LINE_CLEAR,
    REFUSE_LINE_CLEAR,
    REPEAT_NUMBER,
    OPEN_COVER,
    COVER_OPENED,
    NOT_IDENTIFIED,
    CANCEL_LINE_CLEAR,
    TRAIN_LEFT,
    TRAIN_ARRIVED,
    SHEET_IN_USE,
    CONTROL_ORDER,
    RESTRICTION_IMPOSED,
    RESTRICTION_REMOVED,
    FIRST_TRAIN_CAUTIONED,
    OBSTRUCTED,
    CONSULT_SINGLE_LINE,
    PROPOSE_SINGLE_LINE,
    CONSULT_DOUBLE_LINE,
    RESUME_DOUBLE_LINE,
    SUSPEND_BLOCK,
    CONCUR,
    RELIEF_LEFT,
    RELIEF_BACK,
    BLOCK_LINE,
    RESUME_BLOCK,
    ACKNOWLEDGE,
    NOT_SATISFIED,
    NORMAL_WORKING,
    NOTED,
    SUSPEND_INSTRUMENT,
    TOO_LATE,
    TRAIN_UNSAFE,
    ALL_RIGHT,
    SWITCH_OFF,
    RUNAWAY,
    RUNAWAY_STOPPED,
    OVERDUE,
    TRAIN_FOUND,
    NO_AUTHORITY,
    TRACK_SUSPECT,
    PORTION_LEFT,
    FIRE,
    WILL_PUSH_BACK,
    RUNS_WITHOUT,
    CERTIFICATE_EXPIRED,
    CAUTIONS_IN_FORCE,
    MATERIAL_TRAIN,
    ASK_BLOCK,
    GRANT_BLOCK,
    REFUSE_BLOCK,
    BLOCK_TAKEN,
    BLOCK_CLEAR;

    /** The blanks in it. */
    public List<Field> fields() {
        return switch (this) {
            case ASK_PERMISSION, GIVE_PERMISSION, TRAIN_LEFT, CANCEL_LINE_CLEAR, CONTROL_ORDER, FIRST_TRAIN_CAUTIONED ->
                List.of(Field.TRAIN);
            case ASK_LINE_CLEAR -> List.of(Field.TRAIN, Field.IDENTIFICATION);
            case GIVE_LINE_CLEAR -> List.of(Field.TRAIN, Field.PRIVATE_NUMBER, Field.IDENTIFICATION);
            case REPEAT_NUMBER, ACKNOWLEDGE -> List.of(Field.PRIVATE_NUMBER);
            case OPEN_COVER -> List.of(Field.COVER);
            case TRAIN_ARRIVED, RELIEF_BACK -> List.of(Field.TRAIN, Field.PRIVATE_NUMBER);
            case RESTRICTION_IMPOSED, RESTRICTION_REMOVED -> List.of(Field.CAUTIONS, Field.PRIVATE_NUMBER);
            case OBSTRUCTED -> List.of(Field.CAUSE, Field.ON_LINE, Field.FROM_KM, Field.TO_KM);
            case PROPOSE_SINGLE_LINE ->
                List.of(
                        Field.CAUSE,
                        Field.ON_LINE,
                        Field.SOURCE,
                        Field.FROM_KM,
                        Field.TO_KM,
                        Field.CAUTIONS,
                        Field.HUT,
                        Field.TRAPS,
                        Field.SIGNALS_AT_ON,
                        Field.LAST_TRAIN,
                        Field.LAST_TRAIN_AT,
                        Field.PRIVATE_NUMBER);
            case RESUME_DOUBLE_LINE -> List.of(Field.LAST_TRAIN, Field.PRIVATE_NUMBER);
            case SUSPEND_BLOCK -> List.of(Field.CAUSE, Field.AT_KM);
            case CONCUR -> List.of(Field.CAUSE, Field.AT_KM, Field.PRIVATE_NUMBER);
            case RELIEF_LEFT -> List.of(Field.TRAIN, Field.AT_KM, Field.THEN, Field.PRIVATE_NUMBER);
            case BLOCK_LINE -> List.of(Field.ON_LINE, Field.TRAIN, Field.PRIVATE_NUMBER);
            case RESUME_BLOCK -> List.of(Field.DESPATCHED, Field.ARRIVED, Field.SERIAL, Field.PRIVATE_NUMBER);
            case TOO_LATE, ALL_RIGHT, SWITCH_OFF, OVERDUE, PORTION_LEFT, WILL_PUSH_BACK, CERTIFICATE_EXPIRED ->
                List.of(Field.TRAIN);
            case TRAIN_UNSAFE -> List.of(Field.TRAIN, Field.TROUBLE, Field.PRIVATE_NUMBER);
            case RUNAWAY -> List.of(Field.ABOARD);
            case TRAIN_FOUND -> List.of(Field.TRAIN, Field.AT_KM);
            case NO_AUTHORITY -> List.of(Field.TRAIN, Field.THEN);
            case TRACK_SUSPECT -> List.of(Field.SUSPICION, Field.ON_LINE, Field.AT_KM);
            case RUNS_WITHOUT -> List.of(Field.TRAIN, Field.WITHOUT, Field.LAST_VEHICLE, Field.PRIVATE_NUMBER);
            case CAUTIONS_IN_FORCE -> List.of(Field.CAUTIONS);
            case MATERIAL_TRAIN -> List.of(Field.TRAIN);
            case BLOCK_TAKEN -> List.of(Field.ON_LINE, Field.UNITS, Field.THEN, Field.PRIVATE_NUMBER);
            case BLOCK_CLEAR -> List.of(Field.UNITS, Field.PRIVATE_NUMBER);
            default -> List.of();
        };
    }

    /** Whether the speaker gives a Private Number from the station's own sheet with it. */
    public boolean takesANumber() {
        return this != REPEAT_NUMBER && fields().contains(Field.PRIVATE_NUMBER);
    }

    /** Whether it belongs to an emergency or to special work, and not to everyday working or SR 6.02. */
    public boolean isForAnEmergency() {
        return compareTo(SUSPEND_INSTRUMENT) >= 0;
    }

    /** Whether only the Section Controller says it. */
    public boolean isTheControllers() {
        return this == GIVE_PERMISSION || this == CONTROL_ORDER || this == GRANT_BLOCK;
    }
}
