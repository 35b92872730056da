package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One thing to choose or to type. The browser's own controls sit in a line of print as a form's blanks do. */
final class Blank extends Span implements Fillable {
    private final Element control;
    private final Map<String, String> options;

    /** With no options, the value is typed. */
    Blank(String label, Map<String, String> options, String value, Consumer<String> changed) {
        this.options = options;
        this.control = new Element(options.isEmpty() ? "input" : "select");
        control.setAttribute("aria-label", label);
        if (options.isEmpty()) {
            control.setAttribute("value", value).setAttribute("maxlength", "40").setAttribute("autocomplete", "off");
        } else {
            options.forEach((key, words) -> control.appendChild(new Element("option")
                    .setAttribute("value", key)
                    .setAttribute("selected", key.equals(value))
                    .setText(words)));
        }
        control.addEventListener("input", event -> {
                    String given = event.getEventData().getString("element.value");
                    if (options.isEmpty() || options.containsKey(given)) {
                        note(given);
                        changed.accept(given);
                    }
                })
                .addEventData("element.value");
        addClassName("blank");
        note(value);
        getElement().appendChild(control);
    }

    /** Words in place of figures need no unit after them. */
    private void note(String value) {
        getElement().setAttribute("data-words", value.codePoints().anyMatch(Character::isLetter));
    }

    void fill(String value) {
        note(value);
        control.executeJs("this.value = $0", value);
    }

    /** Shows the shape of what is to be typed. */
    void suggest(String pattern) {
        control.setAttribute("placeholder", pattern);
    }

    /** Puts the options under headings. The empty one stays at the top. */
    Blank grouped(UnaryOperator<String> headingOf) {
        Map<String, Element> groups = new HashMap<>();
        for (Element option : control.getChildren().toList()) {
            String key = option.getAttribute("value");
            if (!key.isEmpty()) {
                groups.computeIfAbsent(headingOf.apply(key), heading -> {
                            Element group = new Element("optgroup").setAttribute("label", heading);
                            control.appendChild(group);
                            return group;
                        })
                        .appendChild(option);
            }
        }
        return this;
    }

    @Override
    public void want(@Nullable String value) {
        setClassName("lit", value != null);
        String words = value == null ? "" : options.getOrDefault(value, value);
        getElement().setAttribute("data-want", words);
        getElement()
                .setAttribute(
                        "data-tip",
                        value == null
                                ? ""
                                : value.isEmpty() && (options.isEmpty() || words.equals(text("desk.choose")))
                                        ? text("desk.leave-blank")
                                        : text(options.isEmpty() ? "desk.type" : "desk.choose-this", "value", words));
    }

    @Override
    public void markUnreadable(boolean unreadable) {
        control.setAttribute("aria-invalid", String.valueOf(unreadable));
        if (unreadable) {
            control.executeJs("this.focus(); this.select?.()");
        }
    }
}
