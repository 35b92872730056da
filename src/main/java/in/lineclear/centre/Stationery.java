package in.lineclear.centre;

import in.lineclear.print.Pdf;
import in.lineclear.print.Signer;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** A letterhead and a key, read once for a run of documents. */
public record Stationery(Letterhead letterhead, Optional<BufferedImage> logo, Signer signer) {
    public static Stationery of(Letterhead letterhead, DataFolder folder) {
        return new Stationery(letterhead, letterhead.picture(), new SigningKey(folder).inForce());
    }

    /** A signed PDF/A document. */
    public byte[] document(String title, boolean specimen, Pdf.Drawing drawing) {
        return signer.sign(Pdf.of(title, specimen, drawing), letterhead.name(), letterhead.place());
    }
}
