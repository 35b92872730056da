package in.lineclear.rules;

import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.ISSUES_AUTHORITY;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** SR 6.02.04(22) and (23): going back to normal working. */
final class Restoration {
    /** The double line has paragraphs of its own that say the same. */
    private static final Predicate<Moment> DOUBLE =
            m -> m.isDoubleLine() && m.section().single.road.isEmpty();

    private static final Predicate<Moment> SENDS_MESSAGE = issues(Form.T_I_602).and(IN_FORCE);
    private static final Predicate<Moment> RESTORED =
            Occasion.of(MeansRestored.class, (m, restored) -> restored.seenAt(m.station()));
    static final Predicate<Moment> CONTROL_RESTORED =
            RESTORED.and(m -> ((MeansRestored) m.event()).means().contains(Means.CONTROL_PHONE));
    private static final Predicate<Moment> TELLS_CONTROLLER = tellsControl(Message.NORMAL_WORKING);

    static final List<Rule> RULES = List.of(
            major("restoration-message", "SR 6.02.04(22)")
                    .awaited()
                    .citing(DOUBLE, "SR 6.02.03(16)")
                    .when(RESTORED.and(IN_FORCE).and(Moment::allMeansDead))
                    .owe(onSection(issues(Form.T_I_602)))
                    .before(onSection(ISSUES_AUTHORITY.and(issues(Form.T_B_602).negate()))),
            step("agreement-reached", "SR 6.02.04(23)")
                    .citing(DOUBLE, "SR 6.02.03(17)")
                    .when(receives(Form.T_I_602))
                    .owe(onSection(IN_FORCE.negate()))
                    .per(Moment::other),
            minor("restoration-gives-the-times", "SR 6.02.03(16)")
                    .when(SENDS_MESSAGE)
                    .provided(DOUBLE.and(Interruption::isTrueAccount))
                    .fillsIn(Restoration::times),
            major("restoration-names-the-trains", "SR 6.02.04(22)")
                    .citing(DOUBLE, "SR 6.02.03(16)")
                    .halting()
                    .when(SENDS_MESSAGE)
                    .require(Interruption::isTrueAccount),
            major("restoration-number", "SR 6.02.04(23)")
                    .citing(DOUBLE, "SR 6.02.03(16)")
                    .halting()
                    .when(SENDS_MESSAGE)
                    .require(m -> m.fields().has(Field.PRIVATE_NUMBER)),
            critical("complete-before-agreeing", "SR 6.02.04(23)")
                    .citing(DOUBLE, "SR 6.02.03(17)")
                    .when(SENDS_MESSAGE)
                    .require(Restoration::isAllInComplete)
                    .after("complete-before-ticket", "last-vehicle-seen"),
            critical("agreed-before-line-clear", "SR 6.02.04(23)")
                    .citing(DOUBLE, "SR 6.02.03(17)")
                    .halting()
                    .when(says(Message.ASK_LINE_CLEAR)
                            .or(says(Message.GIVE_LINE_CLEAR))
                            .or(turns(Position.LINE_CLEAR)))
                    .forbid(IN_FORCE)
                    .after("restoration-names-the-trains", "restoration-number"),
            major("agreed-before-reporting", "SR 6.02.04(23)")
                    .outOfStep()
                    .citing(m -> m.section().relief.inForce, "SR 6.02.05(d)(vi)")
                    .citing(DOUBLE, "SR 6.02.03(17)")
                    .when(TELLS_CONTROLLER)
                    .forbid(m -> m.ledger()
                            .anySection(any -> any.interruption.inForce
                                    || any.relief.inForce
                                    || (any.site.isKnown() && !any.site.certified && !any.interruption.occurred)))
                    .after("restoration-names-the-trains", "restoration-number"),
            minor("controller-told", "SR 6.02.04(23)")
                    .outOfStep()
                    .citing(DOUBLE, "SR 6.02.03(17)")
                    .when(CONTROL_RESTORED
                            .and(m -> m.section().interruption.occurred)
                            .or(receives(Form.T_I_602)
                                    .and(m -> m.reachesControl()
                                            && !m.section().interruption.occurred
                                            && m.fields().has(Field.LAST_SENT))))
                    .owe((now, arose) ->
                            TELLS_CONTROLLER.test(now) && !now.ledger().anySection(any -> any.interruption.inForce))
                    .per(Moment::other)
                    .after(
                            "agreed-before-reporting",
                            "restoration-message",
                            "restoration-names-the-trains",
                            "restoration-number"));

    private Restoration() {}

    static boolean isLastArrivalComplete(Moment m) {
        Movement last = m.section().lastArrived;
        return last.isNone() || m.ledger().complete.contains(last.names().get(0));
    }

    /** The message vouches for every train that has come in, and for the one that it names. */
    private static boolean isAllInComplete(Moment m) {
        return isLastArrivalComplete(m)
                && m.state().trains().values().stream()
                        .filter(train -> train.progress().to().equals(m.station())
                                && train.progress().from().equals(m.other()))
                        .allMatch(train -> train.is(Phase.IN_SECTION)
                                ? !train.includes(m.written(Field.LAST_ARRIVED))
                                        || m.section().lastArrived.isNamedBy(m.written(Field.LAST_ARRIVED))
                                : !train.kind().isHauled()
                                        || m.ledger().complete.contains(train.id()));
    }

    private static Checklist times(Moment m) {
        Checklist parts = new Checklist(m.fields());
        Map.of(Field.LAST_ARRIVED_AT, m.section().lastArrived, Field.LAST_SENT_AT, m.section().lastSent)
                .entrySet()
                .stream()
                .filter(last -> !last.getValue().isNone())
                .sorted(Map.Entry.comparingByKey())
                .forEach(last -> parts.timed(last.getKey(), last.getValue()));
        return parts;
    }
}
