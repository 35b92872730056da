package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;

import in.lineclear.questions.Difficulty;
import in.lineclear.questions.Key;
import in.lineclear.questions.Key.Option;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.Soundness;
import in.lineclear.text.Keyed;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The parts of an item as a reader comes upon them. */
final class Draft {
    /** An answer with the share of the mark that Moodle would give it. */
    record Credit(String text, double percent, String feedback) {
        boolean isFull() {
            return percent > 99.9;
        }
    }

    private static final Pattern SAFE_ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+){0,20}");
    private static final int LONGEST_ID = 64;

    String text = "";
    String explanation = "";
    String id = "";
    final Map<String, String> tags = new HashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** Reads one item. Whatever {@code reading} turns down is left out with the reason, and costs no other item. */
    static Item item(int line, String source, Function<Draft, Key> reading) {
        Draft draft = new Draft();
        try {
            Key key = reading.apply(draft);
            Question question = Soundness.checked(draft.question(key));
            if (question.text().contains(text("import.picture"))
                    || question.key().essence().contains(text("import.picture"))) {
                draft.remark("import.picture-lost");
            }
            return new Item(
                    line,
                    question.text(),
                    question,
                    Tags.RESERVED.equals(draft.tags.get("use")),
                    List.copyOf(draft.remarks));
        } catch (NotAllowed reason) {
            return Item.leftOut(line, draft.text.isBlank() ? source : draft.text, String.valueOf(reason.getMessage()));
        }
    }

    void remark(String key, Object... namesAndValues) {
        remarks.add(text(key, namesAndValues));
    }

    /** Takes a tag of the form {@code name=value}. Any other is ignored. */
    void tag(String tag) {
        String[] parts = tag.split("=", 2);
        if (parts.length == 2) {
            tags.put(parts[0].strip().toLowerCase(Locale.ROOT), parts[1].strip());
        }
    }

    void explainIfNeeded(String feedback) {
        explanation = explanation.isBlank() ? feedback : explanation;
    }

    Key choice(List<Credit> answers, boolean several) {
        Predicate<Credit> right = answer -> several ? answer.percent() > 0 : answer.isFull();
        if (answers.stream().anyMatch(answer -> answer.percent() > 0 && !right.test(answer))) {
            remark("import.part-marks");
        }
        if (!several && answers.stream().filter(right).count() > 1) {
            remark("import.any-one");
        }
        return new Key.Choice(
                answers.stream()
                        .map(answer -> new Option(answer.text(), right.test(answer), answer.feedback()))
                        .toList(),
                several);
    }

    /** Moodle's wildcard would have to be typed here, so it is refused. */
    Key words(List<Credit> answers) {
        List<String> accepted = fullyRight(answers).stream().map(Credit::text).toList();
        NotAllowed.unless(
                accepted.stream().noneMatch(words -> words.matches("(?s)(.*[^\\\\])?\\*.*")), "import.wildcard");
        return new Key.Words(
                accepted.stream().map(words -> words.replace("\\*", "*")).toList());
    }

    /** The one answer to a numerical question that earns the whole mark. */
    Credit only(List<Credit> answers) {
        List<Credit> right = fullyRight(answers);
        NotAllowed.unless(!right.isEmpty(), "unsound.no-right-answer");
        NotAllowed.unless(right.size() == 1, "import.several-numbers");
        return right.get(0);
    }

    Key quantity(BigDecimal value, BigDecimal tolerance) {
        String unit = tags.getOrDefault("unit", "");
        String hint = Tags.unitHint(unit);
        String asked = text.stripTrailing();
        text = asked.endsWith(hint.strip())
                ? asked.substring(0, asked.length() - hint.strip().length())
                : asked;
        return new Key.Quantity(value, tolerance, unit);
    }

    /** GIFT has no ordering, so steps come as matches for 1, 2, 3. */
    Key matching(List<Key.Pair> all) {
        if (QuestionType.ORDER.key().equals(tags.get("type"))) {
            return new Key.Sequence(all.stream().map(Key.Pair::right).toList());
        }
        return Key.Matching.of(all);
    }

    private List<Credit> fullyRight(List<Credit> answers) {
        if (answers.stream().anyMatch(answer -> answer.percent() > 0 && !answer.isFull())) {
            remark("import.part-marks");
        }
        List<Credit> right = answers.stream().filter(Credit::isFull).toList();
        right.forEach(answer -> explainIfNeeded(answer.feedback()));
        return right;
    }

    private Question question(Key key) {
        String named = Typed.folded(tags.getOrDefault("difficulty", ""));
        Optional<Difficulty> difficulty = Keyed.find(Difficulty.class, named);
        if (difficulty.isEmpty() && !named.isEmpty()) {
            remark("import.difficulty", "value", named);
        }
        return new Question(
                id.length() <= LONGEST_ID && SAFE_ID.matcher(id).matches() ? id : "",
                Typed.evened(tags.getOrDefault("clause", "")),
                difficulty.orElse(Difficulty.MEDIUM),
                Typed.folded(tags.getOrDefault("situation", "")).matches("yes|y|true"),
                text,
                null,
                key,
                explanation);
    }
}
