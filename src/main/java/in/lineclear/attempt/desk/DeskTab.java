package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import in.lineclear.railway.Action;

/** One tab of the desk. It is drawn afresh whenever something happens, and keeps only what is being written. */
abstract class DeskTab extends Div {
    private final String key;

    DeskTab(String key) {
        this.key = key;
        addClassNames("tab-body", key);
        getElement().setAttribute("role", "tabpanel").setAttribute("aria-label", title());
    }

    final String title() {
        return text("tab." + key);
    }

    /** Whether the action is taken on this tab. */
    abstract boolean takes(Action action);

    abstract void draw(Desk desk);

    final void show(Desk desk) {
        removeAll();
        draw(desk);
    }
}
