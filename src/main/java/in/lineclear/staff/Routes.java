package in.lineclear.staff;

import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Route;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;

/** Setting points and clearing signals, in and out. */
final class Routes {
    private Routes() {}

    /** Whether the points at one end lie for the line. */
    static boolean liesFor(StationView view, RunningLine line, Direction end) {
        return wrongPoints(view, line, end).isEmpty();
    }

    /** The next step towards taking OFF a Home or a Starter for a line, or nothing once it is OFF. */
    static Optional<Advice> clear(Outlook look, Signal signal, RunningLine line, String clause, String caption) {
        StationView view = look.view();
        if (view.isOff(signal)) {
            return Optional.empty();
        }
        Direction end = signal.kind() == SignalKind.HOME ? signal.direction().opposite() : signal.direction();
        Optional<Signal> inTheWay = view.layout().signals().values().stream()
                .filter(other -> view.isOff(other)
                        && other.direction() == (other.kind() == SignalKind.HOME ? end.opposite() : end))
                .filter(other -> other.kind() != SignalKind.ADVANCED_STARTER)
                .findFirst();
        if (inTheWay.isPresent()) {
            return look.act(
                    new SetSignal(inTheWay.get().id(), false),
                    clause,
                    "put-back",
                    "signal",
                    inTheWay.get().id());
        }
        List<Points> wrong = wrongPoints(view, line, end);
        if (!wrong.isEmpty()) {
            Points points = look.latitude().oneOf("points", view.now(), wrong);
            return look.act(
                            new SetPoints(points.id(), !view.isReversed(points)),
                            "GR 4.35(4)",
                            "set-points",
                            "points",
                            points.number(),
                            "line",
                            line.id())
                    .map(Advice.alsoServing(clause));
        }
        return look.act(new SetSignal(signal.id(), true), clause, caption, "signal", signal.id(), "line", line.id());
    }

    static Optional<RunningLine> lineOf(StationView view, Train train) {
        return view.layout().lineOn(train.place().headTrack());
    }

    static Signal starter(StationView view, RunningLine line, Direction way) {
        return view.layout().stopSignalAtEndOf(line.track(), way).orElseThrow();
    }

    /** Sets the road out before the papers are written, if this Station Master is one who does. */
    static Optional<Advice> maySetTheRoadFirst(Outlook look, Train train) {
        return lineOf(look.view(), train)
                .filter(line -> look.latitude().takes("road before papers", train.id()))
                .flatMap(line ->
                        clear(look, starter(look.view(), line, look.outward()), line, "SR 4.35/1(a)", "clear-starter"));
    }

    /** Clears the Starter for a train that holds its paper, and then lets it go. */
    static Optional<Advice> startOnPaper(Outlook look, Train train, String clause, String caption) {
        Optional<RunningLine> line = lineOf(look.view(), train);
        if (line.isEmpty() || train.progress().toldToStart()) {
            return Optional.empty();
        }
        Signal starter = starter(look.view(), line.get(), look.outward());
        return look.view().isOff(starter)
                ? look.order(Order.START, train, clause, caption)
                : clear(look, starter, line.get(), "SR 4.35/1(a)", "clear-starter")
                        .map(Advice.alsoServing(clause));
    }

    private static List<Points> wrongPoints(StationView view, RunningLine line, Direction end) {
        List<String> throat = Route.throat(view.layout(), line.track(), end);
        return view.layout().points().values().stream()
                .filter(points -> throat.contains(view.isReversed(points) ? points.normal() : points.reverse()))
                .toList();
    }
}
