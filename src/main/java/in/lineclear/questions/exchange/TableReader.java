package in.lineclear.questions.exchange;

import in.lineclear.questions.Amount;
import in.lineclear.questions.Key;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.exchange.Columns.Part;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Row;
import in.lineclear.text.Typed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a table with one question to a row. Rows above the headings are a title. */
final class TableReader {
    /** The headings must be among so many first rows. */
    static final int TITLE_ROWS = 30;

    private static final String TRUE = "true|t|सही|सत्य";
    private static final String FALSE = "false|f|गलत|ग़लत|असत्य";

    private final Columns columns;
    private final Row row;
    private final Draft draft;

    private TableReader(Columns columns, Row row, Draft draft) {
        this.columns = columns;
        this.row = row;
        this.draft = draft;
    }

    static boolean hasHeadings(List<Row> rows) {
        return rows.stream()
                .limit(TITLE_ROWS)
                .anyMatch(row -> Columns.headedBy(row).isPresent());
    }

    /** In a worksheet a note may stand beside the table. In CSV, a cell too many has shifted the others. */
    static List<Item> read(List<Row> rows, boolean separated) {
        List<Item> items = new ArrayList<>();
        Optional<Columns> columns = Optional.empty();
        for (Row row : rows) {
            Optional<Columns> headed = Columns.headedBy(row);
            if (headed.isPresent()) {
                columns = headed;
            } else if (columns.isPresent() && !row.isBlank()) {
                Columns known = columns.get();
                String words = String.join(" ", row.cells());
                items.add(
                        row.fault().isEmpty()
                                ? Draft.item(row.line(), words, draft -> {
                                    NotAllowed.unless(!separated || !known.isOverrunBy(row), "import.overrun");
                                    return new TableReader(known, row, draft).key();
                                })
                                : Item.leftOut(row.line(), words, row.fault()));
            }
        }
        return items;
    }

    private Key key() {
        draft.text = cell(Part.QUESTION);
        draft.explanation = cell(Part.EXPLANATION);
        draft.id = cell(Part.ID);
        Stream.of(Part.CLAUSE, Part.DIFFICULTY, Part.SITUATION)
                .forEach(part -> draft.tag(part.heading + "=" + cell(part)));
        draft.tag("use=" + (Typed.folded(cell(Part.USE)).startsWith("exam") ? Tags.RESERVED : ""));
        NotAllowed.unless(!draft.text.isEmpty(), "unsound.no-text");
        List<String> options = columns.lettered(row, false);
        List<String> filled =
                options.stream().filter(option -> !option.isEmpty()).toList();
        String answer = cell(Part.ANSWER);
        QuestionType type = type(filled, answer);
        return switch (type) {
            case CHOICE, MULTIPLE ->
                Lettering.choice(options, columns.lettered(row, true), answer, type == QuestionType.MULTIPLE);
            case TRUE_FALSE ->
                truth(
                        filled.isEmpty()
                                ? answer
                                : options.get(Lettering.named(options, answer).get(0)));
            case NUMBER -> quantity(answer);
            case SHORT ->
                new Key.Words(Stream.concat(Stream.of(answer), filled.stream()).toList());
            case MATCHING ->
                draft.matching(filled.stream().map(TableReader::pair).toList());
            case ORDER -> sequence(options, filled, answer);
        };
    }

    private QuestionType type(List<String> options, String answer) {
        String named = Typed.folded(cell(Part.TYPE)).replaceAll("[^\\p{L}\\p{M}]", "");
        return switch (named) {
            case "" ->
                options.isEmpty()
                        ? typeOf(answer)
                        : answer.isEmpty() && options.stream().allMatch(option -> option.contains("->"))
                                ? QuestionType.MATCHING
                                : QuestionType.CHOICE;
            case "choice", "single", "singlechoice", "mcq", "mc", "multichoice", "multiplechoice" ->
                QuestionType.CHOICE;
            case "multiple", "multi", "multipleresponse", "multipleanswer", "multipleanswers" -> QuestionType.MULTIPLE;
            case "truefalse", "trueorfalse", "tf" -> QuestionType.TRUE_FALSE;
            case "number", "numeric", "numerical" -> QuestionType.NUMBER;
            case "short", "shortanswer", "fillintheblank" -> QuestionType.SHORT;
            case "matching", "match" -> QuestionType.MATCHING;
            case "order", "ordering", "sequence" -> QuestionType.ORDER;
            case "essay", "descriptive" -> throw new NotAllowed("import.essay");
            default -> throw new NotAllowed("import.unknown-type", "value", cell(Part.TYPE));
        };
    }

    /** A lone letter with no options is a row whose options have been lost. */
    private static QuestionType typeOf(String answer) {
        NotAllowed.unless(!answer.matches("[A-Ea-e]"), "import.no-options");
        return Typed.folded(answer).matches(TRUE + "|" + FALSE)
                ? QuestionType.TRUE_FALSE
                : Amount.read(answer).isPresent() ? QuestionType.NUMBER : QuestionType.SHORT;
    }

    private static Key truth(String answer) {
        String said = Typed.folded(answer);
        NotAllowed.unless(said.matches(TRUE + "|" + FALSE + "|yes|no"), "unsound.no-right-answer");
        return new Key.Truth(said.matches(TRUE + "|yes"));
    }

    private Key quantity(String answer) {
        NotAllowed.unless(!answer.isEmpty(), "unsound.no-right-answer");
        Amount amount = Amount.read(answer).orElseThrow(() -> new NotAllowed("answer.not-a-number", "value", answer));
        return new Key.Quantity(
                amount.number(),
                cell(Part.TOLERANCE).isEmpty() ? BigDecimal.ZERO : Amount.bare(cell(Part.TOLERANCE)),
                amount.unit().isEmpty() ? cell(Part.UNIT) : amount.unit());
    }

    private static Key sequence(List<String> options, List<String> filled, String answer) {
        List<String> steps = answer.isEmpty()
                ? filled
                : Lettering.named(options, answer).stream().map(options::get).toList();
        NotAllowed.unless(steps.size() == filled.size(), "import.steps-unnamed");
        return new Key.Sequence(steps);
    }

    private static Key.Pair pair(String cell) {
        String[] sides = cell.split(cell.contains("->") ? "->" : "→", 2);
        NotAllowed.unless(sides.length == 2, "unsound.unmatched");
        return new Key.Pair(sides[0].replace("-\\>", "->"), sides[1]);
    }

    private String cell(Part part) {
        return columns.cell(row, part);
    }
}
