package in.lineclear.railway;

import in.lineclear.railway.Action.Attend;
import in.lineclear.railway.Action.ChangeEnds;
import in.lineclear.railway.Action.Couple;
import in.lineclear.railway.Action.Decline;
import in.lineclear.railway.Action.Drive;
import in.lineclear.railway.Action.Halt;
import in.lineclear.railway.Action.LeaveSite;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.DrewOut;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.LegStarted;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.Reached;
import in.lineclear.railway.Event.ReachedSite;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Event.Stopped;
import in.lineclear.railway.Layout.Node;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What comes of a crew's actions. Nothing here stops a crew from passing a signal at ON. */
final class Driving {
    private Driving() {}

    static List<Event> decide(State state, Train train, Action action) {
        NotPossible.unless(train.place().leg() == null, Refusal.TRAIN_MOVING);
        if (action instanceof Drive drive) {
            return drive(state, train, drive);
        }
        if (action instanceof Halt) {
            return halt(state, train);
        }
        if (action instanceof Attend) {
            return List.of(
                    new Stopped(train.id()),
                    new Befell(train.id(), List.of(Condition.WORKED), List.of(Condition.STALLED)));
        }
        if (action instanceof Couple) {
            return Rescue.couple(state, train);
        }
        if (action instanceof LeaveSite leave) {
            return Rescue.leaveSite(state, train, leave.turning());
        }
        if (action instanceof Decline decline) {
            return List.of(new CrewDeclined(state.stationOf(train), train.id(), decline.why()));
        }
        NotPossible.unless(action instanceof ChangeEnds && !train.kind().isHauled(), Refusal.NOT_YOURS);
        List<String> tracks = new ArrayList<>(train.place().tracks());
        Collections.reverse(tracks);
        return List.of(
                new Reached(train.id(), new Place(train.facing().opposite(), tracks, train.tailAt(state.now()), null)));
    }

    /** A leg ends when the head or the tail comes to the end of a track, so the tracks under a train do not change in it. */
    private static List<Event> drive(State state, Train train, Drive drive) {
        Layout layout = state.layout();
        Direction way = train.facing();
        Place place = train.place();
        List<Event> events = new ArrayList<>();
        if (train.is(Phase.STANDING)) {
            events.addAll(start(state, train));
        }
        List<String> tracks = place.tracks();
        if (layout.endOf(place.headTrack(), way).metres() == place.head()) {
            if (Route.trailsThrough(state, place.headTrack(), way) || meetsOpenTrap(state, place.headTrack(), way)) {
                return List.of(new Accident(train.id(), "", place.head()));
            }
            String next = Route.next(state, place.headTrack(), way).orElse("");
            Optional<Train> struck = Fouling.struckOn(state, next);
            if (next.isEmpty() || struck.isPresent()) {
                return List.of(new Accident(train.id(), struck.map(Train::id).orElse(""), place.head()));
            }
            events.addAll(Passing.onTo(state, train, next));
            tracks = Copies.append(tracks, next);
        }
        int to = place.head()
                + way.sign() * Math.min(roomOnTheTracks(state, train, tracks), roomOnTheLine(state, train, drive));
        events.add(new LegStarted(
                train.id(),
                new Place(
                        way,
                        tracks,
                        place.head(),
                        Leg.at(drive.speedKmph(), place.head(), to, state.now(), drive.onSight()))));
        return events;
    }

    /** The machines that a Special Caution Order names, and that stand behind its holder, follow it. */
    private static List<Event> start(State state, Train train) {
        if (state.has(train, Condition.FOLLOWING)) {
            return List.of(new DrewOut(train.id()));
        }
        Stream<Event> following = state.paperwork().liveWith(train.id()).stream()
                .flatMap(paper -> paper.fields().list(Field.UNITS).stream())
                .distinct()
                .flatMap(id -> Stream.ofNullable(state.trains().get(id)))
                .filter(unit -> unit.kind() == TrainKind.TRACK_MACHINE
                        && unit.is(Phase.STANDING)
                        && unit.facing() == train.facing()
                        && unit.place().tracks().equals(train.place().tracks())
                        && (train.place().head() - unit.place().head())
                                        * train.facing().sign()
                                > 0)
                .map(unit -> Befell.gain(unit.id(), Condition.FOLLOWING));
        return Stream.concat(Stream.of(new Started(state.stationOf(train), train.id())), following)
                .toList();
    }

