package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.HELD_OUTSIDE;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.PASSES_AT_ON;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.clears;
import static in.lineclear.rules.Occasions.isStopped;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.PointsClamped;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Refusal;
import in.lineclear.railway.Route;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Points, signals and pilots for a train that runs against the traffic, or over a temporary single line. */
final class WrongLine {
    private static final Predicate<Moment> SINGLE = m -> m.isDoubleLine()
            && (m.section().single.road.isPresent()
                    || (m.mayOpenOnDoubleLine() && m.holds(Form.T_B_602).isPresent()));
    private static final Predicate<Moment> CUT_OFF = m -> m.allMeansDead() || IN_FORCE.test(m);
    private static final Predicate<Moment> PASSES_THE_HOME = Occasion.of(
            SignalPassed.class,
            (m, passed) -> m.state().layout().signal(passed.signal()).station().equals(m.station())
                    && m.state().layout().signal(passed.signal()).kind() == SignalKind.HOME);
    private static final Predicate<Moment> COMES_ON_THE_WRONG_LINE = m ->
            m.trainIs(train -> train.is(Phase.IN_SECTION) && train.progress().wrongLine());

    static final List<Rule> RULES = List.of(
            critical("runs-on-the-line-named", "GR 4.06(1)")
                    .halting()
                    .citing(SINGLE.and(CUT_OFF), "SR 6.02.02(2)")
                    .citing(SINGLE, "SR 6.02.01(9)")
                    .when(LEAVES)
                    .provided(Moment::isDoubleLine)
                    .forbid(m -> m.papers().stream()
                                    .flatMap(paper -> paper.fields().road().stream())
                                    .anyMatch(named -> named != m.road() && SINGLE.test(m))
                            || m.road()
                                    != m.holds(Form.T_A_602)
                                            .flatMap(paper -> paper.fields().road())
                                            .or(() -> m.holds(Form.RETURN_MEMO)
                                                    .map(memo -> m.outward().opposite()))
                                            .or(() -> m.section().single.road)
                                            .orElse(m.outward()))
                    .after("obstruction-protected", "block-ticket-addressed", "single-line-authority", "route-set"),
            critical("traps-clamped", "GR 4.35(4)")
                    .citing(SINGLE.and(CUT_OFF), "SR 6.02.02(2)")
                    .citing(SINGLE, "SR 6.02.01(9)")
                    .when(SINGLE.and(STARTS.or(PASSES_THE_HOME))
                            .or(PASSES_AT_ON.and(WrongLine::meetsATrap))
                            .or(WrongLine::freesATrapInUse))
                    .provided(m -> m.state().layout().points().values().stream().anyMatch(Points::isTrap))
                    .require(m -> !(m.event() instanceof PointsClamped)
                            && areTrapsClamped(
                                    m, m.trainIs(train -> train.is(Phase.IN_SECTION)) ? roadOfArrival(m) : m.road()))
                    .per(Moment::other)
                    .after("assurance-on-traps-is-true", "runs-on-the-line-named"),
            critical("crossovers-clamped", "SR 6.02.01(15)")
                    .citing(CUT_OFF, "SR 6.02.02(3)")
                    .when(STARTS.or(PASSES_THE_HOME).and(SINGLE).or(WrongLine::freesACrossoverInUse))
                    .require(m -> !(m.event() instanceof PointsClamped)
                            && facingCrossovers(m, m.train())
                                    .allMatch(points ->
                                            m.state().panel().clamped().contains(points.id())))
                    .after("route-set"),
            major("piloted-out", "SR 6.02.01(14)")
                    .halting()
                    .citing(CUT_OFF, "SR 6.02.02(5)")
                    .when(orders(Order.START))
                    .provided(SINGLE)
                    .provided(m -> m.road() != m.outward())
                    .require(m -> m.train().progress().piloted() && WorkingTheStation.isStarterClear(m)),
            step("piloted-in", "SR 6.02.01(14)")
                    .citing(TrackMachines.UNIT, "SR 15.06.10(2)")
                    .citing(m -> m.train().progress().fromSite() && !m.carries(Form.T_A_602), "SR 4.12/2(g)")
                    .citing(SINGLE.negate(), "SR 6.02.05(a)")
                    .citing(CUT_OFF, "SR 6.02.02(5)")
                    .when(HELD_OUTSIDE)
                    .provided(COMES_ON_THE_WRONG_LINE)
                    .owe((now, arose) -> COMES_IN.test(now) && now.sameTrain(arose)),
            major("signals-stay-on", "SR 6.02.01(6)")
                    .outOfStep()
                    .when(isStopped(SetSignal.class, Refusal.WRONG_LINE, Refusal.INSTRUMENT_LOCKED)
                            .or(WorkingTheStation.TRIES_LAST_STOP_SIGNAL.and(m -> m.section().single.agreed))
                            .or(clears(SignalKind.HOME)
                                    .or(clears(SignalKind.STARTER)
                                            .and(m -> !m.section().accepted.isEmpty()
                                                    && m.section().cameIn.isEmpty()))
                                    .and(m -> m.section().single.road.equals(Optional.of(m.outward())))))
                    .forbid(m -> true)
                    .per(Moment::other));

