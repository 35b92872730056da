package in.lineclear.page;

import com.vaadin.flow.component.html.Paragraph;
import in.lineclear.text.NotAllowed;

/** The place in a form that says why it was turned down. What was typed stays as it is. */
public final class Problem extends Paragraph {
    public Problem() {
        addClassName("problem");
        getElement().setAttribute("role", "alert");
    }

    /** Returns whether the step went through. */
    public boolean attempt(Runnable step) {
        try {
            step.run();
            setText("");
            return true;
        } catch (NotAllowed refusal) {
            setText(refusal.getMessage());
            return false;
        }
    }
}
