package in.lineclear.questions;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as somebody typed it, with any unit that followed. */
public record Amount(BigDecimal number, String unit) {
    /** A comma is read only where it marks thousands or lakhs, since "1,5" may mean either of two things. */
    private static final Pattern TYPED = Pattern.compile(
            "([+-]?(?:[1-9]\\d{0,2}(?:,\\d{2,3}){0,4},\\d{3}|\\d{1,18}|(?=\\.))(?:\\.\\d{1,18})?) ?([^\\d\\s.,+-][^,]{0,29})?\\.?");

    private static final List<String> SAME_UNITS = List.of(
            "kmh|kmph|kph|kmhr|kmperhour|kilometreperhour|kilometresperhour",
            "m|mtrs?|metres?|meters?",
            "kms?|kilometres?|kilometers?",
            "cms?|centimetres?",
            "mm|millimetres?",
            "mins?|minutes?",
            "s|secs?|seconds?",
            "h|hrs?|hours?",
            "t|tonnes?|tons?");

    public static Optional<Amount> read(String typed) {
        Matcher found = TYPED.matcher(Typed.inAsciiDigits(typed)
                .replace('−', '-')
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip());
        return found.matches() && found.group(1).matches(".*\\d.*")
                ? Optional.of(new Amount(
                        new BigDecimal(found.group(1).replace(",", "")), Objects.toString(found.group(2), "")))
                : Optional.empty();
    }

    /** A number with nothing after it. Anything else is turned down. */
    public static BigDecimal bare(String typed) {
        return read(typed)
                .filter(amount -> amount.unit().isEmpty())
                .orElseThrow(() -> new NotAllowed("answer.not-a-number", "value", typed.strip()))
                .number();
    }

    /** A number with no unit is taken to be in the one asked for. */
    boolean isIn(String wanted) {
        String mine = letters(unit);
        String theirs = letters(wanted);
        return unit.isEmpty()
                || mine.replaceFirst("s$", "").equals(theirs.replaceFirst("s$", ""))
                || SAME_UNITS.stream().anyMatch(names -> mine.matches(names) && theirs.matches(names));
    }

    private static String letters(String unit) {
        return Typed.folded(unit).replaceAll("[\\s./]", "");
    }
}
