package in.lineclear.rules;

import in.lineclear.drill.GroundPlan.Ending;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.WhistleCode;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.Sound;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Task;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Duties on the ground for the probes to change, and the deeds with which they change them. */
final class GroundDuties {
    private static final Predicate<Scene> BROAD_BY_DAY = scene -> scene.isBroadGauge() && !scene.isDark();
    private static final Predicate<Scene> BROAD_BY_NIGHT = scene -> scene.isBroadGauge() && scene.night();
    private static final Predicate<Scene> DOUBLE = scene -> scene.stretch().doubleLine();
    private static final Predicate<Scene> TUNNEL = scene -> scene.has(Circumstance.TUNNEL_IN_REAR);
    private static final Predicate<Scene> TOKEN = scene -> scene.has(Circumstance.TOKEN);

    static final Supplier<Script> FAILED = duty(
            "protect-train", Post.GUARD, Cause.FAILURE, Ending.TRAIN_COMES, BROAD_BY_DAY, "ground.stand-at-detonators");
    static final Supplier<Script> FAILED_AT_NIGHT =
            duty("protect-train", Post.GUARD, Cause.FAILURE, Ending.TRAIN_COMES, BROAD_BY_NIGHT);
    static final Supplier<Script> METRE_GAUGE = duty(
            "protect-train",
            Post.GUARD,
            Cause.FAILURE,
            Ending.TRAIN_COMES,
            scene -> !scene.isBroadGauge(),
            "ground.stand-at-detonators");
    static final Supplier<Script> RECALLED =
            duty("protect-train", Post.GUARD, Cause.FAILURE, Ending.RECALL, BROAD_BY_DAY);
    static final Supplier<Script> KEYMAN =
            duty("protect-train", Post.GUARD, Cause.FAILURE, Ending.TRAIN_COMES, BROAD_BY_DAY, "ground.post-keyman");
    static final Supplier<Script> EARLY_TRAIN =
            duty("protect-train", Post.GUARD, Cause.FAILURE, Ending.TRAIN_COMES_EARLY, BROAD_BY_DAY);
    static final Supplier<Script> DERAILED =
            duty("protect-train", Post.GUARD, Cause.DERAILMENT, Ending.TRAIN_COMES, BROAD_BY_DAY);
    static final Supplier<Script> JERK_CLEAR = duty(
            "protect-train", Post.GUARD, Cause.JERK, Ending.TRAIN_COMES, BROAD_BY_DAY, "ground.consult-before-going");
    static final Supplier<Script> JERK_FOUL =
            duty("protect-train", Post.GUARD, Cause.JERK, Ending.TRAIN_COMES, BROAD_BY_DAY, "ground.go-ahead");
    static final Supplier<Script> HELD =
            duty("protect-train", Post.GUARD, Cause.HELD, Ending.RECALL, BROAD_BY_DAY.and(TUNNEL.negate()));
    static final Supplier<Script> HELD_UNTIL_A_TRAIN_COMES =
            duty("protect-train", Post.GUARD, Cause.HELD, Ending.TRAIN_COMES, BROAD_BY_DAY.and(TUNNEL.negate()));
    static final Supplier<Script> HELD_AT_A_TUNNEL =
            duty("protect-train", Post.GUARD, Cause.HELD, Ending.RECALL, TUNNEL);
    static final Supplier<Script> PILOT =
            duty("protect-train", Post.LOCO_PILOT, Cause.FAILURE, Ending.TRAIN_COMES, BROAD_BY_NIGHT);
    static final Supplier<Script> PILOT_RECALLED =
            duty("protect-train", Post.LOCO_PILOT, Cause.FAILURE, Ending.RECALL, BROAD_BY_DAY);
    static final Supplier<Script> PILOT_SURPRISED =
            duty("protect-train", Post.LOCO_PILOT, Cause.DERAILMENT, Ending.TRAIN_COMES_AT_ONCE, BROAD_BY_DAY);
    static final Supplier<Script> PILOT_ON_DOUBLE_LINE =
            duty("protect-train", Post.LOCO_PILOT, Cause.JERK, Ending.TRAIN_COMES, BROAD_BY_DAY);
    static final Supplier<Script> CUT_OFF =
            duty("protect-train-interruption", Post.GUARD, Cause.FAILURE, Ending.TRAIN_COMES, BROAD_BY_DAY);
    static final Supplier<Script> BACKING =
            duty("protect-train-interruption", Post.GUARD, Cause.MUST_BACK, Ending.TRAIN_COMES, BROAD_BY_DAY);
    static final Supplier<Script> DIVIDED = duty(
            "stalled-on-gradient", Post.GUARD, Cause.STALL, Ending.DIVIDE, BROAD_BY_DAY.and(TOKEN), "ground.pin-down");
    static final Supplier<Script> DIVIDED_AT_NIGHT =
            duty("stalled-on-gradient", Post.GUARD, Cause.STALL, Ending.DIVIDE, BROAD_BY_NIGHT);
    static final Supplier<Script> DIVIDED_ON_AN_EASY_GRADIENT = duty(
            "stalled-on-gradient",
            Post.GUARD,
            Cause.STALL,
            Ending.DIVIDE,
            BROAD_BY_DAY.and(scene -> scene.stretch().gradient() == 200));
    static final Supplier<Script> PASSENGER_STALLED =
            duty("stalled-on-gradient", Post.GUARD, Cause.STALL, Ending.TRAIN_COMES, BROAD_BY_DAY);
    static final Supplier<Script> PUSHED_BACK =
            duty("stalled-on-gradient", Post.GUARD, Cause.STALL, Ending.PUSH_BACK, BROAD_BY_DAY, "ground.unpin");
    static final Supplier<Script> DAYS_WORK =
            duty("protect-work-site", Post.ENGINEER, Cause.SHORT_WORK, Ending.TRAIN_COMES, BROAD_BY_DAY.and(DOUBLE));
    static final Supplier<Script> DAYS_WORK_ON_SINGLE_LINE = duty(
            "protect-work-site",
            Post.ENGINEER,
            Cause.SHORT_WORK,
            Ending.TRAIN_COMES,
            BROAD_BY_DAY.and(DOUBLE.negate()));
    static final Supplier<Script> LONG_WORK =
            duty("protect-work-site", Post.ENGINEER, Cause.LONG_WORK, Ending.TRAIN_COMES, BROAD_BY_DAY.and(DOUBLE));
    static final Supplier<Script> LONG_WORK_ON_SINGLE_LINE = duty(
            "protect-work-site", Post.ENGINEER, Cause.LONG_WORK, Ending.TRAIN_COMES, BROAD_BY_DAY.and(DOUBLE.negate()));

