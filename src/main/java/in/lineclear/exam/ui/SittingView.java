package in.lineclear.exam.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinRequest;
import in.lineclear.exam.Sittings;
import in.lineclear.people.SignedIn;
import jakarta.annotation.security.RolesAllowed;

/** The one page of a sitting: its parts, the questions, or the desk, beneath the server's clock. */
@Route("sitting")
@RolesAllowed("TRAINEE")
public final class SittingView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Sittings sittings;
    private final SignedIn signedIn;

    SittingView(Sittings sittings, SignedIn signedIn) {
        this.sittings = sittings;
        this.signedIn = signedIn;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        removeAll();
        sittings.takeUp(VaadinRequest.getCurrent().getRemoteAddr())
                .ifPresentOrElse(
                        window -> add(new SittingRoom(sittings, window, signedIn.person())),
                        () -> event.forwardTo("results"));
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("exam.examination"));
    }
}
