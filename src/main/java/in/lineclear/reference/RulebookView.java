package in.lineclear.reference;

import static in.lineclear.page.Parts.card;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.page.Cited;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Commentary.Comparison;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.Terms;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Search, the comparison pages, and every rule by topic. */
@Route(value = "rulebook", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class RulebookView extends Sheet implements BeforeEnterObserver {
    private static final int MOST_SHOWN = 40;

    private final Rulebook book;
    private final Attempts attempts;
    private final TextField search = new TextField();
    private final Div body = div("stack");

    RulebookView(Libraries libraries, Attempts attempts) {
        this.book = libraries.current().book();
        this.attempts = attempts;
        search.setAriaLabel(text("book.search"));
        search.setPlaceholder(text("book.search-examples"));
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.setValueChangeTimeout(200);
        search.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                UI.getCurrent()
                        .getPage()
                        .executeJs(
                                "history.replaceState(history.state, '', $0)",
                                Parts.address("rulebook", "q", change.getValue()));
                show();
            }
        });
        begin(text("nav.rulebook"), text("book.lead"));
        add(styled(search, "search"), body, para("muted", text("book.caution")));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        search.setValue(
                event.getLocation().getQueryParameters().getSingleParameter("q").orElse(""));
        search.focus();
        show();
    }

    private void show() {
        attempts.student();
        body.removeAll();
        if (search.getValue().isBlank()) {
            body.add(comparisons(book.commentary().comparisons().stream(), true), contents());
            return;
        }
        List<Clause> found = book.search().find(search.getValue());
        List<String> sought = Terms.of(search.getValue());
        body.add(comparisons(
                book.commentary().comparisons().stream()
                        .filter(page -> !Collections.disjoint(Terms.of(page.title()), sought)),
                false));
        Div results = div(
                "card results",
                heading(text(
                        found.size() > MOST_SHOWN ? "book.found-many" : "book.found",
                        "count",
                        found.size(),
                        "limit",
                        MOST_SHOWN)));
        if (found.isEmpty()) {
            results.add(para(
                    "empty", text("book.nothing", "value", search.getValue().strip())));
        }
        found.stream()
                .limit(MOST_SHOWN)
                .forEach(clause -> results.add(div(
                        "result",
                        tag(
                                "h3",
                                "",
                                link("", Cited.route(clause.id()), clause.id() + " · " + clause.title()),
                                span("muted", ruleTitle(clause))),
                        Cited.paragraph("", clause.summary()))));
        body.add(results);
    }

    private String ruleTitle(Clause clause) {
        Clause rule = book.clauses().getOrDefault(ClauseId.ruleOf(clause.id()), clause);
        return rule.equals(clause) ? "" : rule.title();
    }

    private static Div comparisons(Stream<Comparison> pages, boolean withNotes) {
        Div row = div("row");
        pages.forEach(page -> row.add(link("button", "compare/" + page.id(), page.title())));
        if (withNotes) {
            row.add(link("button", "rulebook-notes", text("book.notes")));
        }
        return row;
    }

    private Div contents() {
        Map<String, List<Clause>> parts = new LinkedHashMap<>();
        QuestionBank.shipped().topics().forEach(topic -> parts.put(topic.title(), new ArrayList<>()));
        book.rules()
                .forEach(rule -> parts.computeIfAbsent(
                                QuestionBank.shipped()
                                        .topicOf(rule.id())
                                        .map(Topic::title)
                                        .orElse(text("book.other")),
                                any -> new ArrayList<>())
                        .add(rule));
        Div contents = div("contents");
        parts.forEach((title, rules) -> {
            Div part = card(new H2(title));
            rules.forEach(rule -> {
                Anchor entry = link("", Cited.route(rule.id()), "");
                entry.add(span("clause", rule.id()), span("", rule.title()));
                part.add(entry);
            });
            contents.add(part);
        });
        return contents;
    }
}
