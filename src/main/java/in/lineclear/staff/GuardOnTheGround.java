package in.lineclear.staff;

import static in.lineclear.staff.Lineside.when;

import in.lineclear.railway.Logged;
import in.lineclear.railway.ground.Approach;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Did;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Walked;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;

/** The model Guard of a train that has stopped between stations. */
final class GuardOnTheGround {
    private static final int METRES_BESIDE_THE_DETONATORS = 50;

    private GuardOnTheGround() {}

    static Optional<Advice> next(Lineside at) {
        if (at.knows(Cue.RECALLED)) {
            return goOn(at);
        }
        return Outlook.first(
                () -> Protecting.againstATrainInSight(at),
                () -> firstWarnings(at),
                () -> otherLine(at),
                () -> waitAtTheSignal(at),
                () -> Securing.beforeLeaving(at),
                () -> when(
                        !at.ground().hasDone(Task.SEND_BACK),
                        () -> Protecting.protect(at, Side.REAR, Road.OWN, whyTheRear(at))),
                () -> when(
                        at.ground().hasSomeoneToSend() && at.knows(Cue.KEYMAN),
                        () -> at.see(Task.SEND_BACK, "GR 6.03(1)(i)(d)", "ground.post-keyman")),
                () -> Protecting.tidy(at),
                () -> Securing.divide(at),
                () -> when(
                        at.scene().is(Cause.MUST_BACK) && !at.knows(Cue.IN_SIGHT),
                        () -> signalBack(at, at.cutOff(10, 20))),
                () -> when(!at.knows(Cue.DIVIDED) && !at.isCutOff(), () -> afterProtecting(at)));
    }

    private static String whyTheRear(Lineside at) {
        return at.scene().is(Cause.MUST_BACK)
                ? at.cutOff(10, 20)
                : at.isCutOff()
                        ? at.cutOff(9, 19)
                        : at.scene().is(Cause.HELD)
                                ? "GR 4.44"
                                : at.scene().is(Cause.STALL) ? "GR 6.09(1)" : "GR 6.03(1)(i)(b)";
    }

    private static Optional<Advice> firstWarnings(Lineside at) {
        Scene scene = at.scene();
        boolean held = scene.is(Cause.HELD);
        boolean whistled = !held && !scene.is(Cause.MUST_BACK);
        String clause = at.isCutOff() ? at.cutOff(9, 19) : held ? "GR 4.44" : "GR 6.03(1)";
        return at.anyOf(
                "first warnings",
                List.of(
                        when(whistled, () -> at.see(Task.WAVE_RED, "SR 6.03.01(b)", "ground.wave-red")),
                        when(
                                (!held || at.isCutOff()) && !at.knows(Cue.BACKING),
                                () -> at.see(Task.SHOW_DANGER, clause, "ground.show-danger")),
                        at.see(Task.CHECK_TAIL, clause, "ground.check-tail"),
                        when(whistled, () -> at.see(Task.REAR_FLASHER, "GR 6.03(1)", "ground.rear-flasher")),
                        when(
                                whistled,
                                () -> scene.night()
                                        ? at.see(Task.SIDE_LAMP, "SR 6.03.01(b)", "ground.side-lamp")
                                        : at.see(Task.RED_FLAG, "SR 6.03.01(b)", "ground.red-flag"))));
    }

    private static Optional<Advice> otherLine(Lineside at) {
        if (at.scene().is(Cause.DERAILMENT)) {
            return when(
                            at.ground().hasSomeoneToSend(),
                            () -> at.see(Task.SEND_BACK, "GR 6.03(1)(ii)(a)", "ground.send-back"))
                    .or(() -> Protecting.protect(at, Side.FRONT, Road.ADJACENT, "GR 6.03(1)(ii)(a)"));
        }
        String clause = "GR 6.03(1)(ii)(b)";
        int far = Protection.of(at.ground(), Side.FRONT, at.book()).far();
        boolean beenAhead = at.ground()
                .all(Walked.class)
                .anyMatch(walk -> at.ground().out(Side.FRONT, walk.motion().to()) >= far);
        return when(
                at.scene().is(Cause.JERK),
                () -> Outlook.first(
                        () -> at.see(Task.ASK_ABOUT_FRONT, clause, "ground.ask-about-front"),
                        () -> at.see(Task.INSPECT, clause, "ground.inspect"),
                        () -> when(
                                at.knows(Cue.FOUND_CLEAR)
                                        && !at.ground().since(Cue.FOUND_CLEAR).hasDone(Task.CONSULT),
                                () -> Advice.act(
                                        new Perform(Task.CONSULT, true), clause, "ground.consult-before-going")),
                        () -> when(
                                at.knows(Cue.FOUND_FOUL) && !beenAhead,
                                () -> Advice.act(
                                        new Walk(at.ground().at(Side.FRONT, far)), clause, "ground.go-ahead"))));
    }

