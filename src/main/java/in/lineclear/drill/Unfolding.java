package in.lineclear.drill;

import static in.lineclear.railway.ground.Ground.NEVER;
import static in.lineclear.railway.ground.Ground.later;

import in.lineclear.drill.GroundPlan.Ending;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Logged;
import in.lineclear.railway.ground.Approach;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Motion;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.TrainMoved;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.WhistleSignal;
import in.lineclear.staff.Protection;
import in.lineclear.staff.Securing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** What happens next on the ground, if the trainee does nothing more. */
record Unfolding(Ground ground, Fate fate, Rulebook book) {
    private static final int SECONDS_IN_SIGHT = 60;
    private static final int SECONDS_IN_SIGHT_FROM_THE_CAB = 100;
    private static final int METRES_TO_FIRST_SIGHT = 2000;

    /** Events, made from the time at which they happen. */
    record Due(int time, IntFunction<List<Event>> events) {
        static Due of(int time, Event... events) {
            return new Due(time, any -> List.of(events));
        }
    }

    Due next() {
        return Stream.of(cues(), recall(), runaway(), otherTrain(), new Parties(ground, book).due())
                .flatMap(some -> some)
                .min(Comparator.comparingInt(Due::time))
                .orElse(Due.of(NEVER));
    }

    private Stream<Due> cues() {
        Scene scene = ground.scene();
        if (!ground.knows(Cue.BEGUN)) {
            return Stream.of(new Due(ground.began(), any -> opening()));
        }
        return Stream.of(
                        once(
                                Cue.ASSISTANT_GOES,
                                scene.is(Cause.HELD) && !scene.has(Circumstance.CUT_OFF)
                                        ? ground.began() + 300
                                        : NEVER),
                        once(Cue.KEYMAN, fate.keyman() && !ground.knows(Cue.IN_SIGHT) ? protectedAt() : NEVER),
                        once(
                                Cue.STOOD,
                                ground.knows(Cue.BACKING) ? ground.train().end() : NEVER))
                .flatMap(some -> some);
    }

    private List<Event> opening() {
        Scene scene = ground.scene();
        List<Event> events = new ArrayList<>(List.of(Told.of(Cue.BEGUN)));
        if (scene.post() == Post.GUARD && !scene.is(Cause.HELD, Cause.MUST_BACK)) {
            events.add(whistle(WhistleSignal.CANNOT_PROCEED));
        }
        if (scene.is(Cause.STALL)) {
            boolean passenger = scene.load().kind().carriesPassengers();
            events.add(Told.of(fate.ending() == Ending.DIVIDE || passenger ? Cue.WANTS_TO_DIVIDE : Cue.WILL_TRY_AGAIN));
            if (!passenger) {
                events.add(new Told(Cue.FRONT_PINNED, book.figure(Figure.FRONT_BRAKES)));
            }
        }
        return events;
    }

    /** On a gradient it comes late enough for a Guard who protected first to have come back and secured the train. */
    private Stream<Due> recall() {
        if ((fate.ending() != Ending.RECALL && fate.ending() != Ending.PUSH_BACK) || ground.knows(Cue.DIVIDED)) {
            return Stream.empty();
        }
        boolean stalled = ground.scene().is(Cause.STALL);
        int at = Math.min(later(protectedAt(), stalled ? 2400 : 180), ground.began() + fate.seconds());
        int back = later(new Parties(ground, book).recalledAt(), Scene.secondsToWalk(Scene.REACH) + 120);
        if (ground.scene().post() == Post.LOCO_PILOT) {
            return Stream.concat(
                    once(Cue.RECALLED, at), once(Cue.GUARD_SIGNALS, ground.knows(Cue.LEFT) ? NEVER : back));
        }
        return Stream.of(
                        once(Cue.RECALLED, at, whistle(WhistleSignal.WARNING)),
                        once(Cue.AIR_READY, stalled ? back : NEVER, whistle(WhistleSignal.RELEASE_BRAKES)),
                        once(
                                Cue.WILL_PUSH_BACK,
                                fate.ending() == Ending.PUSH_BACK ? ground.when(Cue.AIR_READY) : NEVER))
                .flatMap(some -> some);
    }

