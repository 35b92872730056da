package in.lineclear.rules;

import static in.lineclear.rules.OnFoot.BEGINS;
import static in.lineclear.rules.OnFoot.GUARD;
import static in.lineclear.rules.OnFoot.METRES_FROM_THE_TRAIN;
import static in.lineclear.rules.OnFoot.cause;
import static in.lineclear.rules.OnFoot.does;
import static in.lineclear.rules.OnFoot.knows;
import static in.lineclear.rules.OnFoot.on;
import static in.lineclear.rules.OnFoot.told;
import static in.lineclear.rules.OnFoot.tooLateForAWarning;
import static in.lineclear.rules.OnFoot.walksOut;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Occurrence.Walked;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import java.util.List;
import java.util.function.Predicate;

/** On a double line, the Guard sees to the other line before the rear. */
final class TheOtherLine {
    private static final String IN_DOUBT = "GR 6.03(1)(ii)(b)";
    private static final Predicate<Moment> GOES_BACK = walksOut(Side.REAR, METRES_FROM_THE_TRAIN);
    private static final Predicate<Moment> GOES_AHEAD = walksOut(Side.FRONT, 2 * METRES_FROM_THE_TRAIN);

    static final List<Rule> RULES = List.of(
            critical("adjacent-line-first", "GR 6.03(1)(ii)(a)")
                    .citing(cause(Cause.JERK), IN_DOUBT)
                    .when(GOES_BACK.and(GUARD).and(cause(Cause.DERAILMENT, Cause.JERK)))
                    .require(TheOtherLine::isSeenTo)
                    .after("adjacent-line-protected", "goes-ahead-to-assist", "train-inspected"),
            major("competent-person-sent-back", "GR 6.03(1)(ii)(a)")
                    .when(BEGINS.and(GUARD).and(cause(Cause.DERAILMENT)))
                    .provided(m -> m.scene().has(Circumstance.HELPER))
                    .owe(on(does(Task.SEND_BACK)))
                    .before(tooLateForAWarning()),
            major("front-confirmed", IN_DOUBT)
                    .when(BEGINS.and(GUARD).and(cause(Cause.JERK)))
                    .owe(on(does(Task.ASK_ABOUT_FRONT)))
                    .before(tooLateForAWarning()),
            major("train-inspected", IN_DOUBT)
                    .when(BEGINS.and(GUARD).and(cause(Cause.JERK)))
                    .owe(on(does(Task.INSPECT)))
                    .before(on(GOES_BACK))
                    .after("adjacent-line-first"),
            minor("consults-before-going-back", IN_DOUBT)
                    .when(told(Cue.FOUND_CLEAR)
                            .and(cause(Cause.JERK))
                            .and(knows(Cue.FOUND_CLEAR).negate()))
                    .owe(on(does(Task.CONSULT)))
                    .before(on(GOES_BACK)),
            major("goes-ahead-to-assist", IN_DOUBT)
                    .when(told(Cue.FOUND_FOUL).and(cause(Cause.JERK)))
                    .provided(m -> !hasBeenAhead(m))
                    .owe(on(GOES_AHEAD))
                    .before(on(GOES_BACK))
                    .after("adjacent-line-first"));

    private TheOtherLine() {}

    private static boolean isSeenTo(Moment m) {
        return m.scene().is(Cause.DERAILMENT)
                ? Spacing.inFront(m).isDown(m.ground()) || m.ground().knows(Cue.IN_SIGHT)
                : m.ground().knows(Cue.FOUND_CLEAR) || hasBeenAhead(m);
    }

    private static boolean hasBeenAhead(Moment m) {
        return m.ground()
                .all(Walked.class)
                .anyMatch(walk -> m.ground().out(Side.FRONT, walk.motion().to()) > 2 * METRES_FROM_THE_TRAIN);
    }
}
