package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.page.Apology;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.HandedOver;
import in.lineclear.railway.Logged;
import in.lineclear.staff.Advice;
import in.lineclear.text.NotAllowed;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the desk to one duty: a click becomes a stored step, and then all the parts are redrawn. */
final class Turn extends Div {
    private static final int TICK_MILLIS = 1000;
    private static final int WATCH_MILLIS = 4500;
    private static final int LONGEST_GLIDE_MILLIS = 3000;
    private static final int GLIDE_MILLIS_A_SECOND = 12;

    private final Keeper keeper;
    private final Consumer<Duty> reseat;
    private final Workplace place;
    private final ClockBar bar;
    private final DutyCard card;
    private final Workbench workbench;
    private final Coach coach;
    private Duty duty;
    private boolean running;
    private boolean hinted;

    /** The model's reason for the action just taken, if the model would have taken it too and no rule has yet said so. */
    private @Nullable Advice agreed;

    /** {@code reseat} replaces this with a fresh desk, for a duty that has not simply gone forward. */
    Turn(Keeper keeper, Duty duty, Consumer<Duty> reseat) {
        this.keeper = keeper;
        this.duty = duty;
        this.reseat = reseat;
        Scenario scenario = duty.run().scenario();
        boolean examination = duty.mode() == Mode.EXAMINATION;
        place = Workplace.of(duty, this::act, this::tick);
        workbench = place.workbench();
        card = new DutyCard(duty.run());
        bar = new ClockBar(
                examination
                        ? text(scenario.isOnTheGround() ? "desk.title-on-the-ground" : "desk.title")
                        : scenario.drill().title(),
                duty.mode(),
                isPaired(),
                new ClockBar.Controls(this::toggle, this::waitFor, this::follow, () -> act(new HandOver())));
        coach = new Coach(new Coach.Controls(
                this::hint, this::follow, this::goBack, this::stopWaiting, workbench::showClause, keeper::leave));

        addClassName("desk");
        HtmlContainer main = tag("main", "");
        main.add(place.pictures());
        main.add(div("cards", card, workbench, coach));
        add(bar, main);
        show(0, List.of(), true);
    }

    private void act(Action action) {
        if (duty.mode() != Mode.WATCH) {
            requireReady();
            running = false;
            hinted = false;
            step(run -> {
                Advice model = run.advice();
                int verdicts = run.met().size() + run.findings().size();
                run.act(action);
                agreed = action.equals(model.action())
                                && verdicts == run.met().size() + run.findings().size()
                        ? model
                        : null;
            });
        }
    }

    private boolean isPaired() {
        return !duty.run().pair().isEmpty();
    }

    /** Nobody is made to act on a desk that is out of date. */
    private void requireNoNews() {
        NotAllowed.unless(!catchUp(), "class.look-first");
    }

    private void requireReady() {
        keeper.requireWorkable(duty);
        requireNoNews();
        NotAllowed.unless(!duty.run().isBusy(), "class.still-busy");
    }

    /** Shows what others have done to the duty. Returns whether the post has seen or heard anything by it. */
    boolean catchUp() {
        if (duty.run().isOver() || !keeper.hasNews(duty)) {
            return false;
        }
        Run old = duty.run();
        Optional<Duty> now = keeper.resume(duty.id());
        if (now.isEmpty() || !now.get().run().carriesOn(old)) {
            now.ifPresentOrElse(reseat, keeper::leave);
            return true;
        }
        Optional<Advice> advised = advice();
        duty = now.get();
        List<Event> seen = seenSince(duty.run(), old.log().size());
        running &= seen.isEmpty();
        boolean changed = !seen.isEmpty() || old.isFree() != duty.run().isFree() || !advised.equals(advice());
        show(glideFor(duty.run().t() - old.t()), seen, changed);
        if (!changed) {
            coach.show(duty, new Names(duty.run().scenario().start()), advice().orElse(null), agreed);
        }
        return !seen.isEmpty();
    }

