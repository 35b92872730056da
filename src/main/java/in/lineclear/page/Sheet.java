package in.lineclear.page;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.HasDynamicTitle;
import in.lineclear.text.NotAllowed;
import java.util.Optional;
import java.util.UUID;

/** A page with a title. */
public abstract class Sheet extends Main implements HasDynamicTitle {
    private String title = "";

    protected Sheet() {
        addClassName("sheet");
    }

    /** Clears the page and heads it. */
    protected final void begin(String newTitle, String lead, Component... actions) {
        title = newTitle;
        removeAll();
        add(div("sheet-head", div("", new H1(newTitle), para("lead", lead)), div("row", actions)));
    }

    /** The id in the page's address. One that is not an id finds nothing. */
    public static UUID idIn(BeforeEnterEvent event) {
        return idOf(event.getRouteParameters().get("id").orElse(""));
    }

    /** The id in one of the address's query parameters, if it is given. */
    public static Optional<UUID> idNamed(BeforeEnterEvent event, String name) {
        return event.getLocation().getQueryParameters().getSingleParameter(name).map(Sheet::idOf);
    }

    private static UUID idOf(String id) {
        NotAllowed.unless(id.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"), "page.not-found");
        return UUID.fromString(id);
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", title);
    }
}
