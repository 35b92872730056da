package in.lineclear.text;

import java.util.List;

/** One row of a CSV file or a worksheet. If it cannot be read, {@code fault} says why, and is otherwise empty. */
public record Row(int line, List<String> cells, String fault) {
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? Typed.stripped(cells.get(column)) : "";
    }

    public boolean isBlank() {
        return fault.isEmpty()
                && cells.stream().allMatch(cell -> Typed.stripped(cell).isEmpty());
    }
}
