package in.lineclear.rules;

import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.replies;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Occasions.SETS_OUT;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Field;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** SR 4.23/1 and 4.25/2: running a train without its brake van or its Guard, on the Division's order. */
final class ShortFormation {
    private static final Predicate<Moment> GUARDLESS =
            m -> m.train().stock().lacks().contains(Lack.GUARD);
    private static final Predicate<Moment> TOLD = isTold(Message.RUNS_WITHOUT);
    private static final Predicate<Moment> ORIGINATES =
            m -> about(m, reported(Report.SANCTION)).isPresent();
    private static final Predicate<Moment> GOES = STARTS.and(m ->
            isSanctioned(m) && (GUARDLESS.test(m) || m.train().stock().lacks().contains(Lack.BRAKE_VAN)));

    static final List<Rule> RULES = List.of(
            major("short-formation-reported", "SR 4.23/1(e)")
                    .citing(GUARDLESS, "SR 4.25/2(iii)")
                    .when(GOES.and(ORIGINATES))
                    .require(did(tellsControl(Message.RUNS_WITHOUT)))
                    .after("alarm-called-for"),
            major("short-formation-told", "SR 4.23/1(e)")
                    .citing(GUARDLESS, "SR 4.25/2(iv)")
                    .when(GOES)
                    .require(m -> did(tellsNeighbour(Message.RUNS_WITHOUT).and(m::sameSection))
                            .test(m))
                    .after("alarm-called-for"),
            major("no-guard-repeated", "SR 4.25/2(iv)")
                    .when(TOLD.and(saying(Field.WITHOUT, Term.NO_GUARD)))
                    .provided(m -> !isSanctioned(m))
                    .owe(onSection(tellsNeighbour(Message.RUNS_WITHOUT)))
                    .before(onSection(hears(BellSignal.TRAIN_ENTERING).or(here(Sighted.class))))
                    .after("alarm-called-for"),
            major("stopped-for-its-last-vehicle", "SR 4.23/1(e)")
                    .when(SETS_OUT)
                    .provided(ORIGINATES.negate().and(ShortFormation::isSanctioned))
                    .provided(
                            m -> m.state().isDark() && m.train().stock().lacks().contains(Lack.BRAKE_VAN))
                    .require(m -> sanction(m)
                            .orElseThrow()
                            .sawFor(m.trainId(), replies(Remark.REGISTER_SIGNED).or(Faults.EXAMINES)))
                    .after("section-held-in-doubt"),
            minor("gatemen-told-of-no-guard", "SR 4.25/2(iii)")
                    .when(GOES.and(GUARDLESS))
                    .require(did(informs(Party.GATEMEN, Message.RUNS_WITHOUT)))
                    .after("alarm-called-for"),
            major("crew-told-to-test-the-brakes", "SR 4.25/2(i)")
                    .when(GOES.and(GUARDLESS).and(ORIGINATES))
                    .require(hasOrdered(Order.BRIEF)),
            major("caution-says-no-guard", "SR 4.25/2(iii)")
                    .when(GOES.and(GUARDLESS).and(ORIGINATES))
                    .require(m -> m.onPapers(Field.TASKS).contains(Term.RUNS_WITHOUT_GUARD.key())));

    private ShortFormation() {}

    static boolean isSanctioned(Moment m) {
        return sanction(m).isPresent();
    }

    /** The Division's order, or word of it from the station in rear. */
    private static Optional<Episode> sanction(Moment m) {
        return m.history()
                .earliest(order -> order.first().sameTrain(m)
                        && reported(Report.SANCTION).or(TOLD).test(order.first()));
    }

    private static Predicate<Moment> did(Predicate<Moment> deed) {
        return m -> sanction(m).orElseThrow().saw(deed);
    }
}
