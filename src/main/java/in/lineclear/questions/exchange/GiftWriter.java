package in.lineclear.questions.exchange;

import static in.lineclear.questions.exchange.GiftSyntax.escape;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes questions as GIFT. */
final class GiftWriter {
    private GiftWriter() {}

    static byte[] write(List<Entry> entries) {
        return entries.stream().map(GiftWriter::item).collect(joining("\n")).getBytes(UTF_8);
    }

    private static String item(Entry entry) {
        Question question = entry.question();
        return "// [id:" + question.id() + "]"
                + Tags.of(entry).stream()
                        .map(tag -> " [tag:" + tag.replace("\\", "\\\\").replace("]", "\\]") + "]")
                        .collect(joining())
                + "\n::" + escape(question.id()) + "::[plain]" + escape(Tags.textOf(question)) + "{\n"
                + answers(question.key()).map(answer -> "\t" + answer + "\n").collect(joining())
                + (question.explanation().isEmpty() ? "" : "\t####" + plain(question.explanation()) + "\n")
                + "}\n";
    }

    private static Stream<String> answers(Key key) {
        if (key instanceof Key.Choice choice) {
            return choice.options().stream()
                    .map(option -> (choice.several()
                                    ? "~%" + Tags.percentFor(choice, option) + "%"
                                    : option.correct() ? "=" : "~")
                            + plain(option.text())
                            + (option.feedback().isEmpty() ? "" : "#" + plain(option.feedback())));
        }
        if (key instanceof Key.Quantity quantity) {
            return Stream.of("#" + quantity.value().toPlainString() + ":"
                    + quantity.tolerance().toPlainString());
        }
        if (key instanceof Key.Words words) {
            return words.accepted().stream().map(answer -> "=" + plain(answer.replace("*", "\\*")));
        }
        if (key instanceof Key.Matching matching) {
            return Stream.concat(
                    matching.pairs().stream().map(pair -> "=" + plain(pair.left()) + " -> " + plain(pair.right())),
                    matching.spare().stream().map(spare -> "= -> " + plain(spare)));
        }
        if (key instanceof Key.Sequence sequence) {
            return IntStream.range(0, sequence.steps().size())
                    .mapToObj(
                            i -> "=" + (i + 1) + " -> " + plain(sequence.steps().get(i)));
        }
        return Stream.of(key.solution().get(0).toUpperCase(Locale.ROOT));
    }

    /** A text that begins like a weight or a format's name is told apart from one. */
    private static String plain(String words) {
        return (words.startsWith("%") || words.startsWith("[") ? "[plain]" : "") + escape(words);
    }
}
