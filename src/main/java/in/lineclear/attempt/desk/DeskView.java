package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Run;
import in.lineclear.page.Sheet;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** The desk. It holds nothing that matters: every step is stored before it is shown. */
@Route("desk/:id")
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class DeskView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Duties duties;
    private final Attempts attempts;

    DeskView(Duties duties, Attempts attempts) {
        this.duties = duties;
        this.attempts = attempts;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        UUID id = Sheet.idIn(event);
        Attempt attempt = attempts.find(id);
        if (attempt.isInClass()) {
            event.forwardTo("classwork/" + id);
            return;
        }
        if (attempt.mode() == Mode.EXAMINATION) {
            event.forwardTo(
                    attempts.isOwn(attempt) && attempt.status() == Attempt.Status.OPEN ? "sitting" : "debrief/" + id);
            return;
        }
        removeAll();
        duties.resume(id)
                .ifPresentOrElse(
                        duty -> add(new DeskFrame(new Practice(duties, id), duty)),
                        () -> event.forwardTo("debrief/" + id));
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("desk.title"));
    }

    private record Practice(Duties duties, UUID id) implements Keeper {
        @Override
        public Duty work(Duty duty, Consumer<Run> step) {
            return duties.work(duty, step);
        }

        @Override
        public Optional<Duty> resume(UUID attempt) {
            return duties.resume(attempt);
        }

        @Override
        public void leave() {
            UI.getCurrent().navigate("debrief/" + id);
        }

        @Override
        public void noteHint(Duty duty) {
            duties.noteHint(duty);
        }

        @Override
        public Duty goBack(Duty duty, int t) {
            return duties.goBack(duty, t);
        }
    }
}
