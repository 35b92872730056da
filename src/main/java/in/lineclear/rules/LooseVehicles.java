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
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.says;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Runaway.CAUGHT;
import static in.lineclear.rules.Runaway.DIVIDED;
import static in.lineclear.rules.Runaway.ESCAPE;
import static in.lineclear.rules.Runaway.LOOSE;
import static in.lineclear.rules.Runaway.PLACED;
import static in.lineclear.rules.Runaway.RIGHT_LINE;
import static in.lineclear.rules.Runaway.WARNED;
import static in.lineclear.rules.Runaway.alarm;
import static in.lineclear.rules.Runaway.began;
import static in.lineclear.rules.Runaway.hasHadTimeToStop;
import static in.lineclear.rules.Runaway.loose;
import static in.lineclear.rules.Runaway.mayRollBack;
import static in.lineclear.rules.Runaway.signalFor;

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
import in.lineclear.railway.Route;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.function.Predicate;

/** BWM 3.5 to 3.7 and GR 6.11: vehicles that are running away. */
final class LooseVehicles {
    private static final Predicate<Moment> REACH_THE_HOME = here(RanPast.class).and(LOOSE);
    private static final Predicate<Moment> CALLS_IT_CLEAR = tellsNeighbour(Message.RUNAWAY_STOPPED)
            .or(tellsNeighbour(Message.RESUME_BLOCK))
            .or(tellsNeighbour(Message.ALL_RIGHT));
    private static final Predicate<Moment> SAYS_WHERE_THEY_STAND = tellsNeighbour(Message.OBSTRUCTED)
            .or(tellsNeighbour(Message.SUSPEND_BLOCK))
            .and(PLACED);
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
                    .citing(began(DIVIDED).or(Runaway::mayRollBack), "BWM 3.5(g)")
                    .when(CALLS_IT_CLEAR
                            .or(SAYS_WHERE_THEY_STAND.and(m -> !hasHadTimeToStop(m)))
                            .or(beats(BellSignal.CANCEL).and(LooseVehicles::lastRangTheAlarm)))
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
                            .flatMap(Runaway::alarm)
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
                    .provided(Runaway::carriesLife)
                    .forbid(LooseVehicles::leadsToADeadEnd),
            critical("nobody-derailed", "SR 6.11.01")
                    .when(arranges(Measure.DERAILER)
                            .or(here(Sighted.class)
                                    .and(LOOSE)
                                    .and(m -> m.state()
                                            .troubles()
                                            .from(Measure.DERAILER, m.station(), m.other())
                                            .isPresent())))
                    .forbid(Runaway::carriesLife)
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
                    .require(Runaway::hasHadTimeToStop));

    private LooseVehicles() {}

    private static boolean lastRangTheAlarm(Moment m) {
        return there(m, ESCAPE.or(Faults.SEES))
                .flatMap(trouble -> trouble.fromLast(
                        RINGS.and(m::sameSection).and(code(BellSignal.CANCEL).negate())))
                .filter(last -> CALLS_THEM.or(beats(BellSignal.TRAIN_DIVIDED)).test(last.first()))
                .isPresent();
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
                .flatMap(Runaway::loose)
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
