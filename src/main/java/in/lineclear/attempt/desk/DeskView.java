package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.page.Sheet;
import jakarta.annotation.security.RolesAllowed;
import java.util.UUID;

/** The desk. It holds nothing that matters: every step is stored before it is shown. */
@Route("desk/:id")
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class DeskView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Duties duties;

    DeskView(Duties duties) {
        this.duties = duties;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        UUID id = Sheet.idIn(event);
        duties.resume(id).ifPresentOrElse(this::seat, () -> event.forwardTo("debrief/" + id));
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("desk.title"));
    }

    private void seat(Duty duty) {
        removeAll();
        add(new Turn(duties, duty, this::seat));
    }
}