    static List<Event> seenSince(Run run, int logged) {
        return run.log().stream()
                .skip(logged)
                .map(Logged::event)
                .filter(event -> event.seenAt(run.scenario().post()))
                .toList();
    }

    private static int glideFor(int seconds) {
        return Math.min(LONGEST_GLIDE_MILLIS, GLIDE_MILLIS_A_SECOND * seconds);
    }

    private void stopWaiting() {
        if (!catchUp()) {
            step(run -> run.waitUntil(run.t()));
        }
    }

    private void waitFor(int seconds) {
        requireNoNews();
        running = false;
        hinted = false;
        step(run -> {
            int from = run.t();
            if (!run.waitUntil(from + seconds)) {
                notice(text("clock.nothing", "minutes", (run.t() - from) / 60));
            }
        });
    }

    /** Takes the model's next step. */
    private void follow() {
        requireNoNews();
        running = false;
        hinted = false;
        step(Solver::step);
    }

    private void tick() {
        if (catchUp()) {
            return;
        }
        if (running && duty.mode() == Mode.WATCH) {
            step(Solver::step);
        } else if (running) {
            step(run -> running = !run.waitUntil(run.t() + bar.speed()));
        }
    }

    private void toggle() {
        running = !running;
        show(0, List.of(), false);
    }

    void pause() {
        if (running) {
            toggle();
        }
    }

    private void hint() {
        guarded(() -> {
            keeper.noteHint(duty);
            running = false;
            hinted = true;
            show(0, List.of(), true);
        });
    }

    private void goBack(int t) {
        guarded(() -> reseat.accept(keeper.goBack(duty, t)));
    }

    private void step(Consumer<Run> step) {
        guarded(() -> {
            Run run = duty.run();
            int from = run.t();
            int logged = run.log().size();
            Optional<Advice> advised = advice();
            agreed = null;
            duty = keeper.work(duty, step);
            List<Event> seen = seenSince(run, logged);
            if (seen.stream().anyMatch(HandedOver.class::isInstance)) {
                keeper.leave();
                return;
            }
            running &= !run.isOver();

            boolean ticking = running && duty.mode() != Mode.WATCH;
            show(ticking ? TICK_MILLIS : glideFor(run.t() - from), seen, !ticking || !advised.equals(advice()));
        });
    }

    /** If a step fails, the run in hand may be ahead of what is stored, so the desk goes back to what is stored. */
    private void guarded(Runnable step) {
        int made = duty.run().moves().size();
        int from = duty.run().t();
        try {
            step.run();
        } catch (RuntimeException fault) {
            Apology.forClick(fault);
            running = false;
            try {
                if (duty.run().moves().size() == made && duty.run().t() == from && keeper.hasNews(duty)) {
                    // The step was never begun, so what is being written can stay.
                    catchUp();
                    return;
                }
                keeper.resume(duty.id()).ifPresentOrElse(reseat, keeper::leave);
            } catch (RuntimeException again) {
                UI.getCurrent().getPage().reload();
            }
        }
    }

    private Optional<Advice> advice() {
        boolean given = duty.mode() == Mode.WATCH || duty.mode() == Mode.GUIDED || hinted;
        return given && !duty.run().isOver() && duty.run().isFree()
                ? Optional.of(duty.run().advice())
                : Optional.empty();
    }

    private void show(int glideMillis, List<Event> seen, boolean changed) {
        Advice advice = advice().orElse(null);
        Action wanted = advice == null ? null : advice.action();
        bar.show(duty.run().state(), running, wanted instanceof HandOver);
        place.play(
                duty.run(),
                seen,
                glideMillis,
                !running ? 0 : duty.mode() == Mode.WATCH ? WATCH_MILLIS : glideMillis == 0 ? 1 : TICK_MILLIS,
                wanted);
        if (changed) {
            Desk desk = Desk.of(duty, wanted, this::act, this::pause, this::requireReady);
            card.show(desk);
            workbench.show(desk);
            coach.show(duty, desk.names(), advice, agreed);
        }
    }
}
