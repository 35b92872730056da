package in.lineclear.staff;

import static in.lineclear.staff.Lineside.when;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;

/** The model engineering official, who protects a work at which trains must stop and then passes a train over it. */
final class WorkSite {
    private static final String SHORT = "GR 15.09(1)(a)";
    private static final String LONG = "GR 15.09(1)(b)";
    private static final int METRES_OF_LATITUDE = 10;

    private WorkSite() {}

    static Optional<Advice> next(Lineside at) {
        boolean brief = at.scene().is(Cause.SHORT_WORK);
        String clause = brief ? SHORT : LONG;
        if (at.knows(Cue.PASSED)) {
            return when(
                    brief && !at.ground().since(Cue.PASSED).hasDone(Task.PROCEED),
                    () -> Advice.act(new Perform(Task.PROCEED, true), SHORT, "ground.proceed"));
        }
        if (at.knows(Cue.STOPPED_SHORT)) {
            return at.undo(Task.WORK, "GR 15.08(1)", "ground.make-safe")
                    .or(() -> at.see(Task.SIGNAL_PAST, clause, "ground.signal-past"));
        }
        List<Side> sides = at.scene().stretch().doubleLine()
                ? List.of(Side.REAR)
                : at.latitude().inAnyOrder("either side first", "", List.of(Side.values()));
        return when(
                !at.knows(Cue.IN_SIGHT),
                () -> sides.stream()
                        .flatMap(side -> (brief ? flags(at, side) : indicators(at, side)).stream())
                        .findFirst()
                        .or(() -> at.see(Task.WORK, "GR 15.08(1)", "ground.begin-work")
                                .map(Advice.alsoServing(clause))));
    }

    private static Optional<Advice> flags(Lineside at, Side side) {
        int banner = gauged(at, Figure.BANNER_METRES, Figure.NARROW_BANNER_METRES);
        Protection group = new Protection(
                0,
                gauged(at, Figure.WORK_DETONATORS_METRES, Figure.NARROW_WORK_DETONATORS_METRES),
                at.book().figure(Figure.FAR_DETONATORS),
                at.book().figure(Figure.DETONATOR_GAP_METRES));
        List<Integer> down = at.ground().distances(Item.DETONATOR, Road.OWN, side);
        int apart = at.book().figure(Figure.BEYOND_DETONATORS_METRES);
        return at.anyOf(
                        "signals",
                        List.of(
                                put(
                                        at,
                                        Item.HAND_SIGNAL,
                                        side,
                                        at.book().figure(Figure.SITE_SIGNAL_METRES),
                                        SHORT,
                                        "site-signal"),
                                put(at, Item.BANNER_FLAG, side, banner, SHORT, "banner"),
                                put(at, Item.HAND_SIGNAL, side, banner, SHORT, "banner-signal"),
                                Protecting.missing(at, group, down, false)
                                        .flatMap(metres -> at.lay(
                                                Item.DETONATOR,
                                                Road.OWN,
                                                side,
                                                metres,
                                                SHORT,
                                                "ground.site-detonator"))))
                .or(() -> {
                    List<Integer> three = down.stream()
                            .filter(metres -> Math.abs(metres - group.far()) <= group.count() * group.gap())
                            .toList();
                    List<Integer> places = List.of(three.get(0) - apart, three.get(three.size() - 1) + apart);
                    return when(
                            places.stream().noneMatch(place -> stands(at, Item.HAND_SIGNAL, side, place)),
                            () -> put(
                                    at,
                                    Item.HAND_SIGNAL,
                                    side,
                                    at.latitude().oneOf("stands beyond the detonators", side, places),
                                    SHORT,
                                    "detonator-signal"));
                });
    }

    /** The termination indicator for trains from one side stands on the other. */
    private static Optional<Advice> indicators(Lineside at, Side side) {
        int clear = (at.scene().load().trainLength() + 9) / 10 * 10;
        return at.anyOf(
                "indicators",
                List.of(
                        put(
                                at,
                                Item.STOP_INDICATOR,
                                side,
                                at.book().figure(Figure.STOP_INDICATOR_METRES),
                                LONG,
                                "stop-indicator"),
                        put(
                                at,
                                Item.CAUTION_INDICATOR,
                                side,
                                gauged(at, Figure.CAUTION_INDICATOR_METRES, Figure.NARROW_CAUTION_INDICATOR_METRES),
                                LONG,
                                "caution-indicator"),
                        put(
                                at,
                                Item.TERMINATION_INDICATOR,
                                side == Side.REAR ? Side.FRONT : Side.REAR,
                                clear,
                                LONG,
                                "termination-indicator")));
    }

    private static Optional<Advice> put(Lineside at, Item item, Side side, int metres, String clause, String caption) {
        return when(
                !stands(at, item, side, metres),
                () -> at.lay(item, Road.OWN, side, metres, clause, "ground." + caption));
    }

    private static boolean stands(Lineside at, Item item, Side side, int metres) {
        return at.ground().distances(item, Road.OWN, side).stream()
                .anyMatch(out -> Math.abs(out - metres) <= METRES_OF_LATITUDE);
    }

    private static int gauged(Lineside at, Figure broad, Figure other) {
        return at.book().figure(at.scene().isBroadGauge() ? broad : other);
    }
}
