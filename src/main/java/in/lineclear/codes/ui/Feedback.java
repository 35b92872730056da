package in.lineclear.codes.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import in.lineclear.codes.CodeTable;
import in.lineclear.codes.Exercise;
import in.lineclear.codes.Meaning;
import in.lineclear.codes.Round.Verdict;
import java.util.List;

/** What was given beside what was right, each with all that it means. They sound one after the other. */
final class Feedback extends Div {
    private final CodeTable table;
    private final boolean aloud;

    Feedback(CodeTable table, Exercise exercise, Verdict verdict, boolean aloud) {
        this.table = table;
        this.aloud = aloud;
        Meaning asked = verdict.asked();
        boolean same = table.meaningsOf(verdict.given()).contains(asked);
        String outcome = !verdict.right() ? "codes.wrong" : same ? "codes.right" : "codes.also-right";
        Div sides = div("code-sides");
        if (!same) {
            sides.add(side(verdict.right(), text("codes.given." + exercise.key()), verdict.given(), ""));
        }
        sides.add(side(true, text("codes.wanted." + exercise.key()), asked.code(), asked.words()));
        addClassName("stack");
        add(tag("h2", verdict.right() ? "code-outcome right" : "code-outcome critical", text(outcome)), sides);
    }

    private Div side(boolean right, String title, String code, String stressed) {
        List<Meaning> meanings = table.meaningsOf(code);
        return div(
                right ? "note right" : "note critical",
                new H3(title),
                new CodePlayer(table.instrument(), code).playing(aloud),
                meanings.isEmpty()
                        ? para("", text("codes.no-meaning"))
                        : CodeListing.meanings(table.instrument(), meanings, stressed),
                CodeListing.clauses(meanings));
    }
}
