package in.lineclear.roster;

import in.lineclear.roster.Column.Match;
import in.lineclear.text.Row;
import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a table's headings put each column. */
final class Headings {
    private final List<String> written;

    /** More than one place means that the very same heading stands twice. */
    private final Map<Column, List<Integer>> places = new EnumMap<>(Column.class);

    private Headings(List<String> written, List<Optional<Match>> matches) {
        this.written = written;
        IntStream.range(0, matches.size())
                .filter(place -> matches.get(place).isPresent())
                .boxed()
                .sorted(Comparator.comparing(
                        place -> matches.get(place).orElseThrow().doubt()))
                .forEach(place -> add(matches.get(place).orElseThrow().column(), place));
    }

    private void add(Column column, int place) {
        List<Integer> known = places.computeIfAbsent(column, absent -> new ArrayList<>());
        if (known.isEmpty() || Typed.squeezed(written.get(known.get(0))).equals(Typed.squeezed(written.get(place)))) {
            known.add(place);
        }
    }

    static Headings of(Row row) {
        List<String> written = row.cells().stream().map(Cells::plain).toList();
        return new Headings(written, written.stream().map(Column::headed).toList());
    }

    /** Headings in two rows. A merged cell, such as "Certificate" over "No." and "Valid up to", is held at its left. */
    static Headings of(Row upper, Row lower) {
        List<String> written = new ArrayList<>();
        List<Optional<Match>> matches = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String above = Cells.plain(upper.cell(i));
            String below = Cells.plain(lower.cell(i));
            group = above.isEmpty() && !below.isEmpty() ? group : above;
            String both = (group + " " + below).strip();
            Optional<Match> alone = Column.headed(below)
                    .filter(match -> match.column() != Column.VALID_UNTIL || !Column.isAboutSomethingElse(both));
            written.add(both);
            matches.add(Column.headed(both).or(() -> alone));
        }
        return new Headings(written, matches);
    }

    /** Whether these can head a staff list. */
    boolean suffice() {
        return has(Column.NUMBER) && has(Column.NAME);
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    int known() {
        return places.size();
    }

    int width() {
        return written.size();
    }

    /** The place of the column, or -1. */
    int placeOf(Column column) {
        return places.getOrDefault(column, List.of(-1)).get(0);
    }

    String cell(Row row, Column column) {
        return Cells.plain(row.cell(placeOf(column)));
    }

    /** A heading, not understood, under which the row may have its validity. Without a word, that would be lost unseen. */
    Optional<String> unreadValidity(Row row) {
        return IntStream.range(
                        0,
                        has(Column.VALID_UNTIL)
                                ? 0
                                : Math.min(width(), row.cells().size()))
                .filter(place -> Column.hintsAtValidity(written.get(place)) && !Cells.saysNothing(row.cell(place)))
                .mapToObj(place -> Typed.opening(written.get(place)))
                .findFirst();
    }

    /** Whether the row says something else under a second heading that is just like the column's. */
    boolean isContradicted(Row row, Column column) {
        return places.getOrDefault(column, List.of()).stream()
                .skip(1)
                .map(place -> Cells.plain(row.cell(place)))
                .anyMatch(other -> !other.isEmpty() && !other.equals(cell(row, column)));
    }
}
