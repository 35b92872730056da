package in.lineclear.people.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.SignedIn;
import jakarta.annotation.security.PermitAll;

/** The only page that a first password opens. */
@Route("choose-password")
@PermitAll
public final class ChoosePasswordView extends Sheet {
    ChoosePasswordView(People people, SignedIn signedIn, AuthenticationContext authentication) {
        addClassName("narrow");
        begin(
                text("password.choose"),
                text(
                        "password.choose-lead",
                        "name",
                        signedIn.find().map(Person::label).orElse("")));
        PasswordField present = new PasswordField(text("password.given"));
        NewPassword password = new NewPassword();
        Problem problem = new Problem();
        add(div(
                "card stack",
                present,
                password,
                problem,
                primary(
                        text("password.keep"),
                        () -> problem.attempt(() -> {
                            people.changeOwnPassword(present.getValue(), password.chosen());
                            UI.getCurrent().navigate("");
                        })),
                button(text("nav.sign-out"), authentication::logout)));
    }

    /** Sends here anyone with a first password who asks for a page that needs a sign-in. */
    public static void divert(BeforeEnterEvent event, SignedIn signedIn) {
        Class<?> target = event.getNavigationTarget();
        if (target != ChoosePasswordView.class
                && !target.isAnnotationPresent(AnonymousAllowed.class)
                && signedIn.find()
                        .filter(person -> person.passwordState() != Person.PasswordState.OWN)
                        .isPresent()) {
            event.forwardTo(ChoosePasswordView.class);
        }
    }
}
