package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.DEPARTS_ON_SIGNAL;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.PASSES_AT_ON;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.clears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isStopped;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Refusal;
import in.lineclear.railway.Route;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Train;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Starting trains, receiving them and watching them pass. */
final class WorkingTheStation {
    static final Predicate<Moment> TRIES_LAST_STOP_SIGNAL = isStopped(SetSignal.class, Refusal.NO_LINE_CLEAR);

    private static final Predicate<Moment> CUT_OFF = IN_FORCE.or(Moment::allMeansDead);

    static final List<Rule> RULES = List.of(
            major("line-clear-first", "GR 8.01")
                    .halting()
                    .when(clears(SignalKind.ADVANCED_STARTER)
                            .or(TRIES_LAST_STOP_SIGNAL.and(m -> !OpeningCommunication.isAuthorityOut(m)
                                    && !m.section().single.agreed
                                    && !DoubleLineCutOff.APPLIES.test(m)))
                            .or(isStopped(GiveToken.class, Refusal.TOKEN_LOCKED)))
                    .require(m -> m.event() instanceof SignalSet)
                    .after("nothing-follows"),
            critical("authority-for-that-train", "GR 14.08")
                    .halting()
                    .when(DEPARTS_ON_SIGNAL.or(
                            here(TokenMoved.class).and(m -> m.state().trains().containsKey(m.trainId()))))
                    .require(m -> m.trainId().equals(m.section().grantedFor)),
            critical("line-clear-before-start", "GR 8.01")
                    .wrongAuthority()
                    .halting()
                    .when(orders(Order.START))
                    .provided(m -> !m.allMeansDead() && !m.section().interruption.inForce && !m.holdsWrittenAuthority())
                    .provided(m -> !Portions.mayReturnOnT609(m))
                    .forbid(m -> m.block().position() == Position.LINE_CLOSED
                            || !m.block().sender().equals(m.station())
                            || m.block().used())
                    .after("line-clear-first"),
            critical("cancelled-line-clear-unused", "GR 8.01")
                    .when(orders(Order.START).or(LEAVES))
                    .forbid(m -> m.section().bells.cancelled)
                    .per(Moment::other),
            major("permission-to-start", "SR 4.35/1(a)")
                    .halting()
                    .when(orders(Order.START))
                    .require(m -> isStarterClear(m)
                            && hasAuthorityToProceed(m)
                            && (m.road() == m.outward() || m.train().progress().piloted()))
                    .after(
                            "piloted-out",
                            "double-line-authority",
                            "obstruction-protected",
                            "last-stop-signal-named",
                            "authority-before-start",
                            "ticket-before-return",
                            "ticket-before-start",
                            "line-clear-before-start",
                            "cancelled-line-clear-unused",
                            "nothing-follows",
                            "line-clear-first",
                            "last-stop-signal-stays-on",
                            "authority-addressed",
                            "authority-to-pass"),
            critical("brake-van-in-abnormal-working", "SR 4.23/1")
                    .when(STARTS)
                    .provided(CUT_OFF.or(m -> m.section().single.road.isPresent()))
                    .forbid(m -> m.train().stock().lacks().contains(Lack.BRAKE_VAN)),
            critical("guard-in-total-failure", "SR 4.25/2")
                    .when(STARTS)
                    .provided(CUT_OFF.or(m -> Setting.isNight(m.state().now())
                            || m.state().setting().weather() == Setting.Weather.FOG))
                    .forbid(m -> m.train().stock().lacks().contains(Lack.GUARD)),
            major("train-made-up", "SR 4.23/1")
                    .citing(m -> m.train().stock().lacks().contains(Lack.GUARD), "SR 4.25/2")
                    .when(STARTS)
                    .forbid(m -> !Collections.disjoint(m.train().stock().lacks(), List.of(Lack.GUARD, Lack.BRAKE_VAN))
                            && !ShortFormation.isSanctioned(m))
                    .after("brake-van-in-abnormal-working", "guard-in-total-failure"),
            minor("held-train-waits", "GR 8.01")
                    .when(orders(Order.START))
                    .forbid(m -> m.ledger().heldBack.contains(m.trainId())
                            && m.train().is(Phase.PREPARING)),
            major("advertised-time", "GR 4.02")
                    .when(here(Started.class))
                    .provided(m ->
                            m.train().kind().carriesPassengers() && !m.ledger().hasOrdered(Order.DETRAIN, m.train()))
                    .require(m -> m.state().now() >= m.train().booking().departs()),
            critical("route-set", "GR 4.35(4)")
                    .when(PASSES_AT_ON)
                    .forbid(m -> !ahead(m).set()
                            || (ahead(m).exit() == null && passed(m).kind().endsARunningLine())),
            critical("way-is-free", "GR 4.35(4)")
                    .when(here(Started.class)
                            .or(PASSES_AT_ON.and(m -> passed(m).kind() != SignalKind.ADVANCED_STARTER)))
                    .forbid(m -> m.event() instanceof Started
                            ? isAnotherAheadOnItsLine(m)
                            : isRouteInUse(m) && !TrackMachines.isWavedIn(m)),
            major("reception-line-clear", "GR 5.09")
                    .outOfStep()
                    .when(clears(SignalKind.HOME)
                            .or(isStopped(SetSignal.class, Refusal.LINE_OCCUPIED)
                                    .and(WorkingTheStation::isAboutTheHome))
                            .or(WorkingTheStation::entersAnOccupiedLine))
                    .require(m -> m.event() instanceof SignalSet
                            || (m.event() instanceof SignalPassed
                                    && m.holds(Form.T_509).isPresent())),
            major("obstructed-line-named", "GR 5.09")
                    .citing(TrackMachines.UNIT.and(m -> m.train().progress().wrongLine()), "SR 15.06.10(2)")
                    .citing(TrackMachines.UNIT, "SR 15.06.10(1)")
                    .when(PASSES_AT_ON.and(m -> passed(m).kind() == SignalKind.HOME))
                    .provided(m -> m.holds(Form.T_509).isPresent() && m.state().isOccupied(ahead(m).tracks()))
                    .require(WorkingTheStation::isLedToTheLineNamed)
                    .after("route-set", "units-on-one-line"),
            major("no-conflicting-route", "GR 4.35(4)")
                    .outOfStep()
                    .when(isStopped(SetSignal.class, Refusal.CONFLICTING_ROUTE))
                    .forbid(m -> true),
            minor("panel-worked-in-order", "GR 4.35(4)")
                    .outOfStep()
                    .when(isStopped(SetPoints.class, Refusal.POINTS_LOCKED, Refusal.POINTS_CLAMPED, Refusal.SHUNTING)
                            .or(isStopped(SetSignal.class, Refusal.POINTS_NOT_SET, Refusal.SHUNTING))
                            .or(isStopped(SetSignal.class, Refusal.LINE_OCCUPIED)
                                    .and(m -> !isAboutTheHome(m))))
                    .forbid(m -> true)
                    .per(m -> ((Refused) m.event()).why().key()),
            minor("all-right-signal", "GR 4.42(2)")
                    .when(DEPARTS)
                    .provided(m -> m.train().is(Phase.ARRIVING)
                            && Faults.sighting(m).isEmpty()
                            && !m.state().has(m.train(), Condition.ASLEEP))
                    .owe((now, arose) -> now.ledger().hasOrdered(Order.ALL_RIGHT, arose.train()))
                    .before(WorkingTheStation::isOutOfSight),
            major("last-vehicle-seen", "GR 4.17(1)")
                    .when(COMES_IN)
                    .provided(m ->
                            !m.train().kind().isSingleVehicle() || m.train().attached() != null)
                    .owe((now, arose) -> now.ledger().hasOrdered(Order.CHECK_COMPLETE, arose.train()))
                    .before(WorkingTheStation::isOutOfSight)
                    .after(
                            "complete-before-closing",
                            "complete-before-ticket",
                            "complete-before-agreeing",
                            "line-clear-conditions"));

