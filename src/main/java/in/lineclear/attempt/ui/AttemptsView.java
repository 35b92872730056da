package in.lineclear.attempt.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.Predicate;

/** Past and unfinished duties. */
@Route(value = "attempts", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class AttemptsView extends Sheet {
    AttemptsView(Attempts attempts, SignedIn signedIn) {
        Person viewer = signedIn.person();
        boolean teaches = viewer.role() == Role.INSTRUCTOR;
        begin(
                text("nav.attempts"),
                text(teaches ? "attempts.lead-instructor" : "attempts.lead", "limit", Attempts.MOST_LISTED),
                link("button", "quizzes", text("quiz.history")));
        Predicate<Attempt> sealed =
                attempt -> attempt.isWithheld() && attempt.person().is(viewer);
        Listing<Attempt> list = new Listing<>(text("attempts.none"));
        list.words(text("attempts.begun"), 2, attempt -> IndianTime.minute(attempt.startedAt()));
        if (teaches) {
            list.words(text("people.name"), 3, attempt -> attempt.person().name());
        }
        list.words(
                text("drills.drill"), 6, attempt -> sealed.test(attempt) ? text("attempts.sealed") : attempt.title());
        list.words(text("attempts.mode"), 1, attempt -> attempt.mode().title());
        list.part(
                text("debrief.result"),
                2,
                attempt -> sealed.test(attempt) && attempt.status() == Attempt.Status.FINISHED
                        ? span("badge plain", text("outcome.withheld"))
                        : Outcome.of(attempt));
        list.part(
                "",
                2,
                attempt -> attempt.status() == Attempt.Status.OPEN
                        ? link("button", "desk/" + attempt.id(), text("drills.carry-on"))
                        : link("button", "debrief/" + attempt.id(), text("debrief.title")));
        list.show(attempts.recent());
        add(list);
    }
}
