package in.lineclear.rules;

import static in.lineclear.rules.Occasions.DEPARTS_ON_TICKET;
import static in.lineclear.rules.Occasions.IN_FORCE;
import static in.lineclear.rules.Occasions.OPENS;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** SR 6.02.04(4.4), (10), (16) and (18): engines that run on or meet, an even flow, and one train after another. */
final class Series {
    private static final Predicate<Moment> ON_A_TICKET =
            m -> m.papers().stream().anyMatch(paper -> paper.form().isConditionalTicket())
                    && m.section().interruption.away.isEmpty()
                    && m.section().interruption.cleared.contains(m.trainId());
    private static final Predicate<Moment> HAS_ONE_AHEAD = m -> IN_FORCE.test(m) && m.section().lastWentOut;
    private static final Predicate<Moment> FOLLOWS =
            DEPARTS_ON_TICKET.and(m -> m.section().interruption.away.isEmpty()).and(HAS_ONE_AHEAD);
    private static final Predicate<Moment> IN_A_SERIES =
            ON_A_TICKET.and(HAS_ONE_AHEAD.or(m -> !behind(m).isEmpty()));
    private static final Predicate<Moment> OPENS_FOR_A_TRAIN = STARTS.and(m -> m.holds(Form.T_B_602)
            .filter(paper -> paper.fields().has(Field.ENQUIRY_FOR))
            .isPresent());
    private static final Predicate<Moment> COMES_BACK_UNDELIVERED =
            here(Arrived.class).and(holds(Form.T_B_602));

    static final List<Rule> RULES = List.of(
            major("run-on-parts-struck-out", "SR 6.02.04(4.4)")
                    .halting()
                    .when(OpeningCommunication.FILLS_IN)
                    .provided(Series::runsOn)
                    .fillsIn(m ->
                            new Checklist(m.fields()).is(Field.ENQUIRY_FOR, "").is(Field.RETURN_AS, "")),
            critical("run-on-interval", "SR 6.02.04(4.4)")
                    .when(OPENS)
                    .provided(m -> m.section().interruption.lastRanOn)
                    .require(m -> m.keepsTheInterval(Figure.RUN_ON_MINUTES)),
            major("own-authority-cancelled", "SR 6.02.04(10)")
                    .halting()
                    .when(COMES_BACK_UNDELIVERED)
                    .owe((now, arose) -> now.event() instanceof PaperHandled handled
                            && handled.how() == Handling.CANCEL
                            && handled.paper()
                                    .isSameAs(arose.holds(Form.T_B_602).orElseThrow()))
                    .before(onSection(STARTS)),
            minor("own-entries-cancelled", "SR 6.02.04(10)")
                    .when(COMES_BACK_UNDELIVERED)
                    .owe((now, arose) -> arose.section().hasEntered(Entry.DEPARTURE_CANCELLED))
                    .after("entry-true", "own-authority-cancelled"),
            major("enquiry-for-the-next-train", "SR 6.02.04(16)")
                    .halting()
                    .when(issues(Form.T_E_602))
                    .provided(IN_FORCE.or(Moment::allMeansDead))
                    .require(m -> Papers.isAddressed(m)
                            && OpeningCommunication.asksForItsOwnTrains(m)
                            && !(m.trainIs(train -> train.kind().isHauled())
                                    && m.fields().list(Field.ENQUIRY_FOR).contains(m.trainId()))),
            major("series-asked-for", "SR 6.02.04(18)")
                    .halting()
                    .when(OPENS_FOR_A_TRAIN)
                    .provided(m -> ready(m).size() > 1 && !isATrainExpected(m))
                    .require(m -> m.onPapers(Field.ENQUIRY_FOR).containsAll(ready(m)))
                    .after("enquiry-names-the-train"),
            major("series-interval-stated", "SR 6.02.04(18)")
                    .when(OPENS_FOR_A_TRAIN)
                    .provided(m -> Set.copyOf(m.onPapers(Field.ENQUIRY_FOR)).size() > 1)
                    .require(m -> isLongEnough(m, m.allOnPapers())),
            critical("following-interval", "SR 6.02.04(18)")
                    .when(FOLLOWS)
                    .require(m -> m.keepsTheInterval(Figure.FOLLOWING_MINUTES))
                    .after("ticket-on-reply", "line-kept-clear"),
            critical("following-caution", "SR 6.02.04(18)")
                    .when(FOLLOWS)
                    .require(m -> Speeds.bindTheCrew(m, Figure.FOLLOWING_KMPH, Figure.FOLLOWING_RESTRICTED_KMPH))
                    .after("ticket-on-reply", "line-kept-clear", "following-interval", "caution-order-given"),
            major("follows-as-endorsed", "SR 6.02.04(18)")
                    .when(FOLLOWS)
                    .provided(m -> m.section().interruption.endorsed.has(Field.FOLLOWING))
                    .require(Series::followsAsEndorsed)
                    .after("following-interval", "ticket-endorsed"),
            major("ticket-endorsed", "SR 6.02.04(18)")
                    .when(STARTS)
                    .provided(IN_A_SERIES)
                    .fillsIn(Series::endorsements),
            major("guard-told-of-the-next", "SR 6.02.04(18)")
                    .when(STARTS)
                    .provided(ON_A_TICKET.and(m -> !behind(m).isEmpty() && !HAS_ONE_AHEAD.test(m)))
                    .require(hasOrdered(Order.INFORM_GUARD)),
            major("sharp-look-out", "SR 6.02.04(18)")
                    .when(STARTS)
                    .provided(IN_A_SERIES)
                    .require(hasOrdered(Order.BRIEF)
                            .or(m -> m.onPapers(Field.TASKS).contains(Term.LOOK_OUT.key()))));

