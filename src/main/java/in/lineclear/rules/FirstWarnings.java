package in.lineclear.rules;

import static in.lineclear.rules.OnFoot.BEGINS;
import static in.lineclear.rules.OnFoot.CUT_OFF;
import static in.lineclear.rules.OnFoot.GUARD;
import static in.lineclear.rules.OnFoot.LEAVES_THE_TRAIN;
import static in.lineclear.rules.OnFoot.METRES_FROM_THE_TRAIN;
import static in.lineclear.rules.OnFoot.ON_DOUBLE_LINE;
import static in.lineclear.rules.OnFoot.PERMITS;
import static in.lineclear.rules.OnFoot.PILOT;
import static in.lineclear.rules.OnFoot.SECONDS_TO_SPARE;
import static in.lineclear.rules.OnFoot.cause;
import static in.lineclear.rules.OnFoot.citingCutOff;
import static in.lineclear.rules.OnFoot.does;
import static in.lineclear.rules.OnFoot.knows;
import static in.lineclear.rules.OnFoot.longerThan;
import static in.lineclear.rules.OnFoot.on;
import static in.lineclear.rules.OnFoot.sounds;
import static in.lineclear.rules.OnFoot.standsAt;
import static in.lineclear.rules.OnFoot.told;
import static in.lineclear.rules.OnFoot.tooLateForAWarning;
import static in.lineclear.rules.OnFoot.undoes;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.WhistleSignal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the crew of a train that cannot go on do before they leave it. */
final class FirstWarnings {
    private static final int SECONDS_TO_WHISTLE = 45;

    /** The Guard has heard the code for a train that cannot proceed. */
    private static final Predicate<Moment> APPRISED =
            BEGINS.and(GUARD).and(cause(Cause.FAILURE, Cause.DERAILMENT, Cause.JERK, Cause.STALL));

