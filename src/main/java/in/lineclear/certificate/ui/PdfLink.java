package in.lineclear.certificate.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Anchor;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.page.Parts;

/** The link that saves a certificate. */
final class PdfLink {
    private PdfLink() {}

    static Anchor to(Certificate certificate, Certificates certificates) {
        return Parts.download(
                "button",
                text("certificate.download"),
                certificate.serial() + ".pdf",
                "application/pdf",
                () -> certificates.pdf(certificate.id()));
    }
}
