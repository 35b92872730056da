package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** A list of rows of fields, which can be added to and taken from. */
final class Rows<T> extends Div {
    /** A row's fields, and how to read them. */
    record Line<T>(Supplier<T> value, List<Component> fields) {}

    private final List<Line<T>> lines = new ArrayList<>();
    private final Div list = div("stack");

    /** {@code drawing} is given a value and the row's number. */
    Rows(String adding, List<T> values, T blank, BiFunction<T, Integer, Line<T>> drawing) {
        addClassNames("stack", "rows");
        values.forEach(value -> append(drawing.apply(value, lines.size() + 1)));
        add(list, div("", button(adding, () -> append(drawing.apply(blank, lines.size() + 1)))));
    }

    List<T> values() {
        return lines.stream().map(line -> line.value().get()).toList();
    }

    static TextField box(String name, String value) {
        TextField box = new TextField();
        box.setAriaLabel(name);
        box.setPlaceholder(name);
        box.setValue(value);
        return box;
    }

    static <V> Select<V> pick(String name, List<V> values, V value, Function<V, String> wording) {
        Select<V> pick = new Select<>();
        pick.setLabel(name);
        pick.setItems(values);
        pick.setItemLabelGenerator(wording::apply);
        pick.setValue(value);
        return pick;
    }

    private void append(Line<T> line) {
        Div row = div("fields", line.fields().toArray(Component[]::new));
        row.add(styled(
                button(text("bank.remove"), () -> {
                    lines.remove(line);
                    list.remove(row);
                }),
                "small"));
        lines.add(line);
        list.add(row);
    }
}
