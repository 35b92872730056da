package in.lineclear.home;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import jakarta.annotation.security.PermitAll;

/** Sends each role to its own first page. */
@Route("")
@PermitAll
public final class HomeView extends Div implements BeforeEnterObserver {
    private final SignedIn signedIn;

    HomeView(SignedIn signedIn) {
        this.signedIn = signedIn;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        event.forwardTo(Shell.routesOf(signedIn.person().role()).get(0));
    }
}
