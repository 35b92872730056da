package in.lineclear.roster;

import static in.lineclear.roster.Lists.outcomes;
import static in.lineclear.roster.Lists.read;
import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists in CSV, as offices write and save them. */
class StaffListTest {
    private static final String HEADINGS = "Employee No,Name,Valid Until\n";
    private static final Nominee ASHA = new Nominee(
            "00400000101",
            "Sample Asha",
            "Sample Father",
            "ASM",
            "Anandpur",
            "Sambalpur",
            "SBP/17",
            LocalDate.of(2027, 1, 5));

    private static List<String> withNumber(String number) {
        return outcomes("Employee No\tName\n" + number + "\tSample\n");
    }

    private static List<String> withDate(String date) {
        return outcomes("Employee No\tName\tValidity\n50800000101\tSample\t" + date + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyEncodingAndSeparatorReadsTheSame(String encoding) {
        for (String separator : List.of(",", ";", "\t", "|", ":")) {
            String file = "sep=,\r\nEmployee No,Name,Valid Until\r\n00400000101,Sample D’Souza,5.1.27\r\n";
            assertThat(outcomes(file.replace(",", separator).getBytes(Charset.forName(encoding))))
                    .containsExactly("3 00400000101 Sample D’Souza 2027-01-05");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S.No,Father's Name,Name,PF No.,Desig.,Stn,Divn,Date of birth,Certificate No,Date of issue,Valid upto",
                "\uFEFFNo.,S/o,NAME OF THE EMPLOYEE (S/Shri),Emp. No,Post,Place of posting,Division,PME valid upto,"
                        + "Competency Certificate No.,Valid from,Date of expiry (dd/mm/yyyy)",
                "क्र.सं.,पिता का नाम,नाम,कर्मचारी संख्या,पदनाम,स्टेशन,मण्डल,जन्म तिथि,प्रमाण-पत्र संख्या,जारी तिथि,वैधता",
                "क्रमांक,पिता/पति का नाम,कर्मचारी का नाम / Name,पी.एफ़. नम्बर,पद,Station (स्टेशन),मंडल,Validity (PME),"
                        + "Cert. #,Issued on,प्रमाणपत्र की वैधता तिथि",
                "Sl,Name of father,staff_name,Staff No,Designation,Station,Division,Valid upto,CC No,Name in Hindi,"
                        + "Certificate Valid Until",
                "S.No,Father's name,Name,PF No,Designation,Station,Division,PME,Certificate,,\n"
                        + ",,,,,,,Valid upto,No.,Issued,Valid upto",
                ",,Employee,,Posting,,,Medical,Competency,,\n"
                        + "S.No,Father,Name,No.,Designation,Station,Division,Valid upto,No.,Issued,Valid upto"
            })
    void headingsAreKnownInEitherLanguageAndNotMistakenForTheirNeighbours(String headings) {
        String row =
                "\n1,Sample Father,Sample Asha,00400000101,ASM,Anandpur,Sambalpur,2-2-1990,SBP/17,3-3-2024,5-1-2027";
        assertThat(read(headings + row)).extracting(Nomination::nominee).containsExactly(ASHA);
    }

    @Test
    void whatStandsRoundThePeopleIsPassedOver() {
        assertThat(outcomes("""
                        SAMPLE RAILWAY
                        Division,Sambalpur

                        S.No,PF No,Name,Station
                        (1),(2),(3),(4)
                        1,50800000101,Sample Asha,Anandpur
                        ,,,
                        Page 1 of 2
                        Khurda Road Division
                        S.No,Name,PF No,Station
                        2,कुलदीप नमूना,50800000102,Belgarh
                        3,Sample Unnumbered,,Belgarh
                        4,,,
                        ,Total,3,
                        Signature,,,
                        ,(Sample Officer),Sr. DOM,
                        """))
                .containsExactly(
                        "6 50800000101 Sample Asha",
                        "11 50800000102 कुलदीप नमूना",
                        "12 out: The row has no employee number.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05-01-2027",
                "5/1/27",
                "5.1.2027",
                "5 1 2027",
                "05012027",
                "20270105",
                "5 Jan 2027",
                "05JAN2027",
                "5th January, 2027",
                "05-Jan-27",
                "January 5, 2027",
                "Tuesday, 5th of Jan. '27",
                "2027-01-05",
                "2027/1/5",
                "2027-01-05T00:00:00+05:30",
                "05/01/2027 12:00:00 AM",
                "5-1-27 0:00",
                "05.01.2027 10.30.00",
                "०५-०१-२०२७",
                "५ जनवरी २०२७",
                "upto 05.01.2027",
                "=\"05-01-2027\"",
                "'05-01-2027",
                "05–01–2027"
            })
    void aDateIsReadDayFirstInAnySpelling(String date) {
        assertThat(withDate(date)).containsExactly("2 50800000101 Sample 2027-01-05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NIL", "NA", "n/a", "N.A.", "-", "—", "--Nil--", "लागू नहीं"})
    void thereAreManyWaysToHaveNoCertificate(String date) {
        assertThat(withDate(date)).containsExactly("2 50800000101 Sample");
    }

    @ParameterizedTest
    @CsvSource({
        "31-02-2027, date-impossible",
        "29 फ़रवरी 2027, date-impossible",
        "2027-31-03, date-impossible",
        "00-00-0000, date-impossible",
        "03/31/2027, date-month-first",
        "31-03-2207, date-far-off",
        "31-03-207, date-unreadable",
        "Mar-27, date-unreadable",
        "1-4-2024 to 31-3-2027, date-unreadable",
        "Expired, date-unreadable",
        "46477, date-count"
    })
    void aDateIsNeverGuessed(String date, String why) {
        assertThat(withDate(date)).containsExactly("2 out: " + text("roster." + why, "value", date));
    }

    @Test
    void oneMonthFirstDateThrowsDoubtOnThoseThatCouldBe() {
        assertThat(outcomes(HEADINGS + "A1,Sample,05/01/2027\nA2,Sample,03/31/2027\nA3,Sample,5 Jan 2027"))
                .containsExactly(
                        "2 A1 Sample 2027-01-05 ! " + text("roster.date-doubtful", "value", "05/01/2027", "line", 3),
                        "3 out: " + text("roster.date-month-first", "value", "03/31/2027"),
                        "4 A3 Sample 2027-01-05");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ="00400000101"  | 00400000101 |
            '00400000101    | 00400000101 |
            50800000101.0   | 50800000101 |
            50,80,00,00,101 | 50800000101 |
            ५०८०००००१०१     | 50800000101 |
            508e0000101     | 508E0000101 |
            07000101        | 07000101    |
            sbp/1.2-a       | SBP/1.2-A   |
            400000101       | 400000101   | maybe-zeros
            50800000000     | 50800000000 | maybe-rounded
            Awaited         | AWAITED     | no-figures
            """)
    void anEmployeeNumberIsText(String written, String number, @Nullable String remark) {
        assertThat(withNumber(written))
                .containsExactly("2 " + number + " Sample"
                        + (remark == null ? "" : " ! " + text("roster." + remark, "value", number)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5.08E+10    | digits-lost
            5,08123E+10 | digits-lost
            5.08e10     | digits-lost
            5E+10       | digits-lost
            508 001     | number-unreadable
            =A1+1       | error-cell
            NIL         | missing
            """)
    void aDamagedNumberIsReported(String written, String why) {
        assertThat(withNumber(written))
                .containsExactly("2 out: " + text("roster." + why, "column", "employee number", "value", written));
    }

    @Test
    void aRepeatIsLeftOutAndSoAreBothSidesOfADisagreement() {
        assertThat(outcomes(HEADINGS + """
                        A1,Sample Asha,5-1-27
                        B2,Sample Bimal,
                        a1,Sample  Asha,05 Jan 2027
                        B2,Sample Chitra,
                        C3,Sample Dev,28-2-27
                        C3,Sample Dev,30-2-27
                        """))
                .containsExactly(
                        "2 A1 Sample Asha 2027-01-05",
                        "3 out: " + text("roster.conflict", "value", "B2", "others", "line 5"),
                        "4 out: It repeats line 2.",
                        "5 out: " + text("roster.conflict", "value", "B2", "others", "line 3"),
                        "6 out: " + text("roster.conflict", "value", "C3", "others", "line 7"),
                        "7 out: The validity date “30-2-27” does not exist.");
    }

    @Test
    void aBadRowCostsNoOther() {
        String file = "PF No,Name,Designation,Station\nA1,Sample, Asha,SM,Belgarh\nA2,Sample, Bimal,SM,\n"
                + "A3,\"Sample Chitra,SM,\nA4,????? ???,SM,\nA5," + "S".repeat(121) + ",SM,\nA6,,SM,\n"
                + "A7,\"Sample, Dev\",SM,\nA8,Sample Esha\n";
        assertThat(outcomes(file))
                .containsExactly(
                        "2 out: " + text("import.overrun"),
                        "3 out: " + text("import.overrun"),
                        "4 out: " + text("fault.stray-quote"),
                        "5 out: " + text("roster.lost-letters", "column", "name", "value", "????? ???"),
                        "6 out: The name is longer than 120 characters.",
                        "7 out: The row has no name.",
                        "8 A7 Sample, Dev",
                        "9 A8 Sample Esha");
        assertThat(read(file).get(4).opening()).isEqualTo("A5 " + "S".repeat(77) + "…");
    }

    @Test
    void aSeparatorAtTheEndOfEveryRowShiftsNothing() {
        assertThat(outcomes("PF No,Name\nA1,Sample Asha,\nA2,Sample Bimal,\n"))
                .containsExactly("2 A1 Sample Asha", "3 A2 Sample Bimal");
    }

    @Test
    void dittoRepeatsTheCellAbove() {
        List<Nomination> rows =
                read("PF No,Name,Station,Division\nA1,Sample,-do-,\nA2,Sample,NIL,NIL\nA3,Sample,-do-,-do-");
        assertThat(rows.get(0).remarks()).containsExactly(text("roster.ditto", "column", "station", "value", "-do-"));
        assertThat(rows.get(2).nominee()).isEqualTo(new Nominee("A3", "Sample", "", "", "NIL", "", "", null));
    }

    @Test
    void nothingIsLostWithoutAWord() {
        assertThat(outcomes("PF No,Name,PF No,Name\nA1,Sample Asha,A2,Sample Bimal"))
                .containsExactly("2 out: " + text("roster.two-columns", "column", "employee number"));
        assertThat(outcomes("PF No,Name,Validity as per record,CC No\nA1,Sample,5-1-27,\nA2,Sample,,17"))
                .containsExactly(
                        "2 A1 Sample ! " + text("roster.column-unread", "value", "Validity as per record"),
                        "3 A2 Sample ! " + text("roster.undated"));
    }
}
