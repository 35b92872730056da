package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.drill.Library;
import in.lineclear.text.InputFault;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sample files, as people write and save them. */
class ReadingTest {
    private static final Map<String, String> SAME_QUESTION = Map.of(
            "gift", "Who’s in charge?{=Guard ~Porter}\n",
            "txt", "Who’s in charge?\nA. Guard\nB. Porter\nANSWER: A\n",
            "csv", "Question,A,B,Answer\nWho’s in charge?,Guard,Porter,A\n",
            "xml", xml(choice("Who’s in charge?")));

    private static String xml(String questions) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n" + questions + "</quiz>\n";
    }

    private static String choice(String words) {
        return "<question type='multichoice'><questiontext format='html'><text>" + words + "</text></questiontext>"
                + "<answer fraction='100'><text>Guard</text></answer><answer fraction='0'><text>Porter</text></answer></question>\n";
    }

    static List<Item> read(String name, byte[] bytes) {
        return QuestionFile.read(name, bytes, Library.shipped().book());
    }

    private static List<String> outcomes(String name, String file) {
        return outcomes(read(name, file.getBytes(UTF_8)));
    }

    private static List<String> outcomes(List<Item> items) {
        return items.stream()
                .map(item -> item.line() + " "
                        + item.taken()
                                .map(question ->
                                        question.text() + " " + question.key().inWords())
                                .orElseGet(() -> item.remarks().get(0)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, Who’s",
        "UTF-16LE, true, Who’s",
        "UTF-16BE, true, Who’s",
        "UTF-16LE, false, Who’s",
        "windows-1252, false, Who’s",
        "UTF-8, false, कौन",
        "UTF-16LE, true, कौन",
        "UTF-16LE, false, कौन"
    })
    void everyFormatReadsTheSameHoweverItIsSaved(String charset, boolean mark, String word) {
        SAME_QUESTION.forEach((kind, file) -> {
            byte[] saved = ((mark ? "\uFEFF" : "") + file.replace("Who’s", word).replace("\n", "\r\n"))
                    .getBytes(Charset.forName(charset));
            assertThat(outcomes(read("sample." + kind, saved)))
                    .as(kind)
                    .singleElement()
                    .asString()
                    .endsWith(word + " in charge? [Guard]");
        });
    }

    @Test
    void giftHasEveryTypeAndABadItemCostsNoOther() {
        assertThat(outcomes("a.txt", """
                // [tag:clause=sr 6.02.04 (5)]
                ::One:: Speed? {#15:1}
                Range? {#10..20}

                Never closed {=a ~b

                The {=Guard ~Porter} signs.

                Write about fog. {}

                None right {~a ~b}

                Pairs {

                =Up -> G
                =Down → H

                }

                Both? {~%50%a ~%50%b ~%-100%c\\=d}

                Fog is thick.{T}

                Form? {=T/B 602 =TB602}

                Fog  is thick. {TRUE}
                """))
                .containsExactly(
                        "2 Speed? [15 ± 1]",
                        "3 Range? [15 ± 5]",
                        "5 " + text("import.brace-open"),
                        "7 The _____ signs. [Guard]",
                        "9 " + text("import.essay"),
                        "11 " + text("unsound.no-right-answer"),
                        "13 Pairs [Up → G, Down → H]",
                        "20 Both? [a, b]",
                        "22 Fog is thick. [True]",
                        "24 Form? [T/B 602, TB602]",
                        "26 " + text("import.repeated", "line", 22));
    }

    @Test
    void aikenIsReadAsWordLeavesIt() {
        assertThat(outcomes("a.txt", """
                Sample paper

                1.\u00A0First?

                a)\tOne

                b)\tTwo

                Ans: (b)
                No answer?
                A. One
                B. Two
                A.C. coach?
                A. A long
                option
                B. Two
                ANSWER: A

                Beyond?
                A. One
                B. Two
                ANSWER: C

                कौन?
                (क) गार्ड
                (ख) पोर्टर
                उत्तर: क
                """))
                .containsExactly(
                        "1 " + text("import.no-options"),
                        "3 First? [Two]",
                        "10 " + text("import.no-answer-line"),
                        "13 A.C. coach? [A long option]",
                        "19 " + text("import.no-such-option", "value", "C"),
                        "24 कौन? [गार्ड]");
    }

    @Test
    void aTableMayHaveATitleAnySeparatorAndBadRows() {
        assertThat(outcomes("a.csv", """
                Sample paper;;;

                Correct Answer;Option 1;Option 2;QUESTION TEXT
                2;One;Two;"Two
                lines"
                A;"One;Two;Stray quote
                Two;One;Two;"In full"
                ;;;
                1;2;1;Place or text
                A;One;Two;Shifted; along
                15 km/h;;;Speed
                ;One;Two;No answer
                """))
                .containsExactly(
                        "4 Two\nlines [Two]",
                        "6 " + text("fault.stray-quote"),
                        "7 In full [Two]",
                        "9 " + text("import.ambiguous", "value", 1),
                        "10 " + text("import.overrun"),
                        "11 Speed [15 km/h]",
                        "12 " + text("unsound.no-right-answer"));
    }

    @Test
    void aWorkbookGivesItsNumbersAndReportsACellThatBecameADate() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Sample", "1.0")) {
            Worksheet sheet = book.newWorksheet("Sample");
            List<String> asked = List.of("Question", "Pressure?", "Bell?", "True?");
            IntStream.range(0, 4).forEach(row -> sheet.value(row + 2, 1, asked.get(row)));
            sheet.value(2, 2, "Answer");
            sheet.value(3, 2, 0.1 + 0.2);
            sheet.value(4, 2, LocalDate.of(2026, 2, 6));
            sheet.style(4, 2).format("d-mmm").set();
            sheet.value(5, 2, true);
        }
        assertThat(outcomes(read("a.xlsx", bytes.toByteArray())))
                .containsExactly("4 Pressure? [0.3]", "5 " + text("fault.cell", "cell", "C5"), "6 True? [True]");
    }

    @Test
    void markupBecomesPlainTextAndABrokenQuestionCostsNoOther() {
        assertThat(outcomes(
                        "a.xml",
                        xml(choice(
                                        "<![CDATA[<p onclick='x()'>1 &lt; 2<script>x()</script></p><ul><li>cm<sup>2</sup></ul><img src=x onerror=x()>]]>")
                                + "<question type='multichoice'><questiontext><text>Cut\n<!-- <question type='essay'> -->\n"
                                + choice("A & B"))))
                .containsExactly(
                        "3 1 < 2\n• cm^2\n[picture not imported] [Guard]",
                        "4 " + text("import.cut-off"),
                        "6 A & B [Guard]");
    }

    @Test
    void anEntityIsNeverFetchedOrExpanded(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "sample secret");
        String file = "<?xml version='1.0'?><!DOCTYPE quiz [<!ENTITY s SYSTEM '" + secret.toUri()
                + "'><!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]><quiz>\n" + choice("&s;") + choice("&b;") + choice("Plain")
                + "</quiz>";
        assertThat(outcomes("a.xml", file))
                .containsExactly("2 " + text("import.entity"), "3 " + text("import.entity"), "4 Plain [Guard]");
    }

    @Test
    void aClauseIsOptionalAndIsSpeltAsTheBookSpellsIt() {
        List<Item> items = read(
                "a.csv",
                "Question,Answer,Clause\nOne,1,s.r. 6.02.04 (5)\nTwo,2,\nThree,3,GR 99.1\nFour,4,4.09\n"
                        .getBytes(UTF_8));
        assertThat(items)
                .extracting(item -> item.question().clause())
                .containsExactly("SR 6.02.04(5)", "", "", "GR 4.09");
        assertThat(items.get(2).remarks()).containsExactly(text("import.unknown-clause", "value", "GR 99.1"));
    }

    @Test
    void hindiLostToAWesternEncodingIsReported() {
        assertThat(outcomes(
                        read("a.csv", "Question,Answer\nगार्ड कौन है,1\n".getBytes(Charset.forName("windows-1252")))))
                .containsExactly("2 " + text("unsound.lost-letters"));
    }

    @Test
    void aFileThatCannotBeReadAtAllSaysWhy() throws IOException {
        Map.of(
                        "larger than the limit of 5 MB", new byte[QuestionFile.LARGEST_BYTES + 1],
                        "holds no questions", new byte[0],
                        "not GIFT, Aiken", "Some notes".getBytes(UTF_8),
                        "word processor", zip("word/document.xml", 1),
                        "unpacks to more than", zip("xl/workbook.xml", 50_000_001),
                        "damaged", "PK\3\4 cut".getBytes(UTF_8),
                        "more than 5000 items", "Q{T}\n\n".repeat(5001).getBytes(UTF_8))
                .forEach((why, file) -> assertThatThrownBy(() -> read("a.txt", file))
                        .isInstanceOf(InputFault.class)
                        .hasMessageContaining(why));
    }

    private static byte[] zip(String entry, int size) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(new byte[size]);
        }
        return bytes.toByteArray();
    }
}
