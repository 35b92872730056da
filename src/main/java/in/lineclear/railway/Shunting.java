package in.lineclear.railway;

import in.lineclear.railway.Event.Detached;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Uncoupling, and moves within the yard. The pointsman works a shunt, and the panel is locked until it is over. */
final class Shunting {
    private static final int KMPH = 15;
    private static final int SECONDS_AT_EACH_STOP = 20;
    private static final int METRES_BEYOND_POINTS = 70;
    private static final int METRES_DRAWN_AHEAD = 40;

    private final State state;
    private final Layout layout;
    private final String station;
    private final Train vehicle;
    private final List<Place> moves = new ArrayList<>();
    private final List<Direction> throats = new ArrayList<>();
    private int head;
    private int time;

    private Shunting(State state, String station, Train vehicle) {
        this.state = state;
        this.layout = state.layout();
        this.station = station;
        this.vehicle = vehicle;
        this.head = vehicle.place().head();
        this.time = state.now();
        NotPossible.unless(vehicle.kind().isSingleVehicle() && vehicle.attached() == null, Refusal.CANNOT_COUPLE);
        NotPossible.unless(vehicle.is(Phase.STANDING), Refusal.YARD_BUSY);
        NotPossible.unless(!vehicle.isDisabled(), Refusal.NO_ENGINE);
        NotPossible.unless(!state.panel().shunts().containsKey(station), Refusal.SHUNTING);
        List<String> yard = layout.station(station).lines().stream()
                .flatMap(line -> Arrays.stream(Direction.values())
                        .flatMap(end -> Route.throat(layout, line.track(), end).stream()))
                .toList();
        boolean fouled = others().anyMatch(
                        train -> !Collections.disjoint(train.place().tracks(), yard)
                                && (train.progress().running() || lineOf(train).isEmpty()));
        NotPossible.unless(!fouled && Collections.disjoint(yard, Route.held(state)), Refusal.YARD_BUSY);
    }

    static Event detach(State state, String station, Train train) {
        NotPossible.unless(train.is(Phase.STANDING) && train.place().tracks().size() == 1, Refusal.TRAIN_NOT_IN);
        NotPossible.unless(
                state.panel().shunts().values().stream()
                        .noneMatch(shunt -> shunt.result().id().equals(train.id())),
                Refusal.SHUNTING);
        Stock extra = train.attached();
        NotPossible.unless(
                extra != null
                        || (train.kind().isHauled()
                                && train.powered()
                                && !train.kind().isLoose()),
                Refusal.NOTHING_TO_DETACH);
        Stock stock = extra == null ? train.stock().engine() : extra;
        NotPossible.unless(
                !state.trains().values().stream().anyMatch(other -> !other.equals(train) && other.includes(stock.id())),
                Refusal.NOTHING_TO_DETACH);
        Place front = train.place();
        Place behind = new Place(
                front.facing(),
                front.tracks(),
                front.head() - front.facing().sign() * stock.kind().metres(),
                null);
        return new Detached(
                station,
                new Train(stock, Booking.NONE, true, null, front, Progress.still(Phase.STANDING)),
                new Train(
                        train.stock(),
                        train.booking(),
                        extra != null && train.powered(),
                        null,
                        behind,
                        train.progress()));
    }

    static Event attach(State state, String station, Train vehicle, Train train) {
        Shunting shunt = new Shunting(state, station, vehicle);
        boolean takesOver = !train.powered() && vehicle.kind() == TrainKind.LIGHT_ENGINE;
        NotPossible.unless(
                !train.id().equals(vehicle.id())
                        && train.attached() == null
                        && (train.powered() || takesOver)
                        && (train.is(Phase.STANDING) || train.is(Phase.PREPARING)),
                Refusal.CANNOT_COUPLE);
        String line = shunt.lineOf(train).orElseThrow(() -> new NotPossible(Refusal.NO_SHUNTING_ROUTE));
        Direction front = train.facing();
        NotPossible.unless(!shunt.isBlocked(line, train.place().head(), front, train), Refusal.NO_SHUNTING_ROUTE);
        List<String> lead = Route.throat(state.layout(), line, front);
        if (!lead.containsAll(vehicle.place().tracks())
                || (shunt.head - train.place().head()) * front.sign() < 0) {
            shunt.goOut(front);
        }
        shunt.move(lead, train.place().head() + front.sign() * vehicle.metres());
        return shunt.ending(new Train(
                train.stock(),
                train.booking(),
                true,
                takesOver ? null : vehicle.stock(),
                shunt.atStarter(line, front),
                Progress.still(Phase.STANDING)));
    }

