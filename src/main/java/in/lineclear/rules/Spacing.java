package in.lineclear.rules;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Side;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.List;

/**
 * The detonators that the book wants on one line, in metres out on one side: one at {@code near}, unless that is 0, and
 * {@code count} at {@code far}. The group may begin, straddle or end at that distance, unless it is a least distance.
 */
record Spacing(Side side, Road road, int near, int far, int count, int gap, boolean atLeast) {
    /** Distances on the ground are paced, not taped. */
    static final int METRES_OUT = 20;

    private static final int GAP_OUT = 5;

    static Spacing forATrain(Moment m, Side side, Road road) {
        Rulebook book = m.book();
        int gap = book.figure(Figure.DETONATOR_GAP_METRES);
        if (OnFoot.CUT_OFF.test(m)) {
            int from = side == Side.REAR ? m.scene().backTo() : 0;
            return new Spacing(
                    side,
                    road,
                    from + book.figure(Figure.CUT_OFF_NEAR_METRES),
                    from + book.figure(Figure.CUT_OFF_FAR_METRES),
                    book.figure(Figure.CUT_OFF_FAR_DETONATORS),
                    gap,
                    false);
        }
        return new Spacing(
                side,
                road,
                byGauge(m, Figure.NEAR_DETONATOR_METRES, Figure.NARROW_NEAR_DETONATOR_METRES),
                byGauge(m, Figure.FAR_DETONATORS_METRES, Figure.NARROW_FAR_DETONATORS_METRES),
                book.figure(Figure.FAR_DETONATORS),
                gap,
                !m.scene().isBroadGauge());
    }

    static Spacing inRear(Moment m) {
        return forATrain(m, Side.REAR, Road.OWN);
    }

    /** On a double line it is the other line that trains come by, until a portion is left for an engine to come back to. */
    static Spacing inFront(Moment m) {
        return forATrain(
                m,
                Side.FRONT,
                m.scene().stretch().doubleLine() && !m.ground().knows(Cue.DIVIDED) ? Road.ADJACENT : Road.OWN);
    }

    static Spacing on(Moment m, Side side) {
        return side == Side.REAR ? inRear(m) : inFront(m);
    }

    static Spacing forAWork(Moment m, Side side) {
        return new Spacing(
                side,
                Road.OWN,
                0,
                byGauge(m, Figure.WORK_DETONATORS_METRES, Figure.NARROW_WORK_DETONATORS_METRES),
                m.book().figure(Figure.FAR_DETONATORS),
                m.book().figure(Figure.DETONATOR_GAP_METRES),
                false);
    }

    static int byGauge(Moment m, Figure broad, Figure other) {
        return m.book().figure(m.scene().stretch().gauge() == Scene.Gauge.BROAD ? broad : other);
    }

    boolean isNear(int metres) {
        return near > 0 && Math.abs(metres - near) <= METRES_OUT;
    }

    boolean isFar(int metres) {
        int span = (count - 1) * gap;
        return atLeast ? metres >= far : Math.abs(metres - far) <= span + METRES_OUT;
    }

    boolean hasNear(Ground ground) {
        return near == 0
                || ground.distances(Item.DETONATOR, road, side).stream().anyMatch(this::isNear);
    }

    /** The distances of the group, or none if it is not all down. */
    List<Integer> group(Ground ground) {
        List<Integer> down = ground.distances(Item.DETONATOR, road, side).stream()
                .filter(this::isFar)
                .toList();
        for (int first : down) {
            List<Integer> group = new ArrayList<>(List.of(first));
            for (int next : down) {
                if (group.size() < count && Math.abs(next - group.get(group.size() - 1) - gap) <= GAP_OUT) {
                    group.add(next);
                }
            }
            if (group.size() == count) {
                return group;
            }
        }
        return List.of();
    }

    boolean isDown(Ground ground) {
        return hasNear(ground) && !group(ground).isEmpty();
    }

    boolean hasAPlaceFor(Ground ground, Laid thing) {
        int metres = ground.out(side, thing.at());
        return thing.item() == Item.DETONATOR && thing.road() == road && (isNear(metres) || isFar(metres));
    }

    /** From the train to the last detonator. */
    int secondsToWalk() {
        return Scene.secondsToWalk(atLeast ? Scene.REACH : far + count * gap);
    }
}
