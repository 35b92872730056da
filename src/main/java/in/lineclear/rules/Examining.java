package in.lineclear.rules;

import static in.lineclear.rules.Alarms.AT_ONCE;
import static in.lineclear.rules.Alarms.PASSES_THE_HOME;
import static in.lineclear.rules.Alarms.SENDS;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.beats;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.otherSide;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Alarms.within;
import static in.lineclear.rules.Faults.AT_THE_TAIL;
import static in.lineclear.rules.Faults.DANGEROUS;
import static in.lineclear.rules.Faults.EXAMINES;
import static in.lineclear.rules.Faults.SIX_ONE;
import static in.lineclear.rules.Faults.SIX_TWO;
import static in.lineclear.rules.Faults.adviceAboutIt;
import static in.lineclear.rules.Faults.adviceFromThere;
import static in.lineclear.rules.Faults.isFit;
import static in.lineclear.rules.Faults.shows;
import static in.lineclear.rules.Faults.sighting;
import static in.lineclear.rules.Faults.suspicion;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.SETS_OUT;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Field;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Route;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.BellSignal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Stopping a train that is under suspicion, examining it, and dealing with what is found. */
final class Examining {
    private static final Predicate<Moment> FINDS =
            EXAMINES.and(m -> suspicion(m).isPresent());
    private static final Predicate<Moment> FOR_ITS_TAIL =
            m -> adviceAboutIt(m).filter(advice -> advice.saw(SIX_TWO)).isPresent();
    private static final Predicate<Moment> TOLD_TO_EXAMINE =
            m -> adviceAboutIt(m).filter(advice -> advice.saw(SIX_ONE)).isPresent();
    private static final Predicate<Moment> CREW_SILENT =
            isTold(Message.TRAIN_UNSAFE).and(saying(Field.TROUBLE, Term.CREW_SILENT));
    private static final Predicate<Moment> RUNS_PAST =
            here(RanPast.class).and(m -> m.train().powered());
    static final Predicate<Moment> RUNS_PAST_THE_STARTER = RUNS_PAST.and(
            m -> m.state().layout().signal(((RanPast) m.event()).signal()).kind() == SignalKind.STARTER);

