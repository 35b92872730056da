package in.lineclear.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes sample staff lists, and puts what is read from them into a line each. */
final class Lists {
    private Lists() {}

    static List<Nomination> read(String file) {
        return StaffList.read("sample.csv", file.getBytes(UTF_8));
    }

    static List<String> outcomes(String file) {
        return outcomes(file.getBytes(UTF_8));
    }

    static List<String> outcomes(byte[] file) {
        return StaffList.read("sample", file).stream().map(Lists::outcome).toList();
    }

    private static String outcome(Nomination row) {
        Nominee nominee = row.nominee();
        if (nominee == null) {
            return row.line() + " out: " + row.remarks().get(0);
        }
        LocalDate until = nominee.certificateValidUntil();
        return row.line() + " " + nominee.employeeNumber() + " " + nominee.name() + (until == null ? "" : " " + until)
                + (row.remarks().isEmpty() ? "" : " ! " + String.join(" ! ", row.remarks()));
    }

    static byte[] workbook(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Sample", "1.0")) {
            filling.accept(book);
        }
        return bytes.toByteArray();
    }

    static void row(Worksheet sheet, int line, Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof LocalDate date) {
                sheet.value(line - 1, i, date);
                sheet.style(line - 1, i).format("mm-dd-yy").set();
            } else if (cells[i] instanceof Number number) {
                sheet.value(line - 1, i, number);
            } else {
                sheet.value(line - 1, i, cells[i].toString());
            }
        }
    }

    /** The workbook with the XML of each of its parts changed. */
    static byte[] edited(byte[] workbook, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(change.apply(new String(in.getInputStream(part).readAllBytes(), UTF_8))
                        .getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