    /** The metres until the head or the tail comes to the end of a track. */
    static int roomOnTheTracks(State state, Train train, List<String> tracks) {
        Layout layout = state.layout();
        return Math.min(
                Math.abs(layout.endOf(tracks.get(tracks.size() - 1), train.facing())
                                .metres()
                        - train.place().head()),
                Math.abs(layout.endOf(tracks.get(0), train.facing()).metres() - train.tailAt(state.now())));
    }

    static boolean meetsOpenTrap(State state, String track, Direction way) {
        Node node = state.layout().endOf(track, way);
        return state.layout().points().values().stream()
                .anyMatch(points -> points.isTrap()
                        && points.node().equals(node.id())
                        && node.tracksGoing(way).contains(points.normal())
                        && !state.panel().clamped().contains(points.id()));
    }

    /** The metres to the next place at which a restriction begins or ends, to a stop that its papers call for, or to an obstruction. */
    private static int roomOnTheLine(State state, Train train, Drive drive) {
        if (!train.is(Phase.IN_SECTION)) {
            return Integer.MAX_VALUE;
        }
        String line = train.progress().section(state.layout()).id();
        boolean drawingAway =
                train.kind() == TrainKind.TRACK_MACHINE && !train.progress().running();
        IntStream stops = IntStream.concat(
                new CabView(state, train).placeToStop().stream().mapToInt(metres -> metres),
                drawingAway
                        ? IntStream.of(train.place().head() + train.facing().sign() * Physics.CONVOY_METRES)
                        : IntStream.empty());
        int room = IntStream.concat(
                        stops,
                        state.setting().restrictions().stream()
                                .filter(restriction -> restriction.section().equals(line))
                                .flatMapToInt(restriction -> IntStream.of(restriction.from(), restriction.to())))
                .map(metres -> (metres - train.place().head()) * train.facing().sign())
                .filter(metres -> metres > 0)
                .min()
                .orElse(Integer.MAX_VALUE);
        return Math.min(
                room, Math.max(0, Physics.toObstruction(state, train) - (drive.onSight() ? Physics.SHORT_METRES : 0)));
    }

    private static List<Event> halt(State state, Train train) {
        List<Event> events = new ArrayList<>(stop(state, train));
        if (!train.is(Phase.ARRIVING)) {
            state.layout()
                    .stopSignalAtEndOf(train.place().headTrack(), train.facing())
                    .ifPresent(signal -> events.add(new HeldAtSignal(signal.station(), train.id(), signal.id())));
        }
        return events;
    }

    /** A train that comes to a stand inside a station has arrived, and its crew gives up the messages it carries. */
    static List<Event> stop(State state, Train train) {
        List<Event> events = new ArrayList<>(List.of(new Stopped(train.id())));
        if (train.is(Phase.ARRIVING)) {
            String station = train.progress().to();
            events.add(new Arrived(station, train.progress().from(), train.id()));
            state.paperwork().liveWith(train.id()).stream()
                    .filter(paper -> paper.isGivenUpAt(station))
                    .forEach(paper -> events.add(
                            new PaperDelivered(station, train.id(), paper.with(station, Paper.Status.LIVE))));
            events.addAll(Inspection.atAStand(state, train));
        } else if (train.is(Phase.IN_SECTION)
                && !train.progress().fromSite()
                && state.paperwork().liveWith(train.id()).stream()
                        .anyMatch(paper -> paper.form().isForASite())
                && isAtSite(state, train)) {
            events.add(new ReachedSite(train.id()));
        }
        return events;
    }

    /** Whether the train stands at what blocks the line, or behind another that does. */
    private static boolean isAtSite(State state, Train train) {
        return Physics.toObstruction(state, train) <= Physics.SHORT_METRES
                || Rescue.met(state, train)
                        .filter(other -> state.sites().reached().contains(other.id()))
                        .isPresent();
    }
}
