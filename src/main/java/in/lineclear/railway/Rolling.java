package in.lineclear.railway;

import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.LegStarted;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Rolled;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.ThrownOff;
import in.lineclear.railway.Event.TrailedThrough;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Vehicles with no engine and no brakes. They follow the gradient and the points, and heed no signal. */
final class Rolling {
    private static final double GRAVITY = 9.81;

    /** What friction, and sand on the rails, take off the speed, in metres a second each second. */
    private static final double FRICTION = 0.02;

    private static final double SAND = 0.25;

    /** What forcing a way through trailing points takes off the square of the speed. */
    private static final double TRAILING = 120;

    /** Metres a second: as they creep out of the yard, and the most at which buffers stop them without harm to anyone aboard. */
    private static final double CREEPING = 3;

    private static final double GENTLE = 4;
    private static final int LONGEST_LEG_METRES = 250;

    private final State state;
    private final Layout layout;
    private final Train train;
    private final Direction way;
    private final List<Event> events = new ArrayList<>();
    private double speedSquared;

    private Rolling(State state, Train train) {
        this.state = state;
        this.layout = state.layout();
        this.train = train;
        this.way = train.facing();
        double speed =
                train.is(Phase.LEAVING) ? CREEPING : state.troubles().speeds().getOrDefault(train.id(), 0.0);
        this.speedSquared = speed * speed;
    }

    /** The next leg of vehicles that are between legs, or their end. */
    static List<Event> onward(State state, Train train) {
        return new Rolling(state, train).roll();
    }

    private List<Event> roll() {
        List<String> tracks = train.place().tracks();
        String track = train.place().headTrack();
        if (layout.endOf(track, way).metres() == train.place().head()) {
            Optional<String> next = Route.next(state, track, way);
            if (isThrownOff(track)) {
                return List.of(
                        carriesLife()
                                ? wreck()
                                : new ThrownOff(
                                        train.progress().to(), train.progress().from(), train.id()));
            }
            if (next.isEmpty()) {
                return layout.isDeadEnd(track) && (!carriesLife() || speedSquared <= GENTLE * GENTLE)
                        ? rest()
                        : List.of(wreck());
            }
            pass(track, next.get());
            tracks = Copies.append(tracks, next.get());
        }
        double gain = gain(tracks.get(tracks.size() - 1));
        int room = Math.min(LONGEST_LEG_METRES, Driving.roomOnTheTracks(state, train, tracks));
        int metres = gain >= 0 ? room : (int) Math.min(room, speedSquared / -gain / 2);
        if (metres < 1) {
            return rest();
        }
        double after = Math.sqrt(Math.max(0, speedSquared + 2 * gain * metres));
        int head = train.place().head();
        Leg leg = Leg.at(1.8 * (Math.sqrt(speedSquared) + after), head, head + way.sign() * metres, state.now(), false);
        events.add(new LegStarted(train.id(), new Place(way, tracks, head, leg)));
        events.add(new Rolled(train.id(), after));
        return events;
    }

    private boolean isThrownOff(String track) {
        return train.is(Phase.IN_SECTION)
                && (Driving.meetsOpenTrap(state, track, way)
                        || (layout.stopSignalAtEndOf(track, way)
                                        .filter(signal -> signal.kind() == SignalKind.HOME)
                                        .isPresent()
                                && state.isInPlace(
                                        Measure.DERAILER,
                                        train.progress().to(),
                                        train.progress().from())));
    }

    private void pass(String track, String next) {
        String here = layout.track(track).station();
        if (Route.trailsThrough(state, track, way)) {
            events.add(new TrailedThrough(here, train.id()));
            speedSquared = train.is(Phase.LEAVING) ? speedSquared : Math.max(0, speedSquared - TRAILING);
        }
        layout.stopSignalAtEndOf(track, way)
                .filter(signal -> signal.kind() == SignalKind.ADVANCED_STARTER)
                .flatMap(signal -> layout.neighbour(here, way))
                .ifPresent(to -> events.add(new Followed(here, to, train.id(), layout.isOnTheWrongLine(track, way))));
        layout.stopSignalAtEndOf(track, way)
                .filter(signal -> signal.kind() == SignalKind.HOME)
                .ifPresent(home -> events.add(new RanPast(here, train.id(), home.id())));
        if (here.isEmpty() && !layout.track(next).station().isEmpty()) {
            events.add(
                    new Sighted(layout.track(next).station(), train.progress().from(), train.id()));
        }
    }

    /** The acceleration on a track. Sand is spread on whichever running line the points lead to. */
    private double gain(String track) {
        if (train.is(Phase.LEAVING)) {
            return 0;
        }
        boolean sanded = layout.lineOn(track).isPresent()
                && state.isInPlace(
                        Measure.SAND, train.progress().to(), train.progress().from());
        return GRAVITY * layout.fallAt(train.place().head(), way) - FRICTION - (sanded ? SAND : 0);
    }

    private List<Event> rest() {
        return Stream.concat(Stream.of(Befell.loss(train.id(), Condition.ROLLING)), Driving.stop(state, train).stream())
                .toList();
    }

    private Event wreck() {
        return new Accident(train.id(), "", train.place().head());
    }

    private boolean carriesLife() {
        return Misfortune.aboard(state, train) != Term.NOBODY;
    }
}
