package in.lineclear.drill;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Side;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lets the seed decide everything that a case on the ground leaves open. */
record Scenes(GroundPlan plan, Dice dice) {
    private static final int METRES_OUTSIDE_THE_SIGNAL = 10;
    private static final int METRES_ROUND_A_CURVE = 70;

    /** The hour keeps a whole duty clear of dawn and dusk. */
    static int startOf(Dice dice, List<Integer> hours) {
        int hour = hours.isEmpty()
                ? dice.oneOf("hour", List.of(1, 7, 9, 11, 13, 14, 20, 22))
                : dice.between("hour", hours.get(0), Math.max(hours.get(0), hours.get(1) - 1));
        return 3600 * hour + 60 * dice.between("minute", 0, 59);
    }

    Scene scene(Layout layout, List<String> along, Setting.Weather weather, int now) {
        Direction way = layout.direction(along.get(0), along.get(1));
        Scene.Load load = load(way);
        List<Scene.Circumstance> circumstances = new ArrayList<>(plan.circumstances());
        plan.sometimes().stream()
                .filter(any -> dice.between(any.key(), 0, 1) == 1)
                .forEach(circumstances::add);
        circumstances.removeIf(any -> any == Scene.Circumstance.TOKEN && layout.isDoubleLine());
        if (weather == Setting.Weather.FOG) {
            circumstances.add(Scene.Circumstance.POOR_VISIBILITY);
        }
        int metres = plan.cause() == Scene.Cause.HELD
                ? layout.node(layout.signal(along.get(1), SignalKind.HOME, way).node())
                                .metres()
                        - way.sign() * (load.length() + METRES_OUTSIDE_THE_SIGNAL)
                : (layout.station(along.get(0)).metres()
                                        + layout.station(along.get(1)).metres())
                                / 200
                                * 100
                        + 100 * dice.between("place", -5, 5);
        int view = switch (weather) {
            case CLEAR -> 300;
            case RAIN -> 250;
            case FOG -> 40;
        };
        return new Scene(
                plan.post(),
                plan.cause(),
                new Scene.Stretch(
                        along.get(0),
                        along.get(1),
                        way,
                        metres,
                        layout.isDoubleLine(),
                        dice.oneOf("gauge", plan.gauges()),
                        plan.cause() == Scene.Cause.STALL ? dice.oneOf("gradient", plan.gradients()) : 0),
                load,
                Setting.isNight(now),
                circumstances.contains(Scene.Circumstance.CUT_OFF) ? Math.min(view, METRES_ROUND_A_CURVE) : view,
                List.copyOf(circumstances),
                plan.cause() == Scene.Cause.MUST_BACK ? 50 * dice.between("back", 2, 8) : 0);
    }

    /** No station is worked, so the instruments are never used. */
    Setting setting(Scene scene, Layout layout, Setting.Weather weather, Rulebook book) {
        return new Setting(
                layout,
                weather,
                Setting.Instruments.TOKENLESS,
                book.code(BellSignal.IS_LINE_CLEAR),
                Map.of(),
                dice.between("serial", 100, 700),
                List.of(),
                book.blanks(),
                scene);
    }

    /** The other train comes by the line that the trainee must protect. */
    Fate fate(Scene scene) {
        boolean pilot = scene.post() == Post.LOCO_PILOT;
        boolean fouled = scene.is(Scene.Cause.DERAILMENT)
                || (scene.is(Scene.Cause.JERK) && (pilot || dice.between("fouled", 0, 1) == 1));
        Side from = scene.post() == Post.ENGINEER && !scene.stretch().doubleLine()
                ? dice.oneOf("from", List.of(Side.values()))
                : pilot || scene.is(Scene.Cause.DERAILMENT) ? Side.FRONT : Side.REAR;
        return new Fate(
                plan.ending(),
                dice.seconds("after", plan.afterMinutes()),
                dice.oneOf("out", List.of(31, 36, 42, 63, 71, 82)),
                from,
                fouled,
                plan.keyman());
    }

    private Scene.Load load(Direction way) {
        TrainKind kind = dice.oneOf("kind", plan.kinds());
        int number =
                100 * dice.between("number", 10, 89) + 2 * dice.between("digit", 0, 4) + (way == Direction.UP ? 1 : 0);
        Scene.Load train = new Scene.Load(
                Scenario.idOf(kind, number),
                kind,
                kind.carriesPassengers() ? dice.between("vehicles", 12, 18) : dice.between("vehicles", 40, 59),
                0);
        return new Scene.Load(
                train.train(),
                kind,
                train.vehicles(),
                plan.post() == Post.ENGINEER ? 20 * dice.between("work", 2, 5) : train.trainLength());
    }
}
