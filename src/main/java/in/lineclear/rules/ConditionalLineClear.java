package in.lineclear.rules;

import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.DEPARTS_ON_TICKET;
import static in.lineclear.rules.Occasions.ISSUES_AUTHORITY;
import static in.lineclear.rules.Occasions.ISSUES_TICKET;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.isHandled;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 6.02.04(9) to (15): sending the vehicle back, and the waiting train after it. */
final class ConditionalLineClear {
    private static final Predicate<Moment> VISITOR_IS_HERE =
            m -> !m.section().interruption.visitor.isEmpty();
    private static final Predicate<Moment> VISITOR_LEAVES =
            LEAVES.and(VISITOR_IS_HERE).and(m -> m.train().includes(m.section().interruption.visitor));
    private static final Predicate<Moment> HAS_REPLY =
            m -> m.section().interruption.cleared.contains(m.trainId());
    private static final Predicate<Moment> AT_THE_FAR_END = m -> VISITOR_IS_HERE.test(m)
            || !m.section().interruption.promised.isEmpty()
            || (m.allMeansDead() && m.isOneLine() && isSomethingApproaching(m));
    private static final Predicate<Moment> NOTHING_IS_AWAY =
            m -> m.section().interruption.away.isEmpty();

    static final List<Rule> RULES = List.of(
            minor("authority-kept", "SR 6.02.04(9)")
                    .when(receives(Form.T_B_602))
                    .owe((now, arose) -> isHandled(now, arose) && now.paper().status() == Paper.Status.KEPT)
                    .before((now, arose) -> isHandled(now, arose) && now.paper().status() != Paper.Status.KEPT),
            critical("return-ticket", "SR 6.02.04(9)")
                    .wrongAuthority()
                    .halting()
                    .when(ISSUES_AUTHORITY.and(VISITOR_IS_HERE))
                    .require(m -> isRightTicket(m) && mayTakeTheVisitor(m)),
            critical("ticket-before-return", "SR 6.02.04(9)")
                    .halting()
                    .when(orders(Order.START))
                    .provided(VISITOR_IS_HERE)
                    .forbid(m -> !m.holdsWrittenAuthority())
                    .after("return-ticket"),
            critical("only-with-the-vehicle", "SR 6.02.04(9)")
                    .halting()
                    .when(DEPARTS)
                    .provided(VISITOR_IS_HERE)
                    .require(VISITOR_LEAVES)
                    .after("return-ticket"),
            critical("one-return-ticket", "SR 6.02.04(9)")
                    .when(VISITOR_LEAVES)
                    .forbid(Papers::doesAnotherCrewHoldAuthority)
                    .after("return-ticket", "authority-called-for"),
            critical("returns-as-permitted", "SR 6.02.04(4.1)")
                    .when(VISITOR_LEAVES)
                    .forbid(m -> m.train().attached() != null && isBarredFromTrains(m)),
            major("reply-sent", "SR 6.02.04(11)")
                    .halting()
                    .when(VISITOR_LEAVES)
                    .provided(m -> !m.section().interruption.enquiry.isEmpty())
                    .require(m -> m.holds(Form.T_F_602).isPresent())
                    .after("reply-answers-enquiry"),
            critical("reply-answers-enquiry", "SR 6.02.04(11)")
                    .halting()
                    .when(issues(Form.T_F_602))
                    .require(m -> Papers.isAddressed(m)
                            && m.fields().has(Field.LINE_CLEAR_FOR)
                            && m.section()
                                    .interruption
                                    .enquiry
                                    .containsAll(m.fields().list(Field.LINE_CLEAR_FOR))),
            critical("line-kept-clear", "SR 6.02.04(11)")
                    .halting()
                    .when(LEAVES.or(ISSUES_TICKET).or(issues(Form.T_B_602)))
                    .provided(NOTHING_IS_AWAY)
                    .forbid(m -> !m.section().interruption.promised.isEmpty()
                            || (m.allMeansDead()
                                    && m.isOneLine()
                                    && !DEPARTS.test(m)
                                    && !VISITOR_IS_HERE.test(m)
                                    && isSomethingApproaching(m))),
            critical("ticket-on-reply", "SR 6.02.04(15)")
                    .wrongAuthority()
                    .halting()
                    .when(ISSUES_TICKET.or(DEPARTS_ON_TICKET).or(ISSUES_AUTHORITY.and(HAS_REPLY)))
                    .provided(AT_THE_FAR_END.negate())
                    .provided(NOTHING_IS_AWAY)
                    .require(m -> HAS_REPLY.test(m) && (DEPARTS.test(m) || isRightTicket(m)))
                    .after(
                            "nothing-follows",
                            "line-kept-clear",
                            "return-ticket",
                            "one-return-ticket",
                            "right-form-to-open"),
            critical("ticket-before-start", "SR 6.02.04(15)")
                    .halting()
                    .when(orders(Order.START))
                    .provided(HAS_REPLY)
                    .forbid(m -> !m.holdsWrittenAuthority())
                    .after("ticket-on-reply"),
            major("ticket-carries-number", "SR 6.02.04(15)")
                    .when(ISSUES_TICKET)
                    .provided(HAS_REPLY)
                    .provided(m -> !m.section().interruption.numberGiven.isEmpty())
                    .require(m -> m.written(Field.PRIVATE_NUMBER).equals(m.section().interruption.numberGiven)),
            critical("complete-before-ticket", "SR 6.02.04(11)")
                    .when(LEAVES)
                    .provided(HAS_REPLY.and(Moment::holdsWrittenAuthority))
                    .require(Restoration::isLastArrivalComplete)
                    .after("last-vehicle-seen"));

    private ConditionalLineClear() {}

    private static boolean isRightTicket(Moment m) {
        return Papers.isAddressed(m) && m.paper().form() == (m.outward() == Direction.UP ? Form.T_G_602 : Form.T_H_602);
    }

    static boolean isSomethingApproaching(Moment m) {
        return m.state().trainsSeenFrom(m.station()).stream()
                .anyMatch(train -> (train.is(Phase.IN_SECTION) || train.is(Phase.ARRIVING))
                        && train.progress().from().equals(m.other()));
    }

    private static boolean mayTakeTheVisitor(Moment m) {
        return m.trainIs(train -> train.includes(m.section().interruption.visitor)) || !isBarredFromTrains(m);
    }

    private static boolean isBarredFromTrains(Moment m) {
        return m.state().trains().values().stream()
                .flatMap(train -> Stream.of(train.stock(), train.attached()))
                .anyMatch(stock -> stock != null
                        && stock.id().equals(m.section().interruption.visitor)
                        && (stock.kind() == TrainKind.TOWER_WAGON || stock.kind() == TrainKind.DIESEL_CAR));
    }
}
