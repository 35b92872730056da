package in.lineclear.roster;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.text.InputFault;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** Whatever is wrong with a file, the answer is rows or an {@link InputFault}. */
class DamagedListTest {
    private static final int ROUNDS = Integer.getInteger("fuzz", 400);
    private static final String SLIPS = ",;\t\"'\n\r=?#-./:0139E+ <>\0२म";
    private static final String LIST = """
            Sample list
            S.No,PF No,नाम,Station,Certificate,
            ,,,,No,Valid upto
            1,50800000101,"Sample, Asha",Anandpur,SBP/17,31-03-2027 10:30
            2,="00400000102",नमूना बिमल,-do-,NIL,५ जनवरी २०२७
            Total,2
            """;

    private static void assertRefused(String file, String message) {
        assertThatThrownBy(() -> StaffList.read("a", file.getBytes(ISO_8859_1)))
                .isInstanceOf(InputFault.class)
                .hasMessage(message);
    }

    @Test
    void aFileThatCannotBeReadIsRefusedWithAdvice() {
        assertRefused("", "a: " + text("roster.empty"));
        assertRefused(" \n,,\n", "a: " + text("roster.empty"));
        assertRefused("PF No,Name\n", "a: " + text("roster.nobody"));
        assertRefused("50800000101,Sample\n", "a: " + text("roster.no-headings"));
        assertRefused(
                "Sample list\nS.No;Name;Station\n1;Sample;Belgarh", "a, line 2: " + text("roster.no-number-column"));
        assertRefused("PF No,Father's name\nA1,Sample", "a, line 1: " + text("roster.no-name-column"));
        assertRefused("???????? ??????,???\nA1,Sample", "a, line 1: " + text("roster.lost-headings"));
        assertRefused("ÐÏ\u0011à¡±", "a: " + text("roster.old-workbook"));
        assertRefused("%PDF-1.7", "a: " + text("roster.document"));
        assertRefused("<html><table>", "a: " + text("roster.web-page"));
        assertRefused("PK\3\4 cut", "a: " + text("fault.workbook"));
        assertRefused("PF No,Name\n" + "A1,S\n".repeat(50_000), "a: " + text("roster.many-rows", "limit", 50_000));
        assertRefused(" ".repeat(StaffList.LARGEST_BYTES + 1), "a: " + text("fault.too-large", "limit", 5));
    }

    @Test
    void damageGivesOnlyRowsOrAFault() throws IOException {
        byte[] workbook = Lists.workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            Lists.row(sheet, 1, "PF No", "Name", "Valid upto");
            Lists.row(sheet, 2, 50800000101L, "Sample Asha", LocalDate.of(2027, 3, 31));
        });
        Random random = new Random(1);
        for (int i = 0; i < ROUNDS; i++) {
            assertSurvived(mistyped(LIST, random).getBytes(UTF_8));
            assertSurvived(corrupted(LIST.getBytes(UTF_8), random));
            assertSurvived(corrupted(workbook, random));
            assertSurvived(Lists.edited(workbook, xml -> xml.contains("<sheetData") ? mistyped(xml, random) : xml));
        }
    }

    private static String mistyped(String file, Random random) {
        StringBuilder typed = new StringBuilder(file);
        for (int slips = 1 + random.nextInt(5); slips > 0; slips--) {
            int at = random.nextInt(typed.length());
            typed.replace(at, at + random.nextInt(3), String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length()))));
        }
        return typed.toString();
    }

    private static byte[] corrupted(byte[] file, Random random) {
        byte[] bytes = Arrays.copyOf(file, random.nextBoolean() ? file.length : 1 + random.nextInt(file.length));
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        return bytes;
    }

    private static void assertSurvived(byte[] file) {
        try {
            assertThat(StaffList.read("a", file)).isNotEmpty().allSatisfy(row -> {
                Nominee nominee = row.nominee();
                if (nominee == null) {
                    assertThat(row.remarks().get(0)).endsWith(".");
                } else {
                    assertThat(nominee.employeeNumber()).matches("[A-Z0-9][A-Z0-9./-]{0,39}");
                    assertThat(nominee.name()).hasSizeBetween(1, 120);
                }
            });
        } catch (InputFault fault) {
            assertThat(fault.file()).isEqualTo("a");
        }
    }
}
