package in.lineclear.certificate.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import in.lineclear.certificate.Standing;
import in.lineclear.certificate.Verdict;
import in.lineclear.certificate.Verifier;
import in.lineclear.page.FileDrop;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.text.Digest;
import in.lineclear.text.Typed;

/** Tells anyone who has a certificate's code or its file what it certifies and how it stands. */
@Route(Verifier.ROUTE + "/:code?")
@AnonymousAllowed
public final class VerifyView extends Sheet implements BeforeEnterObserver {
    private final Verifier verifier;
    private final Div answer = div("stack");

    VerifyView(Verifier verifier) {
        this.verifier = verifier;
        addClassName("verify");
        TextField code = new TextField(text("verify.code"));
        code.setHelperText(text("verify.code-help"));
        Runnable check = () -> show(verifier.ofCode(Typed.required(text("verify.code"), code.getValue(), 200)));
        code.addKeyPressListener(com.vaadin.flow.component.Key.ENTER, key -> check.run());
        code.setValueChangeMode(ValueChangeMode.EAGER);
        begin(text("verify.title"), text("verify.lead"), link("button", "./", text("page.product")));
        answer.getElement().setAttribute("role", "status");
        add(
                answer,
                div("card stack wide", code, div("row", primary(text("verify.check"), check))),
                div(
                        "card stack",
                        para("", text("verify.file-help")),
                        new FileDrop(
                                text("verify.choose"),
                                Verifier.LARGEST_BYTES,
                                answer::removeAll,
                                (name, file) -> show(verifier.ofDigest(Digest.hex(file))))));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        answer.removeAll();
        event.getRouteParameters().get("code").ifPresent(code -> show(verifier.ofCode(code)));
    }

    private void show(Verdict verdict) {
        answer.removeAll();
        answer.add(div(
                "card verdict "
                        + (verdict.specimen() && verdict.standing() == Standing.VALID
                                        ? Standing.SPECIMEN
                                        : verdict.standing())
                                .tone(),
                div("", new H2(verdict.standing().title()), para("", verdict.inWords()))));
        if (!verdict.facts().isEmpty()) {
            HtmlContainer facts = tag("dl", "card particulars");
            verdict.factsInWords().forEach((label, value) -> facts.add(tag("dt", "", label), tag("dd", "", value)));
            answer.add(facts);
        }
        Parts.scrollTo(answer);
    }
}
