package in.lineclear.home;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Lesson;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.classroom.Homework;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.ui.Summons;
import in.lineclear.page.Cited;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rules.Result;
import in.lineclear.study.Papers;
import in.lineclear.study.Progress;
import in.lineclear.study.Quiz;
import in.lineclear.study.Study;
import in.lineclear.study.ui.QuizView;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Texts;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A trainee's home: what to do next, what is coming back, the path of drills, and the mastery map. */
@Route(value = "study", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class StudyView extends Sheet implements BeforeEnterObserver {
    private static final int MOST_RULES_SHOWN = 4;

    private final Study study;
    private final Duties duties;
    private final Attempts attempts;
    private final Sittings sittings;
    private final Library library;
    private final Homework homework;

    StudyView(
            Study study, Duties duties, Attempts attempts, Sittings sittings, Libraries libraries, Homework homework) {
        this.homework = homework;
        this.study = study;
        this.duties = duties;
        this.attempts = attempts;
        this.sittings = sittings;
        this.library = libraries.current();
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        boolean sitting = attempts.isSitting();
        begin(
                text("nav.study"),
                sitting ? "" : text("study.lead"),
                sitting
                        ? new Component[0]
                        : new Component[] {
                            link("button", "quizzes", text("quiz.history")), button(text("quiz.mock"), this::offerMock)
                        });
        add(new Summons(sittings));
        if (sitting) {
            return;
        }
        long set = homework.outstanding();
        if (set > 0) {
            add(div(
                    "card note summons",
                    para("", Texts.counted("class.outstanding", set)),
                    link("button", "classes", text("class.go"))));
        }
        Progress progress = study.progress();
        Map<Syllabus.Course, List<Drill>> courses = Syllabus.of(library);
        NextStep step = unfinished()
                .orElseGet(() -> NextStep.of(
                        progress,
                        courses.values().stream().flatMap(List::stream).toList(),
                        Instant.now()));
        add(
                next(step),
                div(
                        "study",
                        new DrillPath(courses, progress),
                        div("stack", comingBack(progress), new MasteryMap(progress, study))));
    }

    /** Only the thing last begun is offered, so that something given up long ago does not stand in the way. */
    private Optional<NextStep> unfinished() {
        Optional<Attempt> duty =
                attempts.recent().stream().filter(attempts::isOwn).findFirst();
        Optional<Quiz> quiz = study.history().stream()
                .findFirst()
                .filter(last ->
                        duty.stream().allMatch(other -> other.startedAt().isBefore(last.startedAt())));
        return quiz.isPresent()
                ? quiz.filter(last -> !last.isOver())
                        .map(last -> new NextStep.CarryOn(
                                (homework.isClasswork(last.id()) ? "classwork/" : "quiz/") + last.id(), last.title()))
                : duty.filter(last ->
                                last.status() == Attempt.Status.OPEN && last.mode() != Mode.WATCH && !last.isWithheld())
                        .map(last -> new NextStep.CarryOn("desk/" + last.id(), last.title()));
    }

    private Div next(NextStep step) {
        if (step instanceof NextStep.CarryOn left) {
            return next(
                    left.title(),
                    para("", text("study.carry-on")),
                    () -> UI.getCurrent().navigate(left.route()));
        }
        if (step instanceof NextStep.Review review) {
            return next(
                    text("quiz.review"),
                    para("", text("study.review", "count", review.count())),
                    () -> QuizView.go(study.review()));
        }
        if (step instanceof NextStep.Redo redo) {
            Lesson lesson = redo.rule().brokenIn();
            return next(
                    library.drill(lesson.drill()).title(),
                    Cited.paragraph("", text("study.redo", "clause", redo.rule().clause())),
                    () -> work(lesson.drill(), Mode.PRACTICE, lesson.seed()));
        }
        if (step instanceof NextStep.Work work) {
            return next(
                    work.drill().title(),
                    para("", text("study.work-" + work.mode().key())),
                    () -> work(work.drill().id(), work.mode(), ""));
        }
        if (step instanceof NextStep.Practise practise) {
            return next(
                    practise.topic().title(),
                    para("", text("study.practise")),
                    () -> MasteryMap.practise(study, practise.topic()));
        }
        return next(text("quiz.mock"), para("", text("study.mock")), this::offerMock);
    }

    private static Div next(String title, Component why, Runnable start) {
        return div(
                "card summons next-step",
                div("", heading(text("study.next")), tag("h3", "", title), why),
                primary(text("study.go"), start));
    }

    private Div comingBack(Progress progress) {
        Div card = div("card stack coming-back", heading(text("study.coming-back")));
        List<Progress.DueQuestion> missed = progress.missedQuestions();
        if (!missed.isEmpty()) {
            Div line = div(
                    "row",
                    span("gap", text("study.missed", "count", missed.size())),
                    when(missed.get(0).due()));
            if (!missed.get(0).due().isAfter(Instant.now())) {
                line.add(button(text("study.review-now"), () -> QuizView.go(study.review())));
            }
            card.add(line);
        }
        List<Progress.DueRule> broken = progress.brokenRules();
        broken.stream()
                .limit(MOST_RULES_SHOWN)
                .forEach(rule -> card.add(div(
                        "row",
                        tag(
                                "span",
                                "gap",
                                Cited.clause(rule.clause()),
                                new Text(" "
                                        + ClauseId.read(
                                                        rule.clause(),
                                                        library.book().clauses())
                                                .map(library.book()::clause)
                                                .map(Clause::title)
                                                .orElse(""))),
                        when(rule.due()),
                        link("button", "debrief/" + rule.brokenIn().attempt(), text("debrief.title")),
                        button(
                                text("study.redo-now"),
                                () -> work(
                                        rule.brokenIn().drill(),
                                        Mode.PRACTICE,
                                        rule.brokenIn().seed())))));
        if (broken.size() > MOST_RULES_SHOWN) {
            card.add(para("muted", text("study.more-rules", "count", broken.size() - MOST_RULES_SHOWN)));
        }
        card.setVisible(card.getComponentCount() > 1);
        return card;
    }

    private static Span when(Instant due) {
        return due.isAfter(Instant.now())
                ? span("badge plain", text("study.due-at", "time", IndianTime.minute(due)))
                : span("badge major", text("study.due"));
    }

    private void work(String drill, Mode mode, String seed) {
        UI.getCurrent().navigate("desk/" + duties.start(drill, mode, seed).id());
    }

    private void offerMock() {
        Prompt.open(
                text("quiz.mock"),
                text("quiz.begin"),
                () -> QuizView.go(study.mock()),
                para(
                        "",
                        text(
                                "quiz.mock-about",
                                "count",
                                Papers.MOCK_QUESTIONS,
                                "minutes",
                                Papers.MOCK_MINUTES,
                                "pass",
                                Result.PASS_MARK)));
    }
}
