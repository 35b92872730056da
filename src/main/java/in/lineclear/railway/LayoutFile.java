package in.lineclear.railway;

import static java.util.Objects.requireNonNull;

import in.lineclear.content.YamlFile;
import in.lineclear.railway.Layout.Landmark;
import in.lineclear.railway.Layout.Node;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Layout.Station;
import in.lineclear.railway.Layout.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lays a layout file's stations out along the line, each with its yard, and joins them with single or double lines. */
public final class LayoutFile {
    record Plan(String id, List<Site> stations, List<Beside> landmarks) {}

    record Site(
            String id,
            String name,
            String hindiName,
            String stationClass,
            double km,
            String yard,
            boolean notice,
            boolean traps,
            boolean sidings,
            boolean callingOn) {
        int metres() {
            return toMetres(km);
        }

        String own(String part) {
            return id + "." + part;
        }
    }

    record Beside(String kind, String name, double fromKm, double toKm, int upFallsOneIn) {}

    private final Map<String, Station> stations = new LinkedHashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final Map<String, Points> points = new LinkedHashMap<>();
    private final Map<String, Signal> signals = new LinkedHashMap<>();
    private final List<Section> sections = new ArrayList<>();

    private LayoutFile() {}

    public static Layout read(YamlFile file, Map<String, Yard> yards) {
        Plan plan = file.as(Plan.class);
        Yard.distinct(file, "/stations/", plan.stations().stream().map(Site::id).toList());
        LayoutFile built = new LayoutFile();
        for (int i = 0; i < plan.stations().size(); i++) {
            Site site = plan.stations().get(i);
            file.requireKnown(yards.keySet(), site.yard(), "/stations/" + i + "/yard");
            Yard yard = requireNonNull(yards.get(site.yard()));
            built.add(site, yard);
            built.addExtras(site, yard);
            if (i > 0) {
                Site before = plan.stations().get(i - 1);
                Yard yardBefore = requireNonNull(yards.get(before.yard()));
                file.require(
                        before.metres() + yardBefore.end(Direction.UP).metres()
                                < site.metres() + yard.end(Direction.DOWN).metres(),
                        "/stations/" + i + "/km",
                        "fault.stations-overlap",
                        "station",
                        before.name());
                file.require(
                        yard.isDoubleLine() == yardBefore.isDoubleLine(),
                        "/stations/" + i + "/yard",
                        "fault.lines-differ");
                built.join(before, yardBefore, site, yard, plan.landmarks());
            }
        }
        List<Landmark> landmarks = new ArrayList<>();
        for (Beside beside : plan.landmarks()) {
            Landmark landmark = new Landmark(
                    beside.kind(),
                    beside.name(),
                    toMetres(beside.fromKm()),
                    toMetres(Math.max(beside.fromKm(), beside.toKm())),
                    beside.upFallsOneIn());
            file.require(
                    landmark.from() >= plan.stations().get(0).metres()
                            && landmark.to()
                                    <= plan.stations()
                                            .get(plan.stations().size() - 1)
                                            .metres(),
                    "/landmarks/" + landmarks.size(),
                    "fault.landmark-place");
            file.require(
                    !beside.kind().equals(Landmark.BLOCK_HUT)
                            || built.signals.values().stream()
                                    .anyMatch(signal -> signal.line().equals(beside.name())),
                    "/landmarks/" + landmarks.size(),
                    "fault.hut-place");
            landmarks.add(landmark);
        }
        built.nodes.replaceAll((id, node) -> built.connected(node));
        Layout layout = new Layout(
                plan.id(),
                built.stations,
                built.nodes,
                built.tracks,
                built.points,
                built.signals,
                built.sections,
                landmarks,
                List.of());
        for (Station station : layout.stations().values()) {
            for (RunningLine line : station.lines()) {
                boolean served = Stream.of(Direction.values())
                        .allMatch(end -> Stream.of(Direction.values())
                                .noneMatch(road -> Route.throat(layout, line.track(), end, road)
                                        .isEmpty()));
                file.require(
                        served, "/stations", "fault.line-unreachable", "line", line.name(), "station", station.name());
            }
        }
        return layout;
    }

    private void add(Site site, Yard yard) {
        stations.put(
                site.id(),
                new Station(
                        site.id(),
                        site.name(),
                        site.hindiName(),
                        site.stationClass(),
                        site.metres(),
                        yard.lines().stream()
                                .map(line -> new RunningLine(
                                        line.id(), line.name(), site.own(line.track()), line.main(), line.platform()))
                                .toList(),
                        site.notice()));
        yard.nodes()
                .forEach(node -> nodes.put(
                        site.own(node.id()),
                        new Node(
                                site.own(node.id()),
                                site.metres() + node.metres(),
                                node.row(),
                                List.of(),
                                List.of(),
                                List.of())));
        yard.tracks()
                .forEach(track -> tracks.put(
                        site.own(track.id()),
                        new Track(site.own(track.id()), site.own(track.from()), site.own(track.to()), site.id())));
        yard.points().stream()
                .filter(any -> site.traps() || !any.reverse().isEmpty())
                .forEach(any -> points.put(
                        site.own(any.number()),
                        new Points(
                                site.own(any.number()),
                                site.id(),
                                any.number(),
                                site.own(any.node()),
                                site.own(any.normal()),
                                any.reverse().isEmpty() ? "" : site.own(any.reverse()),
                                any.with().isEmpty() ? "" : site.own(any.with()))));
        for (RunningLine line : yard.lines()) {
            for (Direction way : Direction.values()) {
                if (yard.signal(SignalKind.STARTER, way, line.id()).isEmpty()) {
                    Yard.Piece track = yard.track(line.track());
                    String id = site.own(way.key() + "-stop-board-" + line.id());
                    signals.put(
                            id,
                            new Signal(
                                    id,
                                    site.id(),
                                    SignalKind.STOP_BOARD,
                                    way,
                                    site.own(way == Direction.UP ? track.to() : track.from()),
                                    line.id()));
                }
            }
        }
        yard.signals()
                .forEach(post -> signals.put(
                        site.own(post.id()),
                        new Signal(
                                site.own(post.id()),
                                site.id(),
                                post.kind(),
                                post.direction(),
                                site.own(post.node()),
                                post.line())));
    }