    private GroundDuties() {}

    static Scene scene(Script script) {
        return script.scenario().start().setting().scene();
    }

    static int ahead(Script script, int metres) {
        return scene(script).load().length() + metres;
    }

    static Action on(Task task) {
        return new Perform(task, true);
    }

    static Action off(Task task) {
        return new Perform(task, false);
    }

    static Action whistle(String blasts) {
        return new Sound(new WhistleCode(blasts));
    }

    static Action lay(int at) {
        return put(Item.DETONATOR, at);
    }

    static Action put(Item item, int at) {
        return new Lay(item, Road.OWN, at);
    }

    static Action lift(int at) {
        return new Lift(Road.OWN, at);
    }

    static Action permit(Script script) {
        Scene scene = scene(script);
        return new IssueForm(
                Form.T_609,
                Fields.BLANK
                        .with(Field.TRAIN, scene.load().train())
                        .with(Field.TO, scene.stretch().ahead())
                        .with(Field.LAST_VEHICLE, scene.load().numberAtTheSplit())
                        .withKm(Field.AT_KM, scene.kilometreOf(0)));
    }

    private static Supplier<Script> duty(
            String drill, Post post, Cause cause, Ending ending, Predicate<Scene> wanted, String... steps) {
        return () -> Script.of(
                drill,
                scenario -> {
                    Scene scene = scenario.start().setting().scene();
                    return scene.post() == post
                            && scene.is(cause)
                            && scenario.fate().ending() == ending
                            && wanted.test(scene);
                },
                steps);
    }
}