    private WrongLine() {}

    /** Whether this station's own trap points on a line are all clamped. */
    static boolean areTrapsClamped(Moment m, Direction road) {
        Layout layout = m.state().layout();
        return layout.traps(m.station(), layout.line(m.station(), m.other(), road)).stream()
                .allMatch(trap -> m.state().panel().clamped().contains(trap.id()));
    }

    private static Direction roadOfArrival(Moment m) {
        return m.train().progress().section(m.state().layout()).worked().get(0);
    }

    private static List<Points> facing(Moment m, Train train) {
        List<String> route = Stream.concat(
                        train.place().tracks().stream(),
                        Route.ahead(m.state(), train, train.facing()).tracks().stream())
                .toList();
        return m.state().layout().facing(route, train.facing());
    }

    private static Stream<Points> facingCrossovers(Moment m, Train train) {
        return facing(m, train).stream().filter(Points::isCrossover);
    }

    private static boolean meetsATrap(Moment m) {
        return facing(m, m.train()).stream()
                .anyMatch(trap -> trap.isTrap() && trap.station().equals(m.station()));
    }

    private static Optional<Points> freed(Moment m) {
        return m.event() instanceof PointsClamped clamp && clamp.station().equals(m.station()) && !clamp.clamped()
                ? Optional.ofNullable(m.state().layout().points().get(clamp.points()))
                : Optional.empty();
    }

    private static boolean freesATrapInUse(Moment m) {
        return freed(m).filter(Points::isTrap)
                .filter(trap -> isAheadOfAMovingTrain(m, trap)
                        || m.section()
                                .single
                                .road
                                .filter(road -> m.state()
                                        .layout()
                                        .line(m.station(), m.other(), road)
                                        .tracks()
                                        .contains(trap.normal()))
                                .isPresent())
                .isPresent();
    }

    private static boolean freesACrossoverInUse(Moment m) {
        return freed(m).filter(points ->
                        points.isCrossover() && m.section().single.road.isPresent() && isAheadOfAMovingTrain(m, points))
                .isPresent();
    }

    /** The points lie under a moving train, or between it and the next stop signal. */
    private static boolean isAheadOfAMovingTrain(Moment m, Points points) {
        return m.state().trains().values().stream()
                .filter(train -> train.progress().running())
                .anyMatch(train -> m.state()
                                .layout()
                                .stopSignalAtEndOf(train.place().headTrack(), train.facing())
                                .isPresent()
                        ? m.state()
                                .layout()
                                .facing(train.place().tracks(), train.facing())
                                .contains(points)
                        : facing(m, train).contains(points));
    }
}
