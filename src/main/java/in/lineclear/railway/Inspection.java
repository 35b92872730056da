package in.lineclear.railway;

import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is seen of a train from the platform, and what the station staff can do about it. */
final class Inspection {
    private static final Set<Condition> SILENCES = EnumSet.of(Condition.GUARD_SILENT, Condition.CREW_SILENT);

    private static final Set<Condition> KNOWN_TO_THE_CREW =
            EnumSet.of(Condition.GUARD_SILENT, Condition.CREW_SILENT, Condition.UNLIT_ENGINE);

    /** The faults that a word with the crew brings out as well as a walk along the train. */
    private static final Map<Order, Set<Condition>> LEARNT_BY_ASKING = Map.of(
            Order.BRIEF,
            KNOWN_TO_THE_CREW,
            Order.CALL_CREW,
            KNOWN_TO_THE_CREW,
            Order.SEND_REGISTER,
            EnumSet.of(Condition.NO_TAIL, Condition.TAIL_UNLIT));

    private Inspection() {}

    /** A train's last vehicle has come in. One that is running through on clear signals may be past recall. */
    static List<Event> comingIn(State state, Train train) {
        if (!train.kind().isHauled() || !train.powered()) {
            return List.of();
        }
        String station = train.progress().to();
        boolean through = (train.booking().runsThrough() || train.kind() == TrainKind.GOODS)
                && isSignalledThrough(state, train, station);
        Event seen = seen(state, train, station, train.progress().from(), through ? Stage.PASSING : Stage.ARRIVING);
        return through && state.has(train, Condition.UNHEEDING)
                ? List.of(seen, Befell.gain(train.id(), Condition.COMMITTED))
                : List.of(seen);
    }

    static Event seen(State state, Train train, String station, String other, Stage stage) {
        List<Condition> signs = state.troubles().of(train.id()).stream()
                .filter(Condition::shows)
                .filter(sign -> SILENCES.contains(sign)
                        ? stage != Stage.ARRIVING
                        : sign != Condition.TAIL_HIDDEN || stage == Stage.ARRIVING)
                .sorted()
                .toList();
        return new Seen(
                station,
                other,
                train.id(),
                stage,
                state.isDark(),
                signs,
                train.stock().lacks());
    }

    /** What follows from an order that concerns the state of a train. */
    static List<Event> after(State state, String station, Order order, Train train) {
        String id = train.id();
        boolean heeded = !state.has(train, Condition.COMMITTED)
                && !state.has(train, Condition.ASLEEP)
                && train.powered()
                && train.progress().running();
        boolean asked = train.is(Phase.STANDING)
                && !Collections.disjoint(state.troubles().of(id), LEARNT_BY_ASKING.getOrDefault(order, Set.of()));
        if (order == Order.EXAMINE || asked) {
            return List.of(
                    seen(state, train, station, train.progress().from(), Stage.EXAMINED),
                    new Befell(id, List.of(), List.copyOf(SILENCES)));
        }
        return switch (order) {
            case STOP_SIGNAL, CALL_CREW -> heeded ? List.of(Befell.gain(id, Condition.FLAGGED)) : List.of();

            case PUT_RIGHT ->
                List.of(Befell.loss(
                        id, Condition.HANGING_PART, Condition.UNLIT_ENGINE, Condition.NO_TAIL, Condition.TAIL_UNLIT));
            case CUT_OFF -> List.of(Befell.loss(id, Condition.HOT_AXLE, Condition.HANGING_PART, Condition.FIRE));
            case SEND_REGISTER ->
                List.of(new CrewReplied(
                        station,
                        id,
                        state.has(train, Condition.PARTED)
                                        || train.stock().lacks().contains(Lack.GUARD)
                                ? Remark.NO_GUARD_TO_SIGN
                                : state.has(train, Condition.FOUL) ? Remark.STANDING_FOUL : Remark.REGISTER_SIGNED));
            default -> List.of();
        };
    }

    /** A train that has stopped short stands foul, and its Guard shows it if he can be seen. */
    static List<Event> atAStand(State state, Train train) {
        if (!state.has(train, Condition.STOPS_SHORT) || train.place().tracks().size() == 1) {
            return List.of();
        }
        Event foul = new Befell(train.id(), List.of(Condition.FOUL), List.of(Condition.STOPS_SHORT));
        return state.has(train, Condition.TAIL_HIDDEN)
                ? List.of(foul)
                : List.of(
                        foul,
                        new Reported(
                                train.progress().to(),
                                train.progress().from(),
                                Report.FOUL,
                                Fields.BLANK.with(Field.TRAIN, train.id())));
    }

    private static boolean isSignalledThrough(State state, Train train, String station) {
        Signal last = state.layout().signal(station, SignalKind.ADVANCED_STARTER, train.facing());
        Signal starter = state.layout()
                .stopSignalAtEndOf(train.place().headTrack(), train.facing())
                .orElseGet(() -> Route.ahead(state, train, train.facing()).exit());
        return starter != null
                && state.isOff(starter)
                && state.isOff(last)
                && !state.has(train, Condition.FLAGGED)
                && !train.booking().destination().equals(station)
                && state.layout()
                        .neighbour(station, train.facing())
                        .filter(to -> new CabView(state, train).hasTokenIfNeeded(station, to))
                        .isPresent();
    }
}
