package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.primary;

import com.vaadin.flow.component.Component;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Speed;
import in.lineclear.text.NotAllowed;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Something being written, which outlasts each redrawing of the desk. It is no action until it is sent. When an action is
 * wanted, the first blank that differs from it is lit, and then the button that sends it.
 */
final class Draft {
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Fillable> blanks = new LinkedHashMap<>();
    private Map<String, String> wanted = Map.of();
    private Optional<Component> send = Optional.empty();
    private Runnable touched = () -> {};
    private Runnable ready = () -> {};

    /** Starts a new drawing. {@code right} is empty when nothing is wanted of this draft. */
    void begin(Desk desk, Map<String, String> right) {
        blanks.clear();
        send = Optional.empty();
        wanted = right;
        touched = desk.pause();
        ready = desk.ready();
        if (desk.filledIn()) {
            values.clear();
            values.putAll(right);
        }
    }

    /** The wanted action's fields and further values, in the shape that {@link #begin} takes. */
    static Map<String, String> answers(Fields fields, Map<String, String> more) {
        Map<String, String> answers = new HashMap<>();
        fields.written().keySet().forEach(key -> answers.put(key, fields.word(Field.named(key))));
        answers.putAll(more);
        return answers;
    }

    String get(String key) {
        return values.getOrDefault(key, "");
    }

    void put(String key, String value) {
        values.put(key, value);
        touched.run();
        relight();
    }

    void clear() {
        values.clear();
    }

    /** Empties every blank but these. */
    void keepOnly(String... keys) {
        values.keySet().retainAll(List.of(keys));
    }

    ListBlank list(String key, String label, Map<String, String> options) {
        ListBlank list = new ListBlank(label, options, get(key), value -> put(key, value));
        blanks.put(key, list);
        return list;
    }

    /** A choice starts at its first option. */
    Blank blank(String key, String label, Map<String, String> options, Runnable after) {
        if (!options.isEmpty() && !options.containsKey(get(key))) {
            values.put(key, options.keySet().iterator().next());
        }
        Blank blank = new Blank(label, options, get(key), value -> {
            put(key, value);
            after.run();
        });
        blanks.put(key, blank);
        return blank;
    }

    /** The last part to be drawn. What cannot be sent yet stays as it is written. */
    Component sendButton(String words, Runnable action) {
        send = Optional.of(primary(words, () -> {
            ready.run();
            action.run();
        }));
        relight();
        return send.get();
    }

    /** Reads the blanks. One that cannot be read is marked and asked for again, and the rest stay as written. */
    Fields read(List<Field> fields) {
        Fields read = Fields.BLANK;
        for (Field field : fields) {
            Optional<Fillable> blank = Optional.ofNullable(blanks.get(field.key()));
            try {
                read = read.with(field, valueOf(field));
                blank.ifPresent(any -> any.markUnreadable(false));
            } catch (IllegalArgumentException unreadable) {
                blank.ifPresent(any -> any.markUnreadable(true));
                throw new NotAllowed(
                        "desk.unreadable." + field.kind().key(),
                        "value",
                        get(field.key()).strip());
            }
        }
        return read;
    }

    private Object valueOf(Field field) {
        String value = get(field.key()).strip();
        return switch (field.kind()) {
            case TRAINS, RESTRICTIONS, TERMS -> ListBlank.itemsOf(value);
            case SPEED ->
                value.replaceFirst("(?i)(?<=\\p{Nd})\\s*(km/?h|kmph|kph)$", "")
                        .replaceFirst("(?i)^walk(ing( pace| speed)?)?$", Speed.WALKING_WORD);
            default -> value;
        };
    }

    private void relight() {
        boolean lighting = !wanted.isEmpty();
        for (Map.Entry<String, Fillable> blank : blanks.entrySet()) {
            String right = wanted.getOrDefault(blank.getKey(), "");
            boolean lit = lighting && !right.equals(get(blank.getKey()).strip());
            blank.getValue().want(lit ? right : null);
            lighting &= !lit;
        }
        boolean filled = lighting;
        send.ifPresent(button -> Desk.lit(button, filled));
    }
}
