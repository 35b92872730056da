package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import in.lineclear.page.Cited;
import in.lineclear.questions.Key;
import in.lineclear.questions.Picture;
import in.lineclear.questions.Question;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** A question, and the controls with which it is answered. Nothing of its key goes to the browser. */
public final class Asking extends Div {
    private final Supplier<List<String>> answer;
    private Runnable changed = () -> {};

    /** {@code earlier} is what was answered before, if anything. */
    public Asking(Question question, Random chance, List<String> earlier) {
        addClassNames("stack", "asking");
        add(stem(question, false));
        Key key = question.key();
        List<String> offered = key.offered(chance);
        String label = text("answer." + question.type().key());
        answer = switch (question.type()) {
            case CHOICE, TRUE_FALSE -> one(label, key, offered, earlier);
            case MULTIPLE -> several(label, key, offered, earlier);
            case NUMBER, SHORT -> typed(label, key instanceof Key.Quantity quantity ? quantity.unit() : "", earlier);
            case MATCHING -> matches(label, ((Key.Matching) key).pairs(), offered, earlier);
            case ORDER -> order(label, new ArrayList<>(earlier.isEmpty() ? offered : earlier));
        };
    }

    public List<String> answer() {
        return answer.get();
    }

    /** Typing counts as a change once the fingers pause. */
    public void onChange(Runnable listener) {
        changed = listener;
    }

    /** A clause in the text becomes a link only once the question has been answered. */
    static Div stem(Question question, boolean linked) {
        Picture picture = question.picture();
        Div stem = div("stack", linked ? Cited.paragraph("asked", question.text()) : para("asked", question.text()));
        if (picture != null) {
            stem.add(new Diagram(picture));
        }
        return stem;
    }

    /** Options that speak of one another by letter are shown with their letters. */
    private static String shown(Key key, List<String> offered, String option) {
        return (key instanceof Key.Choice choice && choice.keepsItsOrder()
                        ? Character.toString('A' + offered.indexOf(option)) + ". "
                        : "")
                + key.inWords(List.of(option)).get(0);
    }

    private Supplier<List<String>> one(String label, Key key, List<String> offered, List<String> earlier) {
        RadioButtonGroup<String> group = new RadioButtonGroup<>(label, offered);
        group.setItemLabelGenerator(option -> shown(key, offered, option));
        group.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        earlier.forEach(group::setValue);
        group.addValueChangeListener(change -> changed.run());
        add(group);
        return () -> group.getOptionalValue().stream().toList();
    }

    private Supplier<List<String>> several(String label, Key key, List<String> offered, List<String> earlier) {
        CheckboxGroup<String> group = new CheckboxGroup<>(label, offered);
        group.setItemLabelGenerator(option -> shown(key, offered, option));
        group.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        group.setValue(Set.copyOf(earlier));
        group.addValueChangeListener(change -> changed.run());
        add(group);
        return () -> offered.stream().filter(group.getValue()::contains).toList();
    }

    private Supplier<List<String>> typed(String label, String unit, List<String> earlier) {
        TextField box = new TextField(label);
        box.setSuffixComponent(span("unit", unit));
        box.setAutocomplete(com.vaadin.flow.component.textfield.Autocomplete.OFF);
        box.setValueChangeMode(ValueChangeMode.LAZY);
        earlier.forEach(box::setValue);
        box.addValueChangeListener(change -> changed.run());
        add(box);
        box.focus();
        return () -> List.of(box.getValue());
    }

    private Supplier<List<String>> matches(
            String label, List<Key.Pair> pairs, List<String> offered, List<String> earlier) {
        Div rows = div("matches");
        List<Select<String>> choices = new ArrayList<>();
        for (Key.Pair pair : pairs) {
            Select<String> choice = new Select<>();
            choice.setItems(offered);
            choice.setPlaceholder(text("answer.pick"));
            choice.setAriaLabel(pair.left());
            if (choices.size() < earlier.size()) {
                choice.setValue(earlier.get(choices.size()));
            }
            choice.addValueChangeListener(change -> changed.run());
            choices.add(choice);
            rows.add(span("", pair.left()), choice);
        }
        add(para("how", label), rows);
        return () -> choices.stream()
                .map(choice -> choice.getOptionalValue().orElse(""))
                .toList();
    }

    private Supplier<List<String>> order(String label, List<String> steps) {
        HtmlContainer list = tag("ol", "steps");
        add(para("how", label), list);
        draw(list, steps, "", 0);
        return () -> List.copyOf(steps);
    }

    /** The button that was pressed keeps the focus as its step moves. */
    private void draw(HtmlContainer list, List<String> steps, String moved, int movedBy) {
        list.removeAll();
        for (String step : steps) {
            HtmlContainer row = tag("li", "", span("gap", step));
            for (int by : List.of(-1, 1)) {
                NativeButton move = styled(new NativeButton(by < 0 ? "↑" : "↓"), "button");
                move.setAriaLabel(text(by < 0 ? "answer.up" : "answer.down", "step", step));
                move.addClickListener(click -> {
                    int at = steps.indexOf(step);
                    Collections.swap(steps, at, Math.max(0, Math.min(steps.size() - 1, at + by)));
                    draw(list, steps, step, by);
                    changed.run();
                });
                if (step.equals(moved) && by == movedBy) {
                    move.focus();
                }
                row.add(move);
            }
            list.add(row);
        }
    }
}