    private void addExtras(Site site, Yard yard) {
        for (Yard.Siding siding : site.sidings() ? yard.sidings() : List.<Yard.Siding>of()) {
            Node start = requireNonNull(nodes.get(site.own(siding.node())));
            String id = start.id() + Layout.DEAD_END;
            boolean up = siding.metres() > yard.metres(siding.node());
            nodes.put(id, new Node(id, site.metres() + siding.metres(), start.row(), List.of(), List.of(), List.of()));
            tracks.put(id, new Track(id, up ? start.id() : id, up ? id : start.id(), site.id()));
            points.put(
                    site.own(siding.number()),
                    new Points(
                            site.own(siding.number()),
                            site.id(),
                            siding.number(),
                            start.id(),
                            site.own(siding.normal()),
                            id,
                            ""));
        }
        for (Direction way : site.callingOn() ? List.of(Direction.values()) : List.<Direction>of()) {
            String id = site.own(way.key() + "-" + SignalKind.CALLING_ON.key());
            signals.put(
                    id,
                    new Signal(
                            id,
                            site.id(),
                            SignalKind.CALLING_ON,
                            way,
                            site.own(yard.signal(SignalKind.HOME, way, "")
                                    .orElseThrow()
                                    .node()),
                            ""));
        }
    }

    /** A block section runs from one station's Advanced Starter to the other's. */
    private void join(Site down, Yard downYard, Site up, Yard upYard, List<Beside> landmarks) {
        boolean two = downYard.isDoubleLine();
        int from = down.metres() + downYard.lastStopSignal(Direction.UP);
        int to = up.metres() + upYard.lastStopSignal(Direction.DOWN);
        for (Direction road : two ? List.of(Direction.values()) : List.of(Direction.UP)) {
            String id = down.id() + "-" + up.id() + (two ? "." + road.key() : "");
            int row = Yard.rowOf(road);
            String start = down.own(downYard.at(downYard.end(Direction.UP).metres(), row)
                    .orElse(downYard.end(Direction.UP))
                    .id());
            String end = up.own(upYard.at(upYard.end(Direction.DOWN).metres(), row)
                    .orElse(upYard.end(Direction.DOWN))
                    .id());
            Optional<Beside> hut = landmarks.stream()
                    .filter(any -> two
                            && any.kind().equals(Landmark.BLOCK_HUT)
                            && toMetres(any.fromKm()) > metres(start)
                            && toMetres(any.fromKm()) < metres(end))
                    .findFirst();
            hut.ifPresent(any -> addHut(id + "-hut", any, road, end));
            tracks.put(id, new Track(id, start, hut.isPresent() ? id + "-hut" : end, ""));
            sections.add(new Section(
                    id,
                    down.id(),
                    up.id(),
                    two ? List.of(road) : List.of(Direction.values()),
                    tracks.values().stream()
                            .filter(track -> metres(track.downNode()) >= from && metres(track.upNode()) <= to)
                            .filter(track -> !two
                                    || requireNonNull(nodes.get(track.upNode())).row() == row)
                            .map(Track::id)
                            .toList()));
        }
    }

    private void addHut(String id, Beside hut, Direction road, String beyond) {
        nodes.put(id, new Node(id, toMetres(hut.fromKm()), Yard.rowOf(road), List.of(), List.of(), List.of()));
        tracks.put(id, new Track(id, id, beyond, ""));
        signals.put(id, new Signal(id, "", SignalKind.HUT, road, id, hut.name()));
    }

    /** A train on the wrong line stops opposite the Home, and enters the section opposite the Advanced Starter. */
    private boolean governs(Signal signal, Node node) {
        boolean opposite = sections.get(0).worked().size() == 1
                && (signal.kind() == SignalKind.HOME || signal.kind() == SignalKind.ADVANCED_STARTER)
                && metres(signal.node()) == node.metres();
        return opposite
                || (signal.node().equals(node.id())
                        && signal.kind() != SignalKind.DISTANT
                        && signal.kind() != SignalKind.CALLING_ON);
    }

    private int metres(String node) {
        return requireNonNull(nodes.get(node)).metres();
    }

    private Node connected(Node node) {
        return new Node(
                node.id(),
                node.metres(),
                node.row(),
                tracks.values().stream()
                        .filter(track -> track.upNode().equals(node.id()))
                        .map(Track::id)
                        .toList(),
                tracks.values().stream()
                        .filter(track -> track.downNode().equals(node.id()))
                        .map(Track::id)
                        .toList(),
                signals.values().stream()
                        .filter(signal -> governs(signal, node))
                        .map(Signal::id)
                        .toList());
    }

    private static int toMetres(double km) {
        return (int) Math.round(km * 1000);
    }
}
