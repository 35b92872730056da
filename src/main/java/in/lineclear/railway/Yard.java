package in.lineclear.railway;

import static in.lineclear.text.Texts.text;

import in.lineclear.content.YamlFile;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.SignalKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A station's track plan, as its file gives it. Metres count from the middle of the station. */
public record Yard(
        String id,
        List<Joint> nodes,
        List<Piece> tracks,
        List<Turnout> points,
        List<Post> signals,
        List<RunningLine> lines,
        List<Siding> sidings) {
    /** A dead end that a layout may add. Its points are at a node, and lead to the track {@code normal} until they are reversed. */
    public record Siding(String number, String node, String normal, int metres) {}
    /** A node. */
    public record Joint(String id, int metres, int row) {}

    /** A track, from its Down end to its Up end. */
    public record Piece(String id, String from, String to) {}

    /** Points, with the track that each position leads to, and the other end if they are a crossover. */
    public record Turnout(String number, String node, String normal, String reverse, String with) {}

    /** A signal. */
    public record Post(SignalKind kind, Direction direction, String node, String line) {
        String id() {
            return direction.key() + "-" + kind.key() + (line.isEmpty() ? "" : "-" + line);
        }
    }

    public static Yard read(YamlFile file) {
        Yard yard = file.as(Yard.class);
        List<String> nodes =
                distinct(file, "/nodes/", yard.nodes.stream().map(Joint::id).toList());
        List<String> tracks =
                distinct(file, "/tracks/", yard.tracks.stream().map(Piece::id).toList());
        List<String> lines = distinct(
                file, "/lines/", yard.lines.stream().map(RunningLine::id).toList());
        List<String> signals =
                distinct(file, "/signals/", yard.signals.stream().map(Post::id).toList());

        for (int i = 0; i < tracks.size(); i++) {
            Piece track = yard.tracks.get(i);
            file.requireKnown(nodes, track.from(), "/tracks/" + i + "/from");
            file.requireKnown(nodes, track.to(), "/tracks/" + i + "/to");
            file.require(yard.metres(track.from()) < yard.metres(track.to()), "/tracks/" + i, "fault.track-order");
        }
        for (int i = 0; i < signals.size(); i++) {
            file.requireKnown(nodes, yard.signals.get(i).node(), "/signals/" + i + "/node");
        }
        for (int i = 0; i < lines.size(); i++) {
            file.requireKnown(tracks, yard.lines.get(i).track(), "/lines/" + i + "/track");
        }
        for (int i = 0; i < yard.sidings.size(); i++) {
            Siding siding = yard.sidings.get(i);
            file.requireKnown(nodes, siding.node(), "/sidings/" + i + "/node");
            boolean up = siding.metres() > yard.metres(siding.node());
            file.requireKnown(
                    yard.tracks.stream()
                            .filter(track -> siding.node().equals(up ? track.from() : track.to()))
                            .map(Piece::id)
                            .toList(),
                    siding.normal(),
                    "/sidings/" + i + "/normal");
        }
        distinct(
                file,
                "/points/",
                Stream.concat(
                                yard.points.stream().map(Turnout::number),
                                yard.sidings.stream().map(Siding::number))
                        .toList());
        yard.checkSignals(file);
        yard.checkJoints(file);
        return yard;
    }

    int metres(String node) {
        return nodes.stream()
                .filter(any -> any.id().equals(node))
                .findFirst()
                .orElseThrow()
                .metres();
    }

    /** The outermost node at one end. */
    Joint end(Direction end) {
        return Collections.max(nodes, Comparator.comparing(node -> node.metres() * end.sign()));
    }

    /** On a double line the Up line runs along row 0 and the Down line along row 1. */
    static int rowOf(Direction road) {
        return road == Direction.UP ? 0 : 1;
    }

    boolean isDoubleLine() {
        return at(end(Direction.UP).metres(), 0).isPresent()
                && at(end(Direction.UP).metres(), 1).isPresent();
    }

    Optional<Joint> at(int metres, int row) {
        return nodes.stream()
                .filter(node -> node.metres() == metres && node.row() == row)
                .findFirst();
    }

    Piece track(String id) {
        return tracks.stream()
                .filter(track -> track.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** How far from the middle the Advanced Starter stands. */
    int lastStopSignal(Direction way) {
        return metres(signal(SignalKind.ADVANCED_STARTER, way, "").orElseThrow().node());
    }

    Optional<Post> signal(SignalKind kind, Direction way, String line) {
        return signals.stream()
                .filter(any -> any.kind() == kind
                        && any.direction() == way
                        && any.line().equals(line))
                .findFirst();
    }

    private void checkSignals(YamlFile file) {
        for (Direction way : Direction.values()) {
            for (RunningLine line : lines) {
                int last = Integer.MIN_VALUE;
                for (SignalKind kind :
                        List.of(SignalKind.DISTANT, SignalKind.HOME, SignalKind.STARTER, SignalKind.ADVANCED_STARTER)) {
                    boolean starter = kind == SignalKind.STARTER;
                    if (starter
                            && isDoubleLine()
                            && signal(kind, way, line.id()).isEmpty()) {
                        continue;
                    }
                    Post post = signal(kind, way, starter ? line.id() : "")
                            .orElseThrow(() -> file.fault(
                                    "/signals",
                                    text(
                                            "fault.signal-missing",
                                            "signal",
                                            way.key() + " " + kind.key(),
                                            "line",
                                            line.id())));
                    boolean atEnd = tracks.stream()
                            .anyMatch(track -> track.id().equals(line.track())
                                    && post.node().equals(way == Direction.UP ? track.to() : track.from()));
                    file.require(
                            metres(post.node()) * way.sign() > last && (atEnd || !starter),
                            "/signals/" + signals.indexOf(post),
                            "fault.signal-place");
                    last = metres(post.node()) * way.sign();
                    file.require(
                            starter
                                    || !isDoubleLine()
                                    || (at(metres(post.node()), rowOf(way))
                                                    .filter(node -> node.id().equals(post.node()))
                                                    .isPresent()
                                            && at(metres(post.node()), rowOf(way.opposite()))
                                                    .isPresent()),
                            "/signals/" + signals.indexOf(post),
                            "fault.signal-row");
                }
            }
        }
    }

    private void checkJoints(YamlFile file) {
        for (int i = 0; i < nodes.size(); i++) {
            Joint node = nodes.get(i);
            for (Direction way : Direction.values()) {
                Set<String> ways = tracks.stream()
                        .filter(track -> node.id().equals(way == Direction.UP ? track.from() : track.to()))
                        .map(Piece::id)
                        .collect(Collectors.toSet());
                file.require(
                        !ways.isEmpty() || node.metres() == end(way).metres(),
                        "/nodes/" + i,
                        "fault.dead-end",
                        "node",
                        node.id());
                file.require(
                        ways.size() < 2
                                || points.stream()
                                        .anyMatch(any -> any.node().equals(node.id())
                                                && ways.equals(new HashSet<>(List.of(any.normal(), any.reverse())))),
                        "/nodes/" + i,
                        "fault.points-missing",
                        "node",
                        node.id());
            }
        }
        for (int i = 0; i < points.size(); i++) {
            file.requireKnown(
                    nodes.stream().map(Joint::id).toList(), points.get(i).node(), "/points/" + i + "/node");
            Turnout end = points.get(i);
            file.requireKnown(tracks.stream().map(Piece::id).toList(), end.normal(), "/points/" + i + "/normal");
            file.require(
                    end.with().isEmpty()
                            || points.stream()
                                    .anyMatch(other -> !other.equals(end)
                                            && other.number().equals(end.with())
                                            && other.with().equals(end.number())
                                            && other.reverse().equals(end.reverse())),
                    "/points/" + i,
                    "fault.crossover");
        }
    }

    public static List<String> distinct(YamlFile file, String list, List<String> ids) {
        for (int i = 0; i < ids.size(); i++) {
            file.require(ids.indexOf(ids.get(i)) == i, list + i, "fault.repeated", "value", ids.get(i));
        }
        return ids;
    }
}
