package in.lineclear.rules;

import static in.lineclear.rules.Alarms.ACCEPTS;
import static in.lineclear.rules.Alarms.AT_ONCE;
import static in.lineclear.rules.Alarms.PASSES_THE_HOME;
import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.SENDS;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.arranges;
import static in.lineclear.rules.Alarms.beats;
import static in.lineclear.rules.Alarms.beyond;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.otherSide;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.HELD_OUTSIDE;
import static in.lineclear.rules.Occasions.RINGS;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.code;
import static in.lineclear.rules.Occasions.hears;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Report;
import in.lineclear.railway.Route;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** BWM 3.5 to 3.7 and GR 6.11: vehicles that are running away. */
final class LooseVehicles {
    private static final Predicate<Moment> ESCAPE = here(Escaped.class);
    private static final Predicate<Moment> DIVIDED = hears(BellSignal.TRAIN_DIVIDED);
    private static final Predicate<Moment> WARNED =
            DIVIDED.or(hears(BellSignal.RUNAWAY_WRONG_LINE)).or(hears(BellSignal.RUNAWAY_RIGHT_LINE));
    private static final Predicate<Moment> RIGHT_LINE = m -> m.isDoubleLine()
            && (m.event() instanceof Escaped away
                    ? !away.wrongLine()
                    : hears(BellSignal.RUNAWAY_RIGHT_LINE).test(m));
    private static final Predicate<Moment> LOOSE =
            m -> m.trainIs(train -> train.kind().isLoose() && !train.powered());
    private static final Predicate<Moment> REACH_THE_HOME = here(RanPast.class).and(LOOSE);
    private static final Predicate<Moment> CAUGHT =
            here(Arrived.class).and(LOOSE).or(reported(Report.DANGER_REMOVED));
    /** That the section is obstructed does not say that the vehicles have stopped. A kilometre does. */
    private static final Predicate<Moment> PLACED = m -> m.fields().namesAKilometre();

    private static final Predicate<Moment> AT_A_STAND = isTold(Message.RUNAWAY_STOPPED)
            .or(isTold(Message.OBSTRUCTED).or(isTold(Message.SUSPEND_BLOCK)).and(PLACED))
            .or(reported(Report.DISABLED));
    private static final Predicate<Moment> SAYS_THEY_STAND = tellsNeighbour(Message.RUNAWAY_STOPPED)
            .or(tellsNeighbour(Message.RESUME_BLOCK))
            .or(tellsNeighbour(Message.ALL_RIGHT))
            .or(tellsNeighbour(Message.OBSTRUCTED)
                    .or(tellsNeighbour(Message.SUSPEND_BLOCK))
                    .and(PLACED));
    private static final Predicate<Moment> CALLS_THEM =
            beats(BellSignal.RUNAWAY_WRONG_LINE).or(beats(BellSignal.RUNAWAY_RIGHT_LINE));

