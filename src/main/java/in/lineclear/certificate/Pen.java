package in.lineclear.certificate;

import java.awt.Color;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Draws on a PDF page. The words go in beside their glyphs, so that they can be searched and copied. */
final class Pen {
    private static final int FIRST_INVISIBLE_GLYPH = 0xFFFE;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Typeface, PDType0Font> embedded = new HashMap<>();

    Pen(PDDocument document, PDPageContentStream page) {
        this.document = document;
        this.page = page;
    }

    @SuppressWarnings("deprecation") // PDFBox has no other way to draw a glyph by its number
    void write(String words, Type type, float left, float baseline) throws IOException {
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
    void writeAslant(String words, Type type, float x, float y) throws IOException {
        page.saveGraphicsState();
        page.transform(Matrix.getRotateInstance(Math.PI / 4, x, y));
        write(words, type, -type.width(words) / 2, -type.size() / 3);
        page.restoreGraphicsState();
    }

    void rule(float left, float right, float y, Color ink) throws IOException {
        page.setStrokingColor(ink);
        page.setLineWidth(0.6f);
        page.moveTo(left, y);
        page.lineTo(right, y);
        page.stroke();
    }

    void frame(PDRectangle paper, float inset, float thickness, Color ink) throws IOException {
        page.setStrokingColor(ink);
        page.setLineWidth(thickness);
        page.addRect(inset, inset, paper.getWidth() - 2 * inset, paper.getHeight() - 2 * inset);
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
