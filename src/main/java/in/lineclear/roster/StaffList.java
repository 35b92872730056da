package in.lineclear.roster;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.CsvRows;
import in.lineclear.text.FileKind;
import in.lineclear.text.InputFault;
import in.lineclear.text.Row;
import in.lineclear.text.TextFile;
import in.lineclear.text.Typed;
import in.lineclear.text.Worksheets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a staff list in CSV or xlsx. Its format is told from what is in it, whatever it is called. */
public final class StaffList {
    public static final int LARGEST_BYTES = 5_000_000;
    private static final int MOST_ROWS = 50_000;

    /** The "Export to Excel" of many web sites is a web page with the name of a workbook. */
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|head|meta|style|div)");

    private StaffList() {}

    /** Every person's row, in the file's order. Throws {@link InputFault} if the file as a whole cannot be read. */
    public static List<Nomination> read(String fileName, byte[] bytes) {
        if (bytes.length > LARGEST_BYTES) {
            throw new InputFault(fileName, 0, text("fault.too-large", "limit", LARGEST_BYTES / 1_000_000));
        }
        List<Entry> entries = switch (FileKind.of(bytes)) {
            case ZIP -> entries(fileName, Worksheets.readWithDates(fileName, bytes), false);
            case TEXT -> entries(fileName, Map.of("", separated(fileName, bytes)), true);
            case OLD_OFFICE -> throw new InputFault(fileName, 0, text("roster.old-workbook"));
            case DOCUMENT -> throw new InputFault(fileName, 0, text("roster.document"));
        };
        if (entries.isEmpty()) {
            throw new InputFault(fileName, 0, text("roster.nobody"));
        }
        return Repeats.settled(entries).stream().map(Entry::located).toList();
    }

    /** If no separator brings out enough headings, the rows are split so as to show best what they lack. */
    private static List<Row> separated(String fileName, byte[] bytes) {
        String file = TextFile.decodeAsSaved(fileName, bytes);
        if (MARKUP.matcher(file).lookingAt()) {
            throw new InputFault(fileName, 0, text("roster.web-page"));
        }
        return CsvRows.table(file, Table.TITLE_ROWS, top -> !Table.allIn(top).isEmpty())
                .or(() -> CsvRows.table(
                        file, Table.TITLE_ROWS, top -> nearestHeadings(top).isPresent()))
                .or(() -> CsvRows.table(file, 0, top -> true))
                .orElseThrow();
    }

    private static List<Entry> entries(String fileName, Map<String, List<Row>> sheets, boolean separated) {
        List<Row> all = sheets.values().stream()
                .flatMap(List::stream)
                .filter(row -> !row.isBlank())
                .toList();
        if (all.isEmpty() || all.size() > MOST_ROWS) {
            throw new InputFault(
                    fileName, 0, text(all.isEmpty() ? "roster.empty" : "roster.many-rows", "limit", MOST_ROWS));
        }
        List<Sheet> listing = sheets.entrySet().stream()
                .map(sheet -> new Sheet(sheet.getKey(), sheet.getValue(), Table.allIn(sheet.getValue())))
                .filter(sheet -> !sheet.tables.isEmpty() || sheet.rows.stream().anyMatch(Table::holdsANumber))
                .toList();
        if (listing.stream().allMatch(sheet -> sheet.tables.isEmpty())) {
            throw unheaded(fileName, all);
        }
        List<Entry> entries = new ArrayList<>();
        for (Sheet sheet : listing) {
            String name = listing.size() > 1 ? Typed.opening(sheet.name) : "";
            sheet.tables.forEach(table -> entries.addAll(TableReader.read(table, name, separated)));
            if (sheet.tables.isEmpty()) {
                Row first = sheet.rows.get(0);
                String opening = Typed.opening(String.join(" ", first.cells()));
                entries.add(new Entry(
                        name, "", new Nomination(first.line(), null, opening, List.of(text("roster.sheet-unread")))));
            }
        }
        return entries;
    }

    private record Sheet(String name, List<Row> rows, List<Table> tables) {}

    private static InputFault unheaded(String fileName, List<Row> rows) {
        Optional<Row> nearest = nearestHeadings(rows);
        if (nearest.or(() -> rows.stream().findFirst()).stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(Cells::hasLostLetters)) {
            return new InputFault(fileName, nearest.orElse(rows.get(0)).line(), text("roster.lost-headings"));
        }
        return nearest.map(row -> new InputFault(
                        fileName,
                        row.line(),
                        text(
                                Headings.of(row).has(Column.NUMBER)
                                        ? "roster.no-name-column"
                                        : "roster.no-number-column")))
                .orElseGet(() -> new InputFault(fileName, 0, text("roster.no-headings")));
    }

    /** The row that comes nearest to being the headings, though it lacks the number or the name. */
    private static Optional<Row> nearestHeadings(List<Row> rows) {
        return rows.stream()
                .limit(Table.TITLE_ROWS)
                .filter(row -> Headings.of(row).known() > 0 && !Headings.of(row).suffice())
                .max(Comparator.comparing(row -> Headings.of(row).known()));
    }
}
