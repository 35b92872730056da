package in.lineclear.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import in.lineclear.batch.Batch;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.centre.DataFolder;
import in.lineclear.centre.Letterhead;
import in.lineclear.centre.Logo;
import in.lineclear.centre.Stationery;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.people.Particulars;
import in.lineclear.people.Role;
import in.lineclear.print.Printed;
import in.lineclear.rules.DutyMet;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.rules.Severity;
import in.lineclear.text.NotAllowed;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The page itself, whoever it names. */
class CertificatePageTest {
    private static final String CODE = "abcd-efgh-jkmn-pqrs-tuvw";
    private static final List<String> NAMES = List.of(
            "श्री कृष्ण द्विवेदी",
            "कीर्ति शर्मा (Sample)",
            "ପ୍ରଶାନ୍ତ ମହାନ୍ତି",
            "கோபாலகிருஷ்ணன்",
            "সৌমিত্র চক্রবর্তী",
            "જ્યોત્સ્ના ત્રિવેદી",
            "ਗੁਰਪ੍ਰੀਤ ਸਿੰਘ",
            "ಶ್ರೀನಿವಾಸ ಮೂರ್ತಿ",
            "ഉണ്ണിക്കൃഷ്ണൻ നായർ",
            "వెంకటేశ్వర్లు రెడ్డి",
            "ᱥᱟᱜᱮᱱ ᱢᱩᱨᱢᱩ",
            "ꯇꯣꯝꯕ ꯁꯤꯡꯍ",
            "محمد عبداللہ خان",
            "D'Souza (Sample) \\ é");

    @TempDir
    static Path folder;

    static List<String> names() {
        return NAMES;
    }

    private static byte[] pdf(Particulars holder, Letterhead letterhead, String marks) {
        LocalDate examined = LocalDate.of(2026, 3, 1);
        return CertificatePage.pdf(
                new Certified(
                        "LC-2026-00002",
                        CODE,
                        "LC-2026-00001",
                        holder,
                        holder,
                        Blueprints.ready("initial"),
                        Optional.of(
                                new Batch.Details("Sample batch", "Sample course", examined.minusDays(20), examined)),
                        marks,
                        examined,
                        examined.plusDays(3),
                        List.of(),
                        false),
                Stationery.of(letterhead, new DataFolder(folder)));
    }

    private static byte[] pdf(String name) {
        return pdf(
                new Particulars(
                        "00417",
                        name,
                        "Sample Father",
                        "Assistant Station Master",
                        "Sample Road",
                        "Sample Division",
                        Role.TRAINEE),
                Letterhead.sample("https://centre.example/"),
                "Drill 87");
    }

