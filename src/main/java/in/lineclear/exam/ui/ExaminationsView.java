package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Libraries;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Examinations;
import in.lineclear.page.Listing;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;

/** Every examination, and the way to set one. */
@Route(value = "examinations", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ExaminationsView extends Sheet {
    ExaminationsView(Examinations examinations, People people, Libraries libraries) {
        begin(
                text("nav.examinations"),
                text("exam.lead"),
                primary(text("exam.set"), () -> set(examinations, people.trainees(), libraries.current())));
        Listing<Examination> list = new Listing<>(text("exam.none"));
        list.part(
                text("exam.examination"),
                4,
                examination -> link("", "examinations/" + examination.id(), examination.name()));
        list.words(text("drills.drill"), 5, Examination::drillTitle);
        list.words(
                text("role.examiner"), 2, examination -> examination.examiner().name());
        list.words(text("exam.set-at"), 2, examination -> IndianTime.minute(examination.setAt()));
        list.part(
                text("exam.sitting"),
                1,
                examination -> examination.isOpen()
                        ? span("badge", text("exam.open"))
                        : span("badge plain", text("exam.closed")));
        list.show(examinations.all());
        add(list);
    }

    private static void set(Examinations examinations, List<Person> trainees, Library library) {
        NotAllowed.unless(!trainees.isEmpty(), "exam.no-trainees");
        TextField name = new TextField(text("exam.name"));
        name.setValue(text("exam.default-name"));
        name.setHelperText(text("exam.name-help"));
        ComboBox<Drill> drill = new ComboBox<>(
                text("drills.drill"),
                library.drills().values().stream()
                        .sorted(Comparator.comparing(Drill::title))
                        .toList());
        drill.setItemLabelGenerator(Drill::title);

        MultiSelectComboBox<Person> candidates = new MultiSelectComboBox<>(text("exam.candidates"), trainees);
        candidates.setItemLabelGenerator(person -> text(
                "exam.person",
                "name",
                person.name(),
                "number",
                person.particulars().employeeNumber()));
        candidates.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        candidates.setHelperText(text("exam.candidates-help"));
        Prompt.open(
                text("exam.set"),
                text("exam.open-sitting"),
                () -> UI.getCurrent()
                        .navigate("examinations/"
                                + examinations
                                        .set(
                                                name.getValue(),
                                                drill.getOptionalValue()
                                                        .map(Drill::id)
                                                        .orElse(""),
                                                candidates.getValue())
                                        .id()),
                name,
                drill,
                candidates);
    }
}
