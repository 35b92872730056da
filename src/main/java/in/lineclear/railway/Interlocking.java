package in.lineclear.railway;

import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Event.PointsClamped;
import in.lineclear.railway.Event.PointsSet;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Signals and points, and the locks between them. */
public final class Interlocking {
    private Interlocking() {}

    static Event setSignal(State state, String station, SetSignal action) {
        Signal signal = state.layout().signals().get(action.signal());
        if (signal == null || !signal.station().equals(station) || signal.kind() == SignalKind.STOP_BOARD) {
            throw new NotPossible(Refusal.NOT_YOURS);
        }
        NotPossible.unless(signal.kind() != SignalKind.DISTANT, Refusal.WORKS_ITSELF);
        NotPossible.unless(state.isOff(signal) != action.off(), Refusal.ALREADY_SO);
        if (action.off()) {
            proveRoute(state, signal);
        }
        return new SignalSet(station, signal.id(), action.off());
    }

    private static void proveRoute(State state, Signal signal) {
        Route route = Route.beyond(state, signal);
        if (signal.kind() == SignalKind.ADVANCED_STARTER) {
            String ahead = state.layout()
                    .neighbour(signal.station(), signal.direction())
                    .orElse("");
            NotPossible.unless(
                    !ahead.isEmpty() && state.block(signal.station(), ahead).givesLineClearTo(signal.station()),
                    Refusal.NO_LINE_CLEAR);
            NotPossible.unless(!state.panel().isLocked(signal.station(), ahead), Refusal.INSTRUMENT_LOCKED);
        } else {
            NotPossible.unless(route.set() && route.exit() != null, Refusal.POINTS_NOT_SET);
            NotPossible.unless(!route.isAgainstTheTraffic(state.layout()), Refusal.WRONG_LINE);
            NotPossible.unless(!state.panel().shunts().containsKey(signal.station()), Refusal.SHUNTING);
            if (signal.kind() == SignalKind.CALLING_ON) {
                int metres = state.layout().node(signal.node()).metres();
                NotPossible.unless(
                        state.trains().values().stream()
                                .anyMatch(train -> !train.progress().running()
                                        && train.place().head() == metres
                                        && train.place()
                                                .headTrack()
                                                .equals(state.layout().approachTo(signal))),
                        Refusal.NOBODY_TO_CALL_ON);
            } else {
                NotPossible.unless(!state.isOccupied(route.tracks()), Refusal.LINE_OCCUPIED);
            }
        }
        NotPossible.unless(Collections.disjoint(route.tracks(), Route.held(state)), Refusal.CONFLICTING_ROUTE);
    }

    /** The two ends of a crossover move together. */
    static List<Event> setPoints(State state, String station, SetPoints action) {
        Points points = own(state, station, action.points());
        List<Points> ends = state.layout().endsOf(points);
        NotPossible.unless(!points.isTrap(), Refusal.TRAP_POINTS);
        NotPossible.unless(state.panel().reversed().contains(points.id()) != action.reversed(), Refusal.ALREADY_SO);
        NotPossible.unless(!state.panel().shunts().containsKey(station), Refusal.SHUNTING);
        NotPossible.unless(!isLocked(state, points), Refusal.POINTS_LOCKED);
        NotPossible.unless(
                ends.stream().noneMatch(end -> state.panel().clamped().contains(end.id())), Refusal.POINTS_CLAMPED);
        return ends.stream()
                .<Event>map(end -> new PointsSet(station, end.id(), action.reversed()))
                .toList();
    }

    static Event clamp(State state, String station, Clamp action) {
        Points points = own(state, station, action.points());
        NotPossible.unless(state.panel().clamped().contains(points.id()) != action.clamped(), Refusal.ALREADY_SO);
        return new PointsClamped(station, points.id(), action.clamped());
    }

    private static Points own(State state, String station, String id) {
        Points points = state.layout().points().get(id);
        if (points == null || !points.station().equals(station)) {
            throw new NotPossible(Refusal.NOT_YOURS);
        }
        return points;
    }

    public static boolean isLocked(State state, Points points) {
        List<String> around = state.layout().endsOf(points).stream()
                .map(end -> state.layout().node(end.node()))
                .flatMap(node -> Stream.concat(node.downTracks().stream(), node.upTracks().stream()))
                .toList();
        return state.isOccupied(around) || !Collections.disjoint(around, Route.held(state));
    }

    public static Aspect aspect(State state, Signal signal) {
        if (signal.kind() == SignalKind.DISTANT) {
            return switch (aspect(
                    state, state.layout().signal(signal.station(), SignalKind.HOME, signal.direction()))) {
                case STOP -> Aspect.CAUTION;
                case PROCEED -> Aspect.PROCEED;
                default -> Aspect.ATTENTION;
            };
        }
        if (!state.isOff(signal)) {
            return Aspect.STOP;
        }
        if (signal.kind() == SignalKind.ADVANCED_STARTER || signal.kind() == SignalKind.HUT) {
            return Aspect.PROCEED;
        }
        Route route = Route.beyond(state, signal);
        boolean straight = route.tracks().stream()
                .allMatch(track -> state.layout().endOf(track, Direction.UP).row()
                        == state.layout().endOf(track, Direction.DOWN).row());
        Signal exit = route.exit();
        return signal.kind() != SignalKind.CALLING_ON && straight && exit != null && state.isOff(exit)
                ? Aspect.PROCEED
                : Aspect.CAUTION;
    }
}
