package in.lineclear.print;

import static java.util.stream.Collectors.toMap;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.slf4j.LoggerFactory;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** Reads back what the product has printed. */
public final class Printed {
    static {
        VeraGreenfieldFoundryProvider.initialise();
        // The words are stored beside the glyphs, so PDFBox's warnings about unmapped glyphs do not apply.
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("org.apache.pdfbox"))
                .setLevel(ch.qos.logback.classic.Level.ERROR);
    }

    private Printed() {}

    /** With single spaces. */
    public static String words(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    public static BufferedImage firstPage(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImageWithDPI(0, 144);
        }
    }

    /** What a camera pointed at the lower left of the page reads. */
    public static String qrCode(byte[] pdf) throws IOException {
        int side = 230;
        int[] pixels = firstPage(pdf).getRGB(92, 1272, side, side, null, 0, side);
        try {
            return new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels))))
                    .getText();
        } catch (ReaderException e) {
            throw new AssertionError("The QR code cannot be read", e);
        }
    }

    public static String codeOn(byte[] pdf) throws IOException {
        return Pattern.compile("\\w{4}(-\\w{4}){4}")
                .matcher(words(pdf))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /** By employee number. */
    public static Map<String, String> passwordsOn(byte[] slips) throws IOException {
        return Pattern.compile("Employee number (\\S+) Password (\\S+)")
                .matcher(words(slips))
                .results()
                .collect(toMap(slip -> slip.group(1), slip -> slip.group(2)));
    }

    /** What veraPDF finds against PDF/A-2b. */
    public static List<String> faultsAsPdfA(byte[] pdf) throws IOException {
        try (PDFAParser parser =
                Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), PDFAFlavour.PDFA_2_B)) {
            return Foundries.defaultInstance()
                    .createValidator(PDFAFlavour.PDFA_2_B, false)
                    .validate(parser)
                    .getTestAssertions()
                    .stream()
                    .map(TestAssertion::getMessage)
                    .distinct()
                    .toList();
        } catch (VeraPDFException e) {
            throw new IOException(e);
        }
    }

    /** The signer's name, if the signature is sound and covers the whole file. */
    public static Optional<String> signerOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDSignature signature = document.getLastSignatureDictionary();
            int[] range = signature.getByteRange();
            CMSSignedData signed = new CMSSignedData(
                    new CMSProcessableByteArray(signature.getSignedContent(pdf)),
                    new ByteArrayInputStream(signature.getContents(pdf)));
            X509CertificateHolder signer =
                    signed.getCertificates().getMatches(null).iterator().next();
            boolean sound = range[0] == 0
                    && range[2] + range[3] == pdf.length
                    && signed.getSignerInfos()
                            .iterator()
                            .next()
                            .verify(new JcaSimpleSignerInfoVerifierBuilder().build(signer));
            return sound ? Optional.of(signer.getSubject().toString()) : Optional.empty();
        } catch (CMSException | OperatorCreationException | GeneralSecurityException e) {
            return Optional.empty();
        }
    }

    public static Map<String, byte[]> unzipped(byte[] zip) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (org.apache.commons.compress.archivers.zip.ZipFile in =
                org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setByteArray(zip)
                        .get()) {
            for (org.apache.commons.compress.archivers.zip.ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                files.put(entry.getName(), in.getInputStream(entry).readAllBytes());
            }
        }
        return files;
    }

    /** Leaves it in target/screens, to be looked at. */
    public static Path keep(String name, byte[] pdf) throws IOException {
        return Files.write(Files.createDirectories(Path.of("target/screens")).resolve(name + ".pdf"), pdf);
    }
}
