package in.lineclear.people.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.spring.security.AuthenticationContext;
import in.lineclear.page.Prompt;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import jakarta.annotation.security.PermitAll;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bar above every page but the desk. */
@PermitAll
@JsModule("context://ui/elements.js")
public final class Shell extends Div implements RouterLayout, AfterNavigationObserver {
    private static final int MOST_IN_THE_BAR = 7;

    private final Map<String, Anchor> links = new LinkedHashMap<>();

    Shell(SignedIn signedIn, SamplePeople samples, People people, AuthenticationContext authentication) {
        Person person = signedIn.person();
        Nav nav = new Nav();
        Div more = div("menu");
        List<String> routes = routesOf(person.role());
        // A menu of one page would take as much room as the page itself.
        int inTheBar = routes.size() == MOST_IN_THE_BAR + 1 ? routes.size() : MOST_IN_THE_BAR;
        for (String route : routes) {
            Anchor page = link("", route, text("nav." + route));
            (links.size() < inTheBar ? nav : more).getElement().appendChild(page.getElement());
            links.put(route, page);
        }
        if (links.size() > inTheBar) {
            HtmlContainer folded = tag("details", "more", tag("summary", "", text("nav.more")), more);
            more.getElement().executeJs("this.addEventListener('click', () => this.parentElement.open = false)");
            nav.add(folded);
        }
        HtmlContainer bar = tag("header", "bar", link("brand", "./", text("page.product")), nav, span("gap", ""));
        if (samples.isDemo()) {
            bar.add(span("badge major", text("sign-in.sample")));
        }
        bar.add(span(
                "who",
                text("nav.who", "name", person.name(), "role", person.role().title())));
        if (!person.isSample()) {
            bar.add(button(text("password.change"), () -> changePassword(people)));
        }
        bar.add(button(text("nav.sign-out"), authentication::logout));
        add(bar);
    }

    /** The pages of a role. It begins at the first. */
    public static List<String> routesOf(Role role) {
        return switch (role) {
            case TRAINEE ->
                List.of("study", "classes", "drills", "rulebook", "codes", "attempts", "results", "certificates");
            case INSTRUCTOR -> List.of("classes", "drills", "own-drills", "study", "rulebook", "codes", "attempts");
            case EXAMINER ->
                List.of(
                        "examinations",
                        "batches",
                        "certificates",
                        "register",
                        "questions",
                        "audit",
                        "study",
                        "slips",
                        "drills",
                        "rulebook",
                        "codes",
                        "attempts");
            case DIVISIONAL_OFFICE -> List.of("certificates", "register", "returns");
            case ADMINISTRATOR -> List.of("people", "batches", "centre", "slips", "audit");
        };
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        links.forEach((route, page) -> page.getElement()
                .setAttribute("aria-current", route.equals(event.getLocation().getFirstSegment()) ? "page" : "false"));
    }

    private static void changePassword(People people) {
        PasswordField present = new PasswordField(text("password.present"));
        NewPassword password = new NewPassword();
        Prompt.open(
                text("password.change"),
                text("page.save"),
                () -> {
                    people.changeOwnPassword(present.getValue(), password.chosen());
                    notice(text("password.changed"));
                },
                present,
                password);
    }
}