    static final List<Rule> RULES = List.of(
            major("whistle-answered", "SR 6.03.01(b)")
                    .when(APPRISED)
                    .owe(on(does(Task.WAVE_RED)))
                    .before(tooLateForAWarning()),
            citingCutOff(major("danger-shown", "GR 6.03(1)"))
                    .when(APPRISED.or(BEGINS.and(PILOT.or(CUT_OFF))))
                    .owe(on(does(Task.SHOW_DANGER)))
                    .before(tooLateForAWarning().or(on(told(Cue.STOPPED_SHORT)))),
            citingCutOff(major("tail-checked", "GR 6.03(1)"))
                    .citing(cause(Cause.HELD), "GR 4.44")
                    .when(BEGINS.and(GUARD))
                    .owe(on(does(Task.CHECK_TAIL)))
                    .before(tooLateForAWarning()),
            minor("rear-flasher-on", "GR 6.03(1)")
                    .when(APPRISED)
                    .owe(on(does(Task.REAR_FLASHER)))
                    .before(tooLateForAWarning()),
            minor("van-marked", "SR 6.03.01(b)")
                    .when(APPRISED)
                    .owe(on(does(Task.RED_FLAG)
                            .and(m -> !m.scene().night())
                            .or(does(Task.SIDE_LAMP).and(m -> m.scene().isDark()))))
                    .before(tooLateForAWarning()),
            critical("flasher-on", "GR 6.03(1)")
                    .when(BEGINS.and(PILOT))
                    .owe(on(does(Task.FLASHER)))
                    .before(tooLateForAWarning().or(on(told(Cue.STOPPED_SHORT)))),
            minor("head-light-dimmed", "GR 6.03(1)(i)(g)")
                    .when(BEGINS.and(PILOT))
                    .provided(m -> m.scene().isDark())
                    .owe(on(does(Task.DIM_HEAD_LIGHT).or(does(Task.HEAD_LIGHT_OFF))))
                    .before(tooLateForAWarning()),
            critical("guard-apprised", "SR 6.03.01(a)")
                    .when(BEGINS.and(PILOT))
                    .owe(on(sounds(WhistleSignal.CANNOT_PROCEED)))
                    .before(tooLateForAWarning())
                    .after("whistle-called-for"),
            minor("guard-acknowledged", "SR 6.03.01(b)")
                    .when(told(Cue.GUARD_WAVES))
                    .owe(on(sounds(WhistleSignal.ACKNOWLEDGE_GUARD)))
                    .before(tooLateForAWarning())
                    .after("whistle-called-for"),
            critical("danger-whistled", "SR 6.03.01(c)")
                    .when(told(Cue.IN_SIGHT).and(PILOT))
                    .provided(m -> m.scene().stretch().doubleLine()
                            && m.ground().out(Side.FRONT, standsAt(m)) <= METRES_FROM_THE_TRAIN
                            && !Spacing.inFront(m).isDown(m.ground()))
                    .owe(on(sounds(WhistleSignal.DANGER)))
                    .before(on(LEAVES_THE_TRAIN).or(FirstWarnings::isTooLateToWhistle))
                    .after("whistle-called-for", "adjacent-line-protected"),
            major("whistle-called-for", "SR 4.50/1")
                    .when(m -> m.event() instanceof Whistled any && any.own())
                    .forbid(m -> !isCalledFor(m))
                    .per(m -> m.event().toString()),
            major("engine-braked", "SR 6.04.02(d)")
                    .when(BEGINS.and(PILOT))
                    .owe(on(does(Task.ENGINE_BRAKES)))
                    .before(longerThan(FirstWarnings::secondsBeforeBraking))
                    .unless(on(m -> told(Cue.STOPPED_SHORT).test(m)
                            && m.state().now() - m.ground().began() <= secondsBeforeBraking(m))),
            major("warnings-kept-up", "SR 6.03.01(d)")
                    .when(undoes(Task.FLASHER, Task.REAR_FLASHER)
                            .and(cause(Cause.HELD, Cause.MUST_BACK).negate()))
                    .forbid(knows(Cue.RECALLED)
                            .or(ON_DOUBLE_LINE.and(knows(Cue.FOUND_CLEAR)))
                            .negate()),
            major("station-told", "SR 6.05.01")
                    .citing(PILOT, "SR 6.03.01(a)")
                    .when(APPRISED.or(BEGINS.and(PILOT)))
                    .provided(CUT_OFF.negate())
                    .owe(on(does(Task.REPORT)))
                    .unless(on(PERMITS)
                            .or(on(told(Cue.RECALLED).and(GUARD))
                                    .and(longerThan(m -> 2 * Spacing.inRear(m).secondsToWalk() + SECONDS_TO_SPARE)
                                            .negate())))
                    .before(on(told(Cue.RECALLED))));

    private FirstWarnings() {}

    private static boolean isTooLateToWhistle(Moment now, Moment seen) {
        int walk = Scene.secondsToWalk(seen.ground().out(Side.FRONT, standsAt(seen)));
        return longerThan(m -> SECONDS_TO_WHISTLE + walk).test(now, seen);
    }

    private static int secondsBeforeBraking(Moment m) {
        return 60 * m.book().figure(Figure.HAND_BRAKE_MINUTES);
    }

    /** Calling for the Guard, or for the Guard's brake, is never out of place. The alarm chain's code also means a loss of pressure. */
    private static boolean isCalledFor(Moment m) {
        Stream<WhistleSignal> fitting = m.ground().knows(Cue.RECALLED)
                ? Stream.of(WhistleSignal.WARNING, WhistleSignal.CALL_FOR_SIGNAL, WhistleSignal.RELEASE_BRAKES)
                : m.scene().is(Cause.JERK, Cause.DERAILMENT)
                        ? Stream.of(
                                WhistleSignal.CANNOT_PROCEED,
                                WhistleSignal.DANGER,
                                WhistleSignal.ALARM_CHAIN,
                                WhistleSignal.TRAIN_PARTING)
                        : Stream.of(WhistleSignal.CANNOT_PROCEED, WhistleSignal.DANGER);
        return Stream.concat(
                        fitting,
                        Stream.of(
                                WhistleSignal.ACKNOWLEDGE_GUARD,
                                WhistleSignal.GUARD_TO_ENGINE,
                                WhistleSignal.APPLY_BRAKES))
                .anyMatch(signal -> sounds(signal).test(m));
    }
}
