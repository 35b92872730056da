package in.lineclear.rules;

import static in.lineclear.rules.Alarms.AT_ONCE;
import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.beats;
import static in.lineclear.rules.Alarms.beyond;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.isFitted;
import static in.lineclear.rules.Alarms.otherSide;
import static in.lineclear.rules.Alarms.within;
import static in.lineclear.rules.Faults.AT_THE_TAIL;
import static in.lineclear.rules.Faults.DANGEROUS;
import static in.lineclear.rules.Faults.EXAMINES;
import static in.lineclear.rules.Faults.SEES;
import static in.lineclear.rules.Faults.SILENT;
import static in.lineclear.rules.Faults.adviceAboutIt;
import static in.lineclear.rules.Faults.isFit;
import static in.lineclear.rules.Faults.leavesDoubt;
import static in.lineclear.rules.Faults.shows;
import static in.lineclear.rules.Faults.sighting;
import static in.lineclear.rules.Faults.sightingFromThere;
import static in.lineclear.rules.Faults.stage;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.clears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Route;
import in.lineclear.railway.Stage;
import in.lineclear.rulebook.BellSignal;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** BWM 3.3 to 3.5, SR 4.17/1, 4.29/3 and 4.42: the duties of the station that sees something wrong with a train. */
final class FaultSeen {
    /** What one attempt to stop a train takes, with a moment to turn to the next. */
    private static final int SECONDS_FOR_ONE_MEANS = 15;

    private static final Predicate<Moment> PASSES_IN_DANGER =
            SEES.and(stage(Stage.PASSING)).and(shows(DANGEROUS));
    private static final Predicate<Moment> GOES_ON =
            SEES.and(stage(Stage.ARRIVING).negate());
    private static final Predicate<Moment> CAME_FROM_THE_REAR =
            SEES.and(stage(Stage.LEAVING).negate()).and(m -> adviceAboutIt(m).isEmpty());
    private static final Predicate<Moment> WIRED = shows(DANGEROUS).and(m -> isFitted(m, Equipment.OVERHEAD_WIRES));
    private static final Predicate<Moment> THROWS_BACK = Occasion.of(
            SignalSet.class,
            (m, set) -> set.station().equals(m.station())
                    && !set.off()
                    && m.state().layout().signal(set.signal()).kind() != SignalKind.HOME);
    private static final Predicate<Moment> HAILS = orders(Order.STOP_SIGNAL).or(orders(Order.CALL_CREW));
    private static final Predicate<Moment> UNSAFE = tellsNeighbour(Message.TRAIN_UNSAFE);
    private static final BiPredicate<Moment, Moment> IT_STOPS = forIt(here(Arrived.class));

    /** Train Entering Section, and the attempt to stop the train, may come first. */
    private static final BiPredicate<Moment, Moment> IN_TIME_TO_STOP_IT = within(240);

    /** Only the warning that follows a signal passed at danger is owed for a crew that the station in rear has already reported. */
    private static final Predicate<Moment> IS_NEWS = m -> adviceAboutIt(m)
            .filter(advice -> advice.saw(here(RanPast.class)) || shows(SILENT).test(m))
            .isEmpty();

