package in.lineclear.page;

import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Controls that several pages set up in the same way. */
public final class Inputs {
    private Inputs() {}

    /** Asks why, and then does it. The service decides whether the reason will do. */
    public static void askWhy(
            String title,
            String confirm,
            String consequence,
            String suggested,
            Consumer<String> action,
            Component... more) {
        TextField reason = new TextField(text("exam.reason"));
        reason.setHelperText(text("exam.reason-help"));
        reason.setValue(suggested);
        Prompt.open(
                title,
                confirm,
                () -> action.accept(reason.getValue()),
                Stream.of(Stream.<Component>of(para("", consequence)), Stream.of(more), Stream.<Component>of(reason))
                        .flatMap(parts -> parts)
                        .toArray(Component[]::new));
    }

    public static TextField words(String label, String value) {
        TextField box = new TextField(label);
        box.setValue(value);
        return box;
    }

    /** Chooses one of some names, or none of them, which stands for all. */
    public static Select<String> filter(String label, String all, List<String> names) {
        Select<String> choice = new Select<>();
        choice.setAriaLabel(label);
        choice.setItems(names);
        choice.setItemLabelGenerator(name -> name == null ? all : name.isEmpty() ? text("page.not-given") : name);
        choice.setEmptySelectionAllowed(true);
        choice.setEmptySelectionCaption(all);
        return choice;
    }

    public static TextField search(String hint, Runnable changed) {
        TextField search = new TextField();
        search.setPlaceholder(hint);
        search.setAriaLabel(hint);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> changed.run());
        return search;
    }

    /** The whole number in a box, which must be there. */
    public static int count(TextField box) {
        return Typed.count(box.getValue())
                .orElseThrow(() -> new NotAllowed(
                        "typed.not-a-count", "label", box.getAriaLabel().orElseGet(box::getLabel)));
    }

    /** Day first. */
    public static DatePicker day(String label, LocalDate value) {
        DatePicker picker = new DatePicker(label, value);
        picker.setI18n(new DatePicker.DatePickerI18n()
                .setDateFormats("dd-MM-yyyy", "d/M/yyyy", "d.M.yyyy")
                .setFirstDayOfWeek(1));
        return picker;
    }

    public static LocalDate day(DatePicker picker) {
        return picker.getOptionalValue()
                .orElseThrow(() -> new NotAllowed("typed.not-a-day", "label", picker.getLabel()));
    }

    /** The address at which this browser reaches the server, with a stroke at its end. */
    public static void withAddress(Consumer<String> use) {
        UI.getCurrent().getPage().executeJs("return document.baseURI").then(String.class, use::accept);
    }
}
