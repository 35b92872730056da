package in.lineclear.railway;

import static in.lineclear.text.Texts.text;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import in.lineclear.text.Keyed;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What was written in the blanks. Every value can be read; whether it is right is for the rules. */
public record Fields(@JsonValue Map<String, Object> written) {
    public static final Fields BLANK = new Fields(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Fields {
        Map<String, Object> read = new TreeMap<>();
        written.forEach((key, value) -> {
            Field field = Field.named(key);
            if (value != null && !value.toString().isBlank() && !List.of().equals(value)) {
                read.put(key, read(field, value));
            }
        });
        written = Collections.unmodifiableMap(read);
    }

    /** Throws {@link IllegalArgumentException}, with words for the writer, if the value cannot be read. */
    public Fields with(Field field, Object value) {
        Map<String, Object> changed = new TreeMap<>(written);
        changed.put(field.key(), value instanceof Keyed keyed ? keyed.key() : value);
        return new Fields(changed);
    }

    public boolean has(Field field) {
        return written.containsKey(field.key());
    }

    /** The value as written, or the empty string for a blank. */
    public String word(Field field) {
        Object value = written.getOrDefault(field.key(), "");
        return value instanceof List<?> ? String.join(",", trains(field)) : value.toString();
    }

    public List<String> trains(Field field) {
        return written.get(field.key()) instanceof List<?> list
                ? list.stream().map(Object::toString).toList()
                : List.of();
    }

    public Optional<Speed> speed(Field field) {
        if (written.get(field.key()) instanceof Number number) {
            return Optional.of(new Speed(number.doubleValue()));
        }
        return has(field) ? Optional.of(Speed.WALKING) : Optional.empty();
    }

    public Optional<ReturnAs> returnAs() {
        return Keyed.find(ReturnAs.class, word(Field.RETURN_AS));
    }

    private static Object read(Field field, Object value) {
        String word = value.toString().strip();
        Optional<?> read = switch (field.kind()) {
            case TRAIN, STATION, SIGNAL, LINE -> Optional.of(word).filter(any -> isPlain(value));
            case TRAINS ->
                Optional.of(value instanceof List<?> list ? list : List.of(value))
                        .filter(list -> list.stream().allMatch(Fields::isPlain))
                        .map(list -> list.stream()
                                .map(train -> train.toString().strip())
                                .toList());
            case SPEED ->
                word.equalsIgnoreCase(Speed.WALKING_WORD)
                        ? Optional.of(Speed.WALKING_WORD)
                        : number(word).filter(n -> n.doubleValue() >= 1);
            case NUMBER -> number(word).filter(Integer.class::isInstance);
            case KILOMETRE -> number(word);
            case RETURN -> Keyed.find(ReturnAs.class, word).map(Keyed::key);
            case MEANS -> Keyed.find(Means.class, word).map(Keyed::key);
        };
        return read.orElseThrow(() -> new IllegalArgumentException(text(
                "fault.field",
                "field",
                field.key(),
                "value",
                word,
                "wanted",
                text("wanted." + field.kind().key()))));
    }

    private static boolean isPlain(@Nullable Object value) {
        return value instanceof String || value instanceof Integer;
    }

    private static Optional<Number> number(String word) {
        if (!word.matches("\\p{Nd}{1,6}(\\.\\p{Nd}{1,9})?")) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(word).stripTrailingZeros();
        return number.scale() <= 0 ? Optional.of(number.intValue()) : Optional.of(number.doubleValue());
    }
}
