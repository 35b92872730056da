package in.lineclear.railway;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.Reached;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.StoppedShort;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What happens with nobody acting: legs end, shunts end and trains meet. */
public final class Physics {
    /** When nothing is due. */
    public static final int NEVER = Integer.MAX_VALUE;

    /** How far from an obstruction a crew running on sight stops. */
    static final int SHORT_METRES = 30;

    /** How far apart track machines keep, from head to head. */
    static final int CONVOY_METRES = 180;

    private Physics() {}

    /** The time of the next thing that will happen by itself. */
    public static int nextTime(State state) {
        int next = NEVER;
        for (ShuntStarted shunt : state.panel().shunts().values()) {
            next = Math.min(next, shunt.until());
        }
        for (Train train : state.trains().values()) {
            Leg leg = train.place().leg();
            if (leg != null) {
                next = Math.min(next, leg.end());
                for (Train other : state.trains().values()) {
                    next = Math.min(next, meeting(train, leg, other, state.now()));
                }
            }
        }
        return next;
    }

    /** The events of one thing that is due now, or none. */
    public static List<Event> due(State state) {
        for (Train train : state.trains().values()) {
            Leg leg = train.place().leg();
            for (Train other : state.trains().values()) {
                if (leg != null && meeting(train, leg, other, state.now()) == state.now()) {
                    return leg.onSight() ? stopShort(state, train, other) : collide(state, train, other);
                }
            }
        }
        for (Train train : state.trains().values()) {
            Leg leg = train.place().leg();
            if (leg != null && leg.end() <= state.now()) {
                return endLeg(state, train);
            }
        }
        for (Train train : state.trains().values()) {
            if (train.place().leg() == null && state.has(train, Condition.ROLLING)) {
                return Rolling.onward(state, train);
            }
        }
        return state.panel().shunts().values().stream()
                .filter(shunt -> shunt.until() <= state.now())
                .limit(1)
                .<Event>map(shunt -> new ShuntEnded(shunt.station(), shunt.train(), shunt.result()))
                .toList();
    }

    /** Whether another train stands so close ahead that a crew will not move. */
    static boolean isShutIn(State state, Train train) {
        // One that is drawing away counts as where its leg began, so that the answer changes only with an event.
        return state.trains().values().stream()
                        .anyMatch(other -> isJustAhead(train, other, state.now())
                                || isJustAhead(train, other, legStart(other, state.now()))
                                || isTooClose(train, other))
                || toObstruction(state, train) <= SHORT_METRES;
    }

    private static int legStart(Train train, int now) {
        Leg leg = train.place().leg();
        return leg == null ? now : leg.start();
    }

    /** A track machine lets the one in front get well away before it follows. */
    private static boolean isTooClose(Train train, Train other) {
        int lead =
                (other.place().head() - train.place().head()) * train.facing().sign();
        return train.kind() == TrainKind.TRACK_MACHINE
                && other.kind() == TrainKind.TRACK_MACHINE
                && other.progress().running()
                && other.facing() == train.facing()
                && lead > 0
                && lead < CONVOY_METRES;
    }

    static boolean isJustAhead(Train train, Train other, int time) {
        return isAhead(train, other, time) && gap(train, other, time) <= SHORT_METRES;
    }

    /** The metres from the head of a train to an obstruction ahead of it on its line. */
    static int toObstruction(State state, Train train) {
        int least = NEVER;
        for (Obstruction obstruction : state.sites().obstructions()) {
            int metres = (obstruction.faceTo(train.facing()) - train.place().headAt(state.now()))
                    * train.facing().sign();
            if (metres >= 0
                    && train.is(Phase.IN_SECTION)
                    && train.progress().section(state.layout()).id().equals(obstruction.section())) {
                least = Math.min(least, metres);
            }
        }
        return least;
    }

    /** The first second of the leg at which the train has to stop for the other, or hits it. */
    private static int meeting(Train train, Leg leg, Train other, int now) {
        if (!isAhead(train, other, Math.max(leg.start(), now - 1))) {
            return NEVER;
        }
        int limit = leg.onSight() ? SHORT_METRES : 0;
        Leg otherLeg = other.place().leg();
        int last = Math.max(now, otherLeg == null ? leg.end() : Math.min(leg.end(), otherLeg.end()));
        // No gap closes faster than this, so the seconds in which it is still wide need no look.
        int closing = 2 * (TrainKind.EXPRESS.bookedKmph() / 3 + 1);
        for (int time = now; time <= last; ) {
            int room = gap(train, other, time) - limit;
            if (room <= 0) {
                return time;
            }
            time += Math.max(1, room / closing);
        }
        return NEVER;
    }

    private static boolean isAhead(Train train, Train other, int time) {
        if (train.id().equals(other.id())
                || other.is(Phase.SHUNTING)
                || !other.place().tracks().contains(train.place().headTrack())) {
            return false;
        }
        int sign = train.facing().sign();
        int farEnd = Math.max(other.place().headAt(time) * sign, other.tailAt(time) * sign);
        return farEnd > train.place().headAt(time) * sign;
    }

    private static int gap(Train train, Train other, int time) {
        int sign = train.facing().sign();
        return Math.min(other.place().headAt(time) * sign, other.tailAt(time) * sign)
                - train.place().headAt(time) * sign;
    }

    private static List<Event> stopShort(State state, Train train, Train other) {
        List<Event> events = new ArrayList<>(
                List.of(reached(state, train), new StoppedShort(state.stationOf(train), train.id(), other.id())));
        events.addAll(Driving.stop(state, train));
        return events;
    }

    private static List<Event> collide(State state, Train train, Train other) {
        return List.of(
                reached(state, train),
                reached(state, other),
                new Accident(train.id(), other.id(), train.place().headAt(state.now())));
    }

    private static List<Event> endLeg(State state, Train train) {
        Reached reached = reached(state, train);
        List<Event> events = new ArrayList<>(List.of(reached));
        Progress trip = train.progress();
        int ahead = toObstruction(state, train);
        if (ahead == 0) {
            events.add(new Accident(
                    train.id(), Accident.OBSTRUCTION, reached.place().head()));
        } else if (ahead <= SHORT_METRES && requireNonNull(train.place().leg()).onSight()) {
            events.addAll(Driving.stop(state, train));
        }
        if (train.is(Phase.IN_SECTION)
                && Collections.disjoint(
                        reached.place().tracks(), trip.section(state.layout()).tracks())) {
            events.add(new ClearedSection(trip.to(), trip.from(), train.id()));
            if (train.includes(state.block(trip.from(), trip.to()).tokenWith())) {
                events.add(new TokenMoved(trip.to(), trip.from(), trip.to()));
            }
            events.addAll(Inspection.comingIn(state, train));
        }
        return events;
    }

    static Reached reached(State state, Train train) {
        int tail = train.tailAt(state.now());
        List<String> tracks = train.place().tracks().stream()
                .filter(track -> (state.layout().endOf(track, train.facing()).metres() - tail)
                                * train.facing().sign()
                        > 0)
                .toList();
        return new Reached(
                train.id(), new Place(train.facing(), tracks, train.place().headAt(state.now()), null));
    }
}
