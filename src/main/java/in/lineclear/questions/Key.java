package in.lineclear.questions;

import static in.lineclear.text.Texts.text;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a question offers, and which answers are right. An answer is a list of texts: the options chosen, what was
 * typed, the match for each item in turn, or the steps in order. It is wholly right or it is wrong.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Key.Choice.class, name = "choice"),
    @JsonSubTypes.Type(value = Key.Truth.class, name = "truth"),
    @JsonSubTypes.Type(value = Key.Quantity.class, name = "quantity"),
    @JsonSubTypes.Type(value = Key.Words.class, name = "words"),
    @JsonSubTypes.Type(value = Key.Matching.class, name = "matching"),
    @JsonSubTypes.Type(value = Key.Sequence.class, name = "sequence")
})
public sealed interface Key {
    QuestionType type();

    /** An answer that is right. */
    List<String> solution();

    /** All that tells this key from another, whatever the order of its options. */
    String essence();

    /** The right answer, as it is shown. */
    default List<String> inWords() {
        return inWords(solution());
    }

    /** An answer, as it is shown. */
    default List<String> inWords(List<String> given) {
        return given;
    }

    default boolean accepts(List<String> given) {
        return given.equals(solution());
    }

    /** What there is to choose from, in the order for one showing. */
    default List<String> offered(Random chance) {
        return List.of();
    }

    /** Turns back an answer that is unfinished or cannot be read, so that a slip is not marked wrong. */
    default void requireReadable(List<String> given) {
        NotAllowed.unless(!given.isEmpty() && given.stream().noneMatch(String::isBlank), "answer.missing");
    }

    private static List<String> shuffled(Stream<String> all, Random chance) {
        List<String> order = new ArrayList<>(all.distinct().toList());
        Collections.shuffle(order, chance);
        return order;
    }

    /** The feedback is shown to whoever chose the option, and may be empty. */
    record Option(String text, boolean correct, String feedback) {}

    /** An item and its match. */
    record Pair(String left, String right) {}

    /** With {@code several}, every right option must be chosen. Without it, any one of them will do. */
    record Choice(List<Option> options, boolean several) implements Key {
        private static final Pattern NAMES_OTHERS = Pattern.compile(
                "(?i:\\b(?:all|none|both|any|either|neither) (?:of )?(?:the )?(?:above|these)\\b)"
                        + "|^(?i:both |only )?\\(?[A-Fa-f]\\)? ?(?:,|and|&) ?\\(?[A-Fa-f]\\b|उपरोक्त|उपर्युक्त|इनमें से");

        @Override
        public QuestionType type() {
            return several ? QuestionType.MULTIPLE : QuestionType.CHOICE;
        }

        public List<String> right() {
            return options.stream().filter(Option::correct).map(Option::text).toList();
        }

        @Override
        public List<String> solution() {
            return several ? right() : right().subList(0, 1);
        }

        @Override
        public String essence() {
            return several
                    + options.stream()
                            .map(option -> option.text() + option.correct())
                            .sorted()
                            .toList()
                            .toString();
        }

        @Override
        public boolean accepts(List<String> given) {
            return several
                    ? Set.copyOf(given).equals(Set.copyOf(right()))
                    : given.size() == 1 && right().contains(given.get(0));
        }

        /** Whether an option speaks of the others by their place, so that they must keep it. */
        public boolean keepsItsOrder() {
            return options.stream()
                    .anyMatch(option -> NAMES_OTHERS.matcher(option.text()).find());
        }

        @Override
        public List<String> offered(Random chance) {
            Stream<String> texts = options.stream().map(Option::text);
            return keepsItsOrder() ? texts.toList() : shuffled(texts, chance);
        }
    }

    /** Answered "true" or "false". */
    record Truth(boolean holds) implements Key {
        @Override
        public QuestionType type() {
            return QuestionType.TRUE_FALSE;
        }

        @Override
        public List<String> solution() {
            return List.of(String.valueOf(holds));
        }

        @Override
        public String essence() {
            return "truth " + holds;
        }

        @Override
        public List<String> inWords(List<String> given) {
            return given.stream()
                    .map(truth -> text(Boolean.parseBoolean(truth) ? "answer.true" : "answer.false"))
                    .toList();
        }

        @Override
        public List<String> offered(Random chance) {
            return List.of("true", "false");
        }
    }

    /** A number, which may be out by the tolerance either way. The unit may be empty. */
    record Quantity(BigDecimal value, BigDecimal tolerance, String unit) implements Key {
        public Quantity {
            value = new BigDecimal(value.stripTrailingZeros().toPlainString());
            tolerance = new BigDecimal(tolerance.stripTrailingZeros().toPlainString());
        }