    private WorkingTheStation() {}

    private static Route ahead(Moment m) {
        return Route.ahead(m.state(), m.train(), m.train().facing());
    }

    private static Signal passed(Moment m) {
        return m.state().layout().signal(((SignalPassed) m.event()).signal());
    }

    private static boolean isAnotherAheadOnItsLine(Moment m) {
        Train train = m.train();
        return m.state().trains().values().stream()
                .anyMatch(other -> !other.equals(train)
                        && other.place().tracks().contains(train.place().headTrack())
                        && (other.place().headAt(m.state().now())
                                                - train.place().head())
                                        * train.facing().sign()
                                > 0);
    }

    /** A train may be piloted in up to one that stands still. That is for the rule on reception lines. */
    private static boolean isRouteInUse(Moment m) {
        List<String> route = ahead(m).tracks();
        return !Collections.disjoint(route, Route.held(m.state()))
                || m.state().trains().values().stream()
                        .anyMatch(other -> !other.id().equals(m.trainId())
                                && !Collections.disjoint(route, other.place().tracks())
                                && (other.progress().running()
                                        || passed(m).kind().endsARunningLine()));
    }

    private static boolean isLedToTheLineNamed(Moment m) {
        String named = m.holds(Form.T_509).orElseThrow().fields().word(Field.LINE);
        return ahead(m).tracks().stream()
                .flatMap(track -> m.state().layout().lineOn(track).stream())
                .anyMatch(line -> line.id().equals(named));
    }

    private static boolean isAboutTheHome(Moment m) {
        return m.event() instanceof Refused refused
                && refused.action() instanceof SetSignal set
                && m.state().layout().signal(set.signal()).kind() == SignalKind.HOME;
    }

    private static boolean entersAnOccupiedLine(Moment m) {
        return PASSES_AT_ON.test(m)
                && !TrackMachines.UNIT.test(m)
                && passed(m).kind() == SignalKind.HOME
                && m.state().isOccupied(ahead(m).tracks());
    }

    static boolean isOutOfSight(Moment now, Moment arose) {
        Train train = now.state().trains().get(arose.trainId());
        return train != null && !now.state().stationOf(train).equals(now.station());
    }

    static boolean isStarterClear(Moment m) {
        Optional<Signal> starter = m.state()
                .layout()
                .stopSignalAtEndOf(m.train().place().headTrack(), m.outward())
                .filter(signal -> signal.kind().endsARunningLine());
        return starter.isEmpty()
                || m.state().isOff(starter.get())
                || m.papers().stream()
                        .anyMatch(paper -> paper.fields()
                                        .word(Field.PASS_SIGNAL)
                                        .equals(starter.get().id())
                                || (paper.form() == Form.T_511
                                        && paper.fields()
                                                .word(Field.LINE)
                                                .equals(starter.get().line())));
    }

    private static boolean hasAuthorityToProceed(Moment m) {
        boolean token = m.state().setting().instruments() != Setting.Instruments.TOKEN
                || m.train().includes(m.block().tokenWith());
        boolean mayPass =
                m.onPapers(Field.PASS_SIGNAL).contains(m.lastStopSignal().id())
                        || m.papers().stream().anyMatch(paper -> paper.form().isConditionalTicket());
        return (m.state().isOff(m.lastStopSignal()) && token)
                || (m.holdsWrittenAuthority() && mayPass)
                || Portions.mayReturnOnT609(m);
    }
}
