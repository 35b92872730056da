package in.lineclear.attempt.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.paper.FormSheet;
import in.lineclear.attempt.paper.Papers;
import in.lineclear.drill.Names;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.railway.Paper;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** Every paper that the post issued or received in a finished duty, to read or to print. */
@Route(value = "papers/:id", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class PapersView extends Sheet implements BeforeEnterObserver {
    private final Attempts attempts;
    private final Libraries libraries;

    PapersView(Attempts attempts, Libraries libraries) {
        this.attempts = attempts;
        this.libraries = libraries;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Attempt attempt = attempts.find(idIn(event));
        DutyRecord record = attempts.record(attempt.id());
        Names names = new Names(record.start());
        Rulebook book = libraries
                .at(record.file().content())
                .orElse(libraries.current())
                .book();
        begin(
                text(
                        record.setting().scene() == null ? "papers.title" : "papers.title-on-the-ground",
                        "station",
                        names.station(record.post())),
                String.join(
                        " · ",
                        attempt.title(),
                        attempt.person().name(),
                        IndianTime.minute(attempt.finishedAt().orElseThrow())),
                link("button", "debrief/" + attempt.id(), text("papers.back")),
                primary(text("papers.print"), () -> getElement().executeJs("setTimeout(() => window.print())")));
        List<Paper> papers = Papers.seenAt(record.post(), record.events());
        Div copies = div("copies");
        for (Paper paper : papers) {
            FormSheet sheet = FormSheet.filled(book.wording(paper.form()), paper, names);
            sheet.add(div(
                    "paper-foot",
                    span("", names.say(Papers.whereabouts(paper, record.post()))),
                    tag("strong", "", text("papers.training-copy"))));
            copies.add(sheet);
        }
        add(papers.isEmpty() ? para("card empty", text("papers.none")) : copies);
    }
}
