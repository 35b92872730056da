package in.lineclear.certificate.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Issuing;
import in.lineclear.certificate.Verifier;
import in.lineclear.page.Inputs;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;

/** The certificates that have been issued, or a trainee's own. An examiner corrects and revokes them here. */
@Route(value = "certificates", layout = Shell.class)
@RolesAllowed({"TRAINEE", "EXAMINER", "DIVISIONAL_OFFICE"})
public final class CertificatesView extends Sheet {
    private final Certificates certificates;
    private final Issuing issuing;
    private final TextField search = Inputs.search(text("certificate.search"), this::refresh);
    private final Listing<Certificate> list = new Listing<>(text("certificate.none"));

    CertificatesView(Certificates certificates, Issuing issuing, SignedIn signedIn, Attempts attempts) {
        NotAllowed.unless(!attempts.isSitting(), "desk.sitting");
        this.certificates = certificates;
        this.issuing = issuing;
        Person viewer = signedIn.person();
        boolean examiner = viewer.role() == Role.EXAMINER;
        search.setVisible(viewer.role().keepsRecords());
        begin(
                text("nav.certificates"),
                viewer.role().keepsRecords()
                        ? text("certificate.lead") + " " + viewer.reach()
                        : text("certificate.own-lead"),
                search,
                link("button", Verifier.ROUTE, text("verify.title")));
        list.words(text("certificate.number"), 2, Certificate::serial);
        list.words(text("people.name"), 4, Certificate::holderLabel);
        list.words(text("certificate.subject"), 4, Certificate::subject);
        list.day(text("certificate.issued-on"), certificate -> Optional.of(certificate.issuedOn()));
        list.day(text("certificate.valid-until"), certificate -> Optional.of(certificate.validUntil()));
        list.part(text("certificate.standing"), 2, PdfLink::standing);
        list.part("", examiner ? 7 : 2, certificate -> actions(certificate, examiner));
        add(list);
        refresh();
    }

    private void refresh() {
        list.show(certificates.register().stream()
                .filter(certificate -> Typed.folded(certificate.serial() + " " + certificate.holderLabel())
                        .contains(Typed.folded(search.getValue())))
                .toList());
    }

    private Div actions(Certificate certificate, boolean examiner) {
        Div actions = div("row", PdfLink.to(certificate, certificates));
        if (examiner && certificate.stands()) {
            actions.add(
                    button(
                            text("certificate.correct"),
                            () -> Inputs.askWhy(
                                    text("certificate.correct-title", "serial", certificate.serial()),
                                    text("certificate.confirm"),
                                    text(
                                            "certificate.correct-about",
                                            "person",
                                            certificate.holder().label()),
                                    "",
                                    reason -> {
                                        issuing.correct(certificate.id(), reason);
                                        refresh();
                                    })),
                    button(
                            text("certificate.revoke"),
                            () -> Inputs.askWhy(
                                    text("certificate.revoke-title", "serial", certificate.serial()),
                                    text("console.confirm"),
                                    text("certificate.revoke-about", "person", certificate.holderLabel()),
                                    "",
                                    reason -> {
                                        issuing.revoke(certificate.id(), reason);
                                        refresh();
                                    })));
        }
        return actions;
    }
}
