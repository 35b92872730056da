package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.SETS_OUT;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hasOrdered;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 6.07.01 and 6.07.02: a report of bad track, or of sabotage. */
final class DoubtfulTrack {
    private static final Predicate<Moment> REPORT = reported(Report.TRACK_SUSPECT);
    private static final Predicate<Moment> SABOTAGE =
            m -> doubt(m).filter(doubt -> doubt.facts().says(Field.SUSPICION, Term.SABOTAGE))
                    .isPresent();
    private static final Predicate<Moment> CONFIRMED = has(reported(Report.DEFECT_CONFIRMED));
    private static final Predicate<Moment> PASSABLE = has(reported(Report.NOTHING_FOUND));
    private static final Predicate<Moment> ENGINEER_HERE =
            m -> there(m, reported(Report.ENGINEER_AT_HAND)).isPresent();
    private static final Predicate<Moment> GOES_OVER_IT = SETS_OUT.and(m -> isOn(m, m.road()));
    private static final Predicate<Moment> INSPECTS =
            GOES_OVER_IT.and(CONFIRMED.or(PASSABLE).negate());

    static final List<Rule> RULES = List.of(
            critical("suspect-track-told", "SR 6.07.01(c)")
                    .halting()
                    .when(REPORT)
                    .owe(onSection(tellsNeighbour(Message.TRACK_SUSPECT)))
                    .before(PROMPTLY.or(onSection(GIVES)))
                    .after("alarm-called-for"),
            major("engineers-told", "SR 6.07.01(c)")
                    .when(REPORT)
                    .owe(anywhere(informs(Party.ENGINEERS, Message.TRACK_SUSPECT)))
                    .before(onSection(STARTS))
                    .after("suspect-track-told", "alarm-called-for"),
            minor("suspect-track-reported", "SR 6.07.01(c)")
                    .when(REPORT)
                    .owe(anywhere(tellsControl(Message.TRACK_SUSPECT)))
                    .before(onSection(STARTS))
                    .after("suspect-track-told", "alarm-called-for"),
            critical("suspect-line-closed", "SR 6.07.01(d)")
                    .citing(CONFIRMED, "SR 6.07.01(f)")
                    .citing(SABOTAGE, "SR 6.07.02")
                    .halting()
                    .wrongAuthority()
                    .when(GOES_OVER_IT.or(GIVES.and(m -> isOn(m, m.outward().opposite()))))
                    .forbid(CONFIRMED.or(PASSABLE.negate()
                            .and(SABOTAGE.and(m ->
                                            !m.trainIs(train -> train.kind().isSingleVehicle()))
                                    .or(SETS_OUT.and(has(DEPARTS))))))
                    .per(Moment::other),
            major("lightest-vehicle-inspects", "SR 6.07.01(d)")
                    .when(INSPECTS)
                    .provided(ENGINEER_HERE)
                    .forbid(m -> !m.train().kind().isSingleVehicle()
                            && m.state().trainsSeenFrom(m.station()).stream()
                                    .anyMatch(spare -> spare.is(Phase.STANDING)
                                            && (spare.kind() == TrainKind.LIGHT_ENGINE
                                                    || spare.kind() == TrainKind.TOWER_WAGON)))
                    .after("suspect-line-closed"),
            major("engineer-goes-with-it", "SR 6.07.01(d)")
                    .when(INSPECTS)
                    .provided(ENGINEER_HERE)
                    .require(hasOrdered(Order.SEND_ENGINEER))
                    .after("suspect-line-closed"),
            critical("suspect-place-cautioned", "SR 6.07.01(e)")
                    .citing(INSPECTS.and(ENGINEER_HERE), "SR 6.07.01(d)")
                    .when(GOES_OVER_IT.and(CONFIRMED.negate()))
                    .fillsIn(DoubtfulTrack::caution)
                    .after("suspect-line-closed"));

    private DoubtfulTrack() {}

    static Optional<Episode> doubt(Moment m) {
        return there(m, REPORT.or(isTold(Message.TRACK_SUSPECT)))
                .filter(doubt -> !doubt.sawThere(reported(Report.TRACK_SAFE)));
    }

    private static Predicate<Moment> has(Predicate<Moment> happened) {
        return m -> doubt(m).filter(doubt -> doubt.sawThere(happened)).isPresent();
    }

    private static boolean isOn(Moment m, Direction road) {
        return doubt(m).filter(doubt -> !m.isDoubleLine()
                        || SABOTAGE.test(m)
                        || doubt.facts().road().orElse(road) == road)
                .isPresent();
    }

    /** An engineer who goes with the train fixes its speed on the spot. */
    private static Checklist caution(Moment m) {
        Fields written = m.allOnPapers();
        boolean passable = PASSABLE.test(m);
        return new Checklist(written)
                .asIn(doubt(m).orElseThrow().facts(), Field.AT_KM)
                .that(Field.TASKS, passable || m.onPapers(Field.TASKS).contains(Term.STOP_DEAD.key()))
                .that(
                        Field.LIMIT,
                        (!passable && ENGINEER_HERE.test(m))
                                || Stream.of(Field.LIMIT, Field.SPEED)
                                        .flatMap(field -> written.speed(field).stream())
                                        .anyMatch(speed ->
                                                speed.kmph() <= m.book().figure(Figure.SUSPECT_TRACK_KMPH)));
    }
}
