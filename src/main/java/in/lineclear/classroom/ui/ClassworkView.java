package in.lineclear.classroom.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.desk.DeskFrame;
import in.lineclear.attempt.desk.Keeper;
import in.lineclear.classroom.ClassDesks;
import in.lineclear.classroom.Classwork;
import in.lineclear.classroom.Polls;
import in.lineclear.drill.Run;
import in.lineclear.page.Pulse;
import in.lineclear.page.Sheet;
import in.lineclear.study.Study;
import in.lineclear.study.ui.QuizView;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** A desk or a quiz, under a strip by which the class reaches the trainee. It holds nothing that matters. */
@Route("classwork/:id")
@RolesAllowed({"TRAINEE", "INSTRUCTOR"})
public final class ClassworkView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private static final int PULSE_MILLIS = 2000;
    private static final int PAIRED_PULSE_MILLIS = 700;

    private final ClassDesks desks;
    private final Polls polls;
    private final Study study;

    ClassworkView(ClassDesks desks, Polls polls, Study study) {
        this.desks = desks;
        this.polls = polls;
        this.study = study;
        addClassNames("sitting", "classwork");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Classwork work = desks.own(Sheet.idIn(event));
        removeAll();
        if (work.quiz().isPresent()) {
            QuizView quiz = new QuizView(study);
            quiz.open(work.id(), "classes");
            show(
                    work,
                    quiz,
                    notices -> {
                        if (!notices.open()) {
                            quiz.open(work.id(), "classes");
                        }
                    },
                    () -> {});
            return;
        }
        desks.resume(work.id())
                .map(duty -> new DeskFrame(new InClass(desks, work.id()), duty))
                .ifPresentOrElse(
                        desk -> show(
                                work,
                                desk,
                                notices -> {
                                    if (notices.paused()) {
                                        desk.pause();
                                    }
                                },
                                desk::catchUp),
                        () -> event.forwardTo("debrief/" + work.id()));
    }

    private void show(Classwork work, Component body, Consumer<ClassDesks.Notices> changed, Runnable catchUp) {
        ClassStrip strip = new ClassStrip(
                desks, work, changed.andThen(notices -> body.getElement().setAttribute("inert", notices.paused())));
        BallotCard ballot = new BallotCard(polls);
        boolean paired = work.attempt().filter(Attempt::isPaired).isPresent();
        add(strip, body, ballot, new Pulse(paired ? PAIRED_PULSE_MILLIS : PULSE_MILLIS, () -> {
            strip.refresh();
            ballot.refresh();
            catchUp.run();
        }));
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("class.work"));
    }

    private record InClass(ClassDesks desks, UUID id) implements Keeper {
        @Override
        public Duty work(Duty duty, Consumer<Run> step) {
            return desks.work(duty, step);
        }

        @Override
        public Optional<Duty> resume(UUID attempt) {
            return desks.resume(attempt);
        }

        @Override
        public boolean hasNews(Duty duty) {
            return desks.hasNews(duty);
        }

        @Override
        public void requireWorkable(Duty duty) {
            desks.requireUnpaused(duty);
        }

        @Override
        public void leave() {
            UI.getCurrent().navigate("debrief/" + id);
        }

        @Override
        public void noteHint(Duty duty) {
            desks.noteHint(duty);
        }

        @Override
        public Duty goBack(Duty duty, int t) {
            return desks.goBack(duty, t);
        }
    }
}
