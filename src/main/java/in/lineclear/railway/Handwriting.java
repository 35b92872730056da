package in.lineclear.railway;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.Keyed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what is written in one blank, in the ways that people write it, into the one form in which it is kept. */
final class Handwriting {
    private static final Pattern NUMBER = Pattern.compile("\\p{Nd}{1,6}(\\.\\p{Nd}{1,9})?");
    private static final Pattern TIME =
            Pattern.compile("(\\p{Nd}{1,2})[:. ]?(\\p{Nd}{2})(?::\\p{Nd}{2})?(?: ?(?:h|hrs?|hours)\\.?)?");
    private static final Pattern CODE = Pattern.compile("([A-Za-z])[ -]?(\\p{Nd}{1,3})");

    private Handwriting() {}

    static Object read(Field field, Object value) {
        Optional<?> read = field.kind().isList() ? items(field, value) : item(field, value);
        return read.orElseThrow(() -> new IllegalArgumentException(text(
                "fault.field",
                "field",
                field.key(),
                "value",
                value.toString().strip(),
                "wanted",
                text(
                        "wanted." + field.kind().key(),
                        "known",
                        field.terms().stream().map(Keyed::key).collect(joining(", "))))));
    }

    static String clock(int hour, int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", hour, minute);
    }

    private static Optional<?> items(Field field, Object value) {
        List<String> items = new ArrayList<>();
        for (Object any : value instanceof List<?> list ? list : List.of(value)) {
            Optional<?> item = any == null ? Optional.empty() : item(field, any);
            if (item.isEmpty()) {
                return item;
            }
            items.add(item.get().toString());
        }
        return Optional.of(List.copyOf(items));
    }

    private static Optional<?> item(Field field, Object value) {
        String word =
                value instanceof Keyed keyed ? keyed.key() : value.toString().strip();
        return switch (field.kind()) {
            case TRAIN, TRAINS, STATION, SIGNAL, LINE, HUT ->
                Optional.of(word).filter(any -> value instanceof String || value instanceof Integer);
            case SPEED ->
                word.equalsIgnoreCase(Speed.WALKING_WORD)
                        ? Optional.of(Speed.WALKING_WORD)
                        : number(word).filter(n -> n.doubleValue() >= 1);
            case NUMBER -> number(word).filter(Integer.class::isInstance);
            case KILOMETRE, RESTRICTIONS -> number(word);
            case RETURN -> Keyed.find(ReturnAs.class, word).map(Keyed::key);
            case MEANS -> Keyed.find(Means.class, word).map(Keyed::key);
            case TERM, TERMS ->
                field.terms().stream()
                        .map(Keyed::key)
                        .filter(word::equalsIgnoreCase)
                        .findFirst();
            case TIME ->
                Optional.of(TIME.matcher(word))
                        .filter(time -> time.matches()
                                && Integer.parseInt(time.group(1)) <= 24
                                && Integer.parseInt(time.group(2)) < 60)
                        .map(time -> clock(Integer.parseInt(time.group(1)) % 24, Integer.parseInt(time.group(2))));
            case CODE ->
                Optional.of(CODE.matcher(word))
                        .filter(Matcher::matches)
                        .map(code -> code.group(1).toUpperCase(Locale.ROOT) + Integer.parseInt(code.group(2)));
        };
    }

    private static Optional<Number> number(String word) {
        if (!NUMBER.matcher(word).matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(word).stripTrailingZeros();
        return number.scale() <= 0 ? Optional.of(number.intValue()) : Optional.of(number.doubleValue());
    }
}
