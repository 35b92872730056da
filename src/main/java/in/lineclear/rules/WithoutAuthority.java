package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.function.Predicate;

/** SR 6.06.01: a train that has stopped in the section because its authority is not in order. */
final class WithoutAuthority {
    private static final Predicate<Moment> STOPPED = reported(Report.NO_AUTHORITY);
    private static final Predicate<Moment> PROPOSES = tellsNeighbour(Message.NO_AUTHORITY);
    private static final Predicate<Moment> WRITES = issues(Form.T_409)
            .and(m -> m.fields().says(Field.THEN, Term.RETURN)
                    || (m.fields().has(Field.THEN)
                            && m.trainIs(train -> m.state().has(train, Condition.STALLED))));

    static final List<Rule> RULES = List.of(
            major("no-authority-told", "SR 6.06.01(2)")
                    .awaited()
                    .when(STOPPED)
                    .owe(onSection(PROPOSES))
                    .before(PROMPTLY)
                    .after("alarm-called-for"),
            minor("no-authority-reported", "SR 6.06.01(2)")
                    .when(STOPPED)
                    .owe(anywhere(tellsControl(Message.NO_AUTHORITY)))
                    .before(PROMPTLY)
                    .after("no-authority-told", "alarm-called-for"),
            critical("fresh-authority-agreed", "SR 6.06.01(2)")
                    .halting()
                    .when(WRITES)
                    .require(m -> !m.fields().says(Field.THEN, Term.WAIT)
                            && about(m, STOPPED)
                                    .flatMap(stopped -> stopped.fromLast(PROPOSES))
                                    .filter(proposal ->
                                            proposal.facts().word(Field.THEN).equals(m.written(Field.THEN))
                                                    && proposal.sawThere(isTold(Message.ACKNOWLEDGE)))
                                    .isPresent())
                    .after("no-authority-told", "alarm-true"),
            step("fresh-authority-given", "SR 6.06.01(2)").when(STOPPED).owe(forIt(WRITES)),
            major("consultation-answered", "SR 6.06.01(2)")
                    .awaited()
                    .citing(isTold(Message.MATERIAL_TRAIN), "GR 4.62")
                    .citing(isTold(Message.BLOCK_TAKEN).and(m -> m.fields().has(Field.UNITS)), "SR 4.65/5(iii)(a)")
                    .citing(isTold(Message.BLOCK_TAKEN), "GR 15.08(2)")
                    .when(isTold(Message.NO_AUTHORITY)
                            .or(isTold(Message.MATERIAL_TRAIN))
                            .or(isTold(Message.BLOCK_TAKEN)))
                    .owe(onSection(tellsNeighbour(Message.ACKNOWLEDGE)))
                    .per(Moment::other));

    private WithoutAuthority() {}
}
