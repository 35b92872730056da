package in.lineclear.rules;

import static in.lineclear.rules.Alarms.ACCEPTS;
import static in.lineclear.rules.Alarms.AT_ONCE;
import static in.lineclear.rules.Alarms.PROMPTLY;
import static in.lineclear.rules.Alarms.SENDS;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.arranges;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.informs;
import static in.lineclear.rules.Alarms.isFitted;
import static in.lineclear.rules.Alarms.saying;
import static in.lineclear.rules.Alarms.there;
import static in.lineclear.rules.Alarms.within;
import static in.lineclear.rules.Faults.adviceAboutIt;
import static in.lineclear.rules.Faults.shows;
import static in.lineclear.rules.Faults.sighting;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Field;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** GR 6.10: a burning vehicle at the station, and a fire on the overhead equipment. */
final class Fires {
    private static final Predicate<Moment> BURNS_HERE =
            here(Arrived.class).and(m -> burning(m).isPresent());
    private static final Predicate<Moment> ON_THE_WIRES = reported(Report.TRACTION_FIRE);
    private static final Predicate<Moment> ANY_FIRE = BURNS_HERE.or(ON_THE_WIRES);
    private static final Predicate<Moment> POWER_OFF =
            informs(Party.TRACTION_POWER, Message.FIRE).or(informs(Party.TRACTION_POWER, Message.SWITCH_OFF));
    private static final Predicate<Moment> WATER = orders(Order.POUR_WATER).or(arranges(Measure.HOSE_ON_THE_WIRES));

    /** Time to look the train over, empty it and make every call first. */
    private static final BiPredicate<Moment, Moment> TOO_LATE = within(1200);

    static final List<Rule> RULES = List.of(
            critical("passengers-first", "SR 6.10.02(b)")
                    .when(BURNS_HERE)
                    .provided(m -> m.train().kind().carriesPassengers())
                    .owe(forIt(orders(Order.DETRAIN)))
                    .before(PROMPTLY.or(forIt(WATER.or(orders(Order.EXAMINE))
                            .or(orders(Order.ISOLATE))
                            .or(orders(Order.FIGHT_FIRE))
                            .or(orders(Order.CUT_OFF))))),
            critical("fire-isolated", "SR 6.10.02(a)")
                    .when(BURNS_HERE)
                    .owe(forIt(orders(Order.ISOLATE)
                            .and(m -> Integer.parseInt(((Ordered) m.event()).target())
                                    >= m.book().figure(Figure.FIRE_GAP_METRES))))
                    .before(TOO_LATE),
            major("fire-fought", "SR 6.10.02(a)")
                    .when(BURNS_HERE)
                    .owe(forIt(orders(Order.FIGHT_FIRE).or(orders(Order.POUR_WATER))))
                    .before(TOO_LATE)
                    .after("fire-isolated"),
            major("fire-brigade-called", "SR 6.10.01(a)")
                    .when(ANY_FIRE)
                    .owe(hasDone(informs(Party.FIRE_STATION, Message.FIRE)))
                    .before(TOO_LATE)
                    .after("alarm-called-for"),
            minor("security-told", "SR 6.10.01(a)")
                    .when(ANY_FIRE)
                    .owe(hasDone(informs(Party.SECURITY, Message.FIRE)))
                    .after("fire-brigade-called", "alarm-called-for"),
            minor("fire-reported", "GR 6.07(1)")
                    .when(ANY_FIRE)
                    .owe(hasDone(tellsControl(Message.FIRE).or(tellsControl(Message.TRAIN_UNSAFE))))
                    .after("fire-brigade-called", "alarm-called-for"),
            critical("no-water-near-live-wires", "SR 6.10.05(a)")
                    .when(WATER)
                    .forbid(m -> isFitted(m, Equipment.OVERHEAD_WIRES)
                            && m.history()
                                    .latest(any -> any.saw(POWER_OFF)
                                            && orders(Order.POUR_WATER).test(m))
                                    .isEmpty()),
            critical("traction-power-told", "SR 6.10.03(c)")
                    .when(ON_THE_WIRES)
                    .owe(anywhere(POWER_OFF))
                    .before(AT_ONCE)
                    .after("alarm-called-for"),
            major("wires-made-dead", "SR 6.10.05(a)")
                    .when(BURNS_HERE)
                    .provided(m -> isFitted(m, Equipment.OVERHEAD_WIRES))
                    .owe(hasDone(POWER_OFF))
                    .before(TOO_LATE)
                    .after("no-water-near-live-wires", "alarm-called-for"),
            critical("neighbour-told-of-fire", "GR 6.01(1)")
                    .when(ON_THE_WIRES)
                    .owe(onSection(tellsNeighbour(Message.FIRE)))
                    .before(PROMPTLY)
                    .after("traction-power-told", "alarm-called-for"),
            critical("kept-from-the-fire", "GR 6.01(1)")
                    .halting()
                    .wrongAuthority()
                    .when(SENDS.or(ACCEPTS))
                    .forbid(m -> there(m, ON_THE_WIRES.or(isTold(Message.FIRE)))
                            .filter(fire -> !fire.sawThere(reported(Report.FIRE_OUT)))
                            .isPresent())
                    .per(Moment::other));

    private Fires() {}

    /** From the first word of a fire on the moment's train. */
    static Optional<Episode> burning(Moment m) {
        return sighting(m)
                .filter(seen -> shows(Condition.FIRE).test(seen.first()))
                .map(seen -> adviceAboutIt(m).orElse(seen));
    }

    static boolean isKnown(Moment m) {
        return m.history()
                .latest(any -> shows(Condition.FIRE)
                        .or(ON_THE_WIRES)
                        .or(saying(Field.TROUBLE, Term.FIRE))
                        .or(isTold(Message.FIRE))
                        .test(any.first()))
                .isPresent();
    }

    private static BiPredicate<Moment, Moment> hasDone(Predicate<Moment> deed) {
        return (now, arose) ->
                deed.test(now) || burning(arose).filter(fire -> fire.saw(deed)).isPresent();
    }
}
