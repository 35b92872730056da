package in.lineclear.batch.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.batch.Batch;
import in.lineclear.page.Inputs;
import in.lineclear.page.Prompt;
import in.lineclear.text.IndianTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks for a batch's name, course and dates. */
final class BatchForm {
    private BatchForm() {}

    static void open(String title, Optional<Batch.Details> before, List<String> courses, Consumer<Batch.Details> save) {
        LocalDate today = IndianTime.dateOf(Instant.now());
        TextField name =
                Inputs.words(text("batch.name"), before.map(Batch.Details::name).orElse(""));
        ComboBox<String> course = new ComboBox<>(text("batch.course"), courses);
        course.setHelperText(text("batch.course-help"));
        course.addCustomValueSetListener(typed -> course.setValue(typed.getDetail()));
        before.map(Batch.Details::course).ifPresent(course::setValue);
        DatePicker begins = Inputs.day(
                text("batch.begins"), before.map(Batch.Details::beginsOn).orElse(today));
        DatePicker ends =
                Inputs.day(text("batch.ends"), before.map(Batch.Details::endsOn).orElse(today));
        Prompt.open(
                title,
                text("page.save"),
                () -> save.accept(new Batch.Details(
                        name.getValue(), course.getOptionalValue().orElse(""), Inputs.day(begins), Inputs.day(ends))),
                name,
                course,
                div("pair", begins, ends));
    }
}
