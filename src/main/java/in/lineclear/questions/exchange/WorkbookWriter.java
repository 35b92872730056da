package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import in.lineclear.questions.Soundness;
import in.lineclear.questions.exchange.Columns.Part;
import in.lineclear.text.Spreadsheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes questions as an xlsx table. Every cell is text, so that nothing becomes a formula or a date. */
final class WorkbookWriter {
    private static final int FEWEST_OPTIONS = 4;

    private WorkbookWriter() {}

    static byte[] write(List<Entry> entries) {
        List<Map<String, String>> rows =
                entries.stream().map(WorkbookWriter::cells).toList();
        List<String> headings = new ArrayList<>();
        for (Part part : Part.values()) {
            if (part == Part.ANSWER) {
                headings.addAll(lettered("Option ", rows, FEWEST_OPTIONS));
            }
            headings.add(part.heading);
        }
        headings.addAll(lettered("Feedback ", rows, 0));
        return new Spreadsheet(
                        text("nav.questions"),
                        headings,
                        rows.stream()
                                .map(row -> headings.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList())
                                .toList())
                .xlsx();
    }

    private static List<String> lettered(String name, List<Map<String, String>> rows, int fewest) {
        return IntStream.range(0, Soundness.MOST_OPTIONS)
                .filter(i -> i < fewest
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(name + Lettering.letter(i), "")
                                        .isEmpty()))
                .mapToObj(i -> name + Lettering.letter(i))
                .toList();
    }

    private static Map<String, String> cells(Entry entry) {
        Question question = entry.question();
        Map<String, String> cells = new HashMap<>(Map.of(
                Part.ID.heading, question.id(),
                Part.TYPE.heading, question.type().key(),
                Part.QUESTION.heading, question.textWithPicture(),
                Part.EXPLANATION.heading, question.explanation(),
                Part.CLAUSE.heading, question.clause(),
                Part.DIFFICULTY.heading, question.difficulty().key(),
                Part.SITUATION.heading, question.situation() ? "yes" : "",
                Part.USE.heading, entry.reserved() ? Tags.RESERVED : ""));
        Key key = question.key();
        String answer = key.solution().get(0);
        if (key instanceof Key.Choice choice) {
            put(cells, "Option ", choice.options().stream().map(Key.Option::text));
            put(cells, "Feedback ", choice.options().stream().map(Key.Option::feedback));
            answer = IntStream.range(0, choice.options().size())
                    .filter(i -> choice.options().get(i).correct())
                    .mapToObj(Lettering::letter)
                    .collect(joining(choice.several() ? ", " : " or "));
        } else if (key instanceof Key.Quantity quantity) {
            cells.put(Part.UNIT.heading, quantity.unit());
            cells.put(
                    Part.TOLERANCE.heading,
                    quantity.tolerance().signum() == 0
                            ? ""
                            : quantity.tolerance().toPlainString());
        } else if (key instanceof Key.Words words) {
            put(cells, "Option ", words.accepted().stream().skip(1));
        } else if (key instanceof Key.Matching matching) {
            put(
                    cells,
                    "Option ",
                    Stream.concat(
                            matching.pairs().stream()
                                    .map(pair -> pair.left().replace("->", "-\\>") + " -> " + pair.right()),
                            matching.spare().stream().map(spare -> "-> " + spare)));
            answer = "";
        } else if (key instanceof Key.Sequence sequence) {
            put(cells, "Option ", sequence.steps().stream());
            answer = "";
        }
        cells.put(Part.ANSWER.heading, answer);
        return cells;
    }

    private static void put(Map<String, String> cells, String name, Stream<String> values) {
        List<String> all = values.toList();
        IntStream.range(0, all.size()).forEach(i -> cells.put(name + Lettering.letter(i), all.get(i)));
    }
}
