package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.desk.Onlooker;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Classwork;
import in.lineclear.classroom.Supervision;
import in.lineclear.classroom.Tally;
import in.lineclear.drill.Names;
import in.lineclear.page.Cited;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.page.Pulse;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** One trainee's work, live, with what the instructor can do about it. */
@Route(value = "watch/:id", layout = Shell.class)
@RolesAllowed("INSTRUCTOR")
public final class WatchView extends Sheet implements BeforeEnterObserver {
    private static final int PULSE_MILLIS = 1500;

    private final Supervision supervision;

    private final Onlooker onlooker = new Onlooker(true);
    private final Div controls = div("row");
    private final Div verdicts = div("card stack verdicts");
    private Optional<Duty> duty = Optional.empty();
    private List<Object> shown = List.of();

    WatchView(Supervision supervision) {
        this.supervision = supervision;

        addClassName("console");
    }

    static String route(UUID pupil, UUID assignment) {
        return Parts.address("watch/" + pupil, "work", assignment.toString());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        UUID pupil = idIn(event);
        UUID work = idNamed(event, "work").orElseThrow(() -> new NotAllowed("page.not-found"));
        Supervision.Watched watched = supervision.watch(pupil, work);
        begin(
                watched.pupil().person().name(),
                watched.assignment().title() + " · " + watched.assignment().terms(),
                controls);
        add(div("watching", onlooker, verdicts), new Pulse(PULSE_MILLIS, () -> show(supervision.watch(pupil, work))));
        shown = List.of();
        show(watched);
    }

    private void show(Supervision.Watched watched) {
        Optional<Duty> before = duty;
        duty = watched.work()
                .filter(work -> work.isOpen() && work.attempt().isPresent())
                .flatMap(work -> supervision.look(work.id(), before));
        List<Object> now = List.of(
                watched.pupil().isPaused(),
                watched.work().map(Classwork::id),
                watched.work().map(Classwork::isOpen),
                partnered());
        if (!now.equals(shown)) {
            showControls(watched);
        }
        if (!now.equals(shown) || !duty.equals(before)) {
            onlooker.setVisible(duty.isPresent());
            duty.ifPresent(open -> onlooker.show(open.library(), open.run(), null));
            showVerdicts(watched);
        }
        shown = now;
    }

    private boolean partnered() {
        return duty.flatMap(open -> open.run().partner()).isPresent();
    }

    private void showControls(Supervision.Watched watched) {
        UUID pupil = watched.pupil().id();
        Assignment assignment = watched.assignment();
        controls.removeAll();
        if (watched.work().filter(Classwork::isOpen).isPresent()) {
            controls.add(primary(text("wall.send-hint"), () -> hint(pupil, assignment.id())));
        }
        if (assignment.isOpen() && assignment.plan().isInClass()) {
            boolean paused = watched.pupil().isPaused();
            controls.add(button(text(paused ? "wall.resume" : "wall.pause"), () -> {
                supervision.pause(pupil, !paused);
                show(supervision.watch(pupil, assignment.id()));
            }));
        }
        duty.ifPresent(open -> controls.add(FaultPrompt.opener(supervision, assignment, Optional.of(pupil))));
        duty.filter(open -> partnered())
                .map(Duty::id)
                .ifPresent(id -> controls.add(
                        takeOver("wall.to-the-model", () -> supervision.giveToTheModel(id)),
                        takeOver(
                                "wall.take-post",
                                () -> UI.getCurrent()
                                        .navigate("classwork/"
                                                + supervision.takeThePost(id).id()))));
        controls.add(link("button", ClassView.route(assignment), text("wall.back")));
    }

    private static NativeButton takeOver(String key, Runnable action) {
        return button(
                text(key),
                () -> Prompt.open(text(key), text("wall.take-it"), action, para("", text("wall.take-warning"))));
    }

    private void showVerdicts(Supervision.Watched watched) {
        verdicts.removeAll();
        nextStep()
                .ifPresent(words -> verdicts.add(
                        heading(text(
                                "wall.model-would",
                                "time",
                                Names.clock(duty.orElseThrow().run().state().now()))),
                        para("note", words)));
        if (watched.work().isEmpty()) {
            verdicts.add(para("empty", text("wall.has-not-begun")));
            return;
        }
        Classwork work = watched.work().get();
        if (work.quiz().isPresent()) {
            verdicts.add(para(
                    "empty",
                    work.mark()
                            .map(mark -> text("class.quiz-result", "mark", mark))
                            .orElse(text("wall.in-a-quiz"))));
            return;
        }
        work.attempt()
                .filter(attempt -> !work.isOpen())
                .ifPresent(attempt -> verdicts.add(div(
                        "row",
                        in.lineclear.attempt.ui.Outcome.of(attempt),
                        link("button", "debrief/" + attempt.id(), text("debrief.title")))));
        List<Tally.Mistake> mistakes = work.tally().mistakes();
        verdicts.add(heading(text("debrief.findings", "count", mistakes.size())));
        mistakes.forEach(mistake -> verdicts.add(div(
                "note " + mistake.severity().key(),
                para("", mistake.did() + " " + mistake.wants()),
                Cited.clause(mistake.clause()))));
    }

    private Optional<String> nextStep() {
        return duty.map(Duty::run)
                .map(run -> new Names(run.scenario().start()).say(run.advice().caption()));
    }

    private void hint(UUID pupil, UUID assignment) {
        TextArea words = new TextArea(text("wall.hint"));
        nextStep().ifPresent(step -> {
            words.setValue(step);
            words.setHelperText(text("wall.hint-help"));
        });
        Prompt.open(
                text("wall.send-hint"),
                text("wall.send"),
                () -> {
                    supervision.hint(pupil, assignment, words.getValue());
                    notice(text("wall.hint-sent"));
                },
                words);
    }
}
