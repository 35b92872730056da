package in.lineclear.railway;

import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.DrewOut;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Parted;
import in.lineclear.railway.Event.Stopped;
import in.lineclear.railway.Event.TokenLeft;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The events by which a train stalls, parts or runs away. */
public final class Misfortune {
    private static final int GAP_METRES = 40;

    private Misfortune() {}

    /** The train comes to a stand where it is. */
    public static List<Event> stall(State state, Train train) {
        return List.of(
                Physics.reached(state, train), new Stopped(train.id()), Befell.gain(train.id(), Condition.STALLED));
    }

    /** The rear portion is left behind. On a rising gradient it is ready to roll back, unless its Guard has secured it. */
    public static List<Event> part(State state, Train train, boolean secured) {
        Direction way = train.facing();
        Progress trip = train.progress();
        int front = train.tailAt(state.now()) - way.sign() * GAP_METRES;
        boolean rolls = !secured && state.layout().fallAt(front, way.opposite()) > 0;
        Train rear = new Train(
                train.stock().rearPortion(),
                Booking.NONE,
                false,
                null,
                train.place(),
                (rolls
                                ? Progress.entering(
                                        trip.to(), trip.from(), state.layout().isDoubleLine())
                                : trip)
                        .withRunning(false));
        return List.of(
                new Parted(
                        train.id(),
                        rolls
                                ? Rescue.placed(state, rear, way.opposite(), front - way.sign() * rear.metres())
                                : Rescue.placed(state, rear, way, front)),
                Befell.gain(train.id(), Condition.PARTED),
                Befell.gain(rear.id(), Condition.PEOPLE_ABOARD));
    }

    /** The brakes of a train's rear portion give way. */
    public static List<Event> rollBack(State state, Train front) {
        return Stream.ofNullable(state.trains().get(front.stock().rearPortion().id()))
                .filter(rear -> !rear.powered())
                .<Event>map(rear -> Befell.gain(rear.id(), Condition.ROLLING))
                .toList();
    }

    /** The Guard of a stalled train divides it and sends the front portion on, with or without orders for the engine to come back. */
    public static List<Event> divide(State state, Train train, boolean toReturn) {
        Fields written = Fields.BLANK
                .with(Field.TRAIN, train.id())
                .with(Field.TO, train.progress().to())
                .with(Field.LAST_VEHICLE, train.stock().lastVehicle())
                .withKm(Field.AT_KM, (train.tailAt(state.now()) + 50) / 100 * 100)
                .with(Field.THEN, toReturn ? Term.RETURN : "");
        Paper permit = new Paper(
                Form.T_609,
                FormBook.nextSerial(state, Paper.GUARD, Form.T_609),
                Paper.GUARD,
                state.now(),
                written,
                train.id(),
                Paper.Status.LIVE,
                true);
        List<Event> events = new ArrayList<>(part(state, train, true));
        if (train.includes(
                state.block(train.progress().from(), train.progress().to()).tokenWith())) {
            events.add(new TokenLeft(
                    train.progress().from(),
                    train.progress().to(),
                    train.stock().rearPortion().id()));
        }
        events.add(new PaperIssued("", permit));
        events.add(Befell.loss(train.id(), Condition.STALLED));
        return events;
    }

    /** Whether vehicles that stand in a yard have a free way out of it. */
    public static boolean canEscape(State state, Train vehicles) {
        Route route = Route.ahead(state, vehicles, vehicles.facing());
        return vehicles.is(Phase.STANDING)
                && !vehicles.powered()
                && route.exit() != null
                && !state.isOccupied(route.tracks())
                && Collections.disjoint(route.tracks(), Route.held(state))
                && state.panel().shunts().isEmpty();
    }

    public static List<Event> escape(State state, Train vehicles) {
        String station = state.stationOf(vehicles);
        boolean wrongLine = state.layout().isDoubleLine()
                && Route.ahead(state, vehicles, vehicles.facing()).isAgainstTheTraffic(state.layout());
        return List.of(
                new DrewOut(vehicles.id()),
                Befell.gain(vehicles.id(), Condition.ROLLING),
                new Escaped(
                        station,
                        state.layout().neighbour(station, vehicles.facing()).orElseThrow(),
                        vehicles.id(),
                        wrongLine,
                        aboard(state, vehicles)));
    }

    static Term aboard(State state, Train vehicles) {
        return state.has(vehicles, Condition.PEOPLE_ABOARD)
                ? Term.PEOPLE
                : state.has(vehicles, Condition.LIVESTOCK_ABOARD) ? Term.LIVESTOCK : Term.NOBODY;
    }
}
