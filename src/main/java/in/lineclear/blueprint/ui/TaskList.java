package in.lineclear.blueprint.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Fault;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The drills of a blueprint, each with the fault that it must hold. */
final class TaskList extends Div {
    private final Library library;
    private final Div rows = div("stack");
    private final List<Supplier<Blueprint.Task>> tasks = new ArrayList<>();

    TaskList(List<Blueprint.Task> given, Library library) {
        this.library = library;
        given.forEach(this::row);
        addClassNames("card", "stack");
        add(
                heading(text("nav.drills")),
                para("muted", text("blueprint.drills-help")),
                rows,
                div("row", button(text("blueprint.add-drill"), () -> row(new Blueprint.Task(null, "")))));
    }

    List<Blueprint.Task> tasks() {
        return tasks.stream().map(Supplier::get).toList();
    }

    private void row(Blueprint.Task task) {
        ComboBox<Fault> fault = new ComboBox<>(text("blueprint.fault"), Fault.values());
        fault.setItemLabelGenerator(Fault::title);
        fault.setPlaceholder(text("blueprint.any-fault"));
        fault.setClearButtonVisible(true);
        Optional.ofNullable(task.fault()).ifPresent(fault::setValue);
        ComboBox<Drill> drill = DrillChoice.among(library);
        drill.setPlaceholder(text("blueprint.any-drill"));
        drill.setClearButtonVisible(true);
        Optional.ofNullable(library.drills().get(task.drill())).ifPresent(drill::setValue);
        Supplier<Blueprint.Task> chosen = () -> new Blueprint.Task(
                fault.getValue(), drill.getOptionalValue().map(Drill::id).orElse(""));
        Div row = div("task", fault, drill);
        row.add(button(text("batch.remove"), () -> {
            tasks.remove(chosen);
            rows.remove(row);
        }));
        tasks.add(chosen);
        rows.add(row);
    }
}