    static final List<Rule> RULES = List.of(
            critical("suspect-train-stopped", "BWM 3.3(c)")
                    .citing(FOR_ITS_TAIL, "BWM 3.4(c)")
                    .halting()
                    .when(SETS_OUT.or(orders(Order.START)))
                    .provided(
                            m -> suspicion(m).filter(any -> !any.saw(RUNS_PAST)).isPresent())
                    .require(m -> isFit(suspicion(m).orElseThrow(), m.trainId()))
                    .after("section-held-in-doubt", "fault-remedied"),
            minor("signals-on-while-it-stands", "BWM 3.3(c)")
                    .citing(FOR_ITS_TAIL, "BWM 3.4(c)")
                    .when(orders(Order.EXAMINE))
                    .provided(m -> suspicion(m).isPresent())
                    .forbid(m -> m.state()
                                    .isOff(m.state()
                                            .layout()
                                            .signal(
                                                    m.station(),
                                                    SignalKind.ADVANCED_STARTER,
                                                    m.train().facing()))
                            || m.state()
                                    .layout()
                                    .stopSignalAtEndOf(
                                            m.train().place().headTrack(),
                                            m.train().facing())
                                    .filter(m.state()::isOff)
                                    .isPresent()),
            critical("adjacent-line-held", "SR 4.29/3(ii)")
                    .when(SENDS)
                    .provided(Moment::isDoubleLine)
                    .forbid(m -> adviceFromThere(m)
                            .filter(advice -> advice.saw(SIX_ONE) && !advice.sawFor(advice.coming(), COMES_IN))
                            .isPresent()),
            critical("suspect-train-received-with-care", "SR 4.29/3(iii)")
                    .when(PASSES_THE_HOME)
                    .provided(TOLD_TO_EXAMINE)
                    .require(m -> adviceAboutIt(m)
                                    .orElseThrow()
                                    .sawFor(
                                            m.trainId(),
                                            orders(Order.BRIEF)
                                                    .or(orders(Order.EXAMINE))
                                                    .or(orders(Order.CALL_CREW)
                                                            .and(call -> !call.train()
                                                                    .progress()
                                                                    .running())))
                            || Route.ahead(m.state(), m.train(), m.train().facing()).tracks().stream()
                                    .flatMap(track -> m.state().layout().lineOn(track).stream())
                                    .allMatch(RunningLine::main)),
            major("suspect-train-examined", "BWM 3.3(c)")
                    .awaited()
                    .citing(FOR_ITS_TAIL, "BWM 3.4(c)")
                    .when(here(Arrived.class))
                    .provided(m -> adviceAboutIt(m).or(() -> sighting(m)).isPresent())
                    .owe((now, arose) -> adviceAboutIt(arose)
                            .or(() -> sighting(arose))
                            .filter(any -> any.sawFor(arose.trainId(), EXAMINES))
                            .isPresent())
                    .after("suspect-train-stopped", "section-held-in-doubt"),
            major("fault-remedied", "BWM 3.3(c)")
                    .citing(shows(Condition.HOT_AXLE), "SR 4.29/2")
                    .citing(shows(Condition.UNLIT_ENGINE), "SR 4.14/3")
                    .citing(shows(AT_THE_TAIL), "BWM 3.4(c)")
                    .when(FINDS)
                    .provided(shows(DANGEROUS)
                            .or(shows(EnumSet.of(Condition.UNLIT_ENGINE, Condition.NO_TAIL, Condition.TAIL_UNLIT))))
                    .owe((now, arose) -> suspicion(arose)
                            .filter(any -> isFit(any, arose.trainId()))
                            .isPresent())
                    .before(forIt(STARTS.or(orders(Order.START)))),
            minor("examiner-told", "SR 4.29/2")
                    .when(FINDS.and(shows(Condition.HOT_AXLE))
                            .or(orders(Order.CUT_OFF)
                                    .and(m -> m.state().has(m.train(), Condition.HOT_AXLE)
                                            && suspicion(m).isPresent())))
                    .owe((now, arose) -> suspicion(arose)
                            .filter(any -> any.saw(informs(Party.TRAIN_EXAMINER, Message.TRAIN_UNSAFE)))
                            .isPresent())
                    .after("fault-remedied", "alarm-called-for"),
            major("no-water-on-a-hot-box", "SR 4.29/2")
                    .when(orders(Order.POUR_WATER))
                    .forbid(m -> m.state().has(m.train(), Condition.HOT_AXLE)),
            major("incomplete-train-reported", "SR 4.17/1(d)")
                    .when(FINDS.and(shows(Condition.PARTED)))
                    .owe((now, arose) -> suspicion(arose)
                            .filter(any -> any.saw(tellsControl(Message.TRAIN_UNSAFE))
                                    && (adviceAboutIt(arose).isEmpty()
                                            || any.sawThere(tellsNeighbour(Message.TRAIN_UNSAFE))))
                            .isPresent())
                    .after("alarm-called-for"),
            minor("all-right-told", "BWM 3.3(c)")
                    .when(FINDS)
                    .provided(TOLD_TO_EXAMINE)
                    .owe((now, arose) -> tellsNeighbour(Message.ALL_RIGHT).test(now)
                            && adviceAboutIt(arose)
                                    .filter(advice -> advice.first().sameSection(now))
                                    .isPresent())
                    .after("alarm-called-for"),
            minor("crews-reason-reported", "SR 4.42/4(iii)")
                    .when(FINDS.and(shows(Condition.CREW_SILENT)))
                    .owe(anywhere(tellsControl(Message.ALL_RIGHT).or(tellsControl(Message.TRAIN_UNSAFE))))
                    .after("alarm-called-for"),
            major("detonators-beyond-the-starter", "SR 4.42/4(ii)")
                    .when(CREW_SILENT)
                    .provided(m -> m.trainId().equals(m.section().accepted)
                            && otherSide(m)
                                    .filter(far -> far.trainIs(far::isBookedOutward))
                                    .isPresent())
                    .owe((now, arose) -> otherSide(arose)
                            .filter(far -> now.state()
                                    .after(now.event())
                                    .troubles()
                                    .from(Measure.DETONATORS_BEYOND_STARTER, far.station(), far.other())
                                    .isPresent())
                            .isPresent())
                    .before(forIt(COMES_IN)),
            minor("detonators-picked-up", "SR 4.42/4(iii)")
                    .when(STARTS)
                    .forbid(m -> m.state().isInPlace(Measure.DETONATORS_BEYOND_STARTER, m.station(), m.other()))
                    .after("measure-called-for"),
            critical("route-kept-for-it", "SR 4.42/4(ii)").when(RUNS_PAST).require(m -> {
                Route route = Route.ahead(m.state(), m.train(), m.train().facing());
                return m.state().layout().signal(((RanPast) m.event()).signal()).kind() == SignalKind.ADVANCED_STARTER
                        || (route.set()
                                && route.exit() != null
                                && !route.isAgainstTheTraffic(m.state().layout())
                                && !m.state().isOccupied(route.tracks()));
            }),
            major("guard-signalled", "SR 4.42/4(iv)")
                    .when(RUNS_PAST_THE_STARTER)
                    .owe((now, arose) -> runningPast(arose)
                            .filter(any -> any.sawFor(
                                    arose.trainId(), orders(Order.STOP_SIGNAL).or(orders(Order.CALL_CREW))))
                            .isPresent())
                    .before(WorkingTheStation::isOutOfSight),
            critical("next-station-warned", "SR 4.42/4(v)")
                    .when(RUNS_PAST_THE_STARTER)
                    .owe((now, arose) -> runningPast(arose)
                            .filter(any -> Stream.of(
                                            beats(BellSignal.RUNAWAY_RIGHT_LINE), tellsNeighbour(Message.TRAIN_UNSAFE))
                                    .allMatch(deed -> any.saw(deed.and(arose::sameSection))))
                            .isPresent())
                    .before(within(180))
                    .after("bell-called-for", "alarm-called-for"),
            minor("passing-at-danger-reported", "SR 4.42/4(iv)")
                    .when(RUNS_PAST_THE_STARTER)
                    .owe(anywhere(tellsControl(Message.TRAIN_UNSAFE)))
                    .after("next-station-warned", "alarm-called-for"),
            critical("signals-and-detonators-against-it", "SR 4.42/4(vi)")
                    .when(hears(BellSignal.RUNAWAY_RIGHT_LINE))
                    .provided(Examining::isACrewWithoutAuthority)
                    .owe((now, arose) -> {
                        State state = now.state().after(now.event());
                        return state.troubles()
                                        .from(Measure.DETONATORS_OUTSIDE_HOME, arose.station(), arose.other())
                                        .isPresent()
                                && !state.isOff(state.layout()
                                        .signal(
                                                arose.station(),
                                                SignalKind.HOME,
                                                arose.outward().opposite()));
                    })
                    .before(AT_ONCE)
                    .per(Moment::other));

    private Examining() {}

    /** The neighbour's warning may have come too late to put the train under suspicion. */
    private static Optional<Episode> runningPast(Moment m) {
        return suspicion(m).or(() -> Alarms.about(m, CREW_SILENT.or(RUNS_PAST)));
    }

    /** Six pause five has two meanings, and the neighbour's words say which. */
    static boolean isACrewWithoutAuthority(Moment m) {
        return there(m, CREW_SILENT).isPresent();
    }
}
