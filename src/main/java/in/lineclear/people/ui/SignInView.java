package in.lineclear.people.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.card;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import in.lineclear.people.FirstStart;
import in.lineclear.people.SamplePeople;

/** The sign-in page. */
@Route("sign-in")
@AnonymousAllowed
public final class SignInView extends Main implements BeforeEnterObserver, HasDynamicTitle {
    private final LoginForm form = new LoginForm(wording());

    SignInView(SamplePeople samples, FirstStart firstStart) {
        addClassName("entrance");
        form.setAction("sign-in");
        form.setForgotPasswordButtonVisible(false);
        Div door = card(form);
        if (firstStart.isNeeded()) {
            door = card(new H2(text("first.waiting-title")), para("", text("first.waiting")));
        }
        Div doors = div("doors", door);
        if (samples.isDemo()) {
            Div roles = div("stack");
            samples.offered()
                    .forEach(person ->
                            roles.add(button(text("sign-in.as", "name", person.name()), () -> Sessions.open(person))));
            doors.addComponentAsFirst(
                    card(new H2(text("sign-in.sample")), para("lead", text("sign-in.sample-lead")), roles));
        }
        add(
                new H1(text("page.product")),
                para("lead", text("sign-in.lead")),
                doors,
                link("", "verify", text("verify.title")));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        form.setError(event.getLocation().getQueryParameters().getParameters().containsKey("error"));
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("sign-in.title"));
    }

    private static LoginI18n wording() {
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle(text("sign-in.title"));
        words.getForm().setUsername(text("people.number"));
        words.getForm().setPassword(text("password.label"));
        words.getForm().setSubmit(text("sign-in.title"));
        words.getErrorMessage().setTitle(text("sign-in.wrong"));
        words.getErrorMessage().setMessage(text("sign-in.wrong-help"));
        words.getErrorMessage().setUsername(text("typed.missing", "label", text("people.number")));
        words.getErrorMessage().setPassword(text("typed.missing", "label", text("password.label")));
        return words;
    }
}
