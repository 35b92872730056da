package in.lineclear.page;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;

/** A dialog that asks for something and then does it, once. */
public final class Prompt {
    private Prompt() {}

    public static void open(String title, String confirm, Runnable action, Component... body) {
        Dialog dialog = new Dialog();
        Problem problem = new Problem();
        dialog.setHeaderTitle(title);
        dialog.setCloseOnOutsideClick(false);
        Div contents = div("stack prompt", body);
        contents.add(problem);
        dialog.add(contents);
        dialog.getFooter().add(button(text("page.cancel"), dialog::close), primary(confirm, () -> {
            if (dialog.isOpened() && problem.attempt(action)) {
                dialog.close();
            }
        }));
        dialog.open();
    }
}
