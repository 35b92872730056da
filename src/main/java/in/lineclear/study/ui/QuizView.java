package in.lineclear.study.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.bank.ui.Asking;
import in.lineclear.bank.ui.Explained;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.QuestionType;
import in.lineclear.study.Quiz;
import in.lineclear.study.Round;
import in.lineclear.study.Study;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.UUID;

/** A round of questions, one at a time, and then its debrief. */
@Route(value = "quiz/:id", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class QuizView extends Sheet implements BeforeEnterObserver {
    private final Study study;
    private String exit = "study";

    public QuizView(Study study) {
        this.study = study;
        addClassName("reading");
    }

    public static void go(Quiz quiz) {
        UI.getCurrent().navigate("quiz/" + quiz.id());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        open(idIn(event), exit);
    }

    /** {@code way} is the route by which the round is left. */
    public void open(UUID id, String way) {
        exit = way;
        Round round = study.open(id);
        show(round, round.nextPlace());
    }

    private void show(Round round, int place) {
        Quiz quiz = round.quiz();
        if (quiz.isOver()) {
            begin(
                    quiz.title(),
                    IndianTime.minute(quiz.startedAt()),
                    link("button primary", exit, text("quiz.what-next")));
            add(quiz.isWithheld() ? para("card empty", text("class.withheld")) : new QuizDebrief(round));
            return;
        }
        begin(
                quiz.title(),
                text("quiz.place", "place", place + 1, "count", quiz.asked()),
                link("button", exit, text("quiz.leave")));
        add(quiz.kind().isSealed() ? new MockPaper(study, round, place, this::show) : practice(round, place));
    }

    private Div practice(Round round, int place) {
        Asking asking = new Asking(round.items().get(place).question(), round.chanceFor(place), List.of());
        Problem problem = new Problem();
        Div card = div("card stack question", asking);
        Runnable check = () -> problem.attempt(() -> {
            Round after = study.answer(round.quiz().id(), place, asking.answer());
            Round.Asked item = after.items().get(place);
            NativeButton next = primary(
                    text(after.quiz().isOver() ? "quiz.result" : "quiz.next"), () -> show(after, after.nextPlace()));
            card.removeAll();
            card.add(new Explained(item.question(), item.given(), item.right()), div("row end", next));
            next.focus();
        });
        if (List.of(QuestionType.NUMBER, QuestionType.SHORT)
                .contains(round.items().get(place).question().type())) {
            Shortcuts.addShortcutListener(asking, check::run, com.vaadin.flow.component.Key.ENTER)
                    .listenOn(asking)
                    .resetFocusOnActiveElement();
        }
        card.add(div("row end", problem, primary(text("answer.check"), check)));
        return card;
    }
}
