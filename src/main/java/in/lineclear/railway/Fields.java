package in.lineclear.railway;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import in.lineclear.text.Keyed;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What was written in the blanks. Every value can be read; whether it is right is for the rules. */
public record Fields(@JsonValue Map<String, Object> written) {
    public static final Fields BLANK = new Fields(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Fields {
        Map<String, Object> read = new TreeMap<>();
        written.forEach((key, value) -> {
            Field field = Field.named(key);
            if (value != null && !value.toString().isBlank() && !List.of().equals(value)) {
                read.put(key, Handwriting.read(field, value));
            }
        });
        written = Collections.unmodifiableMap(read);
    }

    /** Throws {@link IllegalArgumentException}, with words for the writer, if the value cannot be read. */
    public Fields with(Field field, Object value) {
        Map<String, Object> changed = new TreeMap<>(written);
        changed.put(field.key(), value);
        return new Fields(changed);
    }

    public Fields withKm(Field field, int metres) {
        return with(field, BigDecimal.valueOf(metres, 3));
    }

    /** Writes a railway time as the clock shows it. */
    public Fields withTime(Field field, int time) {
        return with(field, Handwriting.clock(time / 3600 % 24, time / 60 % 60));
    }

    /** These, and whatever the others have as well. */
    public Fields and(Fields more) {
        Map<String, Object> both = new TreeMap<>(written);
        both.putAll(more.written);
        return new Fields(both);
    }

    public Fields only(Collection<Field> kept) {
        Map<String, Object> some = new TreeMap<>(written);
        some.keySet().removeIf(key -> !kept.contains(Field.named(key)));
        return new Fields(some);
    }

    public boolean has(Field field) {
        return written.containsKey(field.key());
    }

    /** Whether the blank holds the phrase, alone or among others. */
    public boolean says(Field field, Term term) {
        return list(field).contains(term.key());
    }

    /** The value as written, or the empty string for a blank. */
    public String word(Field field) {
        Object value = written.getOrDefault(field.key(), "");
        return value instanceof List<?> ? String.join(",", list(field)) : value.toString();
    }

    /** The items in a blank, in the order in which they were written. */
    public List<String> list(Field field) {
        Object value = written.get(field.key());
        if (value instanceof List<?> list) {
            return list.stream().map(Object::toString).toList();
        }
        return value == null ? List.of() : List.of(value.toString());
    }

    public Optional<Speed> speed(Field field) {
        if (written.get(field.key()) instanceof Number number) {
            return Optional.of(new Speed(number.doubleValue()));
        }
        return has(field) ? Optional.of(Speed.WALKING) : Optional.empty();
    }

    /** A kilometre, in metres. */
    public Optional<Integer> metres(Field field) {
        return written.get(field.key()) instanceof Number km
                ? Optional.of((int) Math.round(km.doubleValue() * 1000))
                : Optional.empty();
    }

    /** A time of day, in minutes from midnight. */
    public Optional<Integer> minuteOfDay(Field field) {
        String time = word(field);
        return time.isEmpty()
                ? Optional.empty()
                : Optional.of(60 * Integer.parseInt(time.substring(0, 2)) + Integer.parseInt(time.substring(3)));
    }

    /** The line of a double line that is named, by the way in which its trains normally run. */
    public Optional<Direction> road() {
        return Arrays.stream(Direction.values())
                .filter(road -> says(Field.ON_LINE, Term.line(road)))
                .findFirst();
    }

    public Optional<ReturnAs> returnAs() {
        return Keyed.find(ReturnAs.class, word(Field.RETURN_AS));
    }

    public boolean namesAKilometre() {
        return has(Field.AT_KM) || has(Field.FROM_KM) || has(Field.TO_KM);
    }
}
