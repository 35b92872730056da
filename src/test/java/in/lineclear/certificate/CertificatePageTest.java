package in.lineclear.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.people.Particulars;
import in.lineclear.people.Role;
import in.lineclear.text.NotAllowed;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page itself, whoever it names. */
class CertificatePageTest {
    private static Certified facts(String name, LocalDate examined) {
        return new Certified(
                "LC-2026-00001",
                new Particulars("00417", name, "Assistant Station Master", "Sample Road", Role.TRAINEE),
                new Particulars("E-1", name, "", "", Role.EXAMINER),
                "Sample examination",
                "Sample drill",
                List.of("SR 6.02.04"),
                87,
                examined,
                examined.plusDays(3),
                true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "श्री कृष्ण द्विवेदी",
                "ପ୍ରଶାନ୍ତ ମହାନ୍ତି",
                "கோபாலகிருஷ்ணன்",
                "D'Souza (Sample) \\ é",
                "Sample कीर्ति",
                "कीर्ति शर्मा (Sample)"
            })
    void theNameReadsBack(String name) throws IOException {
        try (PDDocument page = Loader.loadPDF(CertificatePage.pdf(facts(name, LocalDate.of(2026, 3, 1))))) {
            assertThat(new PDFTextStripper().getText(page))
                    .contains(name, "87 out of 100", "1 March 2026", "4 March 2026", "28 February 2029");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"W", "Sample Venkata "})
    void theLongestNameStaysInsideTheFrame(String part) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument page = Loader.loadPDF(
                CertificatePage.pdf(facts(part.repeat(120 / part.length()), LocalDate.of(2026, 3, 1))))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(page);
        }
        assertThat(letters)
                .hasSizeGreaterThan(240)
                .allSatisfy(letter ->
                        assertThat(letter.getTextMatrix().getTranslateX()).isBetween(40f, 550f));
    }

    @Test
    void aLetterThatNoFontHasIsRefusedByName() {
        assertThatThrownBy(() -> CertificatePage.pdf(facts("Sample 山", LocalDate.of(2026, 3, 1))))
                .isInstanceOf(NotAllowed.class)
                .hasMessageContaining("山");
    }
}
