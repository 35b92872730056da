package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Action;
import in.lineclear.railway.CabView;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Event.TrainReady;
import in.lineclear.railway.Means;
import in.lineclear.railway.Physics;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.State;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.staff.Advice;
import in.lineclear.staff.Controller;
import in.lineclear.staff.Latitude;
import in.lineclear.staff.LocoPilot;
import in.lineclear.staff.StationMaster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The railway and everyone on it whom no person plays. It jumps from event to event, and what happens in it does not
 * depend on how the passing of time is cut up.
 */
final class World {
    private static final int SECONDS_TO_NOTICE = 2;
    /** The model staff are practised, and take this many times less than a trainee over each action. */
    private static final int PRACTICE = 3;

    private record Due(int time, Supplier<List<Event>> events) {}

    private final Set<String> played;
    private final Map<String, StationMaster> masters = new LinkedHashMap<>();
    private final Map<String, Integer> nextLook = new HashMap<>();
    private final Map<String, Integer> busyUntil = new HashMap<>();
    private final List<Scenario.Happening> untriggered = new ArrayList<>();
    private final List<Due> agenda = new ArrayList<>();
    private final BiConsumer<State, Event> listener;
    private State state;
    private boolean wrecked;

    World(Scenario scenario, Rulebook book, Set<String> played, BiConsumer<State, Event> listener) {
        this.state = scenario.start();
        this.played = played;
        this.listener = listener;
        for (String station : state.layout().stations().keySet()) {
            masters.put(station, new StationMaster(station, state.layout(), book));
            nextLook.put(station, played.contains(station) ? Physics.NEVER : state.now());
        }
        for (Scenario.Happening happening : scenario.happenings()) {
            if (happening.trigger() == null) {
                schedule(happening);
            } else {
                untriggered.add(happening);
            }
        }
    }

    State state() {
        return state;
    }

    boolean isWrecked() {
        return wrecked;
    }

    Optional<Advice> advice(String station, Latitude latitude) {
        return requireNonNull(masters.get(station)).advise(new StationView(state, station), latitude);
    }

    void act(String post, Action action) {
        apply(Railway.decide(state, post, action));
    }

    /** Runs to a time, or to the end of the second in which {@code stop} comes true. */
    void runTo(int time, BooleanSupplier stop) {
        settle();
        while (!wrecked && state.now() < time && !stop.getAsBoolean()) {
            state = state.at(Math.min(time, nextTime()));
            settle();
        }
    }

    int nextTime() {
        int next = Physics.nextTime(state);
        for (Due due : agenda) {
            next = Math.min(next, due.time());
        }
        for (int look : nextLook.values()) {
            next = Math.min(next, look);
        }
        for (String train : state.trains().keySet()) {
            int free = busyUntil.getOrDefault(train, 0);
            next = free > state.now() ? Math.min(next, free) : next;
        }
        return next;
    }

    private void settle() {
        boolean stirring = true;
        while (stirring && !wrecked) {
            stirring = apply(Physics.due(state)) || happen() || crewActs() || masterLooks();
        }
    }

    private boolean happen() {
        for (Due due : agenda) {
            if (due.time() <= state.now()) {
                agenda.remove(due);
                apply(due.events().get());
                return true;
            }
        }
        return false;
    }

    private boolean crewActs() {
        for (Train train : state.trains().values()) {
            if (busyUntil.getOrDefault(train.id(), 0) <= state.now()) {
                Optional<Action> action = LocoPilot.next(new CabView(state, train));
                if (action.isPresent()) {
                    busyUntil.put(train.id(), state.now() + action.get().seconds());
                    return apply(Railway.decide(state, train.id(), action.get()));
                }
            }
        }
        return false;
    }

    private boolean masterLooks() {
        for (String station : masters.keySet()) {
            if (nextLook.getOrDefault(station, Physics.NEVER) <= state.now()) {
                Optional<Advice> advice = advice(station, Latitude.NONE);
                Action action = advice.map(Advice::action).orElse(null);
                if (action == null) {
                    nextLook.put(station, advice.map(Advice::until).orElse(Physics.NEVER));
                } else {
                    int free = state.now() + Math.max(1, action.seconds() / PRACTICE);
                    busyUntil.put(station, free);
                    nextLook.put(station, free);
                    act(station, action);
                }
                return true;
            }
        }
        return false;
    }

    private boolean apply(List<Event> events) {
        for (Event event : events) {
            State before = state;
            state = state.after(event);
            wrecked |= event instanceof Accident;
            listener.accept(before, event);
            masters.forEach((station, master) -> {
                if (event.seenAt(station)) {
                    master.observe(new StationView(before, station), event);
                    rouse(station);
                } else if (event instanceof TokenMoved || (event instanceof SignalSet set && !set.off())) {
                    // These free the lock on a neighbour's instrument.
                    rouse(station);
                }
            });
            followUp(before, event);
        }
        return !events.isEmpty();
    }

    private void rouse(String station) {
        if (!played.contains(station)) {
            nextLook.merge(
                    station, Math.max(busyUntil.getOrDefault(station, 0), state.now() + SECONDS_TO_NOTICE), Math::min);
        }
    }

    private void followUp(State before, Event event) {
        if (event instanceof Spoke spoke && spoke.to().equals(Railway.CONTROL)) {
            agenda.add(new Due(
                    state.now() + SECONDS_TO_NOTICE,
                    () -> Railway.decide(state, Railway.CONTROL, Controller.answer(spoke))));
        }
        for (Iterator<Scenario.Happening> waiting = untriggered.iterator(); waiting.hasNext(); ) {
            Scenario.Happening happening = waiting.next();
            if (requireNonNull(happening.trigger()).test(before, event)) {
                waiting.remove();
                schedule(happening);
            }
        }
    }

    private void schedule(Scenario.Happening happening) {
        agenda.add(new Due(
                state.now() + happening.seconds(),
                () -> happening.events().stream()
                        .flatMap(event -> asThingsStand(event).stream())
                        .toList()));
    }

    /** Only what is dead can be restored, and only what is being made ready can become ready. */
    private Optional<Event> asThingsStand(Event event) {
        if (event instanceof MeansRestored restored) {
            List<Means> dead = restored.means().stream()
                    .filter(state.block(restored.from(), restored.to()).dead()::contains)
                    .toList();
            return dead.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new MeansRestored(restored.from(), restored.to(), dead));
        }
        return Optional.of(event)
                .filter(any -> !(any instanceof TrainReady ready)
                        || (state.trains().containsKey(ready.train())
                                && state.train(ready.train()).is(Phase.PREPARING)));
    }
}
