package in.lineclear.certificate.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.page.Parts;

/** The link that saves a certificate. */
public final class PdfLink {
    private PdfLink() {}

    public static Anchor to(Certificate certificate, Certificates certificates) {
        return Parts.download(
                "button",
                text("certificate.download"),
                certificate.serial() + ".pdf",
                "application/pdf",
                () -> certificates.pdf(certificate.id()));
    }

    /** How the certificate stands, and whether it wants correcting. */
    public static Div standing(Certificate certificate) {
        return div(
                "",
                span(
                        "badge " + certificate.standing().tone(),
                        certificate.standing().title()),
                para("muted", certificate.isOutdated() ? text("certificate.outdated") : certificate.reason()));
    }
}
