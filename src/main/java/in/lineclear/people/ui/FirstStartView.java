package in.lineclear.people.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.people.FirstStart;

/** Where the one-time link leads. */
@Route("first-start/:secret")
@AnonymousAllowed
public final class FirstStartView extends Sheet implements BeforeEnterObserver {
    private final FirstStart firstStart;

    FirstStartView(FirstStart firstStart) {
        this.firstStart = firstStart;
        addClassName("narrow");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElse("");
        firstStart.check(secret);
        TextField name = new TextField(text("people.name"));
        TextField number = new TextField(text("people.number"));
        number.setHelperText(text("people.number-help"));
        NewPassword password = new NewPassword();
        Problem problem = new Problem();
        begin(text("first.title"), text("first.lead"));
        add(div(
                "card stack",
                name,
                number,
                password,
                problem,
                primary(
                        text("first.create"),
                        () -> problem.attempt(() -> Sessions.open(firstStart.createAdministrator(
                                secret, number.getValue(), name.getValue(), password.chosen()))))));
    }
}
