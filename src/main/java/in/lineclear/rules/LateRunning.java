package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Alarms.within;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Event.HandedOver;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** GR 6.04: a train that has not come in its time. */
final class LateRunning {
    /** How long after the book's time the neighbour may be told without its counting as late. */
    private static final int SECONDS_OF_GRACE = 300;

    private static final Predicate<Moment> TELLS =
            tellsNeighbour(Message.OVERDUE).and(LateRunning::isLate);
    private static final Predicate<Moment> NEWS_OF_IT = here(Sighted.class)
            .or(here(Reported.class))
            .or(isTold(Message.OBSTRUCTED))
            .or(isTold(Message.SUSPEND_BLOCK))
            .or(m -> m.event() instanceof MeansFailed
                    || (m.event() instanceof Spoke spoke
                            && spoke.to().equals(m.station())
                            && spoke.message().isForAnEmergency()))
            .or(hears(BellSignal.CANCEL));

    static final List<Rule> RULES = List.of(
            critical("overdue-noticed", "GR 6.04(1)")
                    .when(hears(BellSignal.TRAIN_ENTERING))
                    .provided(m -> m.state().trains().containsKey(m.section().accepted)
                            && m.section().cameIn.isEmpty()
                            && isStillToCome(m)
                            && !isExplained(m))
                    .owe(onSection(tellsNeighbour(Message.OVERDUE)))
                    .unless((now, arose) -> !isPastGrace(now, arose)
                            && (onSection(NEWS_OF_IT).test(now, arose) || now.event() instanceof HandedOver))
                    .before(LateRunning::isPastGrace)
                    .after("alarm-called-for"),
            major("overdue-reported", "GR 6.04(1)")
                    .when(TELLS)
                    .owe((now, arose) -> now.history()
                            .latest(any -> tellsControl(Message.OVERDUE).test(any.first()))
                            .isPresent())
                    .before(PROMPTLY)
                    .after("alarm-called-for"),
            major("searcher-sent", "SR 6.04.01(i)")
                    .awaited()
                    .when(TELLS.or(isTold(Message.OVERDUE)))
                    .owe((now, arose) ->
                            now.state().after(now.event()).isInPlace(Measure.SEARCH, arose.station(), arose.other()))
                    .before(within(600))
                    .per(Moment::other),
            major("whereabouts-passed-on", "SR 6.04.01(i)")
                    .when(reported(Report.TRAIN_FOUND))
                    .owe((now, arose) -> there(arose, reported(Report.TRAIN_FOUND))
                            .filter(found -> found.sawThere(tellsNeighbour(Message.TRAIN_FOUND))
                                    && found.saw(tellsControl(Message.TRAIN_FOUND)))
                            .isPresent())
                    .before(PROMPTLY)
                    .after("alarm-called-for"));

    private LateRunning() {}

    /** Whether the train that is coming has had its running time and is not in sight. The book lets a station act from then. */
    static boolean isLate(Moment m) {
        return secondsOut(m).filter(out -> out >= runningSeconds(m)).isPresent();
    }

    static boolean isOverdue(Moment m) {
        return secondsOut(m)
                        .filter(out -> out >= runningSeconds(m) + allowance(m, m.section().accepted))
                        .isPresent()
                && (!isExplained(m)
                        || there(m, reported(Report.TRAIN_FOUND).or(isTold(Message.TRAIN_FOUND)))
                                .isPresent());
    }

    /** A neighbour may ring a train in so late that it has already come into sight, or gone by. */
    private static boolean isStillToCome(Moment m) {
        Train train = m.state().train(m.section().accepted);
        String seenFrom = m.state().stationOf(train);
        return seenFrom.equals(m.other())
                || (seenFrom.isEmpty()
                        && m.state().trainsBetween(m.other(), m.station()).contains(train));
    }

    private static Optional<Integer> secondsOut(Moment m) {
        SectionLedger section = m.section();
        return Optional.of(m.state().now() - section.bells.enteringHeardAt)
                .filter(any -> section.bells.enteringHeardAt > 0
                        && section.coming
                        && section.cameIn.isEmpty()
                        && m.state().trains().containsKey(section.accepted)
                        && !m.state()
                                .stationOf(m.state().train(section.accepted))
                                .equals(m.station()));
    }

    private static int runningSeconds(Moment m) {
        return 60
                * m.state()
                        .layout()
                        .runningMinutes(
                                m.other(),
                                m.station(),
                                m.state().train(m.section().accepted).kind());
    }

    private static int allowance(Moment m, String train) {
        return 60
                * m.book()
                        .figure(
                                m.state().train(train).kind().carriesPassengers()
                                        ? Figure.OVERDUE_PASSENGER_MINUTES
                                        : Figure.OVERDUE_GOODS_MINUTES);
    }

    private static boolean isPastGrace(Moment now, Moment arose) {
        return arose.state().trains().containsKey(arose.trainId())
                && now.state().now() - arose.state().now()
                        > SECONDS_OF_GRACE
                                + allowance(arose, arose.trainId())
                                + 60
                                        * arose.state()
                                                .layout()
                                                .runningMinutes(
                                                        arose.other(),
                                                        arose.station(),
                                                        arose.train().kind());
    }

    /** Whether the station already knows why the train may take longer. */
    private static boolean isExplained(Moment m) {
        String train = m.section().accepted;
        return m.section().site.isKnown()
                || m.isByTelephone()
                || !m.canSpeak()
                || m.history()
                        .latest(any -> any.first().sameSection(m)
                                && !says(Message.OVERDUE).test(any.first())
                                && (any.coming().equals(train)
                                        || any.first().trainId().equals(train)
                                        || any.facts().has(Field.UNITS)
                                        || any.facts().has(Field.SUSPICION)))
                        .isPresent();
    }
}
