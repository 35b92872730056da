package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.batch.Batch;
import in.lineclear.centre.Letterhead;
import in.lineclear.centre.Stationery;
import in.lineclear.people.Particulars;
import in.lineclear.print.Inks;
import in.lineclear.print.Pdf;
import in.lineclear.print.Pen;
import in.lineclear.print.Type;
import in.lineclear.text.IndianTime;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lays a certificate out on one A4 page, in Hindi and English, and puts its annexure after it. */
final class CertificatePage {
    private static final float LEFT = 62;
    private static final float RIGHT = Pdf.WIDTH - LEFT;
    private static final float MIDDLE = Pdf.WIDTH / 2;
    private static final float ROW = 43;
    private static final float QR_SIDE = 84;
    private static final Type BODY = Inks.BODY.sized(11);

    private final Pen pen;
    private final Certified facts;
    private final Letterhead letterhead;

    private CertificatePage(Pen pen, Certified facts, Letterhead letterhead) {
        this.pen = pen;
        this.facts = facts;
        this.letterhead = letterhead;
    }

    static byte[] pdf(Certified facts, Stationery stationery) {
        return stationery.document(text("certificate.title") + " " + facts.serial(), facts.specimen(), pdf -> {
            CertificatePage page = new CertificatePage(pdf.newPage(), facts, stationery.letterhead());
            page.head(stationery.logo());
            page.declaration();
            page.particulars();
            page.foot();
            Annexure.draw(pdf, facts, stationery.letterhead());
        });
    }

    private void head(Optional<BufferedImage> logo) throws IOException {
        pen.frame(26, 26, Pdf.WIDTH - 52, Pdf.HEIGHT - 52, 2.2f, Inks.NAVY);
        pen.frame(32, 32, Pdf.WIDTH - 64, Pdf.HEIGHT - 64, 0.7f, Inks.GOLD);
        pen.write(both("certificate.serial-label"), Inks.LABEL, LEFT, 784);
        pen.write(facts.serial(), Inks.BODY.inBold(), LEFT, 771);
        if (!facts.supersedes().isEmpty()) {
            right(both("certificate.supersedes"), Inks.LABEL, 784);
            right(facts.supersedes(), Inks.BODY.inBold(), 771);
        }
        if (logo.isPresent()) {
            pen.picture(logo.get(), MIDDLE - 70, 742, 140, 56);
        }
        float lift = logo.isPresent() ? 0 : 16;
        centre(letterhead.nameHindi(), Inks.TITLE.sized(14), 722 + lift, 1);
        centre(letterhead.name(), Inks.TITLE.sized(14), 701 + lift, 1);
        pen.rule(MIDDLE - 60, MIDDLE + 60, 686 + lift / 2, Inks.GOLD);
        centre(text("certificate.title-hindi"), Inks.TITLE.sized(22), 652, 1);
        centre(text("certificate.title"), Inks.TITLE.sized(25), 619, 1);
    }

    private void declaration() throws IOException {
        centre(text("certificate.certifies.hindi"), BODY, 588, 1);
        centre(text("certificate.certifies"), BODY, 573, 1);
        centre(facts.holder().name(), Inks.TITLE.sized(21), 535, 2);
        centre(text("certificate.passed.hindi"), BODY, 500, 1);
        centre(text("certificate.passed"), BODY, 485, 1);
        boolean hindi = !facts.blueprint().subjectHindi().isEmpty();
        centre(facts.blueprint().subjectHindi(), Inks.TITLE.sized(13), 459, 1);
        centre(facts.blueprint().subject(), Inks.TITLE.sized(14), hindi ? 440 : 452, hindi ? 1 : 2);
    }

    private void particulars() throws IOException {
        Particulars holder = facts.holder();
        List<Map.Entry<String, String>> cells = List.of(
                Map.entry("certificate.father", holder.fatherName()),
                Map.entry("certificate.employee-number", holder.employeeNumber()),
                Map.entry("certificate.designation", holder.designation()),
                Map.entry(
                        "certificate.station",
                        Stream.of(holder.station(), holder.division())
                                .filter(part -> !part.isEmpty())
                                .collect(joining(", "))),
                Map.entry(
                        "certificate.course",
                        facts.course().map(Batch.Details::course).orElse("")),
                Map.entry(
                        "certificate.course-dates",
                        facts.course().map(Batch.Details::dates).orElse("")),
                Map.entry("certificate.examined-on", IndianTime.day(facts.examinedOn())),
                Map.entry("certificate.marks", facts.marks()),
                Map.entry("certificate.issued-at", letterhead.place() + ", " + IndianTime.day(facts.issuedOn())),
                Map.entry("certificate.valid-until", IndianTime.day(facts.validUntil())));
        float top = 420;
        for (int i = 0; i < cells.size(); i++) {
            float left = i % 2 == 0 ? LEFT : MIDDLE + 8;
            String value = cells.get(i).getValue();
            pen.write(both(cells.get(i).getKey()), Inks.LABEL, left, top - 13);
            pen.block(
                    value.isEmpty() ? "—" : value,
                    i == cells.size() - 1 ? BODY.inBold() : BODY.sized(10.5f),
                    left,
                    MIDDLE - LEFT - 8,
                    top - 30,
                    2,
                    false);
            if (i % 2 == 1) {
                pen.rule(LEFT, RIGHT, top, Inks.FAINT);
                top -= ROW;
            }
        }
        pen.rule(LEFT, RIGHT, top, Inks.FAINT);
    }

    private void foot() throws IOException {
        String verify = letterhead.address() + Verifier.ROUTE;
        pen.qrCode(verify + "/" + facts.code(), LEFT, 106, QR_SIDE);
        pen.write(facts.code(), Inks.BODY.sized(8).inBold(), LEFT, 91);
        pen.block(both("certificate.verify-at") + ": " + verify, Inks.LABEL.sized(7.5f), LEFT, 250, 80, 1, false);
        pen.block(both("certificate.seal"), Inks.LABEL, 190, 110, 140, 1, true);
        float left = 325;
        float room = RIGHT - left;
        pen.rule(left, RIGHT, 150, BODY.ink());
        pen.block(letterhead.authority(), BODY.inBold(), left, room, 133, 2, true);
        pen.block(
                letterhead.designationHindi().isEmpty()
                        ? letterhead.designation()
                        : letterhead.designationHindi() + " / " + letterhead.designation(),
                Inks.BODY,
                left,
                room,
                113,
                2,
                true);
        pen.block(both("certificate.signed"), Inks.LABEL.sized(7.5f), left, room, 96, 1, true);
        pen.block(
                both("certificate.examiner") + ": " + facts.examiner().name(),
                Inks.LABEL.sized(7.5f),
                left,
                room,
                80,
                2,
                true);
        if (facts.specimen()) {
            centre(both("certificate.specimen-note"), Inks.WARNING, 51, 1);
        } else {
            centre(text("certificate.footnote.hindi"), Inks.LABEL.sized(7.5f), 57, 1);
            centre(text("certificate.footnote"), Inks.LABEL.sized(7.5f), 46, 1);
        }
    }

    private static String both(String key) {
        return text(key + ".hindi") + " / " + text(key);
    }

    private void right(String words, Type type, float baseline) throws IOException {
        pen.write(words, type, RIGHT - type.width(words), baseline);
    }

    private void centre(String words, Type type, float baseline, int mostLines) throws IOException {
        pen.block(words, type, LEFT, RIGHT - LEFT, baseline, mostLines, true);
    }
}