    private Series() {}

    /** An engine that is booked onwards opens communication only if it asks for some other train. */
    static boolean runsOn(Moment m) {
        return m.trainIs(train -> train.kind() == TrainKind.LIGHT_ENGINE)
                && m.waiting().stream().anyMatch(train -> train.id().equals(m.trainId()))
                && m.waiting().stream()
                        .noneMatch(train -> train.kind() != TrainKind.LIGHT_ENGINE
                                && m.fields().list(Field.ENQUIRY_FOR).contains(train.id()));
    }

    private static List<String> ready(Moment m) {
        return m.waiting().stream()
                .filter(train -> train.is(Phase.STANDING)
                        && train.stock().lacks().isEmpty()
                        && train.kind() != TrainKind.LIGHT_ENGINE)
                .map(Train::id)
                .toList();
    }

    private static boolean isATrainExpected(Moment m) {
        return m.state().trains().values().stream()
                .anyMatch(train -> train.booking().destination().equals(m.station())
                        && m.state().stationOf(train).equals(m.other()));
    }

    /** The other trains here for which Line Clear is in hand. */
    private static List<String> behind(Moment m) {
        return ready(m).stream()
                .filter(id -> !id.equals(m.trainId())
                        && m.section().interruption.cleared.contains(id))
                .toList();
    }

    private static boolean isLongEnough(Moment m, Fields fields) {
        return fields.has(Field.INTERVAL)
                && Integer.parseInt(fields.word(Field.INTERVAL)) >= m.book().figure(Figure.FOLLOWING_MINUTES);
    }

    private static Checklist endorsements(Moment m) {
        Fields ticket = m.allOnPapers();
        String next = ticket.word(Field.FOLLOWING);
        Checklist parts = new Checklist(ticket)
                .that(
                        Field.FOLLOWING,
                        ticket.has(Field.FOLLOWING)
                                ? m.section().interruption.cleared.contains(next) && !next.equals(m.trainId())
                                : behind(m).isEmpty())
                .that(Field.INTERVAL, (next.isEmpty() && behind(m).isEmpty()) || isLongEnough(m, ticket));
        Movement ahead = m.section().lastSent;
        return HAS_ONE_AHEAD.test(m)
                ? parts.that(Field.PRECEDING, ahead.isNamedBy(ticket.word(Field.PRECEDING)))
                        .timed(Field.PRECEDING_AT, ahead)
                : parts.is(Field.PRECEDING, "");
    }

    private static boolean followsAsEndorsed(Moment m) {
        Fields said = m.section().interruption.endorsed;
        return said.word(Field.FOLLOWING).equals(m.trainId())
                && (!said.has(Field.INTERVAL)
                        || m.section()
                                .lastSent
                                .isFollowedAfter(
                                        Integer.parseInt(said.word(Field.INTERVAL)),
                                        m.section().lastStartedAt,
                                        m.state().now()));
    }
}