    private static Optional<Advice> waitAtTheSignal(Lineside at) {
        boolean tunnel = at.scene().has(Circumstance.TUNNEL_IN_REAR);
        int minutes = at.book()
                .figure(
                        tunnel
                                ? Figure.TUNNEL_HELD_MINUTES
                                : at.isCutOff() ? Figure.CUT_OFF_HELD_MINUTES : Figure.HELD_MINUTES);
        int until = at.ground().began() + 60 * minutes;
        return when(
                at.scene().is(Cause.HELD)
                        && at.now() < until
                        && at.here() == 0
                        && !at.latitude().takes("protects sooner", ""),
                () -> Optional.of(Advice.await(
                        until,
                        tunnel ? "SR 4.44/1" : whyTheRear(at),
                        tunnel ? "ground.wait-tunnel" : "ground.wait-held",
                        "minutes",
                        minutes)));
    }

    /** The Guard finds out the cause, reports it, and sees that somebody stands at the farthest detonators. */
    private static Optional<Advice> afterProtecting(Lineside at) {
        Ground ground = at.ground();
        boolean calm = !at.knows(Cue.IN_SIGHT);
        int farthest =
                ground.distances(Item.DETONATOR, Road.OWN, Side.REAR).stream().reduce(0, Math::max);
        boolean consulted = ground.story().stream()
                .map(Logged::event)
                .filter(event ->
                        (event instanceof Laid laid && laid.own()) || event.equals(new Did(Task.CONSULT, true)))
                .reduce((earlier, later) -> later)
                .filter(Did.class::isInstance)
                .isPresent();
        return Outlook.first(
                () -> when(
                        calm && at.scene().is(Cause.FAILURE, Cause.STALL) && !consulted,
                        () -> Advice.act(new Perform(Task.CONSULT, true), "GR 6.03(1)(i)(d)", "ground.consult")),
                () -> when(
                        !at.scene().is(Cause.HELD) && !Approach.isMoving(ground),
                        () -> at.see(Task.REPORT, "SR 6.05.01", "ground.report")),
                () -> when(
                        calm
                                && !ground.hasDone(Task.SEND_BACK)
                                && Math.abs(ground.out(Side.REAR, at.here()) - farthest) > METRES_BESIDE_THE_DETONATORS,
                        () -> Advice.act(
                                new Walk(ground.at(Side.REAR, farthest)),
                                "GR 6.03(1)(i)(e)",
                                "ground.stand-at-detonators")));
    }

    private static Optional<Advice> goOn(Lineside at) {
        String clause = "SR 6.03.01(f)";
        return Outlook.first(
                () -> Protecting.pickUpTheNearOne(at, Side.REAR),
                () -> at.anyOf(
                        "putting back",
                        List.of(
                                at.undo(Task.RED_FLAG, clause, "ground.take-in-flag"),
                                at.undo(Task.SIDE_LAMP, clause, "ground.turn-lamp-back"),
                                at.undo(Task.REAR_FLASHER, clause, "ground.flasher-off"))),
                () -> when(
                        at.scene().is(Cause.STALL) && !at.knows(Cue.AIR_READY),
                        () -> at.await("SR 6.04.02(d)", "ground.await-air")),
                () -> Securing.release(at),
                () -> when(at.knows(Cue.WILL_PUSH_BACK), () -> signalBack(at, "SR 6.04.02(a)")),
                () -> when(
                        at.knows(Cue.WILL_PUSH_BACK) && !at.knows(Cue.STOOD),
                        () -> at.await("SR 6.04.02(b)", "ground.await-stand")),
                () -> Advice.act(new Perform(Task.SIGNAL_START, true), clause, "ground.signal-start")
                        .map(advice -> at.knows(Cue.STOOD)
                                ? Advice.alsoServing("SR 6.04.02(b)").apply(advice)
                                : advice));
    }

    private static Optional<Advice> signalBack(Lineside at, String clause) {
        return when(
                !at.knows(Cue.BACKING),
                () -> Securing.release(at)
                        .or(() -> Advice.act(
                                new Perform(Task.SIGNAL_BACK, true),
                                clause,
                                at.isCutOff() ? "ground.signal-back" : "ground.signal-back-for-a-run")));
    }
}
