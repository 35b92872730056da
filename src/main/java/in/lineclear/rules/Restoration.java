package in.lineclear.rules;

import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import java.util.List;
import java.util.function.Predicate;

/** SR 6.02.04(22) and (23): going back to normal working. */
final class Restoration {
    private static final Predicate<Moment> IN_FORCE = m -> m.section().interruption.inForce;
    private static final Predicate<Moment> SENDS_MESSAGE = issues(Form.T_I_602).and(IN_FORCE);
    private static final Predicate<Moment> RESTORED =
            m -> m.event() instanceof MeansRestored restored && restored.seenAt(m.station());
    private static final Predicate<Moment> TELLS_CONTROLLER =
            says(Message.NORMAL_WORKING).and(m -> ((Spoke) m.event()).to().equals(Railway.CONTROL));

    static final List<Rule> RULES = List.of(
            major("restoration-message", "SR 6.02.04(22)")
                    .when(RESTORED)
                    .provided(IN_FORCE)
                    .provided(Moment::allMeansDead)
                    .owe(onSection(issues(Form.T_I_602))),
            major("restoration-names-the-trains", "SR 6.02.04(22)")
                    .when(SENDS_MESSAGE)
                    .require(Interruption::isTrueAccount),
            major("restoration-number", "SR 6.02.04(23)")
                    .when(SENDS_MESSAGE)
                    .require(m -> m.fields().has(Field.PRIVATE_NUMBER)),
            critical("complete-before-agreeing", "SR 6.02.04(23)")
                    .when(SENDS_MESSAGE)
                    .require(Restoration::isLastArrivalComplete)
                    .after("complete-before-ticket", "last-vehicle-seen"),
            critical("agreed-before-line-clear", "SR 6.02.04(23)")
                    .when(says(Message.ASK_LINE_CLEAR)
                            .or(says(Message.GIVE_LINE_CLEAR))
                            .or(turns(Position.LINE_CLEAR)))
                    .forbid(IN_FORCE)
                    .after("restoration-names-the-trains", "restoration-number"),
            major("agreed-before-reporting", "SR 6.02.04(23)")
                    .when(TELLS_CONTROLLER)
                    .forbid(m -> m.ledger().isAnyInterrupted())
                    .after("restoration-names-the-trains", "restoration-number"),
            minor("controller-told", "SR 6.02.04(23)")
                    .when(RESTORED)
                    .provided(m -> m.section().interruption.occurred
                            && m.block().dead().contains(Means.CONTROL_PHONE)
                            && ((MeansRestored) m.event()).means().contains(Means.CONTROL_PHONE))
                    .owe((now, arose) ->
                            TELLS_CONTROLLER.test(now) && !now.ledger().isAnyInterrupted())
                    .after(
                            "agreed-before-reporting",
                            "restoration-message",
                            "restoration-names-the-trains",
                            "restoration-number"));

    private Restoration() {}

    static boolean isLastArrivalComplete(Moment m) {
        List<String> last = m.section().lastArrived;
        return last.isEmpty() || m.ledger().complete.contains(last.get(0));
    }
}
