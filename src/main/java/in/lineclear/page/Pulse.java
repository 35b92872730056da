package in.lineclear.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** Has the browser call the server at intervals, one call at a time, even while a dialog is open. */
@Tag("page-pulse")
@JsModule("context://ui/elements.js")
public class Pulse extends Component {
    private int answered;

    public Pulse(int millis, Runnable beat) {
        getElement().setAttribute("every", String.valueOf(millis));
        getElement()
                .addEventListener("pulse", event -> {
                    getElement().setAttribute("answered", String.valueOf(++answered));
                    beat.run();
                })
                .allowInert();
    }
}
