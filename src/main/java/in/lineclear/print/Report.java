package in.lineclear.print;

import static in.lineclear.text.Texts.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Headings, paragraphs and tables that run on over as many pages as they need. A letter that no font has prints as "?". */
public final class Report {
    public static final float LEFT = 50;
    public static final float ROOM = Pdf.WIDTH - 2 * LEFT;

    private static final float TOP = Pdf.HEIGHT - 50;
    private static final float BOTTOM = 58;
    private static final float LEADING = 1.4f;
    private static final float PADDING = 3.5f;
    private static final Type CELL = Inks.BODY.sized(8.5f);

    /** {@code share} is the column's part of the width. */
    public record Column(String heading, float share) {}

    private final Pdf pdf;
    private final int pagesBefore;
    private final List<Pen> pages = new ArrayList<>();
    private Pen pen;
    private float y = TOP;

    public Report(Pdf pdf) throws IOException {
        this.pdf = pdf;
        pagesBefore = pdf.pages();
        pen = pdf.newPage();
        pages.add(pen);
    }

    public void centred(String words, Type type) throws IOException {
        lines(words, type, true);
    }

    public void paragraph(String words, Type type) throws IOException {
        lines(words, type, false);
        y -= 4;
    }

    /** It is never the last thing on a page. */
    public void heading(String words) throws IOException {
        y -= 12;
        keepTogether(90);
        paragraph(words, Inks.TITLE.sized(11));
    }

    public void rule() throws IOException {
        y -= 6;
        pen.rule(LEFT, LEFT + ROOM, y, Inks.GOLD);
        y -= 8;
    }

    public void space(float height) {
        y -= height;
    }

    /** Turns the page unless this much room is left. Returns whether it did. */
    private boolean keepTogether(float height) throws IOException {
        if (y - height >= BOTTOM) {
            return false;
        }
        pen = pdf.newPage();
        pages.add(pen);
        y = TOP;
        return true;
    }

    /** The headings are repeated on each page. */
    public void table(List<Column> columns, List<List<String>> rows) throws IOException {
        float shares = (float) columns.stream().mapToDouble(Column::share).sum();
        List<Float> widths =
                columns.stream().map(column -> ROOM * column.share() / shares).toList();
        List<Cell> headings = cells(columns.stream().map(Column::heading).toList(), widths, CELL.inBold());
        keepTogether(3 * heightOf(headings));
        row(headings, true);
        for (List<String> words : rows) {
            List<Cell> cells = cells(words, widths, CELL);
            if (keepTogether(heightOf(cells))) {
                row(headings, true);
            }
            row(cells, false);
        }
        y -= 6;
    }

    /** Writes the foot of every page. Nothing may follow. */
    public void finish(String foot) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            String number = text("print.page", "page", pagesBefore + i + 1, "pages", pdf.pages());
            pages.get(i).block(Type.printable(foot), Inks.LABEL, LEFT, ROOM - 70, 36, 2, false);
            pages.get(i).write(number, Inks.LABEL, LEFT + ROOM - Inks.LABEL.width(number), 36);
        }
    }

    private record Cell(List<String> lines, Type type, float width) {}

    private static List<Cell> cells(List<String> row, List<Float> widths, Type largest) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> {
                    String words = Type.printable(row.get(i));
                    float room = widths.get(i) - 2 * PADDING;
                    Type type = largest.fitting(words, room, Integer.MAX_VALUE);
                    return new Cell(type.lines(words, room), type, widths.get(i));
                })
                .toList();
    }

    private static float heightOf(List<Cell> cells) {
        return 2 * PADDING
                + CELL.size()
                        * LEADING
                        * cells.stream()
                                .mapToInt(cell -> cell.lines().size())
                                .max()
                                .orElse(1);
    }

    private void row(List<Cell> cells, boolean shaded) throws IOException {
        float height = heightOf(cells);
        if (shaded) {
            pen.fill(LEFT, y - height, ROOM, height, Inks.WASH);
        }
        float x = LEFT;
        for (Cell cell : cells) {
            for (int i = 0; i < cell.lines().size(); i++) {
                pen.write(
                        cell.lines().get(i),
                        cell.type(),
                        x + PADDING,
                        y - PADDING - CELL.size() * (1.05f + i * LEADING));
            }
            x += cell.width();
        }
        y -= height;
        pen.rule(LEFT, LEFT + ROOM, y, Inks.FAINT);
    }

    private void lines(String given, Type largest, boolean centred) throws IOException {
        String words = Type.printable(given);
        if (words.isEmpty()) {
            return;
        }
        Type type = largest.fitting(words, ROOM, Integer.MAX_VALUE);
        for (String line : type.lines(words, ROOM)) {
            keepTogether(type.size() * LEADING);
            y -= type.size() * LEADING;
            pen.write(line, type, LEFT + (centred ? (ROOM - type.width(line)) / 2 : 0), y + type.size() * 0.3f);
        }
    }
}
