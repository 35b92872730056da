package in.lineclear.railway;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Progress.Phase;
import in.lineclear.text.Keyed;
import java.util.Collections;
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
        List<Landmark> landmarks,
        List<Equipment> equipment) {
    /** What the id of a dead-end siding's track ends with. */
    static final String DEAD_END = "-dead-end";

    /** A block station. A notice station gives every train a Caution Order, even if it is NIL. */
    public record Station(
            String id,
            String name,
            String hindiName,
            String stationClass,
            int metres,
            List<RunningLine> lines,
            boolean notice) {}

    /** A line in a station on which a train can stand. */
    public record RunningLine(String id, String name, String track, boolean main, boolean platform) {}

    /** Where tracks meet, with the stop signals that stand there or, for trains on the wrong line, opposite. */
    public record Node(
            String id, int metres, int row, List<String> downTracks, List<String> upTracks, List<String> stopSignals) {
        public List<String> tracksGoing(Direction direction) {
            return direction == Direction.UP ? upTracks : downTracks;
        }
    }

    /** A piece of track. Its station is the one from which it can be seen, or empty in mid-section. */
    public record Track(String id, String downNode, String upNode, String station) {}

    /** A turnout at a node. The {@code partner} is the other end of a crossover. Trap points have no reverse track. */
    public record Points(
            String id, String station, String number, String node, String normal, String reverse, String partner) {
        /** Trap points are sprung open, and derail whatever meets them facing unless they are clamped. */
        public boolean isTrap() {
            return reverse.isEmpty();
        }

        public boolean isCrossover() {
            return !partner.isEmpty();
        }
    }

    /** A fixed signal. The line is that of a Starter or stop board, or the name of a block hut. */
    public record Signal(String id, String station, SignalKind kind, Direction direction, String node, String line) {}

    /** The Home is the first stop signal and the Advanced Starter the last. A stop board ends a line that has no Starter. */
    public enum SignalKind implements Keyed {
        DISTANT,
        HOME,
        STARTER,
        ADVANCED_STARTER,
        STOP_BOARD,
        HUT,
        CALLING_ON;

        public boolean endsARunningLine() {
            return this == STARTER || this == STOP_BOARD;
        }

        /** Whether a Station Master can take it OFF. */
        public boolean isWorked() {
            return this == HOME || this == STARTER || this == ADVANCED_STARTER || this == CALLING_ON;
        }
    }

    /** One line between two stations. A single line is worked both ways; each line of a double line, one way. */
    public record Section(
            String id, String downStation, String upStation, List<Direction> worked, List<String> tracks) {
        /** Whether trains from the station normally run on it. */
        public boolean carriesFrom(String station) {
            return worked.contains(station.equals(downStation) ? Direction.UP : Direction.DOWN);
        }
    }

    /** Something beside the line that the panel shows. A gradient drops 1 in {@code fall} going Up, or going Down if that is negative. */
    public record Landmark(String kind, String name, int from, int to, int fall) {
        public static final String BLOCK_HUT = "block-hut";
    }

    /** The same line, as one duty finds it. */
    public Layout with(List<Landmark> more, List<Equipment> fitted) {
        return new Layout(
                id,
                stations,
                nodes,
                tracks,
                points,
                signals,
                sections,
                Stream.concat(landmarks.stream(), more.stream()).toList(),
                fitted);
    }

    /** The metres that the line drops in each metre, for something going this way. */
    public double fallAt(int metres, Direction way) {
        return landmarks.stream()
                .filter(mark -> mark.fall() != 0 && mark.from() <= metres && metres <= mark.to())
                .mapToDouble(mark -> (double) way.sign() / mark.fall())
                .sum();
    }

    /** Whether the line drops away from a station on one side. */
    public boolean fallsFrom(String top, String foot) {
        Direction way = direction(top, foot);
        return fallAt(
                        node(signal(top, SignalKind.DISTANT, way.opposite()).node())
                                .metres(),
                        way)
                > 0;
    }

    /** What the working timetable allows a kind of train from one station to the next. */
    public int runningMinutes(String one, String other, TrainKind kind) {
        return 2
                + (int) Math.ceil(
                        Math.abs(station(one).metres() - station(other).metres()) * 0.06 / kind.bookedKmph());
    }

    /** Whether a place lies on the open line of the section that a train is in. */
    boolean isOutOfSight(Progress trip, int metres) {
        return trip.phase() == Phase.IN_SECTION
                && trip.section(this).tracks().stream()
                        .anyMatch(track -> track(track).station().isEmpty()
                                && endOf(track, Direction.DOWN).metres() < metres
                                && metres < endOf(track, Direction.UP).metres());
    }

    public boolean isDeadEnd(String track) {
        return track.endsWith(DEAD_END);
    }

    /** The Calling-on signal below a Home, if it has one. */
    public Optional<Signal> callingOn(Signal home) {
        return home.kind() == SignalKind.HOME
                ? Optional.ofNullable(
                        signals.get(home.station() + "." + home.direction().key() + "-" + SignalKind.CALLING_ON.key()))
                : Optional.empty();
    }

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

    public boolean isDoubleLine() {
        return sections.get(0).worked().size() == 1;
    }

    /** Whether the end of the track is only opposite its stop signal, which stands on the other line. */
    public boolean isOnTheWrongLine(String track, Direction direction) {
        return stopSignalAtEndOf(track, direction)
                .filter(signal -> !signal.node().equals(endOf(track, direction).id()))
                .isPresent();
    }

    /** The points, with the other end if they are a crossover. */
    public List<Points> endsOf(Points one) {
        return one.isCrossover() ? List.of(one, requireNonNull(points.get(one.partner()))) : List.of(one);
    }

    /** The points that a train running this way over the tracks meets facing. */
    public List<Points> facing(List<String> route, Direction way) {
        return points.values().stream()
                .filter(any -> node(any.node()).tracksGoing(way).contains(any.normal()))
                .filter(any -> route.contains(any.normal()) || route.contains(any.reverse()))
                .filter(any -> !Collections.disjoint(node(any.node()).tracksGoing(way.opposite()), route))
                .toList();
    }

    /** All the points, other than traps, that a movement over the tracks passes. */
    public List<Points> over(List<String> route) {
        return points.values().stream()
                .filter(any -> !any.isTrap() && (route.contains(any.normal()) || route.contains(any.reverse())))
                .toList();
    }

    /** A station's trap points on a line. */
    public List<Points> traps(String station, Section line) {
        return points.values().stream()
                .filter(any -> any.isTrap()
                        && any.station().equals(station)
                        && line.tracks().contains(any.normal()))
                .toList();
    }

    /** The name of the block hut between two stations, or empty. */
    public String hut(String one, String other) {
        return signals.values().stream()
                .filter(signal -> signal.kind() == SignalKind.HUT
                        && section(one, other).tracks().contains(approachTo(signal)))
                .map(Signal::line)
                .findFirst()
                .orElse("");
    }

    /** The one or two lines between neighbours. */
    public List<Section> lines(String one, String other) {
        return isDoubleLine() ? List.of(section(one, other), section(other, one)) : List.of(section(one, other));
    }

    /** The line between neighbours whose trains normally run this way. */
    public Section line(String one, String other, Direction road) {
        return direction(one, other) == road ? section(one, other) : section(other, one);
    }

    /** The line that trains normally take from one station to its neighbour. */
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
