package in.lineclear.staff;

import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Fouling;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Route;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Setting and clamping points, and clearing signals, in and out. */
final class Routes {
    /** The tracks between a running line and one line of the section, and the way in which a train will run over them. */
    record Way(RunningLine line, List<String> tracks, Direction running, Direction road) {}

    private Routes() {}

    static Way out(Outlook look, RunningLine line, Direction road) {
        return new Way(
                line, Route.throat(look.view().layout(), line.track(), look.outward(), road), look.outward(), road);
    }

    static Way in(Outlook look, RunningLine line, Direction road) {
        return new Way(line, out(look, line, road).tracks(), look.outward().opposite(), road);
    }

    static boolean liesFor(StationView view, Way way) {
        return wrongPoints(view, way).isEmpty();
    }

    /** The next step towards taking OFF a Home or a Starter for a way, or nothing once it is OFF. */
    static Optional<Advice> clear(Outlook look, Signal signal, Way way, String clause, String caption) {
        if (Makeway.holdsUp(look, signal)) {
            return look.awaitTheYard();
        }
        if (look.view().isOff(signal)) {
            return clamp(look, way);
        }
        return prepare(
                        look,
                        way,
                        () -> look.act(
                                new SetSignal(signal.id(), true),
                                clause,
                                caption,
                                "signal",
                                signal.id(),
                                "line",
                                way.line().id()))
                .map(Advice.alsoServing(clause));
    }

    /** The next step towards having the points set and clamped, and when they are, the step that is given. */
    static Optional<Advice> prepare(Outlook look, Way way, Supplier<Optional<Advice>> then) {
        StationView view = look.view();
        Direction end = look.outward();
        boolean sharesTheEnd = !view.layout().isDoubleLine()
                || way.road() != way.running()
                || look.singleLine().isPresent();
        Optional<Signal> inTheWay = view.layout().signals().values().stream()
                .filter(other -> other.kind() != SignalKind.ADVANCED_STARTER && view.isOff(other))
                .filter(other -> other.direction() == (other.kind() == SignalKind.HOME ? end.opposite() : end))
                .filter(other -> sharesTheEnd || other.direction() == way.running())
                .findFirst();
        if (inTheWay.isPresent()) {
            return putBack(look, inTheWay.get());
        }
        List<Points> wrong = wrongPoints(view, way);
        if (wrong.isEmpty()) {
            return Outlook.first(() -> clamp(look, way), then);
        }
        Points points = look.latitude().oneOf("points", view.now(), wrong);
        Optional<Points> clamped =
                view.layout().endsOf(points).stream().filter(view::isClamped).findFirst();
        return clamped.isPresent()
                ? look.act(
                        new Clamp(clamped.get().id(), false),
                        "GR 4.35(4)",
                        "unclamp",
                        "points",
                        clamped.get().number())
                : look.act(
                                new SetPoints(points.id(), !view.isReversed(points)),
                                "GR 4.35(4)",
                                "set-points",
                                "points",
                                points.number(),
                                "line",
                                way.line().id())
                        .map(Advice.alsoServing(look.singleLine().isPresent() ? "SR 6.02.01(9)" : "GR 4.06(1)"));
    }

    /** Nothing can be shunted while a Starter is OFF. */
    static Optional<Advice> beforeShunting(Outlook look, Supplier<Optional<Advice>> shunt) {
        StationView view = look.view();
        Optional<Signal> off = view.layout().signals().values().stream()
                .filter(signal -> signal.kind() == SignalKind.STARTER && view.isOff(signal))
                .findFirst();
        return off.isPresent() ? putBack(look, off.get()) : shunt.get();
    }

    static Optional<Advice> putBack(Outlook look, Signal signal) {
        return look.act(new SetSignal(signal.id(), false), "GR 4.35(4)", "put-back", "signal", signal.id());
    }

    /** Sets the points at one end of a running line so that they do not lead to it. */
    static Optional<Advice> setAgainst(Outlook look, RunningLine line, Direction end, String clause) {
        StationView view = look.view();
        Points points = Fouling.innermost(view.layout(), line.track(), end);
        return leadsTo(view, points, line, end)
                ? look.act(
                        new SetPoints(points.id(), !view.isReversed(points)),
                        clause,
                        "set-against",
                        "points",
                        points.number(),
                        "line",
                        line.id())
                : Optional.empty();
    }

    static boolean leadsTo(StationView view, Points points, RunningLine line, Direction end) {
        return Route.throat(view.layout(), line.track(), end)
                .contains(view.isReversed(points) ? points.reverse() : points.normal());
    }

    static Optional<Advice> clampTraps(Outlook look, Direction road, String clause) {
        StationView view = look.view();
        return view.layout().traps(view.station(), view.layout().line(view.station(), look.other(), road)).stream()
                .filter(trap -> !view.isClamped(trap))
                .findFirst()
                .flatMap(trap -> look.act(new Clamp(trap.id(), true), clause, "clamp-trap", "points", trap.number()));
    }

    static Optional<RunningLine> lineOf(StationView view, Train train) {
        return view.layout().lineOn(train.place().headTrack());
    }

    static Signal starter(StationView view, RunningLine line, Direction way) {
        return view.layout().stopSignalAtEndOf(line.track(), way).orElseThrow();
    }

    private static Optional<Advice> clamp(Outlook look, Way way) {
        StationView view = look.view();
        if (look.singleLine().isEmpty()) {
            return view.layout().isDoubleLine() && way.road() != way.running()
                    ? clampTraps(look, way.road(), "GR 4.35(4)")
                    : Optional.empty();
        }
        boolean cutOff = look.with().isCutOff();
        return Outlook.first(
                () -> clampTraps(look, way.road(), cutOff ? "SR 6.02.02(2)" : "SR 6.02.01(9)"),
                () -> view.layout().facing(way.tracks(), way.running()).stream()
                        .filter(points -> points.isCrossover() && !view.isClamped(points))
                        .findFirst()
                        .flatMap(points -> look.act(
                                new Clamp(points.id(), true),
                                cutOff ? "SR 6.02.02(3)" : "SR 6.02.01(15)",
                                "clamp-crossover",
                                "points",
                                points.number())));
    }

    private static List<Points> wrongPoints(StationView view, Way way) {
        return view.layout().points().values().stream()
                .filter(points -> way.tracks().contains(view.isReversed(points) ? points.normal() : points.reverse()))
                .toList();
    }
}
