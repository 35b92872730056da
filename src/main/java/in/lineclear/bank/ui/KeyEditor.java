package in.lineclear.bank.ui;

import static in.lineclear.bank.ui.Rows.box;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.bank.ui.Rows.Line;
import in.lineclear.questions.Amount;
import in.lineclear.questions.Key;
import in.lineclear.questions.Key.Option;
import in.lineclear.questions.Key.Pair;
import in.lineclear.questions.QuestionType;
import in.lineclear.text.NotAllowed;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The fields for each type's answers. Each keeps what was typed while another type is looked at. */
final class KeyEditor extends Div {
    private static final Option NO_OPTION = new Option("", false, "");
    private static final Pair NO_PAIR = new Pair("", "");

    private final Rows<Option> options;
    private final RadioButtonGroup<Boolean> truth = new RadioButtonGroup<>(text("answer.key"), List.of(true, false));
    private final TextField value = new TextField(text("bank.value"));
    private final TextField unit = new TextField(text("bank.unit"));
    private final TextField tolerance = new TextField(text("bank.tolerance"));
    private final TextArea accepted = new TextArea(text("bank.accepted"));
    private final TextArea steps = new TextArea(text("bank.steps"));
    private final Rows<Pair> pairs;

    KeyEditor(Key key) {
        addClassName("stack");
        options = new Rows<>(
                text("bank.add-option"),
                key instanceof Key.Choice choice && !choice.options().isEmpty()
                        ? choice.options()
                        : Collections.nCopies(4, NO_OPTION),
                NO_OPTION,
                KeyEditor::option);
        pairs = new Rows<>(
                text("bank.add-pair"),
                key instanceof Key.Matching matching
                        ? Stream.concat(
                                        matching.pairs().stream(),
                                        matching.spare().stream().map(spare -> new Pair("", spare)))
                                .toList()
                        : Collections.nCopies(3, NO_PAIR),
                NO_PAIR,
                KeyEditor::pair);
        truth.setItemLabelGenerator(holds -> text(holds ? "answer.true" : "answer.false"));
        if (key instanceof Key.Truth given) {
            truth.setValue(given.holds());
        } else if (key instanceof Key.Quantity quantity) {
            value.setValue(quantity.value().toPlainString());
            unit.setValue(quantity.unit());
            tolerance.setValue(quantity.tolerance().toPlainString());
        } else if (key instanceof Key.Words words) {
            accepted.setValue(String.join("\n", words.accepted()));
        } else if (key instanceof Key.Sequence sequence) {
            steps.setValue(String.join("\n", sequence.steps()));
        }
    }

    void show(QuestionType type) {
        removeAll();
        add(
                para("muted", text("bank.how." + type.key())),
                switch (type) {
                    case CHOICE, MULTIPLE -> options;
                    case TRUE_FALSE -> truth;
                    case NUMBER -> div("fields", value, unit, tolerance);
                    case SHORT -> div("fields", accepted);
                    case MATCHING -> pairs;
                    case ORDER -> div("fields", steps);
                });
    }

    Key key(QuestionType type) {
        return switch (type) {
            case CHOICE, MULTIPLE ->
                new Key.Choice(
                        options.values().stream()
                                .filter(option -> !option.text().isBlank() || option.correct())
                                .toList(),
                        type == QuestionType.MULTIPLE);
            case TRUE_FALSE ->
                new Key.Truth(truth.getOptionalValue().orElseThrow(() -> new NotAllowed("unsound.no-right-answer")));
            case NUMBER ->
                new Key.Quantity(
                        number(value),
                        tolerance.getValue().isBlank() ? BigDecimal.ZERO : number(tolerance),
                        unit.getValue());
            case SHORT -> new Key.Words(linesOf(accepted));
            case MATCHING -> Key.Matching.of(pairs.values());
            case ORDER -> new Key.Sequence(linesOf(steps));
        };
    }

    private static List<String> linesOf(TextArea area) {
        return area.getValue().lines().filter(line -> !line.isBlank()).toList();
    }

    private static BigDecimal number(TextField field) {
        NotAllowed.unless(!field.getValue().isBlank(), "unsound.no-right-answer");
        return Amount.bare(field.getValue());
    }

    private static Line<Option> option(Option option, int number) {
        TextField words = styled(box(text("bank.option", "number", number), option.text()), "wide");
        Checkbox right = new Checkbox(text("answer.right"), option.correct());
        TextField feedback = box(text("bank.feedback"), option.feedback().replace('\n', ' '));
        return new Line<>(
                () -> new Option(words.getValue(), right.getValue(), feedback.getValue()),
                List.of(right, words, feedback));
    }

    private static Line<Pair> pair(Pair pair, int number) {
        TextField left = box(text("bank.item", "number", number), pair.left());
        TextField right = box(text("bank.match", "number", number), pair.right());
        return new Line<>(() -> new Pair(left.getValue(), right.getValue()), List.of(left, right));
    }
}
