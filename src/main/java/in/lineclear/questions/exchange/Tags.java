package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;

import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** What Moodle's formats have no place for goes in their tags, as {@code name=value}. */
final class Tags {
    static final String RESERVED = "examinations only";

    private Tags() {}

    static List<String> of(Entry entry) {
        Question question = entry.question();
        return Stream.of(
                        "clause=" + question.clause(),
                        "difficulty=" + question.difficulty().key(),
                        "type=" + question.type().key(),
                        "situation=" + (question.situation() ? "yes" : ""),
                        "unit=" + (question.key() instanceof Key.Quantity quantity ? quantity.unit() : ""),
                        "use=" + (entry.reserved() ? RESERVED : ""))
                .filter(tag -> !tag.endsWith("="))
                .toList();
    }

    /** The question's text for a program that will show neither its picture nor its unit. */
    static String textOf(Question question) {
        return question.textWithPicture()
                + (question.key() instanceof Key.Quantity quantity ? unitHint(quantity.unit()) : "");
    }

    static String unitHint(String unit) {
        return unit.isEmpty() ? "" : "\n" + text("export.unit", "unit", unit);
    }

    /** Moodle wants the shares of the right options to add up to the whole mark. */
    static String percentFor(Key.Choice choice, Key.Option option) {
        if (!choice.several()) {
            return option.correct() ? "100" : "0";
        }
        return option.correct()
                ? BigDecimal.valueOf(100)
                        .divide(BigDecimal.valueOf(choice.right().size()), 5, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "-100";
    }
}
