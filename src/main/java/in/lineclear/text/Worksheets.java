package in.lineclear.text;

import static in.lineclear.text.Texts.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private Worksheets() {}

    /** The rows of each sheet that are not blank, by the sheet's name. Throws {@link InputFault}. */
    public static Map<String, List<Row>> read(String name, byte[] bytes) {
        try {
            requireAWorkbook(name, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Map<String, List<Row>> sheets = new LinkedHashMap<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                        sheets.put(
                                sheet.getName(),
                                rows.map(Worksheets::row)
                                        .filter(row -> !row.isBlank())
                                        .toList());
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

    private static Row row(org.dhatim.fastexcel.reader.Row row) {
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

    private static String words(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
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
        return cell.getType() == CellType.ERROR
                || (cell.getValue() instanceof BigDecimal && formatOf(cell).matches("(?i).*[dmyh].*"));
    }

    /** The number format, without its literal parts. */
    private static String formatOf(Cell cell) {
        return Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
    }
}
