package in.lineclear.rules;

import static in.lineclear.rules.Alarms.PASSES_THE_HOME;
import static in.lineclear.rules.Alarms.about;
import static in.lineclear.rules.Alarms.anywhere;
import static in.lineclear.rules.Alarms.arranges;
import static in.lineclear.rules.Alarms.forIt;
import static in.lineclear.rules.Alarms.within;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.orders;
import static in.lineclear.rules.Occasions.reported;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.PointsClamped;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Report;
import in.lineclear.railway.Route;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** GR 4.62 and 4.64: a material train in the section, and stabled at the station. */
final class MaterialWorking {
    private static final Predicate<Moment> WANTED = reported(Report.MATERIAL_WANTED);
    private static final Predicate<Moment> GOES =
            STARTS.and(m -> about(m, WANTED).isPresent());
    private static final Predicate<Moment> TO_STABLE = reported(Report.STABLE_WANTED);

    /** Another train is let into the station, or out of it. */
    private static final BiPredicate<Moment, Moment> ANOTHER_MOVES = (now, arose) -> !now.sameTrain(arose)
            && PASSES_THE_HOME.or(STARTS).test(now)
            && within(900).test(now, arose);

    static final List<Rule> RULES = List.of(
            major("material-train-permitted", "GR 4.62")
                    .awaited()
                    .when(WANTED)
                    .owe((now, arose) -> about(arose, WANTED)
                            .orElseThrow()
                            .fromLast(tellsNeighbour(Message.MATERIAL_TRAIN))
                            .filter(asked -> asked.sawThere(isTold(Message.ACKNOWLEDGE)))
                            .isPresent())
                    .before(forIt(STARTS))
                    .after("alarm-called-for"),
            critical("material-train-by-day", "SR 4.62/1(f)")
                    .when(GOES)
                    .forbid(m -> Setting.isNight(m.state().now())
                            && !about(m, WANTED).orElseThrow().saw(reported(Report.NIGHT_WORK_ALLOWED))),
            critical("stabled-train-secured", "GR 4.64(2)")
                    .when(TO_STABLE)
                    .owe(forIt(orders(Order.SECURE)))
                    .before(ANOTHER_MOVES),
            critical("points-locked-against-it", "GR 4.64(2)")
                    .when(TO_STABLE)
                    .owe((now, arose) -> isProtected(now.state().after(now.event()), arose.trainId()))
                    .before(ANOTHER_MOVES)
                    .after("stabled-train-secured"),
            critical("points-stay-locked", "GR 4.64(2)")
                    .when(here(PointsClamped.class))
                    .forbid(m -> m.history()
                            .latest(any -> TO_STABLE.test(any.first())
                                    && isProtected(m.state(), any.first().trainId())
                                    && !isProtected(
                                            m.state().after(m.event()),
                                            any.first().trainId()))
                            .isPresent()),
            major("padlock-keys-kept", "GR 4.64(2)")
                    .when(TO_STABLE)
                    .owe(anywhere(arranges(Measure.KEYS_KEPT)))
                    .before(ANOTHER_MOVES)
                    .after("points-locked-against-it"),
            minor("stabled-line-collared", "SR 4.64/1")
                    .when(TO_STABLE)
                    .owe(anywhere(arranges(Measure.SIGNAL_COLLARS)))
                    .before(ANOTHER_MOVES)
                    .after("points-locked-against-it"));

    private MaterialWorking() {}

    /** Whether at each end of its line some points lie against it and are clamped. */
    private static boolean isProtected(State state, String id) {
        Layout layout = state.layout();
        Train train = state.trains().get(id);
        return train != null
                && layout.lineOn(train.place().headTrack()).isPresent()
                && Stream.of(Direction.values()).allMatch(end -> {
                    List<String> throat = Route.throat(layout, train.place().headTrack(), end);
                    return layout.facing(throat, end.opposite()).stream()
                            .anyMatch(points -> !points.isTrap()
                                    && !points.isCrossover()
                                    && state.panel().clamped().contains(points.id())
                                    && !throat.contains(
                                            state.panel().reversed().contains(points.id())
                                                    ? points.reverse()
                                                    : points.normal()));
                });
    }
}
