package in.lineclear.railway;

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
    private static final int SHORT_METRES = 30;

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
        return state.panel().shunts().values().stream()
                .filter(shunt -> shunt.until() <= state.now())
                .limit(1)
                .<Event>map(shunt -> new ShuntEnded(shunt.station(), shunt.train(), shunt.result()))
                .toList();
    }

    /** Whether another train stands so close ahead that a crew will not move. */
    static boolean isShutIn(State state, Train train) {
        return state.trains().values().stream()
                .anyMatch(
                        other -> isAhead(train, other, state.now()) && gap(train, other, state.now()) <= SHORT_METRES);
    }

    /** The first second of the leg at which the train has to stop for the other, or hits it. */
    private static int meeting(Train train, Leg leg, Train other, int now) {
        if (!isAhead(train, other, Math.max(leg.start(), now - 1))) {
            return NEVER;
        }
        int limit = leg.onSight() ? SHORT_METRES : 0;
        Leg otherLeg = other.place().leg();
        int last = Math.max(now, otherLeg == null ? leg.end() : Math.min(leg.end(), otherLeg.end()));
        for (int time = now; time <= last; time++) {
            if (gap(train, other, time) <= limit) {
                return time;
            }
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
        if (train.is(Phase.IN_SECTION)
                && Collections.disjoint(
                        reached.place().tracks(),
                        state.layout().section(trip.from(), trip.to()).tracks())) {
            events.add(new ClearedSection(trip.to(), trip.from(), train.id()));
            if (train.includes(state.block(trip.from(), trip.to()).tokenWith())) {
                events.add(new TokenMoved(trip.to(), trip.from(), trip.to()));
            }
        }
        return events;
    }

    private static Reached reached(State state, Train train) {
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
