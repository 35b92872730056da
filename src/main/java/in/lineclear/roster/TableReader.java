package in.lineclear.roster;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Row;
import in.lineclear.text.Typed;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a nomination of each row of a table. */
final class TableReader {
    /** What one person may have in common with the next, and so may be written "-do-". */
    private static final Set<Column> SHARED =
            EnumSet.of(Column.DESIGNATION, Column.STATION, Column.DIVISION, Column.VALID_UNTIL);

    private final Headings headings;
    private final boolean separated;
    private final int width;
    private final Optional<Row> monthFirst;
    private final Map<Column, String> cells = new EnumMap<>(Column.class);

    private TableReader(Table table, boolean separated) {
        this.headings = table.headings();
        this.separated = separated;
        this.width = usualWidth(table);
        this.monthFirst = table.rows().stream()
                .filter(row -> WrittenDate.of(table.headings().cell(row, Column.VALID_UNTIL))
                        .filter(WrittenDate::hasMonthFirst)
                        .isPresent())
                .findFirst();
    }

    /** In a worksheet a note may stand beside the table. In CSV, a cell too many has shifted the others. */
    static List<Entry> read(Table table, String sheet, boolean separated) {
        TableReader reader = new TableReader(table, separated);
        List<Entry> entries = new ArrayList<>();
        for (Row row : table.rows()) {
            entries.add(reader.entry(row, sheet));
        }
        return entries;
    }

    /** Some programs end every row but the headings with a separator. */
    private static int usualWidth(Table table) {
        return table.rows().stream().collect(groupingBy(row -> row.cells().size(), counting())).entrySet().stream()
                .filter(width -> width.getValue() > Math.max(1, table.rows().size() / 2))
                .mapToInt(width -> Math.max(width.getKey(), table.headings().width()))
                .findAny()
                .orElse(table.headings().width());
    }

    private Entry entry(Row row, String sheet) {
        boolean shifted = separated && isShifted(row);
        for (Column column : Column.values()) {
            String own = headings.cell(row, column);
            String cell = own.isEmpty() && SHARED.contains(column)
                    ? Cells.plain(row.merged().getOrDefault(headings.placeOf(column), ""))
                    : own;
            if (shifted || !row.fault().isEmpty()) {
                cells.remove(column);
            } else if (!SHARED.contains(column) || !Cells.isDitto(cell) || !cells.containsKey(column)) {
                cells.put(column, cell);
            }
        }
        String named = cell(Column.NUMBER) + " " + cell(Column.NAME);
        String opening = Typed.opening(named.isBlank() ? String.join(" ", row.cells()) : named);
        String number = "";
        try {
            NotAllowed.unless(row.fault().isEmpty(), "fault.stray-quote");
            NotAllowed.unless(!shifted, "import.overrun");
            EmployeeNumber read = EmployeeNumber.read(cell(Column.NUMBER), kind(row, Column.NUMBER));
            number = read.value();
            Nominee nominee = nominee(row, number);
            List<String> remarks = new ArrayList<>(read.remarks());
            remarkOnCertificate(row, nominee).ifPresent(remarks::add);
            return new Entry(sheet, number, new Nomination(row.line(), nominee, opening, remarks));
        } catch (NotAllowed reason) {
            return new Entry(
                    sheet,
                    number,
                    new Nomination(row.line(), null, opening, List.of(String.valueOf(reason.getMessage()))));
        }
    }

    /**
     * A cell too many may be an empty one, pushed out by a comma in a name. It is known to be harmless only if the last
     * column is the date and holds one.
     */
    private boolean isShifted(Row row) {
        if (row.runsPast(headings.width())) {
            return true;
        }
        return row.cells().size() > width
                && !(headings.placeOf(Column.VALID_UNTIL) == headings.width() - 1
                        && WrittenDate.of(headings.cell(row, Column.VALID_UNTIL))
                                .isPresent());
    }

    private Nominee nominee(Row row, String number) {
        for (Column column : Column.values()) {
            Cells.unless(!headings.isContradicted(row, column), "roster.two-columns", column, "");
            Cells.unless(!Cells.isDitto(cell(column)), "roster.ditto", column, cell(column));
            Cells.requireIntact(cell(column), column);
        }
        String name = words(Column.NAME);
        Cells.unless(!name.isEmpty(), "roster.missing", Column.NAME, name);
        Cells.unless(name.codePoints().anyMatch(Character::isLetter), "roster.no-letters", Column.NAME, name);
        EmployeeNumber.requireUnconverted(cell(Column.CERTIFICATE), kind(row, Column.CERTIFICATE), Column.CERTIFICATE);
        return new Nominee(
                number,
                name,
                words(Column.FATHER),
                words(Column.DESIGNATION),
                words(Column.STATION),
                words(Column.DIVISION),
                words(Column.CERTIFICATE),
                validUntil());
    }

    private @Nullable LocalDate validUntil() {
        String cell = cell(Column.VALID_UNTIL);
        return Cells.saysNothing(cell) ? null : WrittenDate.read(cell);
    }

    private Optional<String> remarkOnCertificate(Row row, Nominee nominee) {
        if (nominee.certificateValidUntil() == null) {
            return headings.unreadValidity(row)
                    .map(heading -> text("roster.column-unread", "value", heading))
                    .or(() -> nominee.certificateNumber().isEmpty()
                            ? Optional.empty()
                            : Optional.of(text("roster.undated")));
        }
        String date = cell(Column.VALID_UNTIL);
        return monthFirst
                .filter(other -> WrittenDate.of(date).orElseThrow().couldBeAnother())
                .map(other -> text("roster.date-doubtful", "value", date, "line", other.line()));
    }

    /** In capitals, NIL or NA under "Station" may be a station's code. */
    private String words(Column column) {
        String cell = cell(column);
        Cells.unless(cell.length() <= column.longest, "roster.too-long", column, cell);
        boolean code = column == Column.STATION && cell.matches("NIL|NA");
        return Cells.saysNothing(cell) && !code ? "" : cell;
    }

    private String cell(Column column) {
        return cells.getOrDefault(column, "");
    }

    private Row.Kind kind(Row row, Column column) {
        return row.kind(headings.placeOf(column));
    }
}
