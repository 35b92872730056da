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

/** Lays a layout file's stations out along the line, each with its yard, and joins them with single lines. */
public final class LayoutFile {
    record Plan(String id, List<Site> stations, List<Beside> landmarks) {}

    record Site(String id, String name, String hindiName, String stationClass, double km, String yard) {
        int metres() {
            return toMetres(km);
        }

        String own(String part) {
            return id + "." + part;
        }
    }

    record Beside(String kind, String name, double fromKm, double toKm) {}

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
                built.join(before, yardBefore, site, yard);
            }
        }
        List<Landmark> landmarks = new ArrayList<>();
        for (Beside beside : plan.landmarks()) {
            Landmark landmark = new Landmark(
                    beside.kind(),
                    beside.name(),
                    toMetres(beside.fromKm()),
                    toMetres(Math.max(beside.fromKm(), beside.toKm())));
            file.require(
                    landmark.from() >= plan.stations().get(0).metres()
                            && landmark.to()
                                    <= plan.stations()
                                            .get(plan.stations().size() - 1)
                                            .metres(),
                    "/landmarks/" + landmarks.size(),
                    "fault.landmark-place");
            landmarks.add(landmark);
        }
        built.nodes.replaceAll((id, node) -> built.connected(node));
        return new Layout(
                plan.id(),
                built.stations,
                built.nodes,
                built.tracks,
                built.points,
                built.signals,
                built.sections,
                landmarks);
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
                                .toList()));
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
        yard.points()
                .forEach(any -> points.put(
                        site.own(any.number()),
                        new Points(
                                site.own(any.number()),
                                site.id(),
                                any.number(),
                                site.own(any.node()),
                                site.own(any.normal()),
                                site.own(any.reverse()))));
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

    /** A block section runs from one station's Advanced Starter to the other's. */
    private void join(Site down, Yard downYard, Site up, Yard upYard) {
        String id = down.id() + "-" + up.id();
        tracks.put(
                id,
                new Track(
                        id,
                        down.own(downYard.end(Direction.UP).id()),
                        up.own(upYard.end(Direction.DOWN).id()),
                        ""));
        int from = down.metres() + downYard.lastStopSignal(Direction.UP);
        int to = up.metres() + upYard.lastStopSignal(Direction.DOWN);
        sections.add(new Section(
                id,
                down.id(),
                up.id(),
                List.of(Direction.values()),
                tracks.values().stream()
                        .filter(track -> metres(track.downNode()) >= from && metres(track.upNode()) <= to)
                        .map(Track::id)
                        .toList()));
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
                        .filter(signal -> signal.node().equals(node.id()) && signal.kind() != SignalKind.DISTANT)
                        .map(Signal::id)
                        .toList());
    }

    private static int toMetres(double km) {
        return (int) Math.round(km * 1000);
    }
}
