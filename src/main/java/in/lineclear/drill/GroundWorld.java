package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Action;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.State;
import in.lineclear.railway.ground.Approach;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deeds;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Motion;
import in.lineclear.railway.ground.Occurrence.StoodAt;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.Walked;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Scene;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.staff.Advice;
import in.lineclear.staff.GroundStaff;
import in.lineclear.staff.Latitude;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The strip and everyone on it but the trainee. */
final class GroundWorld implements Simulation {
    private final Rulebook book;
    private final Fate fate;
    private final BiConsumer<State, Event> listener;
    private State state;
    private boolean wrecked;

    /** The action to whose place the trainee is walking. */
    private @Nullable Action intended;

    /** Kept until the next event, since only an event can change it. */
    private Unfolding.@Nullable Due due;

    GroundWorld(State start, Fate fate, Rulebook book, BiConsumer<State, Event> listener) {
        this.state = start;
        this.fate = fate;
        this.book = book;
        this.listener = listener;
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public boolean isWrecked() {
        return wrecked;
    }

    @Override
    public Optional<Advice> advice(String post, Latitude latitude) {
        return Optional.of(GroundStaff.advise(ground(), state.now(), book, latitude));
    }

    @Override
    public void act(String post, Action action) {
        int here = ground().walker().at(state.now());
        int place = Deeds.placeOf(ground(), action, state.now());
        if (place == here || Deeds.refusal(ground(), action, state.now()).isPresent()) {
            carryOut(action);
        } else {
            intended = action;
            apply(List.of(new Walked(Motion.steady(here, place, state.now(), Scene.METRES_A_SECOND_ON_FOOT))));
        }
    }

    @Override
    public void runTo(int time, BooleanSupplier stop) {
        settle();
        while (!wrecked && state.now() < time && !stop.getAsBoolean()) {
            state = state.at(Math.min(time, nextTime()));
            settle();
        }
    }

    @Override
    public int nextTime() {
        return Approach.isMoving(ground())
                ? state.now() + 1
                : Math.min(
                        due().time(),
                        intended == null ? Ground.NEVER : ground().walker().end());
    }

    @Override
    public boolean isAnythingToCome() {
        return hasWorkLeft();
    }

    @Override
    public boolean isUnderWay() {
        return intended != null;
    }

    @Override
    public boolean hasWorkLeft() {
        Ground ground = ground();
        return ground.scene().post() == Post.ENGINEER
                ? !ground.knows(Cue.PASSED)
                : !(ground.knows(Cue.LEFT)
                        || (ground.knows(Cue.STOPPED_SHORT)
                                && (ground.knows(Cue.STOOD) || !ground.scene().is(Scene.Cause.MUST_BACK))));
    }

    private Ground ground() {
        return requireNonNull(state.ground());
    }

    private Unfolding.Due due() {
        if (due == null) {
            due = new Unfolding(ground(), fate, book).next();
        }
        return due;
    }

    private void settle() {
        boolean stirring = true;
        while (stirring && !wrecked) {
            stirring = arrive()
                    || apply(Approach.due(ground(), state.now()))
                    || (due().time() <= state.now() && apply(due().events().apply(state.now())));
        }
    }

    private boolean arrive() {
        Action action = intended;
        if (action == null || ground().walker().isUnderWay(state.now())) {
            return false;
        }
        intended = null;
        carryOut(action);
        return true;
    }

    private void carryOut(Action action) {
        Event event = Deeds.refusal(ground(), action, state.now())
                .<Event>map(why -> new Refused(ground().scene().post().key(), action, why))
                .orElseGet(() -> Deeds.decide(state, ground(), action));
        apply(List.of(event));
        apply(new Replies(ground(), fate, book, state.now()).to(event));
    }

    private boolean apply(List<Event> events) {
        for (Event event : events) {
            State before = state;
            state = state.after(event);
            due = null;
            wrecked |= event instanceof Accident;
            listener.accept(before, event);
        }
        if (intended != null && (events.contains(Told.of(Cue.IN_SIGHT)) || events.contains(Told.of(Cue.RECALLED)))) {
            int here = ground().walker().at(state.now());
            intended = null;
            apply(List.of(new Walked(Motion.still(here, state.now())), new StoodAt(ground().beyond(here), true)));
        }
        return !events.isEmpty();
    }
}