    @Test
    void itStatesTheParticularsInBothLanguagesAndItsQrCodeReads() throws IOException {
        byte[] pdf = pdf("Sample Trainee");
        assertThat(Printed.words(pdf))
                .contains(
                        "सक्षमता प्रमाण-पत्र",
                        "Competency Certificate",
                        "नमूना प्रशिक्षण केंद्र",
                        "Sample Training Centre",
                        "Sample Trainee",
                        "पिता का नाम / Father's name Sample Father",
                        "00417",
                        "Assistant Station Master",
                        "Sample Road, Sample Division",
                        "Sample course",
                        "9 Feb 2026 to 1 Mar 2026",
                        "Examined on 1 March 2026",
                        "Sample Town, 4 March 2026",
                        "Valid until 28 February 2029",
                        "Seal",
                        "Sample Principal",
                        "प्राचार्य / Principal",
                        "LC-2026-00002",
                        CODE)
                .doesNotContain("SPECIMEN");
        assertThat(Printed.qrCode(pdf)).isEqualTo("https://centre.example/verify/" + CODE);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aNameInAnyScriptReadsBackFromASoundPdfA(String name) throws IOException {
        byte[] pdf = pdf(name);
        Printed.keep("certificate-script-" + NAMES.indexOf(name), pdf);
        // PDFBox's reader turns a right-to-left run round, even where the file gives its words.
        assertThat(Printed.words(pdf))
                .containsAnyOf(name, new StringBuilder(name).reverse().toString());
        assertThat(Printed.faultsAsPdfA(pdf)).isEmpty();
    }

    @Test
    void thePdfACheckFailsAnOrdinaryPdf() throws IOException {
        try (PDDocument plain = new PDDocument()) {
            plain.addPage(new PDPage());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            plain.save(out);
            assertThat(Printed.faultsAsPdfA(out.toByteArray())).isNotEmpty();
        }
    }

    @Test
    void theSignatureHoldsUntilAByteIsChanged() throws IOException {
        byte[] pdf = pdf("Sample Trainee");
        assertThat(Printed.signerOf(pdf).orElseThrow()).startsWith("CN=Line Clear training centre");
        pdf[7] ^= 1;
        assertThat(Printed.signerOf(pdf)).isEmpty();
    }

    @Test
    void pdfsigFindsTheSignatureValid() throws IOException {
        Path file = Files.write(folder.resolve("signed.pdf"), pdf("Sample Trainee"));
        Process pdfsig;
        try {
            pdfsig = new ProcessBuilder("pdfsig", "-nocert", file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            pdfsig = abort("Poppler's pdfsig is not installed");
        }
        assertThat(new String(pdfsig.getInputStream().readAllBytes(), UTF_8))
                .contains("Signature is Valid.", "Total document signed", "ETSI.CAdES.detached");
    }

    @ParameterizedTest
    @ValueSource(strings = {"W", "Sample Venkata ", "श्री कृष्णमूर्ति "})
    void theLongestOfEverythingStaysInsideTheFrame(String part) throws IOException {
        IntFunction<String> words =
                length -> part.repeat(length / part.length()).strip();
        BufferedImage logo = new BufferedImage(900, 300, BufferedImage.TYPE_INT_ARGB);
        logo.createGraphics().drawOval(5, 5, 890, 290);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(logo, "png", png);
        byte[] pdf = pdf(
                new Particulars(
                        "9".repeat(40),
                        words.apply(120),
                        words.apply(120),
                        words.apply(80),
                        words.apply(80),
                        words.apply(80),
                        Role.TRAINEE),
                new Letterhead(
                        words.apply(120),
                        words.apply(120),
                        words.apply(60),
                        words.apply(120),
                        words.apply(80),
                        words.apply(80),
                        "https://" + "w".repeat(90) + "/",
                        Logo.stored("", png.toByteArray())),
                "Questions 200/200 (100%) · Drills " + "100, ".repeat(7) + "100 · Viva 100");
        Printed.keep("certificate-longest-" + part.length(), pdf);
        BufferedImage page = Printed.firstPage(pdf);
        for (int left : List.of(70, page.getWidth() - 116)) {
            assertThat(page.getRGB(left, 70, 46, page.getHeight() - 140, null, 0, 46))
                    .containsOnly(Color.WHITE.getRGB());
        }
        assertThat(Printed.qrCode(pdf)).endsWith(CODE);
        assertThat(Printed.faultsAsPdfA(pdf)).isEmpty();
    }

    @Test
    void aLetterThatNoFontHasIsRefusedByName() {
        assertThatThrownBy(() -> pdf("Sample 山")).isInstanceOf(NotAllowed.class).hasMessageContaining("山");
    }

    @Test
    void aDutyBrokenInOneDrillIsNotListedAsShownInAnother() {
        Scenario duty = Scenario.of(Library.shipped(), "single-line-interruption", "1");
        Result sound = Solver.solve(new Run(duty, Library.shipped().book())).runOut();
        DutyMet missed = sound.met().get(0);
        Names names = new Names(duty.start());
        Annexure.Worked first = new Annexure.Worked("First", sound, 0, names);
        List<List<String>> alone = Annexure.ofDrills(List.of(first)).get(1).rows();
        assertThat(alone)
                .contains(List.of(missed.clause(), names.say(missed.wants()), "1"))
                .extracting(row -> row.get(0))
                .containsSubsequence("SR 6.02.04(2)", "SR 6.02.04(11)");
        List<Annexure.Part> parts = Annexure.ofDrills(List.of(
                first,
                new Annexure.Worked(
                        "Second",
                        new Result(
                                88,
                                true,
                                true,
                                90,
                                List.of(new Finding(
                                        missed.rule(), missed.clause(), Severity.MINOR, 0, Map.of(), List.of())),
                                sound.met()),
                        1,
                        names)));
        assertThat(parts.get(0).rows().get(1))
                .containsExactly(
                        "Second", "88 of 100", missed.clause() + " (minor). Findings that the examiner set aside: 1.");
        assertThat(parts.get(1).rows())
                .hasSize(alone.size() - 1)
                .noneMatch(row -> row.contains(names.say(missed.wants())))
                .allMatch(row -> row.get(2).equals("1, 2"));
    }
}
