package in.lineclear.reference;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.page.Cited;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.rulebook.Commentary;
import in.lineclear.rulebook.Commentary.Comparison;
import in.lineclear.rulebook.Commentary.Table;
import in.lineclear.rulebook.Corrections;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import java.util.stream.Stream;

/** What people mix up, side by side. */
@Route(value = "compare/:id", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class ComparisonView extends Sheet implements BeforeEnterObserver {
    private final Commentary commentary;
    private final Corrections corrections;
    private final Attempts attempts;

    ComparisonView(Libraries libraries, Attempts attempts) {
        this.commentary = libraries.current().book().commentary();
        this.corrections = libraries.current().book().corrections();
        this.attempts = attempts;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        attempts.student();
        Comparison page = commentary.comparisons().stream()
                .filter(any -> event.getRouteParameters().get("id").equals(Optional.of(any.id())))
                .findFirst()
                .orElseThrow(() -> new NotAllowed("page.not-found"));
        begin(page.title(), page.summary(), link("button", "rulebook", text("book.search")));
        page.tables().forEach(table -> add(table(table)));
        add(para("muted", text("book.caution")));
    }

    /** A row's words may give a figure that no slip can change. */
    private Component slipped(String clause) {
        return corrections.bearingOn(clause, "").isEmpty()
                ? new Text("")
                : link("badge major", Cited.route(clause), text("slip.see"));
    }

    private Div table(Table table) {
        HtmlContainer head = tag("tr", "");
        Stream.concat(table.columns().stream(), Stream.of(text("bank.clause")))
                .forEach(column -> head.add(tag("th", "", Cited.words(column))));
        HtmlContainer body = tag("tbody", "");
        for (Commentary.Row row : table.rows()) {
            HtmlContainer line = tag("tr", "");
            row.cells().forEach(cell -> line.add(tag("td", "", Cited.words(cell))));
            line.add(tag(
                    "td",
                    "",
                    row.clauses().stream()
                            .map(clause -> div("", Cited.clause(clause), slipped(clause)))
                            .toArray(Component[]::new)));
            body.add(line);
        }
        Div card = div(
                "card stack comparison",
                tag("h2", "", Cited.words(table.title())),
                tag("table", "", tag("thead", "", head), body));
        if (!table.tip().isEmpty()) {
            card.add(div("note", Cited.paragraph("", table.tip())));
        }
        return card;
    }
}