    static final List<Rule> RULES = List.of(
            critical("stop-attempted", "BWM 3.3(a)")
                    .when(PASSES_IN_DANGER)
                    .owe(forIt(HAILS).or(anywhere(THROWS_BACK)))
                    .unless(IT_STOPS)
                    .before(WorkingTheStation::isOutOfSight),
            minor("every-means-to-stop-it", "SR 4.29/3(i)")
                    .when(PASSES_IN_DANGER)
                    .owe((now, arose) -> sighting(arose)
                            .filter(seen -> seen.saw(THROWS_BACK)
                                    && seen.sawFor(arose.trainId(), orders(Order.STOP_SIGNAL))
                                    && seen.sawFor(arose.trainId(), orders(Order.CALL_CREW)))
                            .isPresent())
                    .unless(IT_STOPS.and(FaultSeen::hasLeftNoTime))
                    .before(IT_STOPS.or(WorkingTheStation::isOutOfSight))
                    .after("stop-attempted", "no-all-right-to-a-fault"),
            critical("no-starter-for-a-fault", "SR 4.29/3(i)")
                    .when(clears(SignalKind.STARTER))
                    .forbid(FaultSeen::beckonsATrainInDanger),
            critical("no-all-right-to-a-fault", "GR 4.42(2)")
                    .when(orders(Order.ALL_RIGHT))
                    .forbid(m -> sighting(m)
                            .filter(seen ->
                                    shows(DANGEROUS).or(shows(Condition.PARTED)).test(seen.first())
                                            && !isFit(seen, m.trainId()))
                            .isPresent()),
            critical("no-stop-signal-to-a-divided-train", "BWM 3.5(a)")
                    .when(orders(Order.STOP_SIGNAL))
                    .forbid(m -> m.train().progress().running()
                            && sighting(m)
                                    .filter(seen -> shows(Condition.PARTED).test(seen.first()))
                                    .isPresent()
                            && adviceAboutIt(m).isEmpty()),
            critical("stop-and-examine-sent", "BWM 3.3(b)")
                    .citing(shows(Condition.GUARD_SILENT), "SR 4.42/3")
                    .citing(shows(Condition.CREW_SILENT), "SR 4.42/4(i)")
                    .when(GOES_ON.and(shows(DANGEROUS).or(shows(SILENT))))
                    .provided(IS_NEWS)
                    .owe(ahead(beats(BellSignal.STOP_AND_EXAMINE))
                            .or((now, arose) -> shows(DANGEROUS).test(arose)
                                    && ahead(UNSAFE).test(now, arose)))
                    .unless(IT_STOPS)
                    .before(IN_TIME_TO_STOP_IT)
                    .after("stop-attempted", "bell-called-for"),
            major("irregularity-told", "BWM 3.3(b)")
                    .citing(shows(Condition.GUARD_SILENT), "SR 4.42/3")
                    .citing(shows(Condition.CREW_SILENT), "SR 4.42/4(i)")
                    .citing(shows(Condition.UNLIT_ENGINE), "SR 4.14/3")
                    .citing(shows(Condition.TAIL_UNLIT), "SR 4.17/1(f)")
                    .when(GOES_ON.and(shows(EnumSet.of(Condition.NO_TAIL, Condition.PARTED))
                            .negate()))
                    .provided(IS_NEWS)
                    .owe(ahead(UNSAFE))
                    .unless(IT_STOPS)
                    .before(PROMPTLY)
                    .after("stop-and-examine-sent", "tail-signal-sent", "alarm-called-for"),
            critical("tail-signal-sent", "BWM 3.4(a)")
                    .citing(shows(Condition.PARTED), "BWM 3.5(a)")
                    .citing(shows(Condition.TAIL_UNLIT), "SR 4.17/1(f)")
                    .when(GOES_ON.and(shows(AT_THE_TAIL)))
                    .owe(ahead(beats(BellSignal.NO_TAIL_LAMP)))
                    .unless(IT_STOPS)
                    .before(IN_TIME_TO_STOP_IT)
                    .after("division-signalled", "bell-called-for"),
            critical("division-signalled", "BWM 3.5(a)")
                    .halting()
                    .when(CAME_FROM_THE_REAR.and(shows(Condition.PARTED)))
                    .owe(onSection(beats(BellSignal.TRAIN_DIVIDED)))
                    .before(AT_ONCE)
                    .after("bell-called-for"),
            minor("rear-warned-first", "BWM 3.5(a)")
                    .when(beats(BellSignal.NO_TAIL_LAMP))
                    .forbid(m -> otherSide(m)
                            .flatMap(Faults::sightingFromThere)
                            .filter(seen -> shows(Condition.PARTED).test(seen.first())
                                    && !seen.sawThere(beats(BellSignal.TRAIN_DIVIDED)))
                            .isPresent())
                    .per(Moment::other),
            minor("fault-reported", "SR 4.17/1(a)")
                    .citing(WIRED, "SR 4.29/3(i)")
                    .citing(shows(Condition.GUARD_SILENT), "SR 4.42/3")
                    .citing(shows(Condition.CREW_SILENT), "SR 4.42/4(i)")
                    .when(GOES_ON.and(
                            WIRED.or(shows(SILENT)).or(shows(EnumSet.of(Condition.NO_TAIL, Condition.PARTED)))))
                    .provided(IS_NEWS)
                    .owe(anywhere(tellsControl(Message.TRAIN_UNSAFE).or(tellsControl(Message.SWITCH_OFF))))
                    .unless(IT_STOPS)
                    .after("stop-and-examine-sent", "tail-signal-sent", "alarm-called-for"),
            major("power-cut-asked", "SR 4.29/3(i)")
                    .when(GOES_ON.and(WIRED))
                    .owe(anywhere(informs(Party.TRACTION_POWER, Message.SWITCH_OFF)))
                    .unless(IT_STOPS)
                    .before(PROMPTLY)
                    .after("stop-and-examine-sent", "alarm-called-for"),
            critical("rear-told-of-damage", "BWM 3.3(d)")
                    .when(CAME_FROM_THE_REAR.and(shows(Condition.HANGING_PART)))
                    .owe(onSection(UNSAFE))
                    .before(within(600).or(onSection(GIVES)))
                    .after("stop-and-examine-sent", "alarm-called-for"),
            minor("engineers-told-of-damage", "BWM 3.3(d)")
                    .when(CAME_FROM_THE_REAR.and(shows(Condition.HANGING_PART)))
                    .owe(anywhere(informs(Party.ENGINEERS, Message.TRAIN_UNSAFE)))
                    .after("rear-told-of-damage", "alarm-called-for"),
            minor("all-right-passed-on", "BWM 3.3(d)")
                    .when(isTold(Message.ALL_RIGHT).or(EXAMINES))
                    .provided(m -> sighting(m)
                            .filter(seen -> seen.sawThere(UNSAFE)
                                    && !stage(Stage.LEAVING).test(seen.first())
                                    && shows(Condition.HANGING_PART).test(seen.first()))
                            .isPresent())
                    .owe((now, arose) -> tellsNeighbour(Message.ALL_RIGHT).test(now)
                            && sighting(arose)
                                    .filter(seen -> seen.first().sameSection(now))
                                    .isPresent())
                    .after("alarm-called-for"),
            minor("clearance-passed-ahead", "BWM 3.5(g)")
                    .when(isTold(Message.RUNAWAY_STOPPED).or(isTold(Message.RESUME_BLOCK)))
                    .provided(m -> sightingFromThere(m)
                            .filter(seen -> shows(Condition.PARTED).test(seen.first())
                                    && leavesDoubt(seen)
                                    && seen.sawFor(seen.first().trainId(), DEPARTS))
                            .isPresent())
                    .owe(beyond(tellsNeighbour(Message.ALL_RIGHT)))
                    .per(Moment::other)
                    .after("alarm-called-for"));

