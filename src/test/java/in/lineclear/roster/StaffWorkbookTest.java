package in.lineclear.roster;

import static in.lineclear.roster.Lists.edited;
import static in.lineclear.roster.Lists.outcomes;
import static in.lineclear.roster.Lists.row;
import static in.lineclear.roster.Lists.workbook;
import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** What only an xlsx file can hold: number cells, date cells and several sheets. */
class StaffWorkbookTest {
    private static final LocalDate DATE = LocalDate.of(2027, 1, 5);

    private static String damaged(String key, String value) {
        return " out: " + text(key, "column", "employee number", "value", value);
    }

    @Test
    void aNumberCellIsTakenOnlyIfItHoldsEveryFigure() throws IOException {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            row(sheet, 1, "PF No", "Name");
            row(sheet, 2, 50800000101L, "Sample", "a note beside the table");
            sheet.style(1, 0).format("0.00E+00").set();
            row(sheet, 3, 400000102, "Sample");
            sheet.style(2, 0).format("00000000000").set();
            row(sheet, 4, 400000103, "Sample");
            row(sheet, 5, 5.08123e10, "Sample");
            row(sheet, 6, 5081234560112345L, "Sample");
            row(sheet, 7, DATE, "Sample");
        });
        assertThat(outcomes(file))
                .containsExactly(
                        "2 50800000101 Sample",
                        "3 00400000102 Sample",
                        "4 400000103 Sample ! " + text("roster.maybe-zeros", "value", "400000103"),
                        "5" + damaged("roster.digits-lost", "50812300000"),
                        "6" + damaged("roster.digits-lost", "5081234560112350"),
                        "7" + damaged("roster.became-date", "2027-01-05"));
    }

    @Test
    void aDivisionOrDateMergedDownCountsForEachOfItsRowsAndNoOther() throws IOException {
        byte[] file = workbook(book -> {
            book.newWorksheet("Empty").range(1, 2, 9, 2).merge();
            Worksheet sheet = book.newWorksheet("Sample");
            row(sheet, 1, "PF No", "Name", "Division", "Valid until");
            row(sheet, 2, "50800000101", "Sample", "Sample North", DATE);
            row(sheet, 3, "50800000102", "Sample");
            row(sheet, 4, "50800000103", "Sample");
            row(sheet, 5, "50800000104", "Sample");
            sheet.range(1, 2, 3, 2).merge();
            sheet.range(1, 3, 2, 3).merge();
        });
        assertThat(StaffList.read("sample", file))
                .extracting(
                        row -> row.nominee().division() + " " + row.nominee().certificateValidUntil())
                .containsExactly("Sample North 2027-01-05", "Sample North 2027-01-05", "Sample North null", " null");
    }

    @Test
    void aDateCellIsReadInEitherSystem() throws IOException {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            row(sheet, 1, "PF No", "Name", "Date of birth", "Valid upto");
            row(sheet, 2, "A1", "Sample", LocalDate.of(1990, 2, 2), DATE);
        });
        assertThat(outcomes(file)).containsExactly("2 A1 Sample 2027-01-05");
        assertThat(outcomes(edited(file, xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""))))
                .containsExactly("2 A1 Sample 2031-01-06");
    }

    @Test
    void aCellThatHoldsNoWholeDateIsReported() throws IOException {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            row(sheet, 1, "PF No", "Name", "Valid upto");
            row(sheet, 2, "A1", "Sample", 46447);
            sheet.style(1, 2).format("mmm-yy").set();
            row(sheet, 3, "A2", "Sample");
            sheet.formula(2, 2, "C2+365");
            row(sheet, 4, "A3", "Sample", 7);
        });
        assertThat(outcomes(edited(file, xml -> xml.replace("t=\"n\"><v>7</v>", "t=\"e\"><v>#REF!</v>"))))
                .containsExactly(
                        "2 out: " + text("roster.date-unreadable", "value", "2027-03"),
                        "3 out: " + text("roster.error-cell", "column", "validity date", "value", "=C2+365"),
                        "4 out: " + text("roster.error-cell", "column", "validity date", "value", "#REF!"));
    }

    @Test
    void everySheetIsReadAndNamedInWhatIsReported() throws IOException {
        byte[] file = workbook(book -> {
            row(book.newWorksheet("Notes"), 1, "Fill in one sheet for each division.");
            Worksheet first = book.newWorksheet("SBP");
            row(first, 1, "PF No", "Name");
            row(first, 2, "A1", "Sample Asha");
            Worksheet second = book.newWorksheet("KUR");
            row(second, 3, "नाम", "कर्मचारी संख्या");
            row(second, 4, "Sample Bimal", "B2");
            row(second, 5, "Sample Asha", "A1");
            row(book.newWorksheet("WAT"), 1, "50800000103", "Sample Chitra");
        });
        assertThat(outcomes(file))
                .containsExactly(
                        "2 A1 Sample Asha",
                        "4 B2 Sample Bimal",
                        "5 out: Sheet “KUR”: It repeats line 2 of sheet “SBP”.",
                        "1 out: Sheet “WAT”: " + text("roster.sheet-unread"));
    }
}
