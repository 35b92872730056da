package in.lineclear.batch;

import static in.lineclear.text.Texts.text;

import in.lineclear.people.Enrolment;
import in.lineclear.print.Inks;
import in.lineclear.print.Pdf;
import in.lineclear.print.Pen;
import in.lineclear.print.Type;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Lays first-password slips out ten to a page, to be cut apart. */
final class SlipSheet {
    private static final int ACROSS = 2;
    private static final int DOWN = 5;
    private static final float MARGIN = 30;
    private static final float WIDTH = (Pdf.WIDTH - 2 * MARGIN) / ACROSS;
    private static final float HEIGHT = (Pdf.HEIGHT - 2 * MARGIN) / DOWN;
    private static final float ROOM = WIDTH - 28;
    private static final float VALUES = 80;

    private SlipSheet() {}

    static byte[] pdf(String batch, String address, List<Enrolment.Slip> slips) {
        return Pdf.of(text("batch.slips"), false, pdf -> {
            for (int first = 0; first < slips.size(); first += ACROSS * DOWN) {
                Pen pen = pdf.newPage();
                for (int i = 0; i < ACROSS * DOWN && first + i < slips.size(); i++) {
                    int row = i / ACROSS;
                    draw(
                            pen,
                            MARGIN + i % ACROSS * WIDTH,
                            Pdf.HEIGHT - MARGIN - row * HEIGHT,
                            batch,
                            address,
                            slips.get(first + i));
                }
            }
        });
    }

    private static void draw(Pen pen, float edge, float top, String batch, String address, Enrolment.Slip slip)
            throws IOException {
        float left = edge + 14;
        pen.frame(edge, top - HEIGHT, WIDTH, HEIGHT, 0.5f, Inks.FAINT);
        pen.block(Type.printable(text("page.title", "title", batch)), Inks.LABEL, left, ROOM, top - 19, 1, false);
        pen.block(Type.printable(slip.holder().name()), Inks.TITLE.sized(12), left, ROOM, top - 41, 2, false);
        float y = top - 66;
        for (Map.Entry<String, String> line : List.of(
                Map.entry("batch.address", address),
                Map.entry("people.number", slip.holder().employeeNumber()),
                Map.entry("password.label", slip.password()))) {
            pen.write(text(line.getKey()), Inks.LABEL, left, y);
            pen.block(
                    Type.printable(line.getValue()),
                    Inks.BODY.sized(11).inBold(),
                    left + VALUES,
                    ROOM - VALUES,
                    y,
                    1,
                    false);
            y -= 18;
        }
        pen.block(text("batch.slip-note"), Inks.LABEL.sized(8), left, ROOM, top - 124, 1, false);
        pen.block(text("batch.slip-note-hindi"), Inks.LABEL.sized(8), left, ROOM, top - 136, 1, false);
    }
}
