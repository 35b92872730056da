package in.lineclear.staff;

import static in.lineclear.staff.Lineside.when;

import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Burst;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How the model lays and lifts the detonators that protect a train. */
final class Protecting {
    private static final int METRES_OUT_OF_TRUE = 4;
    private static final int METRES_OF_LATITUDE = 10;

    private Protecting() {}

    /** A train that comes before the detonators are down gets one where the model stands. */
    static Optional<Advice> againstATrainInSight(Lineside at) {
        return at.ground()
                .coming()
                .filter(train -> !at.knows(Cue.STOPPED_SHORT))
                .flatMap(train -> {
                    int out = at.ground().out(train.side(), at.here());
                    boolean needed = out > 0
                            && at.ground().distances(Item.DETONATOR, train.road(), train.side()).stream()
                                    .noneMatch(metres -> metres >= out - METRES_OF_LATITUDE * 2)
                            && at.ground().since(Cue.IN_SIGHT).story().stream()
                                    .noneMatch(logged -> logged.event() instanceof Laid
                                            || logged.event() instanceof Burst
                                            || logged.event() instanceof Refused);
                    return when(
                                    needed,
                                    () -> at.lay(
                                            Item.DETONATOR,
                                            train.road(),
                                            train.side(),
                                            out,
                                            "GR 6.03(1)(i)(h)",
                                            "ground.lay-at-once"))
                            .or(() -> when(
                                    out > 0,
                                    () -> at.see(Task.SHOW_DANGER, "GR 6.03(1)(i)(h)", "ground.show-danger-to-train")));
                });
    }

    /** The next detonator on one side. {@code clause} is the one that sends the model there. */
    static Optional<Advice> protect(Lineside at, Side side, Road road, String clause) {
        if (at.knows(Cue.IN_SIGHT)) {
            return Optional.empty();
        }
        Protection book = Protection.of(at.ground(), side, at.book());
        List<Integer> down = at.ground().distances(Item.DETONATOR, road, side);
        String how = at.isCutOff() ? clause : "GR 6.03(1)(i)(b)";
        int near = book.near()
                + at.latitude().oneOf("paces the distance", side, List.of(0, -METRES_OF_LATITUDE, METRES_OF_LATITUDE));
        String caption = at.scene().backTo() > 0
                ? "-backing"
                : at.isCutOff() ? "-cut-off" : road == Road.ADJACENT ? "-adjacent" : "";
        return when(
                        down.stream().noneMatch(metres -> Math.abs(metres - book.near()) <= 2 * METRES_OF_LATITUDE),
                        () -> at.lay(Item.DETONATOR, road, side, near, how, "ground.lay-near" + caption))
                .or(() -> missing(at, book, down, isALeastDistance(at))
                        .flatMap(metres -> at.lay(
                                Item.DETONATOR,
                                road,
                                side,
                                metres,
                                how,
                                "ground.lay-far" + (at.isCutOff() ? "-cut-off" : ""))))
                .map(advice ->
                        at.see(Task.SHOW_DANGER, how, "ground.show-danger").orElse(advice))
                .map(Advice.alsoServing(clause));
    }

    /** The group may end at the book's distance instead of beginning there, unless that distance is a least one. */
    static Optional<Integer> missing(Lineside at, Protection book, List<Integer> down, boolean atLeast) {
        List<Integer> firsts = IntStream.range(0, book.count())
                .mapToObj(i -> book.far() + (atLeast ? i : -i) * book.gap())
                .toList();
        return at.latitude().inAnyOrder("begins the group elsewhere", book.far(), firsts).stream()
                .map(first -> book.group(first).stream()
                        .filter(spot ->
                                down.stream().noneMatch(metres -> Math.abs(metres - spot) <= METRES_OUT_OF_TRUE))
                        .toList())
                .min(Comparator.comparing(List::size))
                .orElseThrow()
                .stream()
                .findFirst();
    }

    /** Whatever the trainee has laid that lies near none of the book's places. */
    static Optional<Advice> tidy(Lineside at) {
        Ground ground = at.ground();
        return when(
                !at.knows(Cue.IN_SIGHT),
                () -> ground.laid().stream()
                        .filter(Laid::own)
                        .filter(thing -> {
                            Side side = ground.sideOf(thing.at());
                            Protection book = Protection.of(ground, side, at.book());
                            int out = ground.out(side, thing.at());
                            return (thing.road() != at.scene().roadFrom(side) && !at.knows(Cue.DIVIDED))
                                    || (Math.abs(out - book.near()) > 2 * METRES_OF_LATITUDE
                                            && !isInTheGroup(at, book, out));
                        })
                        .findFirst()
                        .flatMap(thing -> lift(thing, "GR 6.03(1)(i)(b)", "ground.lift-stray")));
    }

    private static boolean isALeastDistance(Lineside at) {
        return !at.isCutOff() && !at.scene().isBroadGauge();
    }

    private static boolean isInTheGroup(Lineside at, Protection book, int out) {
        int beyond = out - book.far();
        int span = book.farthest() - book.far();
        return isALeastDistance(at)
                ? beyond >= 0 && beyond <= 2 * span + METRES_OUT_OF_TRUE
                : Math.abs(beyond) <= book.count() * book.gap();
    }

    static Optional<Advice> pickUpTheNearOne(Lineside at, Side side) {
        int near = Protection.of(at.ground(), side, at.book()).near();
        return at.ground().laid().stream()
                .filter(thing ->
                        thing.own() && Math.abs(at.ground().out(side, thing.at()) - near) <= 2 * METRES_OF_LATITUDE)
                .findFirst()
                .flatMap(thing -> lift(thing, "GR 6.03(1)(i)(f)", "ground.lift-near"))
                .map(Advice.alsoServing("GR 6.03(1)(i)(b)"));
    }

    private static Optional<Advice> lift(Laid thing, String clause, String caption) {
        return Advice.act(new Lift(thing.road(), thing.at()), clause, caption, "spot", thing.beyond());
    }
}
