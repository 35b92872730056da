package in.lineclear.text;

import java.util.List;
import java.util.Map;

/**
 * One row of a CSV file or a worksheet. If it cannot be read, {@code fault} says why, and is otherwise empty.
 * {@code kinds} has, by column, the cells that a worksheet does not hold as text, and {@code merged} what is said by
 * cells that are merged down from a row above.
 */
public record Row(int line, List<String> cells, String fault, Map<Integer, Kind> kinds, Map<Integer, String> merged) {
    /** How a cell is held. Only a text is sure to be as it was typed. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    public Row(int line, List<String> cells, String fault) {
        this(line, cells, fault, Map.of(), Map.of());
    }

    public Kind kind(int column) {
        return kinds.getOrDefault(column, Kind.TEXT);
    }

    public String cell(int column) {
        return column >= 0 && column < cells.size() ? Typed.stripped(cells.get(column)) : "";
    }

    /** Whether anything stands after so many cells. */
    public boolean runsPast(int width) {
        return cells.stream().skip(width).anyMatch(cell -> !Typed.stripped(cell).isEmpty());
    }

    public boolean isBlank() {
        return fault.isEmpty()
                && cells.stream().allMatch(cell -> Typed.stripped(cell).isEmpty());
    }
}
