package in.lineclear.text;

import static in.lineclear.text.Texts.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads the sheets of an xlsx file as text. */
public final class Worksheets {
    private static final int LARGEST_UNPACKED = 50_000_000;
    private static final int MOST_COLUMNS = 100;
    private static final MathContext AS_EXCEL_SHOWS = new MathContext(15);
    private static final Pattern ZEROS = Pattern.compile("#*(0+)(_.)?(;.*)?");

    /** 31 December 9999, the last day that a spreadsheet has. */
    private static final int LAST_DAY = 2_958_465;

    /** No spreadsheet writes a larger one, and written out in full it could fill the memory. */
    private static final int LARGEST_EXPONENT = 400;

    private Worksheets() {}

    /**
     * The rows of each sheet that are not blank, by the sheet's name. A row with a date or an error in it has a fault.
     * Throws {@link InputFault}.
     */
    public static Map<String, List<Row>> read(String name, byte[] bytes) {
        return read(name, bytes, (book, row) -> withoutDates(row));
    }

    /**
     * The same for a table in which dates belong. A date is written as 2027-03-31, an error as the spreadsheet shows
     * it, and a number with the leading zeros that its format gives it. No row has a fault.
     */
    public static Map<String, List<Row>> readWithDates(String name, byte[] bytes) {
        return read(name, bytes, Worksheets::withDates);
    }

    private static Map<String, List<Row>> read(
            String name, byte[] bytes, BiFunction<ReadableWorkbook, org.dhatim.fastexcel.reader.Row, Row> reading) {
        try {
            requireAWorkbook(name, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Map<String, List<Row>> sheets = new LinkedHashMap<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                        sheets.put(
                                sheet.getName(),
                                MergedCells.noted(
                                        rows.map(row -> reading.apply(book, row))
                                                .filter(row -> !row.isBlank())
                                                .toList(),
                                        bytes,
                                        sheet.getId()));
                    }
                }
                return sheets;
            }
        } catch (InputFault fault) {
            throw fault;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with exceptions of many kinds.
            throw new InputFault(name, 0, text("fault.workbook"));
        }
    }

    private static void requireAWorkbook(String name, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            long left = LARGEST_UNPACKED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getName().startsWith("word/") || entry.getName().equals("content.xml")) {
                    throw new InputFault(name, 0, text("fault.document"));
                }
                try (InputStream part = zip.getInputStream(entry)) {
                    left -= part.readNBytes((int) left + 1).length;
                }
                if (left < 0) {
                    throw new InputFault(
                            name, 0, text("fault.unpacks-too-large", "limit", LARGEST_UNPACKED / 1_000_000));
                }
            }
        }
    }

    private static Row withoutDates(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        String fault = "";
        for (int i = 0; i < Math.min(row.getCellCount(), MOST_COLUMNS); i++) {
            Optional<Cell> cell = row.getOptionalCell(i);
            cells.add(cell.map(Worksheets::words).orElse(""));
            fault = cell.filter(Worksheets::isDamaged)
                    .map(found -> text("fault.cell", "cell", found.getAddress()))
                    .orElse(fault);
        }
        return new Row(row.getRowNum(), cells, fault);
    }

    private static Row withDates(ReadableWorkbook book, org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        Map<Integer, Row.Kind> kinds = new HashMap<>();
        for (int i = 0; i < Math.min(row.getCellCount(), MOST_COLUMNS); i++) {
            Cell cell = row.getOptionalCell(i).orElse(null);
            if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
                cells.add(cell == null ? "" : shown(cell));
            } else if (isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
                cells.add(date(number, formatOf(cell), book.isDate1904()));
                kinds.put(i, Row.Kind.DATE);
            } else {
                cells.add(padded(words(cell), formatOf(cell)));
                kinds.put(i, Row.Kind.NUMBER);
            }
        }
        return new Row(row.getRowNum(), cells, "", Map.copyOf(kinds), Map.of());
    }

    /** A program that writes a formula may leave out its result, and that is not an empty cell. */
    private static String shown(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#VALUE!");
        }
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : words(cell);
    }

    /** Excel makes the first of the month of "Mar-27", and then shows no day. None was typed, so none is given. */
    private static String date(BigDecimal days, String format, boolean from1904) {
        LocalDate date =
                (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays((long) days.doubleValue());
        boolean dayless = date.getDayOfMonth() == 1 && format.matches("(?i)[^d]*y[^d]*");
        return dayless ? YearMonth.from(date).toString() : date.toString();
    }

    private static String padded(String number, String format) {
        Matcher zeros = ZEROS.matcher(format);
        return zeros.matches() && number.matches("\\d+")
                ? "0".repeat(Math.max(0, zeros.group(1).length() - number.length())) + number
                : number;
    }

    private static String words(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
                return number.toString();
            }
            boolean percent = formatOf(cell).endsWith("%");
            return number.round(AS_EXCEL_SHOWS)
                            .movePointRight(percent ? 2 : 0)
                            .stripTrailingZeros()
                            .toPlainString()
                    + (percent ? "%" : "");
        }
        return cell.getValue() instanceof Boolean truth ? truth.toString().toUpperCase(Locale.ROOT) : cell.getText();
    }

    /** Excel makes a date of a bell code such as 6-2, and an error of a text that begins with a minus sign. */
    private static boolean isDamaged(Cell cell) {
        return cell.getType() == CellType.ERROR || isDate(cell);
    }

    private static boolean isDate(Cell cell) {
        return cell.getValue() instanceof BigDecimal && formatOf(cell).matches("(?i).*[dmyh].*");
    }

    /** The number format, without its literal parts. */
    private static String formatOf(Cell cell) {
        return Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
    }
}
