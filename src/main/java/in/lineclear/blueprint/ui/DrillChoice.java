package in.lineclear.blueprint.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.combobox.ComboBox;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import java.util.Comparator;

/** Picks a drill by its title. */
public final class DrillChoice {
    private DrillChoice() {}

    public static ComboBox<Drill> among(Library library) {
        ComboBox<Drill> drill = new ComboBox<>(
                text("drills.drill"),
                library.drills().values().stream()
                        .sorted(Comparator.comparing(Drill::title))
                        .toList());
        drill.setItemLabelGenerator(Drill::title);
        drill.getStyle().set("--vaadin-combo-box-overlay-width", "34em");
        return drill;
    }
}
