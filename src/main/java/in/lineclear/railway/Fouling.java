package in.lineclear.railway;

import in.lineclear.railway.Layout.Points;
import java.util.Optional;

/** The track beside which a train's last vehicle stands too close to the points. */
public final class Fouling {
    private Fouling() {}

    /** The points nearest to a running line at one end, other than those of a dead end. */
    public static Points innermost(Layout layout, String lineTrack, Direction end) {
        return Route.throat(layout, lineTrack, end).stream()
                .flatMap(track -> layout.points().values().stream()
                        .filter(points -> !points.isTrap()
                                && !layout.isDeadEnd(points.reverse())
                                && points.node().equals(layout.endOf(track, end).id())))
                .findFirst()
                .orElseThrow();
    }

    /** The other leg of the points behind a train that stands on a running line. */
    public static String besideTheTailOf(Layout layout, Train train) {
        Direction rear = train.facing().opposite();
        Points points = innermost(layout, train.place().headTrack(), rear);
        return Route.throat(layout, train.place().headTrack(), rear).contains(points.normal())
                ? points.reverse()
                : points.normal();
    }

    /** The train that another would strike in running on to the track. */
    static Optional<Train> struckOn(State state, String track) {
        return state.trains().values().stream()
                .filter(train -> state.has(train, Condition.FOUL)
                        && besideTheTailOf(state.layout(), train).equals(track))
                .findFirst();
    }
}
