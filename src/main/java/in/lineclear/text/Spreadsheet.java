package in.lineclear.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A table in which every cell is text, so that nothing becomes a formula, a number or a date. */
public record Spreadsheet(String title, List<String> headings, List<List<String>> rows) {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int WIDEST_COLUMN = 60;

    public byte[] xlsx() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Line Clear", "1.0")) {
            Worksheet sheet = book.newWorksheet(title);
            for (int column = 0; column < headings.size(); column++) {
                int longest = headings.get(column).length();
                sheet.value(0, column, headings.get(column));
                sheet.style(0, column).bold().set();
                for (int row = 0; row < rows.size(); row++) {
                    String words = rows.get(row).get(column);
                    longest = Math.max(longest, words.length());
                    // Excel would read _x0041_ as an escaped letter, so an invisible space goes into it.
                    sheet.value(row + 1, column, words.replaceAll("_(?=x\\p{XDigit}{4}_)", "_\u200B"));
                    sheet.style(row + 1, column)
                            .format("@")
                            .wrapText(true)
                            .verticalAlignment("top")
                            .set();
                }
                sheet.width(column, Math.min(WIDEST_COLUMN, longest + 3));
            }
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** UTF-8 with the mark by which Excel knows it. A cell that would be read as a formula gains an apostrophe. */
    public byte[] csv() {
        StringBuilder out = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(
                out, CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get())) {
            printer.printRecord(headings);
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(cell -> cell.replaceFirst("^(?=\\s*[-=+@＝＋－＠])", "'")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(UTF_8);
    }
}
