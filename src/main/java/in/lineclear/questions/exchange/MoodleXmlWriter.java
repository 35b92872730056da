package in.lineclear.questions.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes questions as Moodle XML, with every text marked as plain. */
final class MoodleXmlWriter {
    private static final String PLAIN = " format=\"plain_text\"";

    private MoodleXmlWriter() {}

    static byte[] write(List<Entry> entries) {
        return entries.stream()
                .map(MoodleXmlWriter::question)
                .collect(joining("", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n", "</quiz>\n"))
                .getBytes(UTF_8);
    }

    private static String question(Entry entry) {
        Question question = entry.question();
        String type = switch (question.type()) {
            case CHOICE, MULTIPLE -> "multichoice";
            case TRUE_FALSE -> "truefalse";
            case NUMBER -> "numerical";
            case SHORT -> "shortanswer";
            case MATCHING -> "matching";
            case ORDER -> "ordering";
        };
        return Stream.concat(
                        Stream.of(
                                holding("name", "", question.id(), ""),
                                holding("questiontext", PLAIN, Tags.textOf(question), ""),
                                holding("generalfeedback", PLAIN, question.explanation(), ""),
                                "<idnumber>" + escape(question.id()) + "</idnumber>",
                                Tags.of(entry).stream()
                                        .map(tag -> holding("tag", "", tag, ""))
                                        .collect(joining("", "<tags>", "</tags>"))),
                        answers(question.key()))
                .collect(joining("\n    ", "  <question type=\"" + type + "\">\n    ", "\n  </question>\n"));
    }

    private static Stream<String> answers(Key key) {
        if (key instanceof Key.Choice choice) {
            return Stream.concat(
                    Stream.of("<single>" + !choice.several() + "</single><shuffleanswers>" + !choice.keepsItsOrder()
                            + "</shuffleanswers>"),
                    choice.options().stream()
                            .map(option -> answer(
                                    Tags.percentFor(choice, option),
                                    option.text(),
                                    holding("feedback", PLAIN, option.feedback(), ""))));
        }
        if (key instanceof Key.Quantity quantity) {
            return Stream.of(answer(
                    "100",
                    quantity.value().toPlainString(),
                    "<tolerance>" + quantity.tolerance().toPlainString() + "</tolerance>"));
        }
        if (key instanceof Key.Words words) {
            return words.accepted().stream().map(accepted -> answer("100", accepted.replace("*", "\\*"), ""));
        }
        if (key instanceof Key.Matching matching) {
            return Stream.concat(
                            matching.pairs().stream(), matching.spare().stream().map(spare -> new Key.Pair("", spare)))
                    .map(pair ->
                            holding("subquestion", PLAIN, pair.left(), holding("answer", PLAIN, pair.right(), "")));
        }
        if (key instanceof Key.Sequence sequence) {
            return Stream.concat(
                    Stream.of(
                            "<layouttype>VERTICAL</layouttype><selecttype>ALL</selecttype><gradingtype>ALL_OR_NOTHING</gradingtype>"),
                    IntStream.range(0, sequence.steps().size())
                            .mapToObj(i -> answer(
                                    String.valueOf(i + 1), sequence.steps().get(i), "")));
        }
        return Stream.of("true", "false").map(truth -> answer(key.accepts(List.of(truth)) ? "100" : "0", truth, ""));
    }

    private static String answer(String percent, String words, String more) {
        return holding("answer", " fraction=\"" + percent + "\"" + PLAIN, words, more);
    }

    private static String holding(String name, String attributes, String words, String more) {
        return "<" + name + attributes + "><text>" + escape(words) + "</text>" + more + "</" + name + ">";
    }

    private static String escape(String words) {
        return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