        @Override
        public QuestionType type() {
            return QuestionType.NUMBER;
        }

        @Override
        public List<String> solution() {
            return List.of(value.toPlainString());
        }

        @Override
        public String essence() {
            return value.toPlainString() + "±" + tolerance.toPlainString() + unit;
        }

        @Override
        public boolean accepts(List<String> given) {
            return read(given)
                    .filter(number -> number.subtract(value).abs().compareTo(tolerance) <= 0)
                    .isPresent();
        }

        @Override
        public void requireReadable(List<String> given) {
            Key.super.requireReadable(given);
            NotAllowed.unless(
                    read(given).isPresent(),
                    unit.isEmpty() ? "answer.not-a-number" : "answer.not-in-unit",
                    "value",
                    given.get(0),
                    "unit",
                    unit);
        }

        @Override
        public List<String> inWords() {
            return List.of((value.toPlainString() + (tolerance.signum() == 0 ? "" : " ± " + tolerance.toPlainString())
                            + " " + unit)
                    .strip());
        }

        @Override
        public List<String> inWords(List<String> given) {
            return read(given)
                    .map(number -> List.of((number.toPlainString() + " " + unit).strip()))
                    .orElse(given);
        }

        private Optional<BigDecimal> read(List<String> given) {
            return given.stream()
                    .findFirst()
                    .flatMap(Amount::read)
                    .filter(amount -> amount.isIn(unit))
                    .map(Amount::number);
        }
    }

    /** A few words. Case, spacing, punctuation and a leading article do not count. */
    record Words(List<String> accepted) implements Key {
        @Override
        public QuestionType type() {
            return QuestionType.SHORT;
        }

        @Override
        public List<String> solution() {
            return accepted.subList(0, 1);
        }

        @Override
        public String essence() {
            return "words" + accepted.stream().sorted().toList();
        }

        @Override
        public List<String> inWords() {
            return accepted;
        }

        @Override
        public boolean accepts(List<String> given) {
            return given.size() == 1 && accepted.stream().map(Words::bare).anyMatch(bare(given.get(0))::equals);
        }

        /** "A" is not dropped, since it may be the letter of a form or a class. A decimal point and a sign are kept. */
        private static String bare(String words) {
            String folded = Typed.folded(words);
            String letters = folded.replaceFirst("^(the|an|a(?= \\p{L}{3})) ", "")
                    .replace("train manager", "guard")
                    .replaceAll("(?<!\\d)\\.|\\.(?!\\d)|(?<!^)-|[^\\p{L}\\p{M}\\d.+-]", "");
            return letters.isEmpty() ? folded : letters;
        }
    }

    /** The spare matches belong to no item. */
    record Matching(List<Pair> pairs, List<String> spare) implements Key {
        /** A pair with nothing on its left is a spare match. */
        public static Matching of(List<Pair> all) {
            return new Matching(
                    all.stream().filter(pair -> !pair.left().isBlank()).toList(),
                    all.stream()
                            .filter(pair -> pair.left().isBlank())
                            .map(Pair::right)
                            .toList());
        }

        @Override
        public QuestionType type() {
            return QuestionType.MATCHING;
        }

        @Override
        public List<String> solution() {
            return pairs.stream().map(Pair::right).toList();
        }

        @Override
        public List<String> inWords(List<String> given) {
            return IntStream.range(0, Math.min(given.size(), pairs.size()))
                    .mapToObj(i -> pairs.get(i).left() + " → " + given.get(i))
                    .toList();
        }

        @Override
        public String essence() {
            return Stream.concat(pairs.stream().map(pair -> pair.left() + "→" + pair.right()), spare.stream())
                    .sorted()
                    .toList()
                    .toString();
        }

        @Override
        public List<String> offered(Random chance) {
            return shuffled(Stream.concat(solution().stream(), spare.stream()), chance);
        }

        @Override
        public void requireReadable(List<String> given) {
            NotAllowed.unless(
                    given.size() == pairs.size() && given.stream().noneMatch(String::isBlank), "answer.unmatched");
        }
    }

    /** Steps, which are never offered in their right order. */
    record Sequence(List<String> steps) implements Key {
        @Override
        public QuestionType type() {
            return QuestionType.ORDER;
        }

        @Override
        public List<String> solution() {
            return steps;
        }

        @Override
        public String essence() {
            return "steps" + steps;
        }

        @Override
        public List<String> offered(Random chance) {
            List<String> order = shuffled(steps.stream(), chance);
            if (order.equals(steps)) {
                Collections.rotate(order, 1);
            }
            return order;
        }
    }
}
