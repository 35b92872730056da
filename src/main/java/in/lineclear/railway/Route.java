package in.lineclear.railway;

import in.lineclear.railway.Layout.Node;
import in.lineclear.railway.Layout.Signal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The way ahead to the next stop signal, as the points now lie. It is not set if it trails through points. */
public record Route(
        List<String> tracks, boolean set, @Nullable Signal exit) {

    public static Route beyond(State state, Signal signal) {
        return beyond(state, state.layout().approachTo(signal), signal.direction());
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
                    && state.layout().stopSignalAtEndOf(track, train.facing()).isEmpty()) {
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
        List<String> tracks = new ArrayList<>(List.of(lineTrack));
        String at = lineTrack;
        do {
            at = layout.endOf(at, end).tracksGoing(end).get(0);
            tracks.add(at);
        } while (layout.stopSignalAtEndOf(at, end).isEmpty());
        return tracks;
    }
}
