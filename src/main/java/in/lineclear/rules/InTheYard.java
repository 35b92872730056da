package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.replies;
import static in.lineclear.rules.Occasions.PASSES_AT_ON;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.clears;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Fouling;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.railway.Route;
import in.lineclear.railway.State;
import java.util.List;
import java.util.function.Predicate;

/** GR 4.31, SR 4.35/5 and 4.56/1: a train's fitness to start, drawing it ahead, and the fouling marks. */
final class InTheYard {
    private static final Predicate<Moment> STABLED = reported(Report.STABLED_LOAD);
    private static final Predicate<Moment> JOINT_MEMO =
            reported(Report.JOINT_MEMO).or(reported(Report.JOINT_MEMO_EXPIRED));
    private static final Predicate<Moment> UNPROVED =
            reported(Report.UNDER_EXAMINATION).or(STABLED);
    private static final Predicate<Moment> TO_DRAW = reported(Report.DRAW_AHEAD_WANTED);
    private static final Predicate<Moment> DRAWS = orders(Order.DRAW_AHEAD);
    private static final Predicate<Moment> LET_GO = STARTS.or(orders(Order.START));

    static final List<Rule> RULES = List.of(
            critical("fit-before-start", "GR 4.31(1)")
                    .citing(m -> about(m, STABLED).isPresent(), "GR 4.31(3)")
                    .halting()
                    .when(LET_GO)
                    .provided(m -> about(m, UNPROVED).isPresent())
                    .require(m -> about(m, UNPROVED)
                            .orElseThrow()
                            .sawFor(m.trainId(), reported(Report.FIT_REPORT).or(JOINT_MEMO))),
            minor("brake-power-recorded", "SR 4.31/2")
                    .when(JOINT_MEMO)
                    .owe((now, arose) -> arose.section().hasEntered(Entry.BRAKE_POWER))
                    .after("entry-true"),
            minor("expired-certificate-reported", "GR 4.31(2)")
                    .when(reported(Report.JOINT_MEMO_EXPIRED))
                    .owe(anywhere(tellsControl(Message.CERTIFICATE_EXPIRED)))
                    .after("alarm-called-for"),
            major("drawn-ahead", "SR 4.35/5")
                    .awaited()
                    .when(TO_DRAW)
                    .owe(forIt(DRAWS))
                    .before(forIt(STARTS))
                    .after("starter-stays-on-to-draw"),
            major("drawn-ahead-on-paper", "SR 4.35/5")
                    .when(DRAWS)
                    .provided(m -> m.state()
                                    .layout()
                                    .endOf(
                                            m.train().place().headTrack(),
                                            m.train().facing())
                                    .metres()
                            == m.train().place().head())
                    .require(holds(Form.DRAW_AHEAD_MEMO).and(hasOrdered(Order.PILOT)))
                    .after("order-called-for"),
            major("starter-stays-on-to-draw", "SR 4.35/5")
                    .when(clears(SignalKind.STARTER))
                    .forbid(m -> m.history()
                            .latest(wanted -> TO_DRAW.test(wanted.first())
                                    && !wanted.saw(DRAWS.or(STARTS))
                                    && m.state()
                                            .layout()
                                            .approachTo(m.state().layout().signal(((SignalSet) m.event()).signal()))
                                            .equals(wanted.first()
                                                    .train()
                                                    .place()
                                                    .headTrack()))
                            .isPresent()),
            critical("starting-permit", "SR 4.35/5")
                    .halting()
                    .when(LET_GO)
                    .provided(m -> m.train().is(Phase.STANDING)
                            && m.state()
                                    .layout()
                                    .lineOn(m.train().place().headTrack())
                                    .isEmpty())
                    .require(m -> {
                        Route route =
                                Route.ahead(m.state(), m.train(), m.train().facing());
                        Layout layout = m.state().layout();
                        boolean itsLine = layout.station(m.station()).lines().stream()
                                .anyMatch(line -> m.onPapers(Field.LINE).contains(line.id())
                                        && Route.throat(
                                                        layout,
                                                        line.track(),
                                                        m.train().facing())
                                                .containsAll(m.train().place().tracks()));
                        return m.holds(Form.T_511).isPresent() && itsLine && route.set() && route.exit() != null;
                    }),
            critical("fouled-line-kept-clear", "SR 4.56/1(f)")
                    .when(STARTS.or(PASSES_AT_ON)
                            .or(m -> m.event() instanceof SignalSet set && set.off() && set.seenAt(m.station())))
                    .provided(m -> m.history().isEventful())
                    .forbid(InTheYard::runsOverTheFouledLine),
            major("drawn-clear", "SR 4.56/1(f)")
                    .awaited()
                    .when(reported(Report.FOUL).or(replies(Remark.STANDING_FOUL)))
                    .owe(forIt(DRAWS.or(STARTS)))
                    .before(PROMPTLY));

    private InTheYard() {}

    private static boolean runsOverTheFouledLine(Moment m) {
        State state = m.state();
        List<String> route = (m.event() instanceof SignalSet set
                        ? Route.beyond(state, state.layout().signal(set.signal()))
                        : Route.ahead(state, m.train(), m.train().facing()))
                .tracks();
        return state.trainsSeenFrom(m.station()).stream()
                .anyMatch(train -> state.has(train, Condition.FOUL)
                        && route.contains(Fouling.besideTheTailOf(state.layout(), train)));
    }
}
