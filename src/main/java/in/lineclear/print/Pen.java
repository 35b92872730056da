package in.lineclear.print;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.awt.Color;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;

/** Draws on a PDF page. The words go in beside their glyphs, so that they can be searched and copied. */
public final class Pen {
    private static final int FIRST_INVISIBLE_GLYPH = 0xFFFE;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Typeface, PDType0Font> embedded;

    Pen(PDDocument document, PDPageContentStream page, Map<Typeface, PDType0Font> embedded) {
        this.embedded = embedded;
        this.document = document;
        this.page = page;
    }

    @SuppressWarnings("deprecation") // PDFBox has no other way to draw a glyph by its number
    public void write(String words, Type type, float left, float baseline) throws IOException {
        if (words.isEmpty()) {
            return;
        }
        float x = left;
        float scale = type.size() / Typeface.EM;
        page.setNonStrokingColor(type.ink());
        page.beginText();
        page.appendRawCommands("/Span << /ActualText <"
                + HexFormat.of().formatHex(words.getBytes(StandardCharsets.UTF_16)) + "> >> BDC\n");
        for (Type.Piece piece : type.pieces(words)) {
            PDType0Font font = embed(piece.face());
            GlyphVector glyphs = piece.face().shape(piece.words());
            page.setFont(font, type.size());

            for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
                int glyph = glyphs.getGlyphCode(i);
                if (glyph < FIRST_INVISIBLE_GLYPH) {
                    Point2D at = glyphs.getGlyphPosition(i);
                    page.setTextMatrix(Matrix.getTranslateInstance(
                            x + scale * (float) at.getX(), baseline - scale * (float) at.getY()));
                    page.appendRawCommands("<" + HexFormat.of().toHexDigits((short) glyph) + "> Tj\n");
                    font.addGlyphsToSubset(Set.of(glyph));
                }
            }
            x += piece.width(type.size());
        }
        page.endMarkedContent();
        page.endText();
    }

    /** Writes upwards from left to right, centred on a point. */
    public void writeAslant(String words, Type type, float x, float y) throws IOException {
        page.saveGraphicsState();
        page.transform(Matrix.getRotateInstance(Math.PI / 4, x, y));
        write(words, type, -type.width(words) / 2, -type.size() / 3);
        page.restoreGraphicsState();
    }

    public void rule(float left, float right, float y, Color ink) throws IOException {
        page.setStrokingColor(ink);
        page.setLineWidth(0.6f);
        page.moveTo(left, y);
        page.lineTo(right, y);
        page.stroke();
    }

    /** Words that need more lines are set smaller, and spread above and below the baseline. */
    public void block(
            String words, Type largest, float left, float room, float baseline, int mostLines, boolean centred)
            throws IOException {
        Type type = largest.width(words) <= room
                ? largest
                : largest.sized(largest.size() * 0.85f).fitting(words, room, mostLines);
        List<String> lines = type.lines(words, room);
        float leading = type.size() * 1.3f;
        float y = baseline + (lines.size() - 1) * leading / 2;
        for (String line : lines) {
            write(line, type, centred ? left + (room - type.width(line)) / 2 : left, y);
            y -= leading;
        }
    }

    public void fill(float left, float bottom, float width, float height, Color ink) throws IOException {
        page.setNonStrokingColor(ink);
        page.addRect(left, bottom, width, height);
        page.fill();
    }

    /** As large as fits the box, in its middle. */
    public void picture(BufferedImage picture, float left, float bottom, float width, float height) throws IOException {
        float scale = Math.min(width / picture.getWidth(), height / picture.getHeight());
        float across = scale * picture.getWidth();
        float up = scale * picture.getHeight();
        page.drawImage(
                LosslessFactory.createFromImage(document, picture),
                left + (width - across) / 2,
                bottom + (height - up) / 2,
                across,
                up);
    }

    /** The caller leaves a clear margin around it. */
    public void qrCode(String words, float left, float bottom, float side) throws IOException {
        BitMatrix code;
        try {
            code = new QRCodeWriter()
                    .encode(
                            words,
                            BarcodeFormat.QR_CODE,
                            0,
                            0,
                            Map.of(EncodeHintType.MARGIN, 0, EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M));
        } catch (WriterException e) {
            throw new IOException(e);
        }
        float module = side / code.getWidth();
        page.setNonStrokingColor(Color.BLACK);
        for (int y = 0; y < code.getHeight(); y++) {
            for (int x = 0; x < code.getWidth(); x++) {
                if (code.get(x, y)) {
                    page.addRect(left + x * module, bottom + side - (y + 1) * module, module, module);
                }
            }
        }
        page.fill();
    }

    public void frame(float left, float bottom, float width, float height, float thickness, Color ink)
            throws IOException {
        page.setStrokingColor(ink);
        page.setLineWidth(thickness);
        page.addRect(left, bottom, width, height);
        page.stroke();
    }

    private PDType0Font embed(Typeface face) throws IOException {
        PDType0Font font = embedded.get(face);
        if (font == null) {
            font = PDType0Font.load(document, face.open(), true);
            embedded.put(face, font);
        }
        return font;
    }
}
