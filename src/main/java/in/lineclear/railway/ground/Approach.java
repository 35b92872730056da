package in.lineclear.railway.ground;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.ground.Occurrence.Burst;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Neared;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.Whistled;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Another train comes along the strip. Its crew brake at the first warning that reaches them, and no sooner. */
public final class Approach {
    private static final double BRAKING = 0.3;
    private static final int METRES_TO_SEE_THE_UNLIT = 60;
    private static final int METRES_SHORT_OF_A_STOP = 10;
    private static final int KMPH_PAST_A_WORK = 15;

    private final Ground ground;
    private final Neared train;
    private final int now;
    private final int head;

    private Approach(Ground ground, Neared train, int now) {
        this.ground = ground;
        this.train = train;
        this.now = now;
        this.head = ground.out(train.side(), train.motion().at(now));
    }

    /** It comes into sight so many metres out. */
    public static List<Event> begin(Ground ground, Side side, Road road, int kmph, int metres, int now) {
        return List.of(
                new Neared(
                        side,
                        road,
                        kmph,
                        Motion.steady(ground.at(side, metres), ground.at(side, -Scene.REACH), now, kmph / 3.6)),
                Told.of(Cue.IN_SIGHT),
                Told.of(whence(ground, side, road)));
    }

    private static Cue whence(Ground ground, Side side, Road road) {
        if (side == Side.REAR) {
            return Cue.FROM_THE_REAR;
        }
        if (road == Road.ADJACENT) {
            return Cue.ON_THE_OTHER_LINE;
        }
        return ground.knows(Cue.DIVIDED) ? Cue.ENGINE_RETURNS : Cue.FROM_THE_FRONT;
    }

    /** The train that has stopped at a work is called past it. */
    public static List<Event> drawPast(Ground ground, int now) {
        Neared train = ground.coming().orElseThrow();
        int clear =
                ground.at(train.side(), -ground.front() - ground.scene().load().trainLength());
        return List.of(
                new Neared(
                        train.side(),
                        train.road(),
                        KMPH_PAST_A_WORK,
                        Motion.steady(train.motion().to(), clear, now, KMPH_PAST_A_WORK / 3.6)),
                Told.of(Cue.DRAWS_PAST));
    }

    public static boolean isMoving(Ground ground) {
        return ground.knows(Cue.DRAWS_PAST)
                ? !ground.knows(Cue.PASSED)
                : ground.knows(Cue.IN_SIGHT) && !ground.knows(Cue.STOPPED_SHORT);
    }

    /** What happens to a moving train in this second. */
    public static List<Event> due(Ground ground, int now) {
        return isMoving(ground) ? new Approach(ground, ground.coming().orElseThrow(), now).due() : List.of();
    }

    private List<Event> due() {
        boolean passing = ground.knows(Cue.DRAWS_PAST);
        Optional<Laid> under = ahead(Set.of(Item.DETONATOR))
                .filter(any -> out(any) >= head
                        && out(any) <= ground.out(train.side(), train.motion().from()))
                .max(Comparator.comparing(this::out));
        if (under.isPresent()) {
            return passing || train.motion().braking()
                    ? List.of(new Burst(under.get()))
                    : List.of(new Burst(under.get()), brake());
        }
        if (head <= 0 && (ground.scene().post() != Post.ENGINEER || ground.isOn(Task.WORK))) {
            return List.of(
                    Told.of(Cue.COLLISION),
                    new Accident(
                            ground.scene().load().train(),
                            Accident.OBSTRUCTION,
                            ground.scene().kilometreOf(ground.at(train.side(), 0))));
        }
        if (!train.motion().isUnderWay(now)) {
            return List.of(passing ? Told.of(Cue.PASSED) : new Told(Cue.STOPPED_SHORT, Math.max(0, head)));
        }
        return !passing && !train.motion().braking() && isWarned() ? List.of(brake()) : List.of();
    }

    private boolean isWarned() {
        int view = ground.scene().view();
        int walker = ground.out(train.side(), ground.walker().at(now));
        boolean unlit = train.side() == Side.FRONT
                && ground.scene().isDark()
                && ground.knows(Cue.DIVIDED)
                && !ground.isOn(Task.RED_LIGHT);
        return head <= (unlit ? Math.min(view, METRES_TO_SEE_THE_UNLIT) : view)
                || (ground.isOn(Task.SHOW_DANGER) && head - walker <= view)
                || ground.since(Cue.IN_SIGHT)
                        .all(Whistled.class)
                        .anyMatch(any -> any.blasts().isFrequent())
                || ahead(Set.of(Item.BANNER_FLAG, Item.HAND_SIGNAL, Item.STOP_INDICATOR, Item.CAUTION_INDICATOR))
                        .anyMatch(any -> head - out(any) <= view);
    }

    /** With room to spare, the crew draw up to a banner flag or a stop indicator. */
    private Event brake() {
        double speed = train.kmph() / 3.6;
        int soonest = head - (int) Math.ceil(speed * speed / (2 * BRAKING));
        int stop = ahead(Set.of(Item.BANNER_FLAG, Item.STOP_INDICATOR))
                .mapToInt(any -> out(any) + METRES_SHORT_OF_A_STOP)
                .filter(mark -> mark > 0 && mark <= soonest)
                .max()
                .orElse(soonest);
        return new Neared(
                train.side(),
                train.road(),
                train.kmph(),
                new Motion(
                        ground.at(train.side(), head),
                        ground.at(train.side(), stop),
                        now,
                        now + (int) Math.ceil(2 * (head - stop) / speed),
                        true));
    }

    private Stream<Laid> ahead(Set<Item> items) {
        return ground.laid().stream().filter(any -> any.road() == train.road() && items.contains(any.item()));
    }

    private int out(Laid thing) {
        return ground.out(train.side(), thing.at());
    }
}