    static final List<Rule> RULES = List.of(
            critical("runaway-signalled", "BWM 3.6(a)")
                    .citing(RIGHT_LINE, "BWM 3.7(a)")
                    .halting()
                    .when(ESCAPE)
                    .owe((now, arose) ->
                            now.sameSection(arose) && beats(signalFor(arose)).test(now))
                    .before(AT_ONCE)
                    .after("bell-called-for"),
            critical("those-aboard-told", "BWM 3.6(e)")
                    .citing(RIGHT_LINE, "BWM 3.7(e)")
                    .when(ESCAPE)
                    .provided(m -> ((Escaped) m.event()).aboard() != Term.NOBODY)
                    .owe(onSection(tellsNeighbour(Message.RUNAWAY)
                            .and(saying(Field.ABOARD, Term.PEOPLE).or(saying(Field.ABOARD, Term.LIVESTOCK)))))
                    .before(PROMPTLY)
                    .after("runaway-signalled", "alarm-called-for", "alarm-true"),
            critical("runaway-not-called-off", "BWM 3.6(f)")
                    .citing(began(DIVIDED).or(LooseVehicles::mayRollBack), "BWM 3.5(g)")
                    .when(SAYS_THEY_STAND.or(beats(BellSignal.CANCEL).and(LooseVehicles::lastRangTheAlarm)))
                    .forbid(m -> loose(m).isPresent() || mayRollBack(m))
                    .per(Moment::other)
                    .after("alarm-called-for", "bell-called-for"),
            minor("runaway-reported", "GR 6.11")
                    .when(ESCAPE)
                    .owe(anywhere(tellsControl(Message.RUNAWAY)))
                    .after("runaway-signalled", "alarm-called-for"),
            critical("runaway-line-closed", "BWM 3.6(c)")
                    .halting()
                    .wrongAuthority()
                    .citing(began(DIVIDED), "BWM 3.5(b)")
                    .citing(began(RIGHT_LINE), "BWM 3.7(c)")
                    .when(SENDS.or(ACCEPTS))
                    .forbid(m -> loose(m).filter(alarm -> closes(alarm.first(), SENDS.test(m)))
                            .isPresent())
                    .per(Moment::other),
            critical("no-train-towards-the-runaway", "BWM 3.5(b)")
                    .halting()
                    .when(GIVES)
                    .forbid(LooseVehicles::isComingFromBeyond)
                    .per(Moment::other),
            minor("refused-for-the-runaway", "BWM 3.2(a)")
                    .when(isTold(Message.ASK_LINE_CLEAR))
                    .provided(LooseVehicles::isComingFromBeyond)
                    .owe(onSection(says(Message.REFUSE_LINE_CLEAR)
                            .or(beats(BellSignal.OBSTRUCTION_DANGER))
                            .or(GIVES)))
                    .before(PROMPTLY)
                    .per(Moment::other),
            major("approaching-crew-warned", "BWM 3.5(b)")
                    .when(HELD_OUTSIDE)
                    .provided(LooseVehicles::isComingFromBeyond)
                    .owe((now, arose) -> otherSide(arose)
                            .flatMap(LooseVehicles::alarm)
                            .filter(alarm -> alarm.sawFor(
                                    arose.trainId(), orders(Order.BRIEF).or(orders(Order.CALL_CREW))))
                            .isPresent())
                    .unless(forIt(PASSES_THE_HOME)
                            .or((now, arose) -> !isComingFromBeyond(arose))
                            .and(PROMPTLY.negate()))
                    .before(PROMPTLY),
            critical("runaway-stopped-or-passed-on", "BWM 3.5(b)")
                    .when(WARNED)
                    .provided(m -> !Examining.isACrewWithoutAuthority(m) && mayCome(m))
                    .owe(onSection(arranges(Measure.SAND).or(arranges(Measure.DERAILER)))
                            .or((now, arose) -> beyond(CALLS_THEM).test(now, arose) && !mustStopThem(arose)))
                    .unless((now, arose) -> loose(arose).isEmpty() && !PROMPTLY.test(now, arose))
                    .before(PROMPTLY.or(onSection(here(Sighted.class).and(LOOSE))))
                    .per(Moment::other),
            critical("runaway-given-a-free-road", "BWM 3.5(b)")
                    .when(REACH_THE_HOME)
                    .forbid(m -> m.state().isOccupied(roadAhead(m).tracks())),
            major("runaway-turned-aside", "BWM 3.5(b)")
                    .when(REACH_THE_HOME)
                    .provided(m -> mustStopThem(m) || !isPassedOn(m))
                    .require(LooseVehicles::isTurnedAside)
                    .after("runaway-given-a-free-road", "runaway-stopped-or-passed-on"),
            critical("no-dead-end-for-people", "BWM 3.5(e)")
                    .when(REACH_THE_HOME)
                    .provided(LooseVehicles::carriesLife)
                    .forbid(LooseVehicles::leadsToADeadEnd),
            critical("nobody-derailed", "SR 6.11.01")
                    .when(arranges(Measure.DERAILER)
                            .or(here(Sighted.class)
                                    .and(LOOSE)
                                    .and(m -> m.state()
                                            .troubles()
                                            .from(Measure.DERAILER, m.station(), m.other())
                                            .isPresent())))
                    .forbid(LooseVehicles::carriesLife)
                    .per(Moment::other),
            major("runaway-accounted-for", "BWM 3.6(f)")
                    .citing(began(DIVIDED), "BWM 3.5(g)")
                    .citing(began(RIGHT_LINE), "BWM 3.7(f)")
                    .awaited()
                    .when(CAUGHT)
                    .provided(m -> loose(m).isPresent())
                    .owe((now, arose) -> now.sameSection(arose)
                            && (began(DIVIDED).test(arose)
                                            ? tellsNeighbour(Message.RUNAWAY_STOPPED)
                                            : beats(BellSignal.TRAIN_OUT))
                                    .test(now))
                    .per(Moment::other)
                    .after("alarm-called-for"),
            critical("relief-waits-for-the-runaway", "BWM 3.6(d)")
                    .citing(began(DIVIDED), "BWM 3.5(f)")
                    .when(STARTS.and(holds(Form.T_A_602)))
                    .provided(m -> alarm(m).filter(alarm -> !DIVIDED.test(alarm.first()) || loose(m).isPresent())
                            .isPresent())
                    .require(m -> m.state().now()
                                    - alarm(m).orElseThrow().first().state().now()
                            >= 60
                                    * (m.book().figure(Figure.RUNAWAY_MINUTES)
                                            + m.state()
                                                    .layout()
                                                    .runningMinutes(m.station(), m.other(), TrainKind.GOODS))));

    private LooseVehicles() {}

