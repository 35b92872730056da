package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;

import in.lineclear.questions.Question;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.CsvRows;
import in.lineclear.text.FileKind;
import in.lineclear.text.InputFault;
import in.lineclear.text.Row;
import in.lineclear.text.TextFile;
import in.lineclear.text.Typed;
import in.lineclear.text.Worksheets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a file of questions. Its format is told from what is in it, whatever it is called. */
public final class QuestionFile {
    public static final int LARGEST_BYTES = 5_000_000;
    public static final int MOST_ITEMS = 5_000;
    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|quiz|!|question)");

    private QuestionFile() {}

    /** Every item, in the file's order. Throws {@link InputFault} if the file as a whole cannot be read. */
    public static List<Item> read(String name, byte[] bytes, Rulebook book) {
        if (bytes.length > LARGEST_BYTES) {
            throw new InputFault(name, 0, text("fault.too-large", "limit", LARGEST_BYTES / 1_000_000));
        }
        List<Item> items = items(name, bytes);
        if (items.isEmpty() || items.size() > MOST_ITEMS) {
            throw new InputFault(
                    name,
                    0,
                    text(items.isEmpty() ? "fault.no-questions" : "fault.many-questions", "limit", MOST_ITEMS));
        }
        Map<String, Integer> seen = new HashMap<>();
        List<Item> settled = new ArrayList<>();
        for (Item item : items) {
            Question question = item.question();
            Integer earlier = question == null ? null : seen.putIfAbsent(question.fingerprint(), item.line());
            settled.add(
                    earlier != null
                            ? item.leftOut(text("import.repeated", "line", earlier))
                            : question == null ? item : placed(item, question, book));
        }
        return settled;
    }

    /** Gives the question an id if it has none, and its clause as the rule book spells it. */
    private static Item placed(Item item, Question question, Rulebook book) {
        Optional<String> clause = ClauseId.read(question.clause(), book.clauses());
        List<String> remarks = new ArrayList<>(item.remarks());
        if (clause.isEmpty() && !question.clause().isEmpty()) {
            remarks.add(text("import.unknown-clause", "value", question.clause()));
        }
        Question named = question.id().isEmpty() ? question.withId(question.ownId()) : question;
        return new Item(
                item.line(),
                item.opening(),
                named.withClause(clause.orElse("")),
                item.reserved(),
                List.copyOf(remarks));
    }

    private static List<Item> items(String name, byte[] bytes) {
        FileKind kind = FileKind.of(bytes);
        if (kind == FileKind.ZIP) {
            return workbook(name, bytes);
        }
        if (kind != FileKind.TEXT) {
            throw new InputFault(name, 0, text("fault.document"));
        }
        String file = TextFile.decodeAsSaved(name, bytes);
        if (file.isBlank()) {
            return List.of();
        }
        if (XML.matcher(file).lookingAt()) {
            return MoodleXmlReader.read(file);
        }
        Optional<List<Row>> table = CsvRows.table(file, TableReader.TITLE_ROWS, TableReader::hasHeadings);
        if (table.isPresent()) {
            return TableReader.read(table.get(), true);
        }
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv")) {
            throw new InputFault(name, 0, text("fault.no-headings"));
        }
        long answers = file.lines()
                .filter(line -> AikenReader.ANSWER.matcher(Typed.evened(line)).matches())
                .count();
        long braces = file.lines().filter(line -> line.contains("{")).count();
        if (answers == 0 && braces == 0 && file.lines().noneMatch(line -> line.matches("\\s*A[.)].*"))) {
            throw new InputFault(name, 0, text("fault.unknown-format"));
        }
        return braces > answers ? GiftReader.read(file) : AikenReader.read(file);
    }

    /** With several sheets, a row's number is not enough to find it. */
    private static List<Item> workbook(String name, byte[] bytes) {
        Map<String, List<Row>> sheets = Worksheets.read(name, bytes);
        if (sheets.values().stream().noneMatch(TableReader::hasHeadings)) {
            throw new InputFault(name, 0, text("fault.no-headings"));
        }
        sheets.values().removeIf(List::isEmpty);
        List<Item> items = new ArrayList<>();
        sheets.forEach((sheet, rows) -> (TableReader.hasHeadings(rows)
                        ? TableReader.read(rows, false)
                        : List.of(Item.leftOut(
                                rows.get(0).line(),
                                String.join(" ", rows.get(0).cells()),
                                text("import.sheet-unread"))))
                .forEach(item -> items.add(
                        item.question() == null && sheets.size() > 1
                                ? item.leftOut(text(
                                        "import.on-sheet",
                                        "name",
                                        sheet,
                                        "cause",
                                        item.remarks().get(0)))
                                : item)));
        return items;
    }
}