    /** The air leaks away from a portion that has no engine. The van's brake alone holds it only on an easy gradient. */
    private Stream<Due> runaway() {
        if (ground.knows(Cue.ROLLING)) {
            return Stream.of(Due.of(
                    ground.when(Cue.ROLLING) + 60,
                    Told.of(Cue.RAN_AWAY),
                    new Accident(
                            ground.scene().load().train(), "", ground.scene().kilometreOf(0))));
        }
        if (!ground.knows(Cue.DIVIDED)) {
            return Stream.empty();
        }
        boolean held = ground.pinned() >= book.figure(Figure.REAR_BRAKES)
                || ground.isOn(Task.WEDGE_REAR)
                || (ground.isOn(Task.VAN_BRAKE) && !Securing.isSteep(ground.scene(), book));
        return held
                ? Stream.empty()
                : Stream.of(new Due(
                        ground.when(Cue.DIVIDED) + 120,
                        now -> List.of(
                                new TrainMoved(Motion.steady(0, -Scene.REACH, now, 8), false), Told.of(Cue.ROLLING))));
    }

    private Stream<Due> otherTrain() {
        Scene scene = ground.scene();
        if (ground.knows(Cue.IN_SIGHT)) {
            return Stream.empty();
        }
        if (ground.knows(Cue.DIVIDED)) {
            return coming(
                    ground.when(Cue.DIVIDED) + fate.seconds(), Side.FRONT, Road.OWN, 40, any -> METRES_TO_FIRST_SIGHT);
        }
        Side side = fate.from();
        Road road = scene.roadFrom(side);
        return switch (fate.ending()) {
            case TRAIN_COMES ->
                coming(
                        scene.post() == Post.ENGINEER
                                ? later(ground.when(Task.WORK), fate.seconds())
                                : Math.min(ground.began() + fate.seconds(), later(ground.when(Cue.STOOD), 300)),
                        side,
                        road,
                        scene.has(Circumstance.CUT_OFF)
                                ? 25
                                : scene.post() == Post.ENGINEER ? 60 : scene.isBroadGauge() ? 90 : 75,
                        any -> METRES_TO_FIRST_SIGHT);
            case TRAIN_COMES_EARLY ->
                coming(
                        Math.min(walkedOutAt(side), ground.began() + fate.seconds()),
                        side,
                        road,
                        40,
                        now -> Math.max(0, ground.out(side, ground.walker().at(now)))
                                + SECONDS_IN_SIGHT * 40 * 10 / 36);
            case TRAIN_COMES_AT_ONCE ->
                coming(ground.began() + 25, side, road, 60, any -> SECONDS_IN_SIGHT_FROM_THE_CAB * 60 * 10 / 36);
            case RECALL, DIVIDE, PUSH_BACK -> Stream.empty();
        };
    }

    private Stream<Due> coming(int time, Side side, Road road, int kmph, IntUnaryOperator metres) {
        return Stream.of(new Due(time, now -> Approach.begin(ground, side, road, kmph, metres.applyAsInt(now), now)));
    }

    /** When the walk that is under way passes the point at which an early train is seen. */
    private int walkedOutAt(Side side) {
        int point = Protection.of(ground, side, book).far() * fate.percentOut() / 100;
        Motion walk = ground.walker();
        return ground.out(side, walk.to()) <= point
                ? NEVER
                : walk.start() + Scene.secondsToWalk(Math.max(0, point - ground.out(side, walk.from())));
    }

    /** When the trainee had laid as many detonators as protect one side, rightly or not. */
    private int protectedAt() {
        int needed = Protection.of(ground, fate.from(), book).spots().size();
        return ground.story().stream()
                .filter(logged -> logged.event() instanceof Laid laid && laid.own())
                .skip(needed - 1L)
                .mapToInt(Logged::time)
                .findFirst()
                .orElse(NEVER);
    }

    private Stream<Due> once(Cue cue, int time, Event... first) {
        return time == NEVER || ground.knows(cue)
                ? Stream.empty()
                : Stream.of(new Due(
                        time,
                        any -> Stream.concat(Stream.of(first), Stream.of(Told.of(cue)))
                                .toList()));
    }

    private Event whistle(WhistleSignal signal) {
        return new Whistled(book.whistle(signal), false);
    }
}
