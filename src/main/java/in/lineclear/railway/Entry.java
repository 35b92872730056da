package in.lineclear.railway;

import in.lineclear.text.Keyed;
import java.util.List;

/** The kinds of entry in the Train Signal Register and the Caution Order Register. */
public enum Entry implements Keyed {
    LINE_CLEAR,
    DEPARTURE,
    ARRIVAL,
    DEPARTURE_CANCELLED,
    INTERRUPTION,
    DOUBLE_LINE_SUSPENDED,
    SINGLE_LINE_INTRODUCED,
    BLOCK_SUSPENDED,
    NORMAL_WORKING,
    RESTRICTION_IMPOSED,
    RESTRICTION_CANCELLED,
    CONCURRENCE,
    LINE_CLEAR_REFUSED,
    PUSHED_BACK,
    BRAKE_POWER,
    CHARGE_TAKEN;

    /** The blanks in it. */
    public List<Field> fields() {
        return switch (this) {
            case LINE_CLEAR -> List.of(Field.TRAIN, Field.PRIVATE_NUMBER, Field.BY);
            case DEPARTURE, ARRIVAL, DEPARTURE_CANCELLED, LINE_CLEAR_REFUSED, PUSHED_BACK, BRAKE_POWER ->
                List.of(Field.TRAIN);
            case RESTRICTION_IMPOSED, RESTRICTION_CANCELLED, CHARGE_TAKEN -> List.of(Field.CAUTIONS);
            default -> List.of();
        };
    }

    public boolean isAboutATrain() {
        return fields().contains(Field.TRAIN);
    }

    public boolean isInTheCautionOrderRegister() {
        return this == RESTRICTION_IMPOSED
                || this == RESTRICTION_CANCELLED
                || this == CONCURRENCE
                || this == CHARGE_TAKEN;
    }
}
