package in.lineclear.roster;

import in.lineclear.text.Row;
import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows that stand for people under one set of headings, without the titles, totals and signatures round them. */
record Table(Headings headings, List<Row> rows) {
    /** The first headings must be among so many rows. */
    static final int TITLE_ROWS = 100;

    private static final Pattern FOOTER = Pattern.compile(
            "[^\\p{L}]*((grand |sub.? ?)?totals?|signature|signed|sd/-?"
                    + "|(prepared|checked|verified|approved|generated|printed) (by|on)|note|n\\.b|copy to|certified that"
                    + "|dated?|place|page|end of|कुल|कुल योग|योग|हस्ताक्षर|नोट|टिप्पणी|प्रतिलिपि|दिनांक|पृष्ठ)(?![\\p{L}\\p{M}])");
    private static final Pattern FIGURE = Pattern.compile("\\p{Nd}");

    /** More figures together than a count or a year has. */
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("\\p{Nd}{5}|\\dE\\+\\d");

    /** A list may have its headings again on each page, or other headings for each division. */
    static List<Table> allIn(List<Row> sheet) {
        List<Row> rows = sheet.stream().filter(row -> !row.isBlank()).toList();
        List<Table> tables = new ArrayList<>();
        Table table = null;
        boolean inFooter = false;
        int next = 0;
        while (next < rows.size() && (table != null || next < TITLE_ROWS)) {
            Row row = rows.get(next++);
            if (table == null || !table.hasNumber(row)) {
                Headings alone = Headings.of(row);
                Optional<Headings> stacked =
                        next < rows.size() ? stacked(row, alone, rows.get(next), table == null) : Optional.empty();
                if (stacked.isPresent() || alone.suffice()) {
                    next += stacked.isPresent() ? 1 : 0;
                    table = new Table(stacked.orElse(alone), new ArrayList<>());
                    tables.add(table);
                    inFooter = false;
                    continue;
                }
            }
            if (table != null && !numbersTheColumns(row)) {
                boolean opensFooter = table.opensFooter(row);
                inFooter = opensFooter || (inFooter && !table.hasNumber(row));
                if (!opensFooter && !table.isCaption(row, inFooter)) {
                    table.rows.add(row);
                }
            }
        }
        return tables;
    }

    /** Within a list, two rows must tell more together than apart, or the upper may be the last person of a page. */
    private static Optional<Headings> stacked(Row upper, Headings alone, Row lower, boolean first) {
        if (filled(upper).size() < 2 || holdsANumber(upper) || holdsANumber(lower)) {
            return Optional.empty();
        }
        Headings both = Headings.of(upper, lower);
        int apart = Math.max(alone.known(), Headings.of(lower).known());
        return Optional.of(both).filter(found -> both.suffice() && both.known() >= apart + (first ? 0 : 1));
    }

    static boolean holdsANumber(Row row) {
        return row.cells().stream().anyMatch(cell -> LIKE_A_NUMBER.matcher(cell).find());
    }

    /** Official forms have a row of 1, 2, 3 under their headings. */
    private static boolean numbersTheColumns(Row row) {
        List<String> cells = filled(row);
        return cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(i -> Typed.squeezed(cells.get(i)).equals(String.valueOf(i + 1)));
    }

    private boolean hasNumber(Row row) {
        return FIGURE.matcher(headings.cell(row, Column.NUMBER)).find();
    }

    private boolean opensFooter(Row row) {
        List<String> cells = filled(row);
        return !cells.isEmpty()
                && !LIKE_A_NUMBER.matcher(headings.cell(row, Column.NUMBER)).find()
                && FOOTER.matcher(Typed.folded(cells.get(0))).lookingAt();
    }

    /** A name or a number by itself is a person with something missing, unless a total or a signature came before. */
    private boolean isCaption(Row row, boolean inFooter) {
        if (holdsANumber(row)
                || (hasNumber(row) && !headings.cell(row, Column.NUMBER).contains(" "))) {
            return false;
        }
        int cells = filled(row).size();
        return inFooter
                ? cells <= 2
                : cells <= 1
                        && headings.cell(row, Column.NAME).isEmpty()
                        && row.fault().isEmpty();
    }

    /** The cells that are more than a rule of dashes. */
    private static List<String> filled(Row row) {
        return row.cells().stream()
                .filter(cell -> cell.chars().anyMatch(letter -> Character.isLetterOrDigit(letter) || letter == '?'))
                .toList();
    }
}
