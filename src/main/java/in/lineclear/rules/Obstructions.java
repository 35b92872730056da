package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** GR 6.01: keeping trains away from an obstruction, and telling those who must know. */
final class Obstructions {
    private static final Predicate<Moment> HEARS_FIRST =
            reported(Report.OBSTRUCTION).or(reported(Report.FOULING_SUSPECTED)).or(reported(Report.DISABLED));
    /** The book says "at once" and gives no figure. This is time enough to try every telephone several times over. */
    private static final BiPredicate<Moment, Moment> TEN_MINUTES_ON =
            (now, arose) -> now.state().now() - arose.state().now() >= 600;

    private static final Predicate<Moment> ACCEPTS = GIVES.or(turns(Position.LINE_CLEAR));

    static final List<Rule> RULES = List.of(
            critical("obstruction-protected", "GR 6.01(1)")
                    .wrongAuthority()
                    .halting()
                    .citing(m -> m.section().relief.inForce, "SR 6.02.05(d)(vi)")
                    .when(ASKS.or(ACCEPTS)
                            .or(LEAVES.or(orders(Order.START))
                                    .and(holds(Form.T_A_602).negate())
                                    .and(m -> m.trainIs(train -> !train.is(Phase.IN_SECTION)))))
                    .forbid(m -> m.section().site.closes(lineConcerned(m)))
                    .after(
                            "single-line-names-the-clear-line",
                            "fouled-line-inspected",
                            "resumption-names-the-vehicles",
                            "authority-called-for"),
            major("obstruction-told", "GR 6.01(1)")
                    .after("concurrence-first")
                    .when(HEARS_FIRST)
                    .owe(onSection(tellsNeighbour(Message.OBSTRUCTED)
                            .or(tellsNeighbour(Message.SUSPEND_BLOCK))
                            .or(tellsNeighbour(Message.PROPOSE_SINGLE_LINE))
                            .or(m -> m.section().hasTriedEveryTelephone())))
                    .before(TEN_MINUTES_ON)
                    .per(Moment::other),
            major("obstruction-reported", "GR 6.01(3)")
                    .when(HEARS_FIRST)
                    .provided(Moment::reachesControl)
                    .owe((now, arose) -> tellsControl(Message.OBSTRUCTED).test(now))
                    .before(onSection(m -> !m.section().site.isKnown()))
                    .per(Moment::other),
            critical("warning-names-the-line", "GR 6.01(1)")
                    .when(tellsNeighbour(Message.OBSTRUCTED))
                    .provided(m -> m.section().site.facts.road().isPresent())
                    .forbid(m -> m.fields()
                            .road()
                            .equals(m.section().site.facts.road().map(Direction::opposite)))
                    .per(Moment::other),
            major("obstruction-described", "GR 6.01(1)")
                    .after("warning-names-the-line")
                    .outOfStep()
                    .citing(tellsControl(Message.OBSTRUCTED), "GR 6.01(3)")
                    .when(says(Message.OBSTRUCTED))
                    .fillsIn(m -> new Checklist(m.fields())
                            .that(Field.CAUSE, m.section().site.everKnown)
                            .asIn(m.section().site.lastFacts, Field.CAUSE, Field.ON_LINE)
                            .spans(m.section().site.lastFacts))
                    .per(m -> ((Spoke) m.event()).to()));

    private Obstructions() {}

    private static Direction lineConcerned(Moment m) {
        if (ASKS.or(ACCEPTS).test(m)) {
            return m.section()
                    .single
                    .road
                    .orElse(ASKS.test(m) ? m.outward() : m.outward().opposite());
        }
        return m.road();
    }
}
