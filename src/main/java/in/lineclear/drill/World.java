package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Action;
import in.lineclear.railway.CabView;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.ThrownOff;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Event.WordSent;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Physics;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import in.lineclear.railway.State;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.staff.Advice;
import in.lineclear.staff.Controller;
import in.lineclear.staff.Latitude;
import in.lineclear.staff.LocoPilot;
import in.lineclear.staff.StationMaster;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * The railway and everyone on it whom no person plays. It jumps from event to event, and what happens in it does not
 * depend on how the passing of time is cut up.
 */
final class World implements Simulation {
    private static final int SECONDS_TO_NOTICE = 2;
    /** The model staff are practised, and take this many times less than a trainee over each action. */
    private static final int PRACTICE = 3;

    private static final int SECONDS_BY_ROAD = 1200;
    private static final int SECONDS_TO_CLEAR_A_WRECK = 3600;

    private final Rulebook book;

    private final Set<String> played;
    private final Map<String, StationMaster> masters = new LinkedHashMap<>();
    private final Map<String, Integer> nextLook = new HashMap<>();
    private final Map<String, Integer> busyUntil = new HashMap<>();
    private final Agenda agenda = new Agenda();
    private final BiConsumer<State, Event> listener;
    private State state;
    private boolean wrecked;
    private Fields lastObstruction = Fields.BLANK;

    World(Scenario scenario, Rulebook book, Set<String> played, BiConsumer<State, Event> listener) {
        this.state = scenario.start();
        this.played = played;
        this.book = book;
        this.listener = listener;
        for (String station : state.layout().stations().keySet()) {
            masters.put(station, new StationMaster(station, state.layout(), book));
            nextLook.put(station, played.contains(station) ? Physics.NEVER : state.now());
        }
        agenda.add(scenario.happenings(), state.now());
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
    public Optional<Advice> advice(String station, Latitude latitude) {
        return requireNonNull(masters.get(station)).advise(new StationView(state, station), latitude);
    }

    @Override
    public void act(String post, Action action) {
        apply(Railway.decide(state, post, action));
    }

    @Override
    public void runTo(int time, BooleanSupplier stop) {
        settle();
        while (!wrecked && state.now() < time && !stop.getAsBoolean()) {
            state = state.at(Math.min(time, nextTime()));
            settle();
        }
    }

    /** Whether a happening is due, or a train is still coming to a stand. */
    @Override
    public boolean isAnythingToCome() {
        return agenda.nextTime(state.now()) != Physics.NEVER
                || state.trains().values().stream()
                        .anyMatch(train ->
                                train.is(Phase.ARRIVING) && train.progress().running());
    }

    @Override
    public int nextTime() {
        int next = Math.min(Physics.nextTime(state), agenda.nextTime(state.now()));
        for (int look : nextLook.values()) {
            next = Math.min(next, look);
        }
        for (Train train : state.trains().values()) {
            int free = Math.max(
                    busyUntil.getOrDefault(train.id(), 0), LocoPilot.waitsUntil(new CabView(state, train), book));
            next = free > state.now() ? Math.min(next, free) : next;
        }
        return next;
    }

    @Override
    public void plan(List<Happening> happenings) {
        agenda.add(happenings, state.now());
    }

    @Override
    public void relieve(String post) {
        rouse(post);
    }

    private void settle() {
        boolean stirring = true;
        while (stirring && !wrecked) {
            stirring = apply(Physics.due(state)) || happen() || crewActs() || masterLooks();
        }
    }

    private boolean happen() {
        Optional<List<Event>> events = agenda.take(state);
        events.ifPresent(this::apply);
        return events.isPresent();
    }

    private boolean crewActs() {
        for (Train train : state.trains().values()) {
            if (busyUntil.getOrDefault(train.id(), 0) <= state.now()) {
                Optional<Action> action = LocoPilot.next(new CabView(state, train), book);
                if (action.isPresent()) {
                    List<Event> events = Railway.decide(state, train.id(), action.get());
                    String worked = events.get(0) instanceof Coupled coupled
                            ? coupled.result().id()
                            : train.id();
                    busyUntil.put(worked, state.now() + action.get().seconds());
                    return apply(events);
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
                } else if (event instanceof TokenMoved
                        || event instanceof ClearedSection
                        || (event instanceof SignalSet set && !set.off())) {
                    // These free the lock on a neighbour's instrument, or take a train off its panel.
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

    /** The Controller answers every call, and listens in when Line Clear is given on the control telephone. */
    private void followUp(State before, Event event) {
        agenda.note(before, event);
        if (event instanceof Spoke spoke) {
            Controller.answer(spoke)
                    .ifPresent(call -> agenda.addAt(
                            state.now() + SECONDS_TO_NOTICE, later -> Railway.decide(later, Railway.CONTROL, call)));
        } else if (event instanceof Reported news
                && (news.report() == Report.OBSTRUCTION || news.report() == Report.DISABLED)) {
            lastObstruction = news.fields();
        } else if (event instanceof ThrownOff wreck) {
            Event cleared = new Reported(
                    wreck.station(),
                    wreck.to(),
                    Report.DANGER_REMOVED,
                    Fields.BLANK.with(Field.CAUSE, Term.LOOSE_VEHICLES));
            agenda.addAt(state.now() + SECONDS_TO_CLEAR_A_WRECK, later -> List.of(cleared));
        } else if (event instanceof WordSent word && lastObstruction.has(Field.CAUSE)) {
            Event arrival = new Reported(word.to(), word.station(), Report.WORD_BY_ROAD, lastObstruction);
            agenda.addAt(state.now() + SECONDS_BY_ROAD, later -> List.of(arrival));
        }
    }
}
