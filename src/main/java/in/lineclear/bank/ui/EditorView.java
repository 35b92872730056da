package in.lineclear.bank.ui;

import static in.lineclear.bank.ui.Rows.pick;
import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import in.lineclear.attempt.Libraries;
import in.lineclear.bank.Bank;
import in.lineclear.bank.Listed;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.Difficulty;
import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.Soundness;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Adds a question, or makes a new version of one. */
@Route(value = "question/:id", layout = Shell.class)
@RouteAlias(value = "new-question", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class EditorView extends Sheet implements BeforeEnterObserver {
    private static final Question BLANK =
            new Question("", "", Difficulty.MEDIUM, false, "", null, new Key.Choice(List.of(), false), "");

    private final Bank bank;
    private final Rulebook book;

    EditorView(Bank bank, Libraries libraries) {
        this.bank = bank;
        this.book = libraries.current().book();
        addClassName("reading");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<Listed> held = event.getRouteParameters().get("id").map(bank::find);
        show(held, held.map(Listed::question).orElse(BLANK));
    }

    private void show(Optional<Listed> held, Question question) {
        begin(
                text(held.isPresent() ? "bank.edit" : "bank.add"),
                text(held.isPresent() ? "bank.edit-lead" : "bank.add-lead"),
                link("button", "questions", text("bank.back")));
        held.filter(Listed::retired).ifPresent(any -> add(div("note major", para("", text("bank.is-retired")))));
        held.filter(Listed::outdated)
                .flatMap(any -> QuestionBank.shipped().question(question.id()))
                .filter(shipped -> !shipped.equals(question))
                .ifPresent(shipped -> add(div(
                        "note major",
                        para("", text("bank.is-outdated")),
                        Explained.withKey(shipped),
                        button(text("bank.take-shipped"), () -> show(held, shipped)))));
        Select<QuestionType> type =
                pick(text("bank.type"), List.of(QuestionType.values()), question.type(), QuestionType::title);
        Select<Difficulty> difficulty =
                pick(text("bank.difficulty"), List.of(Difficulty.values()), question.difficulty(), Difficulty::title);
        ComboBox<String> clause = clauses(question.clause());
        TextArea asked = new TextArea(text("bank.question"), question.text(), "");
        TextArea explanation = new TextArea(text("bank.explanation"), question.explanation(), "");
        Checkbox situation = new Checkbox(text("bank.situation"), question.situation());
        Checkbox reserved =
                new Checkbox(text("bank.reserve"), held.filter(Listed::reserved).isPresent());
        PictureEditor picture = new PictureEditor(question.picture());
        KeyEditor key = new KeyEditor(question.key());
        key.show(question.type());
        type.addValueChangeListener(change -> key.show(type.getValue()));
        Supplier<Question> typed = () -> Soundness.checked(new Question(
                question.id(),
                clause.getOptionalValue().orElse(""),
                difficulty.getValue(),
                situation.getValue(),
                asked.getValue(),
                picture.picture(),
                key.key(type.getValue()),
                explanation.getValue()));
        Problem problem = new Problem();
        Div actions = div("row end", problem);
        held.ifPresent(listed -> actions.add(button(text(listed.retired() ? "bank.restore" : "bank.retire"), () -> {
            bank.retire(question.id(), !listed.retired());
            leave(text(listed.retired() ? "bank.restored" : "bank.retired-notice"));
        })));
        actions.add(
                button(text("bank.preview"), () -> problem.attempt(() -> Preview.open(typed.get()))),
                primary(
                        text("page.save"),
                        () -> problem.attempt(() -> {
                            held.ifPresentOrElse(
                                    listed -> bank.edit(listed, typed.get(), reserved.getValue()),
                                    () -> bank.add(typed.get(), reserved.getValue()));
                            leave(text("bank.saved"));
                        })));
        add(div(
                "card stack editor",
                div("fields", type, difficulty, styled(clause, "wide")),
                asked,
                picture,
                key,
                explanation,
                situation,
                reserved,
                actions));
        held.ifPresent(any -> add(history(question.id())));
    }

    private ComboBox<String> clauses(String chosen) {
        ComboBox<String> clause = new ComboBox<>(
                text("bank.clause"),
                book.clauses().keySet().stream().sorted(ClauseId.BOOK_ORDER).toList());
        clause.setItemLabelGenerator(id ->
                book.clauses().containsKey(id) ? id + " · " + book.clause(id).title() : id);
        clause.setClearButtonVisible(true);
        clause.setValue(chosen.isEmpty() ? null : chosen);
        return clause;
    }

    private Div history(String id) {
        Div history = div("card stack", heading(text("bank.history")));
        bank.history(id)
                .forEach(version -> history.add(tag(
                        "details",
                        "",
                        tag(
                                "summary",
                                "",
                                text(
                                        "bank.version",
                                        "number",
                                        version.number(),
                                        "name",
                                        version.author().isEmpty() ? text("bank.shipped") : version.author(),
                                        "time",
                                        IndianTime.minute(version.writtenAt()))),
                        Explained.withKey(version.question()))));
        return history;
    }

    private static void leave(String words) {
        UI.getCurrent().navigate("questions");
        notice(words);
    }
}
