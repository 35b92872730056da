package in.lineclear.railway;

import static java.util.Objects.requireNonNull;

import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The track and what stands beside it. Positions are metres along the line; a row is a step across it. */
public record Layout(
        String id,
        Map<String, Station> stations,
        Map<String, Node> nodes,
        Map<String, Track> tracks,
        Map<String, Points> points,
        Map<String, Signal> signals,
        List<Section> sections,
        List<Landmark> landmarks) {

    /** A block station. */
    public record Station(
            String id, String name, String hindiName, String stationClass, int metres, List<RunningLine> lines) {}

    /** A line in a station on which a train can stand. */
    public record RunningLine(String id, String name, String track, boolean main, boolean platform) {}

    /** Where tracks meet, with the stop signals that stand there. */
    public record Node(
            String id, int metres, int row, List<String> downTracks, List<String> upTracks, List<String> stopSignals) {
        public List<String> tracksGoing(Direction direction) {
            return direction == Direction.UP ? upTracks : downTracks;
        }
    }

    /** A piece of track. Its station is the one from which it can be seen, or empty in mid-section. */
    public record Track(String id, String downNode, String upNode, String station) {}

    /** A turnout at a node. */
    public record Points(String id, String station, String number, String node, String normal, String reverse) {}

    /** A fixed signal. Only a Starter has a line. */
    public record Signal(String id, String station, SignalKind kind, Direction direction, String node, String line) {}

    /** The Home is the first stop signal and the Advanced Starter the last. */
    public enum SignalKind implements Keyed {
        DISTANT,
        HOME,
        STARTER,
        ADVANCED_STARTER
    }

    /** One line between two stations. A single line is worked both ways; each line of a double line, one way. */
    public record Section(
            String id, String downStation, String upStation, List<Direction> worked, List<String> tracks) {}

    /** Something beside the line that the panel shows. */
    public record Landmark(String kind, String name, int from, int to) {}

    public Station station(String id) {
        return requireNonNull(stations.get(id), id);
    }

    public Track track(String id) {
        return requireNonNull(tracks.get(id), id);
    }

    public Node node(String id) {
        return requireNonNull(nodes.get(id), id);
    }

    public Signal signal(String id) {
        return requireNonNull(signals.get(id), id);
    }

    /** The node at which a train running this way leaves the track. */
    public Node endOf(String track, Direction direction) {
        return node(
                direction == Direction.UP ? track(track).upNode() : track(track).downNode());
    }

    public Optional<Signal> stopSignalAtEndOf(String track, Direction direction) {
        for (String id : endOf(track, direction).stopSignals()) {
            if (signal(id).direction() == direction) {
                return Optional.of(signal(id));
            }
        }
        return Optional.empty();
    }

    /** The station's one signal of this kind for trains running this way. */
    public Signal signal(String station, SignalKind kind, Direction direction) {
        return signal(station + "." + direction.key() + "-" + kind.key());
    }

    /** The track on which a train comes up to the signal. */
    public String approachTo(Signal signal) {
        return node(signal.node()).tracksGoing(signal.direction().opposite()).get(0);
    }

    public Optional<RunningLine> lineOn(String track) {
        Station station = stations.get(track(track).station());
        return station == null
                ? Optional.empty()
                : station.lines().stream()
                        .filter(line -> line.track().equals(track))
                        .findFirst();
    }

    public Direction direction(String from, String to) {
        return station(to).metres() > station(from).metres() ? Direction.UP : Direction.DOWN;
    }

    public Optional<String> neighbour(String station, Direction direction) {
        for (Section section : sections) {
            if ((direction == Direction.UP ? section.downStation() : section.upStation()).equals(station)) {
                return Optional.of(direction == Direction.UP ? section.upStation() : section.downStation());
            }
        }
        return Optional.empty();
    }

    public List<String> neighbours(String station) {
        return Stream.of(Direction.DOWN, Direction.UP)
                .flatMap(way -> neighbour(station, way).stream())
                .toList();
    }

    /** The line that trains take from one station to its neighbour. */
    public Section section(String from, String to) {
        Direction way = direction(from, to);
        for (Section section : sections) {
            if (section.worked().contains(way) && section.downStation().equals(way == Direction.UP ? from : to)) {
                return section;
            }
        }
        throw new IllegalArgumentException("No line runs from " + from + " to " + to);
    }
}
