package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.people.Particulars;
import in.lineclear.people.Role;
import in.lineclear.rules.Result;
import in.lineclear.text.IndianTime;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Lays a certificate out on one A4 page. */
final class CertificatePage {
    private static final PDRectangle PAPER = PDRectangle.A4;
    private static final float LEFT = 76;
    private static final float RIGHT = PAPER.getWidth() - LEFT;
    private static final float VALUES = 210;
    private static final Color NAVY = new Color(0x12355B);
    private static final Color GOLD = new Color(0xA88434);
    private static final Color FAINT = new Color(0xC9D2DC);
    private static final Type TITLE = new Type(27, true, NAVY);
    private static final Type BODY = new Type(11.5f, false, new Color(0x1B2733));
    private static final Type LABEL = new Type(10, false, new Color(0x526274));

    private final Pen pen;
    private final Certified facts;

    private CertificatePage(Pen pen, Certified facts) {
        this.pen = pen;
        this.facts = facts;
    }

    static byte[] pdf(Certified facts) {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(PAPER);
            document.addPage(page);
            document.getDocumentInformation().setTitle(text("certificate.title") + " " + facts.serial());
            document.getDocumentCatalog().setLanguage("en-IN");
            try (PDPageContentStream contents = new PDPageContentStream(document, page)) {
                new CertificatePage(new Pen(document, contents), facts).draw();
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void draw() throws IOException {
        if (facts.specimen()) {
            pen.writeAslant(
                    text("certificate.specimen"),
                    new Type(108, true, new Color(0xF8E1E1)),
                    PAPER.getWidth() / 2,
                    PAPER.getHeight() / 2);
            centre(text("certificate.specimen-note"), new Type(10, true, new Color(0xB3261E)), 752, 1);
        }
        pen.frame(PAPER, 28, 2.2f, NAVY);
        pen.frame(PAPER, 34, 0.7f, GOLD);
        String serial = text("certificate.serial", "serial", facts.serial());
        pen.write(text("certificate.for"), LABEL, LEFT, 778);
        pen.write(serial, LABEL, RIGHT - LABEL.width(serial), 778);
        centre(text("certificate.title-hindi"), TITLE.sized(23), 712, 1);
        centre(text("certificate.title"), TITLE, 674, 1);
        pen.rule(PAPER.getWidth() / 2 - 60, PAPER.getWidth() / 2 + 60, 654, GOLD);
        Particulars holder = facts.holder();
        centre(text("certificate.certifies"), BODY, 622, 1);
        centre(holder.name(), TITLE.sized(23), 585, 2);
        centre(
                Stream.of(holder.designation(), holder.station())
                        .filter(part -> !part.isEmpty())
                        .collect(joining(", ")),
                BODY,
                549,
                1);
        centre(text("certificate.passed"), BODY, 514, 1);
        centre(facts.subject(), TITLE.sized(15), 484, 2);
        particulars();
        signature();
        centre(text("certificate.footnote"), LABEL.sized(8.5f), 56, 1);
    }

    private void particulars() throws IOException {
        List<Map.Entry<String, String>> rows = List.of(
                Map.entry("people.number", facts.holder().employeeNumber()),
                Map.entry("exam.examination", facts.examination()),
                Map.entry("certificate.rules", String.join(", ", facts.clauses())),
                Map.entry("debrief.mark", text("certificate.mark", "mark", facts.mark(), "pass", Result.PASS_MARK)),
                Map.entry("certificate.examined-on", IndianTime.day(facts.examinedOn())),
                Map.entry("certificate.issued-on", IndianTime.day(facts.issuedOn())),
                Map.entry("certificate.valid-until", IndianTime.day(facts.validUntil())));
        float top = 446;
        for (Map.Entry<String, String> row : rows) {
            pen.rule(LEFT, RIGHT, top, FAINT);
            pen.write(text(row.getKey()), LABEL, LEFT, top - 21);
            block(row.getValue(), BODY, VALUES, RIGHT - VALUES, top - 21, 2, false);
            top -= 34;
        }
        pen.rule(LEFT, RIGHT, top, FAINT);
    }

    private void signature() throws IOException {
        float left = 300;
        Particulars examiner = facts.examiner();
        pen.write(text("certificate.seal"), LABEL, LEFT, 94);
        pen.rule(left, RIGHT, 134, BODY.ink());
        block(examiner.name(), new Type(11.5f, true, BODY.ink()), left, RIGHT - left, 114, 2, true);
        block(
                Stream.of(Role.EXAMINER.title(), examiner.designation())
                        .filter(part -> !part.isEmpty())
                        .distinct()
                        .collect(joining(", ")),
                LABEL,
                left,
                RIGHT - left,
                94,
                1,
                true);
    }

    private void centre(String words, Type type, float baseline, int mostLines) throws IOException {
        block(words, type, LEFT, RIGHT - LEFT, baseline, mostLines, true);
    }

    /** Words that need a second line are set smaller, and spread above and below the baseline. */
    private void block(
            String words, Type largest, float left, float room, float baseline, int mostLines, boolean centred)
            throws IOException {
        Type type = largest.width(words) <= room
                ? largest
                : largest.sized(largest.size() * 0.85f).fitting(words, room, mostLines);
        List<String> lines = type.lines(words, room);
        float leading = type.size() * 1.3f;
        float y = baseline + (lines.size() - 1) * leading / 2;
        for (String line : lines) {
            pen.write(line, type, centred ? left + (room - type.width(line)) / 2 : left, y);
            y -= leading;
        }
    }
}
