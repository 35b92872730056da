package in.lineclear.railway;

import in.lineclear.railway.Layout.Node;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way ahead to the next stop signal, as the points now lie. It is not set if it trails through points. */
public record Route(
        List<String> tracks, boolean set, @Nullable Signal exit) {

    public static Route beyond(State state, Signal signal) {
        return beyond(state, state.layout().approachTo(signal), signal.direction());
    }

    /** The way ahead of a train that is at a signal, or on a running line. */
    public static Route ahead(State state, Train train, Direction way) {
        return beyond(state, train.place().headTrack(), way);
    }

    /** Whether it leads on to the wrong line, or to a running line whose trains face the other way. */
    public boolean isAgainstTheTraffic(Layout layout) {
        return exit != null
                && (exit.kind() == SignalKind.STOP_BOARD
                        || layout.isOnTheWrongLine(tracks.get(tracks.size() - 1), exit.direction()));
    }

    static Route beyond(State state, String track, Direction direction) {
        List<String> tracks = new ArrayList<>();
        boolean set = true;
        String at = track;
        while (true) {
            set &= !trailsThrough(state, at, direction);
            Optional<String> next = next(state, at, direction);
            if (next.isEmpty()) {
                return new Route(tracks, set, null);
            }
            at = next.get();
            tracks.add(at);
            Optional<Signal> exit = state.layout().stopSignalAtEndOf(at, direction);
            if (exit.isPresent()) {
                return new Route(tracks, set, exit.get());
            }
        }
    }

    /** The tracks held for a signal that is OFF, or for a train that has passed one and not yet reached the next. */
    public static Set<String> held(State state) {
        Set<String> held = new LinkedHashSet<>();
        state.panel()
                .off()
                .forEach(id ->
                        held.addAll(beyond(state, state.layout().signal(id)).tracks()));
        for (Train train : state.trains().values()) {
            String track = train.place().headTrack();
            if (train.progress().running()
                    && (state.layout().stopSignalAtEndOf(track, train.facing()).isEmpty()
                            || state.has(train, Condition.COMMITTED))) {
                held.addAll(beyond(state, track, train.facing()).tracks());
            }
        }
        return held;
    }

    static Optional<String> next(State state, String track, Direction direction) {
        Node node = state.layout().endOf(track, direction);
        List<String> ways = node.tracksGoing(direction);
        return ways.size() > 1 ? lie(state, node) : ways.stream().findFirst();
    }

    static boolean trailsThrough(State state, String track, Direction direction) {
        Node node = state.layout().endOf(track, direction);
        return node.tracksGoing(direction.opposite()).size() > 1
                && !lie(state, node).equals(Optional.of(track));
    }

    private static Optional<String> lie(State state, Node node) {
        return state.layout().points().values().stream()
                .filter(points -> points.node().equals(node.id()))
                .map(points -> state.panel().reversed().contains(points.id()) ? points.reverse() : points.normal())
                .findFirst();
    }

    /** The tracks from a running line out to the Advanced Starter at one end, whichever way the points lie. */
    public static List<String> throat(Layout layout, String lineTrack, Direction end) {
        return throat(layout, lineTrack, end, end);
    }

    /** The same, out to the Up or the Down line of a double line, over as few crossovers as may be. */
    public static List<String> throat(Layout layout, String lineTrack, Direction end, Direction road) {
        return waysOut(layout, List.of(lineTrack), end)
                .filter(way ->
                        layout.isOnTheWrongLine(way.get(way.size() - 1), end) == (layout.isDoubleLine() && road != end))
                .min(Comparator.comparing(way -> way.stream()
                        .filter(track -> layout.endOf(track, end).row()
                                != layout.endOf(track, end.opposite()).row())
                        .count()))
                .orElse(List.of());
    }

    private static Stream<List<String>> waysOut(Layout layout, List<String> way, Direction end) {
        String last = way.get(way.size() - 1);
        boolean out = layout.stopSignalAtEndOf(last, end)
                .filter(signal -> signal.kind() == SignalKind.ADVANCED_STARTER)
                .isPresent();
        return out
                ? Stream.of(way)
                : layout.endOf(last, end).tracksGoing(end).stream()
                        .flatMap(next -> waysOut(layout, Copies.append(way, next), end));
    }
}
