package in.lineclear.railway;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.Keyed;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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
    LAST_ARRIVED_AT("lastArrivedAt", Kind.TIME),
    LAST_SENT("lastSent", Kind.TRAIN),
    LAST_SENT_AT("lastSentAt", Kind.TIME),
    BY("by", Kind.MEANS),
    LINE("line", Kind.LINE),
    AT_KM("atKm", Kind.KILOMETRE),
    FROM_KM("fromKm", Kind.KILOMETRE),
    TO_KM("toKm", Kind.KILOMETRE),
    DISABLED_TRAIN("disabledTrain", Kind.TRAIN),
    ENGINE_KM("engineKm", Kind.KILOMETRE),
    LAST_VEHICLE_KM("lastVehicleKm", Kind.KILOMETRE),
    PRECEDING("preceding", Kind.TRAIN),
    PRECEDING_AT("precedingAt", Kind.TIME),
    FOLLOWING("following", Kind.TRAIN),
    INTERVAL("intervalMinutes", Kind.NUMBER),
    LAST_TRAIN("lastTrain", Kind.TRAIN),
    LAST_TRAIN_AT("lastTrainAt", Kind.TIME),
    DESPATCHED("despatched", Kind.TRAINS),
    ARRIVED("arrived", Kind.TRAINS),
    WANTED("wanted", Kind.TRAINS),
    SERIAL("serialNumber", Kind.NUMBER),
    COVER("cover", Kind.NUMBER),
    IDENTIFICATION("identification", Kind.CODE),
    CAUTIONS("cautions", Kind.RESTRICTIONS),
    HUT("hut", Kind.HUT),
    ON_LINE("onLine", Kind.TERM, Term.UP_LINE, Term.DOWN_LINE),
    CAUSE("cause", Kind.TERM, Term.ENGINE_FAILURE, Term.OHE_FAILURE),
    SOURCE("source", Kind.TERM, Term.GUARD_MEMO, Term.WORD_OF_MOUTH),
    TRAPS("traps", Kind.TERM, Term.TRAPS_CLAMPED, Term.NO_TRAPS),
    SIGNALS_AT_ON("signalsAtOn", Kind.TERM, Term.LAST_STOP_ONLY, Term.AS_USUAL),
    THEN("then", Kind.TERM, Term.RETURN, Term.PROCEED),
    TASKS("tasks", Kind.TERMS, Term.TELL_OF_SINGLE_LINE, Term.REPORT_OTHER_LINE),
    TROUBLE("trouble", Kind.TERM, Term.HOT_AXLE, Term.CREW_SILENT),
    ABOARD("aboard", Kind.TERM, Term.NOBODY, Term.LIVESTOCK),
    WITHOUT("without", Kind.TERM, Term.NO_GUARD, Term.NO_BRAKE_VAN),
    SUSPICION("suspicion", Kind.TERM, Term.LURCH, Term.SABOTAGE),
    GUARD_RIDES("guardRides", Kind.TERM, Term.GUARD_LEADING, Term.GUARD_BEHIND),
    URGENCY("urgency", Kind.TERM, Term.PLANNED, Term.EMERGENCY),
    LAST_VEHICLE("lastVehicle", Kind.NUMBER),
    UNITS("units", Kind.TRAINS),
    LIMIT("limitKmph", Kind.SPEED);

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
        MEANS,
        TIME,
        CODE,
        RESTRICTIONS,
        HUT,
        TERM,
        TERMS;

        public boolean isList() {
            return this == TRAINS || this == RESTRICTIONS || this == TERMS;
        }
    }

    private static final Map<String, Field> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toMap(Field::key, field -> field));

    private final String key;
    private final Kind kind;
    private final int firstTerm;
    private final int termsEnd;

    Field(String key, Kind kind) {
        this.key = key;
        this.kind = kind;
        this.firstTerm = 0;
        this.termsEnd = 0;
    }

    Field(String key, Kind kind, Term first, Term last) {
        this.key = key;
        this.kind = kind;
        this.firstTerm = List.of(Term.values()).indexOf(first);
        this.termsEnd = List.of(Term.values()).indexOf(last) + 1;
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    /** The set phrases that it takes, if it takes any. */
    public List<Term> terms() {
        return List.of(Term.values()).subList(firstTerm, termsEnd);
    }

    public static Optional<Field> find(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    public static Field named(String key) {
        return find(key)
                .orElseThrow(() -> new IllegalArgumentException(text(
                        "fault.unknown-field",
                        "value",
                        key,
                        "known",
                        Arrays.stream(values()).map(Field::key).collect(joining(", ")))));
    }
}
