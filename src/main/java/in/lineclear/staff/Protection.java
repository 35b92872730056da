package in.lineclear.staff;

import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the model staff lay detonators on one side of a train, in metres from it: one at {@code near}, and a group from {@code far}. */
public record Protection(int near, int far, int count, int gap) {
    public static Protection of(Ground ground, Side side, Rulebook book) {
        Scene scene = ground.scene();
        int gap = book.figure(Figure.DETONATOR_GAP_METRES);
        if (scene.has(Circumstance.CUT_OFF)) {
            int beyond = side == Side.REAR ? scene.backTo() : 0;
            return new Protection(
                    beyond + book.figure(Figure.CUT_OFF_NEAR_METRES),
                    beyond + book.figure(Figure.CUT_OFF_FAR_METRES),
                    book.figure(Figure.CUT_OFF_FAR_DETONATORS),
                    gap);
        }
        return new Protection(
                book.figure(scene.isBroadGauge() ? Figure.NEAR_DETONATOR_METRES : Figure.NARROW_NEAR_DETONATOR_METRES),
                book.figure(scene.isBroadGauge() ? Figure.FAR_DETONATORS_METRES : Figure.NARROW_FAR_DETONATORS_METRES),
                book.figure(Figure.FAR_DETONATORS),
                gap);
    }

    public List<Integer> spots() {
        return Stream.concat(Stream.of(near), group(far).stream()).toList();
    }

    public int farthest() {
        return far + (count - 1) * gap;
    }

    List<Integer> group(int first) {
        return IntStream.range(0, count).mapToObj(i -> first + i * gap).toList();
    }
}
