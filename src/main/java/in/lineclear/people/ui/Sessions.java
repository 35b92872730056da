package in.lineclear.people.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import in.lineclear.people.Person;
import in.lineclear.people.SignedIn;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

/** Signs a person in who has already proved their right by other means than a password. */
final class Sessions {
    private Sessions() {}

    static void open(Person person) {
        HttpServletRequest request = VaadinServletRequest.getCurrent().getHttpServletRequest();
        HttpServletResponse response = VaadinServletResponse.getCurrent().getHttpServletResponse();
        request.changeSessionId();
        new HttpSessionSecurityContextRepository().saveContext(SignedIn.contextOf(person), request, response);
        UI.getCurrent().getPage().setLocation("./");
    }
}
