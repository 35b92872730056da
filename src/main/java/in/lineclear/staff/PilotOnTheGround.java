package in.lineclear.staff;

import static in.lineclear.staff.Lineside.when;

import in.lineclear.railway.ground.Approach;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.WhistleSignal;
import java.util.List;
import java.util.Optional;

/** The model Loco Pilot of a train that cannot go on. */
final class PilotOnTheGround {
    /** From this near, the whistle is worth going back for. */
    private static final int METRES_FROM_THE_CAB = 50;

    private PilotOnTheGround() {}

    static Optional<Advice> next(Lineside at) {
        if (at.knows(Cue.RECALLED)) {
            return goOn(at);
        }
        String front = at.scene().is(Cause.JERK)
                ? "GR 6.03(1)(ii)(b)"
                : at.scene().is(Cause.DERAILMENT) ? "GR 6.03(1)(ii)(a)" : "GR 6.03(1)(i)(g)";
        return Outlook.first(
                () -> when(
                        Approach.isMoving(at.ground()) && at.ground().out(Side.FRONT, at.here()) <= METRES_FROM_THE_CAB,
                        () -> at.sound(WhistleSignal.DANGER, Cue.IN_SIGHT, "SR 6.03.01(c)", "ground.whistle-danger")
                                .or(() -> at.see(Task.SHOW_DANGER, "SR 6.03.01(c)", "ground.show-danger-to-train")
                                        .map(Advice.alsoServing("GR 6.03(1)")))),
                () -> Protecting.againstATrainInSight(at),
                () -> at.see(Task.FLASHER, "GR 6.03(1)", "ground.flasher"),
                () -> warnings(at),
                () -> Protecting.protect(at, Side.FRONT, at.scene().roadFrom(Side.FRONT), front),
                () -> Protecting.tidy(at));
    }

    private static Optional<Advice> warnings(Lineside at) {
        boolean lit = at.scene().isDark()
                && !at.ground().isOn(Task.DIM_HEAD_LIGHT)
                && !at.ground().isOn(Task.HEAD_LIGHT_OFF);
        return at.anyOf(
                "first warnings",
                List.of(
                        when(
                                lit,
                                () -> at.see(
                                        at.latitude()
                                                .oneOf(
                                                        "head light",
                                                        "",
                                                        List.of(Task.DIM_HEAD_LIGHT, Task.HEAD_LIGHT_OFF)),
                                        "GR 6.03(1)(i)(g)",
                                        "ground.dim-head-light")),
                        at.sound(
                                WhistleSignal.CANNOT_PROCEED,
                                Cue.BEGUN,
                                "SR 6.03.01(a)",
                                "ground.whistle-cannot-proceed"),
                        at.sound(
                                WhistleSignal.ACKNOWLEDGE_GUARD,
                                Cue.GUARD_WAVES,
                                "SR 6.03.01(b)",
                                "ground.whistle-acknowledge"),
                        at.see(Task.SHOW_DANGER, "GR 6.03(1)", "ground.show-danger-ahead"),
                        at.see(Task.REPORT, "SR 6.03.01(a)", "ground.report-at-once"),
                        when(
                                !at.knows(Cue.IN_SIGHT),
                                () -> at.see(Task.ENGINE_BRAKES, "SR 6.04.02(d)", "ground.engine-brakes"))));
    }

    private static Optional<Advice> goOn(Lineside at) {
        String clause = "SR 6.03.01(f)";
        return Outlook.first(
                () -> Protecting.pickUpTheNearOne(at, Side.FRONT),
                () -> at.sound(WhistleSignal.WARNING, Cue.RECALLED, clause, "ground.whistle-recall"),
                () -> at.undo(Task.FLASHER, clause, "ground.flasher-off"),
                () -> when(!at.knows(Cue.GUARD_SIGNALS), () -> at.await(clause, "ground.await-guard")),
                () -> at.anyOf(
                        "making ready",
                        List.of(
                                at.undo(Task.DIM_HEAD_LIGHT, clause, "ground.head-light-up"),
                                at.undo(Task.HEAD_LIGHT_OFF, clause, "ground.head-light-up"),
                                at.undo(Task.ENGINE_BRAKES, clause, "ground.engine-brakes-off"))),
                () -> at.sound(WhistleSignal.RELEASE_BRAKES, Cue.RECALLED, "GR 4.50", "ground.whistle-start"),
                () -> Advice.act(new Perform(Task.START, true), clause, "ground.start"));
    }
}
