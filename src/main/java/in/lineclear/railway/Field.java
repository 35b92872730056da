package in.lineclear.railway;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.Keyed;
import java.util.Arrays;

/** A blank on a form or in a message. */
public enum Field {
    TRAIN("train", Kind.TRAIN),
    TO("to", Kind.STATION),
    PASS_SIGNAL("passSignal", Kind.SIGNAL),
    SPEED("speedKmph", Kind.SPEED),
    RESTRICTED_SPEED("restrictedSpeedKmph", Kind.SPEED),
    ENQUIRY_FOR("enquiryFor", Kind.TRAINS),
    RETURN_AS("returnAs", Kind.RETURN),
    LINE_CLEAR_FOR("lineClearFor", Kind.TRAINS),
    PRIVATE_NUMBER("privateNumber", Kind.NUMBER),
    LAST_ARRIVED("lastArrived", Kind.TRAIN),
    LAST_SENT("lastSent", Kind.TRAIN),
    BY("by", Kind.MEANS),
    LINE("line", Kind.LINE),
    AT_KM("atKm", Kind.KILOMETRE);

    /** What sort of value a blank takes. */
    public enum Kind implements Keyed {
        TRAIN,
        TRAINS,
        STATION,
        SIGNAL,
        LINE,
        SPEED,
        NUMBER,
        KILOMETRE,
        RETURN,
        MEANS
    }

    private final String key;
    private final Kind kind;

    Field(String key, Kind kind) {
        this.key = key;
        this.kind = kind;
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public static Field named(String key) {
        return Arrays.stream(values())
                .filter(field -> field.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(text(
                        "fault.unknown-field",
                        "value",
                        key,
                        "known",
                        Arrays.stream(values()).map(Field::key).collect(joining(", ")))));
    }
}
