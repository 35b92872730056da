package in.lineclear.rules;

import static in.lineclear.rules.OnFoot.BEGINS;
import static in.lineclear.rules.OnFoot.CUT_OFF;
import static in.lineclear.rules.OnFoot.ON_DOUBLE_LINE;
import static in.lineclear.rules.OnFoot.PILOT;
import static in.lineclear.rules.OnFoot.cause;
import static in.lineclear.rules.OnFoot.does;
import static in.lineclear.rules.OnFoot.knows;
import static in.lineclear.rules.OnFoot.on;
import static in.lineclear.rules.OnFoot.sounds;
import static in.lineclear.rules.OnFoot.then;
import static in.lineclear.rules.OnFoot.told;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.WhistleSignal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The recall, backing, and starting again. */
final class GoingOn {
    private static final String RECALL = "SR 6.03.01(f)";
    private static final String PICKING_UP = "GR 6.03(1)(i)(f)";
    private static final Predicate<Moment> RECALLED = told(Cue.RECALLED);
    private static final Predicate<Moment> LEFT = told(Cue.LEFT);

    static final List<Rule> RULES = List.of(
            major("near-one-picked-up", PICKING_UP)
                    .when(RECALLED)
                    .provided(m -> own(m).hasNear(m.ground()))
                    .owe(on(m -> !own(m).hasNear(then(m))))
                    .before(on(LEFT)),
            major("three-left-down", PICKING_UP)
                    .when(told(Cue.LEFT))
                    .provided(m -> !own(m).group(atTheRecall(m)).isEmpty())
                    .require(m -> !own(m).group(m.ground()).isEmpty()),
            minor("warnings-taken-in", RECALL)
                    .when(LEFT)
                    .provided(m -> Stream.of(Task.RED_FLAG, Task.SIDE_LAMP, Task.REAR_FLASHER, Task.FLASHER)
                            .anyMatch(m.ground()::hasDone))
                    .require(m -> Stream.of(
                                    Task.RED_FLAG,
                                    Task.SIDE_LAMP,
                                    Task.REAR_FLASHER,
                                    Task.FLASHER,
                                    Task.DIM_HEAD_LIGHT,
                                    Task.HEAD_LIGHT_OFF)
                            .noneMatch(m.ground()::isOn)),
            step("guard-recalled", RECALL).when(RECALLED.and(PILOT)).owe(on(sounds(WhistleSignal.WARNING))),
            critical("starts-on-the-guards-signal", RECALL)
                    .when(does(Task.START))
                    .require(knows(Cue.GUARD_SIGNALS)),
            major("start-whistled", "GR 4.50")
                    .when(does(Task.START).and(knows(Cue.GUARD_SIGNALS)))
                    .require(m ->
                            m.ground().since(Cue.RECALLED).hasSounded(m.book().whistle(WhistleSignal.RELEASE_BRAKES)))
                    .after("whistle-called-for"),
            critical("backed-only-if-unavoidable", "SR 6.02.04(20)")
                    .citing(ON_DOUBLE_LINE, "SR 6.02.03(10)")
                    .when(does(Task.SIGNAL_BACK).and(CUT_OFF))
                    .forbid(cause(Cause.MUST_BACK).negate()),
            critical("backed-only-with-leave", "SR 4.12/2(a)")
                    .citing(cause(Cause.STALL), "SR 6.04.02(a)")
                    .when(does(Task.SIGNAL_BACK).and(CUT_OFF.negate()))
                    .forbid(knows(Cue.WILL_PUSH_BACK).negate()),
            critical("no-green-for-a-train-in-doubt", RECALL)
                    .when(does(Task.SIGNAL_START).and(cause(Cause.DERAILMENT, Cause.JERK)))
                    .forbid(knows(Cue.RECALLED).negate()),
            step("train-backed", "SR 6.02.04(20)")
                    .citing(cause(Cause.STALL), "SR 6.04.02(a)")
                    .citing(ON_DOUBLE_LINE, "SR 6.02.03(10)")
                    .when(BEGINS.and(cause(Cause.MUST_BACK)).or(told(Cue.WILL_PUSH_BACK)))
                    .owe(on(told(Cue.BACKING))),
            critical("green-only-at-a-stand", "SR 6.04.02(b)")
                    .when(does(Task.SIGNAL_START).and(cause(Cause.STALL)).and(knows(Cue.BACKING)))
                    .require(knows(Cue.STOOD)),
            major("signal-called-for", RECALL)
                    .citing(told(Cue.CANNOT_MOVE).and(knows(Cue.WILL_PUSH_BACK)), "SR 6.04.02(a)")
                    .citing(cause(Cause.STALL), "SR 6.04.02(d)")
                    .when(told(Cue.CANNOT_MOVE).or(told(Cue.BRAKES_BINDING)))
                    .forbid(m -> true)
                    .halting()
                    .after(
                            "starts-on-the-guards-signal",
                            "backed-only-if-unavoidable",
                            "backed-only-with-leave",
                            "no-green-for-a-train-in-doubt",
                            "protected-to-back",
                            "green-only-at-a-stand"),
            step("train-restarted", RECALL).when(RECALLED).owe(on(LEFT)));

    private GoingOn() {}

    private static Spacing own(Moment m) {
        return Spacing.on(m, PILOT.test(m) ? Side.FRONT : Side.REAR);
    }

    private static Ground atTheRecall(Moment m) {
        Ground ground = m.ground();
        return new Ground(
                ground.scene(),
                ground.began(),
                ground.story()
                        .subList(
                                0,
                                ground.story().size()
                                        - ground.since(Cue.RECALLED).story().size()));
    }
}
