package in.lineclear.rules;

import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Field;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.function.Predicate;

/** SR 4.23/1 and 4.25/2: running a train without its brake van or its Guard, on the Division's order. */
final class ShortFormation {
    private static final Predicate<Moment> GUARDLESS =
            m -> m.train().stock().lacks().contains(Lack.GUARD);
    private static final Predicate<Moment> GOES = STARTS.and(m ->
            isSanctioned(m) && (GUARDLESS.test(m) || m.train().stock().lacks().contains(Lack.BRAKE_VAN)));

    static final List<Rule> RULES = List.of(
            major("short-formation-reported", "SR 4.23/1(e)")
                    .citing(GUARDLESS, "SR 4.25/2(iii)")
                    .when(GOES)
                    .require(did(tellsControl(Message.RUNS_WITHOUT)))
                    .after("alarm-called-for"),
            major("short-formation-told", "SR 4.23/1(e)")
                    .citing(GUARDLESS, "SR 4.25/2(iv)")
                    .when(GOES)
                    .require(did(tellsNeighbour(Message.RUNS_WITHOUT)))
                    .after("alarm-called-for"),
            minor("gatemen-told-of-no-guard", "SR 4.25/2(iii)")
                    .when(GOES.and(GUARDLESS))
                    .require(did(informs(Party.GATEMEN, Message.RUNS_WITHOUT)))
                    .after("alarm-called-for"),
            major("crew-told-to-test-the-brakes", "SR 4.25/2(i)")
                    .when(GOES.and(GUARDLESS))
                    .require(hasOrdered(Order.BRIEF)),
            major("caution-says-no-guard", "SR 4.25/2(iii)")
                    .when(GOES.and(GUARDLESS))
                    .require(m -> m.onPapers(Field.TASKS).contains(Term.RUNS_WITHOUT_GUARD.key())));

    private ShortFormation() {}

    static boolean isSanctioned(Moment m) {
        return about(m, reported(Report.SANCTION)).isPresent();
    }

    private static Predicate<Moment> did(Predicate<Moment> deed) {
        return m -> about(m, reported(Report.SANCTION)).orElseThrow().saw(deed);
    }
}
