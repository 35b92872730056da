package in.lineclear.certificate.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import in.lineclear.centre.CentreOffice;
import in.lineclear.centre.DataFolder;
import in.lineclear.centre.Letterhead;
import in.lineclear.centre.Logo;
import in.lineclear.centre.SigningKey;
import in.lineclear.certificate.Specimens;
import in.lineclear.page.FileDrop;
import in.lineclear.page.Inputs;
import in.lineclear.page.Parts;
import in.lineclear.page.Problem;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.print.Signer;
import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.security.cert.X509Certificate;

/** The administrator's page for the letterhead and the signing key. */
@Route(value = "centre", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public final class CentreView extends Sheet {
    private final CentreOffice office;
    private final Div logoShown = div("row");
    private final Div key = div("stack");
    private String logo;

    CentreView(CentreOffice office, DataFolder folder) {
        this.office = office;
        Letterhead now = office.letterhead()
                .orElse(new Letterhead(
                        "", "", "", "", text("centre.principal"), text("centre.principal-hindi"), "", ""));
        logo = now.logo();
        TextField name = Inputs.words(text("centre.name"), now.name());
        TextField nameHindi = Inputs.words(text("centre.name-hindi"), now.nameHindi());
        TextField place = Inputs.words(text("centre.place"), now.place());
        TextField authority = Inputs.words(text("centre.authority"), now.authority());
        TextField designation = Inputs.words(text("centre.designation"), now.designation());
        TextField designationHindi = Inputs.words(text("centre.designation-hindi"), now.designationHindi());
        TextField address = Inputs.words(text("centre.address"), now.address());
        address.setHelperText(text("centre.address-help"));
        if (now.address().isEmpty()) {
            Inputs.withAddress(address::setValue);
        }
        Problem problem = new Problem();
        begin(
                text("nav.centre"),
                text("centre.lead"),
                Parts.download(
                        "button",
                        text("centre.specimen"),
                        "specimen.pdf",
                        "application/pdf",
                        () -> Specimens.make(text("sample.trainee"), folder)),
                primary(
                        text("page.save"),
                        () -> problem.attempt(() -> {
                            office.save(new Letterhead(
                                    name.getValue(),
                                    nameHindi.getValue(),
                                    place.getValue(),
                                    authority.getValue(),
                                    designation.getValue(),
                                    designationHindi.getValue(),
                                    address.getValue(),
                                    logo));
                            notice(text(
                                    address.getValue().matches(".*//(localhost|127\\.|\\[::1]).*")
                                            ? "centre.saved-local"
                                            : "centre.saved"));
                        })));
        add(
                problem,
                div(
                        "halves",
                        div(
                                "card stack wide",
                                heading(text("centre.letterhead")),
                                name,
                                nameHindi,
                                div("pair", authority, place, designation, designationHindi),
                                address,
                                logoShown,
                                new FileDrop(
                                        text("centre.choose-logo"),
                                        Logo.LARGEST_BYTES,
                                        () -> {},
                                        (file, bytes) -> showLogo(Logo.stored(file, bytes)))),
                        div(
                                "card stack",
                                heading(text("centre.key")),
                                key,
                                para("muted", text("centre.key-help")),
                                new FileDrop(
                                        text("centre.choose-key"),
                                        SigningKey.LARGEST_BYTES,
                                        () -> {},
                                        (file, bytes) -> askPassword(bytes)))));
        showLogo(logo);
        showKey();
    }

    private void showLogo(String chosen) {
        logo = chosen;
        logoShown.removeAll();
        if (logo.isEmpty()) {
            logoShown.add(span("muted", text("centre.no-logo")));
        } else {
            logoShown.add(
                    styled(new Image("data:image/png;base64," + logo, text("centre.logo")), "logo"),
                    button(text("batch.remove"), () -> showLogo("")));
        }
    }

    private void showKey() {
        X509Certificate certificate = office.keyCertificate();
        byte[] encoded = Signer.encoded(certificate);
        key.removeAll();
        key.add(
                tag(
                        "dl",
                        "particulars",
                        tag("dt", "", text("people.name")),
                        tag("dd", "", certificate.getSubjectX500Principal().toString()),
                        tag("dt", "", text("certificate.valid-until")),
                        tag(
                                "dd",
                                "",
                                IndianTime.day(IndianTime.dateOf(
                                        certificate.getNotAfter().toInstant()))),
                        tag("dt", "", text("centre.fingerprint")),
                        tag("dd", "", Digest.hex(encoded))),
                div(
                        "row",
                        Parts.download(
                                "button",
                                text("centre.public-key"),
                                "signing-certificate.cer",
                                "application/pkix-cert",
                                () -> encoded)));
    }

    private void askPassword(byte[] file) {
        PasswordField password = new PasswordField(text("centre.key-password-label"));
        Prompt.open(
                text("centre.choose-key"),
                text("centre.use-key"),
                () -> {
                    office.replaceKey(file, password.getValue());
                    showKey();
                },
                para("", text("centre.key-warning")),
                password);
    }
}
