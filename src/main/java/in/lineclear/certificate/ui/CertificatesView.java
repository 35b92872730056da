package in.lineclear.certificate.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.router.Route;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;

/** The register of certificates, or a trainee's own. */
@Route(value = "certificates", layout = Shell.class)
@RolesAllowed({"TRAINEE", "EXAMINER", "DIVISIONAL_OFFICE"})
public final class CertificatesView extends Sheet {
    CertificatesView(Certificates certificates, SignedIn signedIn) {
        boolean own = signedIn.person().role() == Role.TRAINEE;
        begin(text("nav.certificates"), text(own ? "certificate.own-lead" : "certificate.lead"));
        Listing<Certificate> list = new Listing<>(text("certificate.none"));
        list.words(text("certificate.number"), 3, Certificate::serial);
        list.words(
                text("people.name"),
                4,
                certificate ->
                        text("exam.person", "name", certificate.holderName(), "number", certificate.employeeNumber()));
        list.words(text("certificate.subject"), 6, Certificate::subject);
        list.words(text("debrief.mark"), 0, certificate -> String.valueOf(certificate.mark()));
        list.words(text("role.examiner"), 3, Certificate::examinerName);
        list.words(text("certificate.issued-on"), 3, certificate -> IndianTime.day(certificate.issuedOn()));
        list.words(text("certificate.valid-until"), 3, certificate -> IndianTime.day(certificate.validUntil()));
        list.part("", 3, certificate -> PdfLink.to(certificate, certificates));
        list.show(certificates.register());
        add(list);
    }
}