    static Optional<Episode> alarm(Moment m) {
        return there(m, WARNED.or(ESCAPE))
                .filter(alarm -> !alarm.isWithdrawn() && !Examining.isACrewWithoutAuthority(m));
    }

    /** Whether this station has seen a train come in divided up a gradient, and has no word of the rest. */
    private static boolean mayRollBack(Moment m) {
        return m.state().layout().fallsFrom(m.station(), m.other())
                && there(m, Faults.SEES.and(Faults.shows(Condition.PARTED)))
                        .filter(seen -> !seen.sawThere(
                                AT_A_STAND.or(isTold(Message.ALL_RIGHT)).or(isTold(Message.RESUME_BLOCK))))
                        .isPresent();
    }

    private static boolean lastRangTheAlarm(Moment m) {
        return there(m, ESCAPE.or(Faults.SEES))
                .flatMap(trouble -> trouble.fromLast(
                        RINGS.and(m::sameSection).and(code(BellSignal.CANCEL).negate())))
                .filter(last -> CALLS_THEM.or(beats(BellSignal.TRAIN_DIVIDED)).test(last.first()))
                .isPresent();
    }

    /** The alarm, for as long as nobody knows the vehicles to be at a stand. */
    static Optional<Episode> loose(Moment m) {
        return alarm(m).filter(alarm -> !alarm.sawThere(AT_A_STAND.or(CAUGHT))
                && !(alarm.sawThere(hears(BellSignal.TRAIN_OUT))
                        && (DIVIDED.test(alarm.first()) || alarm.going().isEmpty())));
    }

    static boolean hasCaughtThem(Moment m) {
        return alarm(m).filter(alarm -> alarm.sawThere(CAUGHT)).isPresent();
    }

    /** The signal for the vehicles of an alarm, at whichever station rings it. */
    static BellSignal signalFor(Moment alarm) {
        return RIGHT_LINE.test(alarm) ? BellSignal.RUNAWAY_RIGHT_LINE : BellSignal.RUNAWAY_WRONG_LINE;
    }

    /** A rear portion has its Guard aboard. */
    static boolean carriesLife(Moment m) {
        return alarm(m).filter(alarm -> DIVIDED.test(alarm.first())
                        || alarm.sawThere(isTold(Message.RUNAWAY)
                                .and(told -> told.fields().has(Field.ABOARD)
                                        && !told.fields().says(Field.ABOARD, Term.NOBODY))))
                .isPresent();
    }

    private static Predicate<Moment> began(Predicate<Moment> how) {
        return m -> alarm(m).map(Episode::first).filter(how).isPresent();
    }

    /** Vehicles on the wrong line close both lines. A divided train, or vehicles on the right line, close only their own. */
    private static boolean closes(Moment alarm, boolean outward) {
        return !alarm.isDoubleLine()
                || (DIVIDED.test(alarm) ? outward : !RIGHT_LINE.test(alarm) || ESCAPE.test(alarm) == outward);
    }

    private static boolean mayCome(Moment warning) {
        return !DIVIDED.test(warning) || warning.state().layout().fallsFrom(warning.other(), warning.station());
    }

    /** They may be let through only on to a level line that is empty, and that has a station to warn. */
    private static boolean mustStopThem(Moment m) {
        return otherSide(m)
                .filter(far -> !m.state().layout().fallsFrom(m.station(), far.other())
                        && far.section().isIdle())
                .isEmpty();
    }

    /** Whether the station on the other side has been warned of them. */
    private static boolean isPassedOn(Moment m) {
        return alarm(m).filter(alarm -> alarm.saw(CALLS_THEM.and(rung -> !rung.sameSection(m))))
                .isPresent();
    }

    /** Whether vehicles in the section on the other side could run on to meet a train from the moment's neighbour. */
    private static boolean isComingFromBeyond(Moment m) {
        return otherSide(m)
                .flatMap(LooseVehicles::loose)
                .filter(alarm -> WARNED.and(RIGHT_LINE.negate()).test(alarm.first()))
                .isPresent();
    }

    private static Route roadAhead(Moment m) {
        return Route.ahead(m.state(), m.train(), m.train().facing());
    }

    private static boolean leadsToADeadEnd(Moment m) {
        Signal starter = roadAhead(m).exit();
        return starter == null || Route.beyond(m.state(), starter).exit() == null;
    }

    private static boolean isTurnedAside(Moment m) {
        Layout layout = m.state().layout();
        Signal starter = roadAhead(m).exit();
        boolean noLoopFree = layout.station(m.station()).lines().stream()
                .allMatch(line -> line.main() || m.state().isOccupied(List.of(line.track())));
        return starter == null
                || leadsToADeadEnd(m)
                || noLoopFree
                || (layout.lineOn(layout.approachTo(starter))
                                .filter(line -> !line.main())
                                .isPresent()
                        && !Route.beyond(m.state(), starter).set());
    }
}