    /** A train that stands short is drawn up to the Starter, and one that is at the Starter a little way beyond it. */
    static Event drawAhead(State state, String station, Train train) {
        Layout layout = state.layout();
        Direction way = train.facing();
        String line = train.place().headTrack();
        NotPossible.unless(train.is(Phase.STANDING), Refusal.TRAIN_NOT_IN);
        NotPossible.unless(train.powered() && !train.isDisabled(), Refusal.NO_ENGINE);
        NotPossible.unless(!state.panel().shunts().containsKey(station), Refusal.SHUNTING);
        NotPossible.unless(
                layout.lineOn(line).isPresent()
                        && state.trains().values().stream()
                                .noneMatch(other -> !other.equals(train)
                                        && other.place().tracks().contains(line)),
                Refusal.NO_SHUNTING_ROUTE);
        int starter = layout.endOf(line, way).metres();
        Place stand = new Place(way, List.of(line), starter, null);
        if (train.place().head() == starter) {
            Route route = Route.ahead(state, train, way);
            NotPossible.unless(route.set(), Refusal.POINTS_NOT_SET);
            NotPossible.unless(
                    !state.isOccupied(route.tracks()) && Collections.disjoint(route.tracks(), Route.held(state)),
                    Refusal.YARD_BUSY);
            List<String> tracks = List.of(line, route.tracks().get(0));
            stand = new Place(
                    way,
                    train.metres() > METRES_DRAWN_AHEAD ? tracks : tracks.subList(1, 2),
                    starter + way.sign() * METRES_DRAWN_AHEAD,
                    null);
        }
        Leg leg = Leg.at(Speed.WALKING.kmph(), train.place().head(), stand.head(), state.now(), true);
        List<String> over = Stream.concat(train.place().tracks().stream(), stand.tracks().stream())
                .distinct()
                .toList();
        return new ShuntStarted(
                station,
                train.id(),
                List.of(new Place(way, over, train.place().head(), leg)),
                List.of(),
                leg.end(),
                train.with(stand));
    }

    static Event toLine(State state, String station, Train vehicle, String lineId) {
        Shunting shunt = new Shunting(state, station, vehicle);
        String line = state.layout().station(station).lines().stream()
                .filter(any -> any.id().equals(lineId))
                .findFirst()
                .orElseThrow(() -> new NotPossible(Refusal.NO_SHUNTING_ROUTE))
                .track();
        NotPossible.unless(!state.isOccupied(List.of(line)), Refusal.LINE_OCCUPIED);
        Direction end = shunt.canLeaveBy(vehicle.facing())
                ? vehicle.facing()
                : vehicle.facing().opposite();
        shunt.goOut(end);
        Place stand = shunt.atStarter(line, end.opposite());
        shunt.move(Route.throat(state.layout(), line, end), stand.head());
        return shunt.ending(vehicle.with(stand));
    }

    /** Takes the vehicle beyond the points at one end, running round over a free line if it is shut in. */
    private void goOut(Direction end) {
        if (canLeaveBy(end)) {
            leave(vehicle.place().headTrack(), end);
            return;
        }
        NotPossible.unless(canLeaveBy(end.opposite()), Refusal.NO_SHUNTING_ROUTE);
        String free = layout.station(station).lines().stream()
                .map(RunningLine::track)
                .filter(track -> !state.isOccupied(List.of(track)))
                .findFirst()
                .orElseThrow(() -> new NotPossible(Refusal.NO_SHUNTING_ROUTE));
        leave(vehicle.place().headTrack(), end.opposite());
        move(Route.throat(layout, free, end.opposite()), layout.station(station).metres());
        leave(free, end);
    }

    private boolean canLeaveBy(Direction end) {
        boolean inThroat = layout.lineOn(vehicle.place().headTrack()).isEmpty();
        return inThroat
                ? (head - layout.station(station).metres()) * end.sign() > 0
                : !isBlocked(vehicle.place().headTrack(), head, end, vehicle);
    }

    private boolean isBlocked(String line, int from, Direction end, Train except) {
        return others().anyMatch(train -> !train.equals(except)
                && train.place().tracks().contains(line)
                && ((train.place().head() + train.tailAt(state.now())) / 2 - from) * end.sign() > 0);
    }

    private void leave(String track, Direction end) {
        boolean outermost = layout.stopSignalAtEndOf(track, end)
                .filter(signal -> signal.kind() == SignalKind.ADVANCED_STARTER)
                .isPresent();
        List<String> tracks = outermost ? List.of(track) : Route.throat(layout, track, end);
        throats.add(end);
        move(
                tracks,
                layout.endOf(tracks.get(tracks.size() - 1), end.opposite()).metres()
                        + end.sign() * METRES_BEYOND_POINTS);
    }

    private void move(List<String> tracks, int to) {
        Leg leg = Leg.at(KMPH, head, to, time, true);
        moves.add(new Place(to > head ? Direction.UP : Direction.DOWN, tracks, head, leg));
        head = to;
        time = leg.end() + SECONDS_AT_EACH_STOP;
    }

    private Event ending(Train result) {
        return new ShuntStarted(station, vehicle.id(), List.copyOf(moves), List.copyOf(throats), time, result);
    }

    private Place atStarter(String line, Direction facing) {
        return new Place(facing, List.of(line), layout.endOf(line, facing).metres(), null);
    }

    private Optional<String> lineOf(Train train) {
        return layout.lineOn(train.place().headTrack())
                .map(RunningLine::track)
                .filter(any -> train.place().tracks().size() == 1);
    }

    private Stream<Train> others() {
        return state.trains().values().stream().filter(train -> !train.id().equals(vehicle.id()));
    }
}
