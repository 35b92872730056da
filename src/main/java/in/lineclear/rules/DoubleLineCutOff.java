package in.lineclear.rules;

import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.ISSUES_AUTHORITY;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.clears;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isHandled;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.function.Predicate;

/** SR 6.02.03: a double line with no communication. Its restoration is with the single line's, in {@link Restoration}. */
final class DoubleLineCutOff {
    /** Both lines are in use, and no Line Clear can be had on either. */
    static final Predicate<Moment> APPLIES = m -> m.isDoubleLine()
            && (m.allMeansDead() || (IN_FORCE.test(m) && m.section().interruption.wasCutOff))
            && m.section().single.road.isEmpty()
            && !m.section().site.isKnown();

    private static final Predicate<Moment> WRITES = issues(Form.T_C_602).and(APPLIES);
    private static final Predicate<Moment> SENDS =
            LEAVES.and(holds(Form.T_C_602)).and(APPLIES);
    private static final Predicate<Moment> UNANNOUNCED =
            APPLIES.and(m -> !m.section().isExpecting(m));

    static final List<Rule> RULES = List.of(
            critical("means-tried-on-double-line", "SR 6.02.03(1)")
                    .when(SENDS)
                    .provided(IN_FORCE.negate())
                    .require(m -> m.section().tried.size() == Means.values().length)
                    .per(Moment::other),
            critical("only-while-cut-off", "SR 6.02.03(15)")
                    .when(STARTS)
                    .provided(holds(Form.T_C_602))
                    .forbid(APPLIES.and(Moment::allMeansDead).negate())
                    .after("authority-called-for"),
            major("last-stop-signal-left-alone", "SR 6.02.03(6)")
                    .when(WorkingTheStation.TRIES_LAST_STOP_SIGNAL)
                    .provided(APPLIES)
                    .forbid(m -> true)
                    .per(Moment::other),
            major("crew-advised", "SR 6.02.03(2)").when(SENDS).require(hasOrdered(Order.BRIEF)),
            critical("double-line-authority", "SR 6.02.03(3)")
                    .wrongAuthority()
                    .halting()
                    .when(orders(Order.START).or(ISSUES_AUTHORITY))
                    .provided(APPLIES)
                    .provided(m -> m.allMeansDead() && !m.state().isOff(m.lastStopSignal()))
                    .require(m -> ISSUES.test(m)
                            ? m.paper().form() == Form.T_C_602 && Papers.isAddressed(m)
                            : m.holds(Form.T_C_602).isPresent()),
            critical("double-line-speed", "SR 6.02.03(3)")
                    .when(WRITES.or(SENDS))
                    .require(Speeds.keepTo(Figure.DOUBLE_LINE_KMPH, Figure.DOUBLE_LINE_RESTRICTED_KMPH)),
            critical("double-line-interval", "SR 6.02.03(5)")
                    .when(DEPARTS.and(SENDS))
                    .provided(m -> !m.section().lastSent.isNone())
                    .require(m -> m.keepsTheInterval(Figure.DOUBLE_LINE_MINUTES)),
            major("home-after-a-stand", "SR 6.02.03(6)")
                    .when(clears(SignalKind.HOME).and(IN_FORCE.or(ConditionalLineClear::isSomethingApproaching)))
                    .provided(UNANNOUNCED)
                    .require(DoubleLineCutOff::isTheHomeInTurn)
                    .per(m -> m.other() + m.section().lastArrived.names()),
            minor("double-line-authority-kept", "SR 6.02.03(13)")
                    .when(receives(Form.T_C_602))
                    .owe((now, arose) -> isHandled(now, arose) && now.paper().status() == Paper.Status.KEPT)
                    .before((now, arose) -> isHandled(now, arose) && now.paper().status() != Paper.Status.KEPT));

    private DoubleLineCutOff() {}

    private static boolean isTheHomeInTurn(Moment m) {
        Signal home = m.state()
                .layout()
                .signal(m.station(), SignalKind.HOME, m.outward().opposite());
        return m.state().trains().values().stream()
                .anyMatch(train -> !train.progress().running()
                        && train.place().headTrack().equals(m.state().layout().approachTo(home)));
    }
}
