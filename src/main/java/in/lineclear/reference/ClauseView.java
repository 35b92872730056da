package in.lineclear.reference;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.page.Cited;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.ui.Shell;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Commentary;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rules.RuleModel;
import in.lineclear.study.Study;
import in.lineclear.study.ui.QuizView;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A numbered rule with all its paragraphs, turned to the one that was asked for. */
@Route(value = "clause", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class ClauseView extends Sheet implements BeforeEnterObserver {
    private final Library library;
    private final Rulebook book;
    private final Attempts attempts;
    private final Study study;

    ClauseView(Libraries libraries, Attempts attempts, Study study) {
        this.library = libraries.current();
        this.book = library.book();
        this.attempts = attempts;
        this.study = study;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Person reader = attempts.student();
        String cited = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("id")
                .orElse("");
        String sought = ClauseId.read(cited, book.clauses())
                .orElseThrow(() -> new NotAllowed("bank.no-clause", "value", cited));
        Clause rule = book.clauses().getOrDefault(ClauseId.ruleOf(sought), book.clause(sought));
        begin(rule.id() + " · " + rule.title(), rule.book(), link("button", "rulebook", text("book.search")));
        Div paragraphs = div("card paragraphs");
        Set<Commentary.Note> shown = new HashSet<>();
        // A paragraph that is only the sum of its parts has no entry, so its parts are picked out.
        String picked = book.clauses().keySet().stream().anyMatch(id -> ClauseId.covers(cited, id)) ? cited : sought;
        boolean scrolled = false;
        for (Clause clause : book.clauses().values().stream()
                .filter(any -> ClauseId.covers(rule.id(), any.id()))
                .toList()) {
            Div entry = entry(clause, rule, shown);
            if (!picked.equals(rule.id()) && ClauseId.covers(picked, clause.id())) {
                entry.addClassName("sought");
                if (!scrolled) {
                    Parts.scrollTo(entry);
                }
                scrolled = true;
            }
            paragraphs.add(entry);
        }
        add(
                div("rule-page", paragraphs, div("stack", questions(rule, reader), drills(rule), related(rule))),
                para("muted", text("book.caution")));
    }

    private Div entry(Clause clause, Clause rule, Set<Commentary.Note> shown) {
        Div entry = div("paragraph stack");
        if (!clause.equals(rule)) {
            entry.add(tag("h2", "", Cited.clause(clause.id()), new Text(" " + clause.title())));
        }
        book.corrections().of(clause.id()).forEach(entered -> entry.add(SlipNote.of(entered)));
        if (!book.corrections().unreviewed(clause.id()).isEmpty()) {
            entry.add(para("note major", text("slip.summary-flagged")));
        }
        entry.add(Cited.paragraph("", clause.summary()));
        HtmlContainer facts = tag("dl", "facts");
        book.commentary()
                .factsOf(clause.id())
                .forEach(fact -> facts.add(
                        div("", tag("dt", "", Cited.words(fact.what())), tag("dd", "", Cited.words(fact.is())))));
        if (facts.getChildren().findAny().isPresent()) {
            entry.add(facts);
        }
        book.commentary().notesOn(clause.id()).stream().filter(shown::add).forEach(note -> entry.add(Cited.note(note)));
        return entry;
    }

    private Div questions(Clause rule, Person reader) {
        Predicate<String> within = clause -> ClauseId.covers(rule.id(), clause);
        long count = study.count(within);
        Div card = div("card stack", heading(text("nav.questions")));
        card.add(
                count == 0
                        ? para("muted", text("book.no-questions"))
                        : primary(
                                text("book.practise", "count", count),
                                () -> QuizView.go(study.practise(rule.id() + " · " + rule.title(), within))));
        if (reader.role() == Role.EXAMINER) {
            card.add(link("", Parts.address("questions", "q", rule.id()), text("book.in-the-bank")));
        }
        return card;
    }

    private Div drills(Clause rule) {
        Predicate<String> within = clause -> ClauseId.covers(rule.id(), clause);
        List<Drill> drills = library.drills().values().stream()
                .filter(drill -> drill.clauses().stream().anyMatch(within))
                .toList();
        boolean marked =
                RuleModel.RULES.stream().flatMap(any -> any.clauses().stream()).anyMatch(within);
        Div card = div("card stack", heading(text("nav.drills")));
        drills.forEach(drill -> card.add(link("", "drills?drill=" + drill.id(), drill.title())));
        if (drills.isEmpty()) {
            card.add(para("muted", text(marked ? "book.marked-everywhere" : "book.no-drills")));
        }
        return card;
    }

    /** The General Rule and its Subsidiary Rules, and the comparisons that draw on this one. */
    private Div related(Clause rule) {
        String family = ClauseId.place(rule.id()).replaceFirst("(\\d+\\.\\d+\\.).*", "$1");
        Div card = div("card stack", heading(text("book.related")));
        book.rules().stream()
                .filter(other ->
                        !other.equals(rule) && ClauseId.place(other.id()).startsWith(family))
                .forEach(other -> card.add(link("", Cited.route(other.id()), other.id() + " · " + other.title())));
        book.commentary().comparisons().stream()
                .filter(page -> page.tables().stream()
                        .flatMap(table -> table.rows().stream())
                        .flatMap(row -> row.clauses().stream())
                        .anyMatch(clause -> ClauseId.covers(rule.id(), clause)))
                .forEach(page -> card.add(link("", "compare/" + page.id(), page.title())));
        card.setVisible(card.getComponentCount() > 1);
        return card;
    }
}
