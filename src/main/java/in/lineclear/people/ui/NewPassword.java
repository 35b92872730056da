package in.lineclear.people.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.PasswordField;
import in.lineclear.people.Passwords;
import in.lineclear.text.NotAllowed;

/** A password, typed twice. */
final class NewPassword extends Div {
    private final PasswordField first = new PasswordField(text("password.new"));
    private final PasswordField again = new PasswordField(text("password.again"));

    NewPassword() {
        first.setHelperText(text("password.help", "limit", Passwords.SHORTEST));
        addClassName("stack");
        add(first, again);
    }

    String chosen() {
        NotAllowed.unless(first.getValue().equals(again.getValue()), "password.differs");
        return first.getValue();
    }
}
