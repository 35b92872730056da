package in.lineclear.study.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.router.Route;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.study.Quiz;
import in.lineclear.study.Study;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;

/** Every round of questions that one has begun. The duties are on the attempts page. */
@Route(value = "quizzes", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class HistoryView extends Sheet {
    HistoryView(Study study) {
        begin(text("quiz.history"), text("quiz.history-lead"), link("button", "attempts", text("quiz.duties")));
        Listing<Quiz> list = new Listing<>(text("quiz.history-none"));
        list.words(text("attempts.begun"), 2, quiz -> IndianTime.minute(quiz.startedAt()));
        list.words(text("nav.questions"), 6, Quiz::title);
        list.part(
                text("debrief.result"),
                2,
                quiz -> quiz.isOver() && quiz.isWithheld()
                        ? span("badge plain", text("outcome.withheld"))
                        : quiz.isOver()
                                ? span(
                                        quiz.isPassed() ? "badge right" : "badge major",
                                        quiz.score() + " " + text("quiz.out-of", "count", quiz.asked()))
                                : span("badge", text("outcome.open")));
        list.part(
                "",
                2,
                quiz -> link("button", "quiz/" + quiz.id(), text(quiz.isOver() ? "debrief.title" : "drills.carry-on")));
        list.show(study.history());
        add(list);
    }
}
