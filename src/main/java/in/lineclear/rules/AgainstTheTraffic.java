package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.NUMBERED;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Occasions.turns;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** SR 6.02.05(g): one movement on T/A 602 against the traffic of a double line. */
final class AgainstTheTraffic {
    /** The ticket is for one movement on the line that is not obstructed. */
    static final Predicate<Moment> AGAINST = m -> m.isDoubleLine()
            && (m.section().relief.wrongDirectionOrdered
                    || !m.section().relief.blockedFor.isEmpty());

    static final Predicate<Moment> WRITES = issues(Form.T_A_602).and(m -> !Papers.belongsToAnotherProcedure(m));
    static final Predicate<Moment> SENDS = STARTS.and(holds(Form.T_A_602));

    static final List<Rule> RULES = List.of(
            critical("line-blocked-first", "SR 6.02.05(g)(i)")
                    .wrongAuthority()
                    .halting()
                    .when(WRITES.or(SENDS))
                    .provided(AGAINST)
                    .require(m -> m.section().relief.blockedFor.equals(m.trainId())),
            critical("blocked-line-is-free", "SR 6.02.05(g)(i)")
                    .halting()
                    .when(tellsNeighbour(Message.BLOCK_LINE)
                            .or(tellsNeighbour(Message.ACKNOWLEDGE)
                                    .and(m -> m.section().relief.isAskedToBlock())))
                    .require(m -> says(Message.BLOCK_LINE).test(m)
                            ? m.section().accepted.isEmpty()
                                    && m.isDoubleLine()
                                    && m.fields()
                                            .road()
                                            .equals(Optional.of(m.outward().opposite()))
                            : !m.section().granted && m.section().sent.isEmpty())
                    .per(Moment::other),
            step("blocking-acknowledged", "SR 6.02.05(g)(i)")
                    .when(isTold(Message.BLOCK_LINE))
                    .owe(onSection(tellsNeighbour(Message.ACKNOWLEDGE).and(NUMBERED)))
                    .per(Moment::other),
            critical("blocked-line-kept-clear", "SR 6.02.05(g)(i)")
                    .halting()
                    .when(ASKS.or(GIVES).or(LEAVES).or(here(ShuntStarted.class)).or(turns(Position.LINE_CLEAR)))
                    .forbid(AgainstTheTraffic::foulsTheBlockedLine)
                    .per(Moment::other)
                    .after("resumption-names-the-vehicles", "obstruction-protected"),
            major("wrong-direction-instructions", "SR 6.02.05(g)(i)")
                    .when(SENDS)
                    .provided(AGAINST)
                    .require(m -> m.onPapers(Field.TASKS)
                            .containsAll(List.of(Term.LOOK_OUT.key(), Term.REPORT_OTHER_LINE.key()))),
            critical("no-passengers-against-the-traffic", "SR 6.02.05(g)(iv)")
                    .when(SENDS)
                    .provided(AGAINST)
                    .require(m -> !m.train().kind().carriesPassengers())
                    .after("line-blocked-first"),
            critical("one-movement-against-the-traffic", "SR 6.02.05(g)(iv)")
                    .when(SENDS)
                    .provided(AGAINST)
                    .forbid(m -> m.section().sentAgainstTheTraffic)
                    .after("line-blocked-first"));

    private AgainstTheTraffic() {}

    private static boolean foulsTheBlockedLine(Moment m) {
        ReliefLedger relief = m.section().relief;
        if (m.event() instanceof ShuntStarted shunt) {
            return relief.blockedForThem
                    && !relief.isAllOut()
                    && shunt.throats().contains(m.outward());
        }
        return GIVES.or(turns(Position.LINE_CLEAR)).test(m) ? !relief.blockedFor.isEmpty() : relief.blockedForThem;
    }
}
