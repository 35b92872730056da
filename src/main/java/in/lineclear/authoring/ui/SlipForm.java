package in.lineclear.authoring.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.attempt.Libraries;
import in.lineclear.authoring.Slips;
import in.lineclear.page.Inputs;
import in.lineclear.page.Job;
import in.lineclear.page.Problem;
import in.lineclear.reference.SlipNote;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The boxes of a correction slip. What was typed stays if it is refused. */
final class SlipForm extends Div {
    private final TextField number = new TextField(text("slip.number"));
    private final DatePicker date = Inputs.day(text("slip.date"), IndianTime.dateOf(Instant.now()));
    private final ComboBox<Clause> clause = new ComboBox<>(text("bank.clause"));
    private final Div figureBoxes = div("stack wide");
    private final Map<Figure, TextField> figures = new LinkedHashMap<>();
    private final TextArea official = new TextArea(text("slip.official"));

    SlipForm(Slips slips, Libraries libraries, Runnable entered) {
        clause.setItems(libraries.current().book().clauses().values().stream()
                .sorted(Comparator.comparing(Clause::id, ClauseId.BOOK_ORDER))
                .toList());
        clause.setItemLabelGenerator(any -> any.id() + " · " + any.title());
        clause.addValueChangeListener(change -> showFigures(libraries.current().book()));
        official.setHelperText(text("slip.official-help"));
        Problem problem = new Problem();
        Job job = new Job();
        Runnable enter = () -> {
            Slips.Entry entry = read();
            job.start(
                    text("slip.trying"),
                    progress -> {
                        slips.enter(entry, progress);
                        return entry;
                    },
                    done -> {
                        // One slip often changes several clauses, so its number and date stay.
                        clause.clear();
                        official.clear();
                        entered.run();
                        return para("note right", text("slip.entered", "clause", done.clause()));
                    });
        };
        addClassNames("card", "stack", "wide");
        add(
                heading(text("slip.enter")),
                div("pair", number, date),
                clause,
                figureBoxes,
                official,
                job,
                div("row end", problem, primary(text("slip.enter-it"), () -> problem.attempt(enter))));
    }

    private void showFigures(Rulebook book) {
        figures.clear();
        figureBoxes.removeAll();
        clause.getOptionalValue().ifPresent(chosen -> {
            figureBoxes.add(para("muted", chosen.summary()));
            book.corrections()
                    .figuresOf(chosen.id())
                    .forEach(figure -> figures.put(
                            figure, Inputs.words(SlipNote.nameOf(figure), String.valueOf(book.figure(figure)))));
            figures.values().forEach(figureBoxes::add);
            if (figures.isEmpty()) {
                figureBoxes.add(para("note plain", text("slip.no-figures")));
            }
        });
    }

    private Slips.Entry read() {
        Map<Figure, Integer> typed = new LinkedHashMap<>();
        figures.forEach((figure, box) -> typed.put(figure, Inputs.count(box)));
        return new Slips.Entry(
                number.getValue(),
                Inputs.day(date),
                clause.getOptionalValue()
                        .orElseThrow(() -> new NotAllowed("slip.choose-clause"))
                        .id(),
                typed,
                official.getValue());
    }
}