    private FaultSeen() {}

    /** Whether the train stopped so soon after one attempt that no other could have followed, with no time lost on anything else. */
    private static boolean hasLeftNoTime(Moment now, Moment arose) {
        return sighting(now)
                .filter(seen ->
                        !seen.saw(here(Refused.class).or(here(Ordered.class).and(HAILS.negate()))))
                .flatMap(seen -> seen.fromLast(HAILS.or(THROWS_BACK)))
                .filter(last -> now.state().now() - last.first().state().now() < SECONDS_FOR_ONE_MEANS)
                .isPresent();
    }

    /** Whether the signal lies ahead of a train that is still running in, and on which something dangerous has been seen. */
    private static boolean beckonsATrainInDanger(Moment m) {
        Signal starter = m.state().layout().signal(((SignalSet) m.event()).signal());
        return m.history()
                .latest(seen -> SEES.and(shows(DANGEROUS)).test(seen.first()))
                .map(seen -> m.state().trains().get(seen.first().trainId()))
                .filter(train ->
                        train.is(Phase.ARRIVING) && train.progress().to().equals(m.station()))
                .filter(train -> starter.equals(m.state()
                        .layout()
                        .stopSignalAtEndOf(train.place().headTrack(), train.facing())
                        .orElseGet(() ->
                                Route.ahead(m.state(), train, train.facing()).exit())))
                .isPresent();
    }

    /** An occasion on the section that the train has gone on into. */
    private static BiPredicate<Moment, Moment> ahead(Predicate<Moment> occasion) {
        return (now, arose) -> now.sameSection(arose) == stage(Stage.LEAVING).test(arose) && occasion.test(now);
    }
}
