package in.lineclear.print;

import static in.lineclear.text.Texts.text;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.TransformerException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;
import org.apache.xmpbox.XMPMetadata;
import org.apache.xmpbox.schema.PDFAIdentificationSchema;
import org.apache.xmpbox.type.BadFieldValueException;
import org.apache.xmpbox.xml.XmpSerializer;

/** A PDF/A-2b document of A4 pages, while it is being drawn. */
public final class Pdf {
    public static final float WIDTH = PDRectangle.A4.getWidth();
    public static final float HEIGHT = PDRectangle.A4.getHeight();

    private static final byte[] SRGB =
            ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();

    /** Draws the pages. */
    @FunctionalInterface
    public interface Drawing {
        void on(Pdf pdf) throws IOException;
    }

    private final PDDocument document;
    private final boolean specimen;
    private final Map<Typeface, PDType0Font> embedded = new HashMap<>();
    private final List<PDPageContentStream> streams = new ArrayList<>();

    private Pdf(PDDocument document, boolean specimen) {
        this.document = document;
        this.specimen = specimen;
    }

    /** A specimen says so across every page. */
    public static byte[] of(String title, boolean specimen, Drawing drawing) {
        try (PDDocument document = new PDDocument()) {
            Pdf pdf = new Pdf(document, specimen);
            drawing.on(pdf);
            for (PDPageContentStream stream : pdf.streams) {
                stream.close();
            }
            pdf.describe(title);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Pen newPage() throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        PDPageContentStream stream = new PDPageContentStream(document, page);
        streams.add(stream);
        Pen pen = new Pen(document, stream, embedded);
        if (specimen) {
            pen.writeAslant(
                    text("certificate.specimen"), new Type(108, true, new Color(0xFAE6E6)), WIDTH / 2, HEIGHT / 2);
        }
        return pen;
    }

    int pages() {
        return streams.size();
    }

    private void describe(String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentCatalog().setLanguage("en-IN");
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        try {
            XMPMetadata xmp = XMPMetadata.createXMPMetadata();
            xmp.createAndAddDublinCoreSchema().setTitle(title);
            PDFAIdentificationSchema standard = xmp.createAndAddPDFAIdentificationSchema();
            standard.setPart(2);
            standard.setConformance("B");
            new XmpSerializer().serialize(xmp, packet, true);
        } catch (BadFieldValueException | TransformerException e) {
            throw new IOException(e);
        }
        PDMetadata metadata = new PDMetadata(document);
        metadata.importXMPMetadata(packet.toByteArray());
        document.getDocumentCatalog().setMetadata(metadata);
        PDOutputIntent colours = new PDOutputIntent(document, new ByteArrayInputStream(SRGB));
        colours.setOutputConditionIdentifier("sRGB IEC61966-2.1");
        colours.setInfo("sRGB IEC61966-2.1");
        document.getDocumentCatalog().addOutputIntent(colours);
    }
}
