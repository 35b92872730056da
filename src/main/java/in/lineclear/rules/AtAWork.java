package in.lineclear.rules;

import static in.lineclear.rules.OnFoot.BEGINS;
import static in.lineclear.rules.OnFoot.cause;
import static in.lineclear.rules.OnFoot.does;
import static in.lineclear.rules.OnFoot.knows;
import static in.lineclear.rules.OnFoot.on;
import static in.lineclear.rules.OnFoot.then;
import static in.lineclear.rules.OnFoot.told;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;
import static in.lineclear.rules.Rule.step;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Protecting a work at which trains must stop, and passing a train over it. */
final class AtAWork {
    private static final String SHORT = "GR 15.09(1)(a)";
    private static final String LONG = "GR 15.09(1)(b)";
    private static final int METRES_OUT_NEARBY = 10;
    private static final int METRES_TO_SPARE_AT_THE_END = 200;

    /** One thing that each side must have. */
    private interface Need {
        boolean isMet(Moment m, Ground ground, Side side);
    }

    private static final Need BANNER = (m, ground, side) -> stands(ground, Item.BANNER_FLAG, side, isBanner(m));
    private static final Need DETONATORS =
            (m, ground, side) -> Spacing.forAWork(m, side).isDown(ground);
    private static final Need HAND_SIGNALS = (m, ground, side) ->
            handSignals(m, ground, side).allMatch(place -> stands(ground, Item.HAND_SIGNAL, side, place));
    private static final Need STOP = (m, ground, side) -> stands(ground, Item.STOP_INDICATOR, side, isStop(m));
    private static final Need CAUTION = (m, ground, side) -> stands(ground, Item.CAUTION_INDICATOR, side, isCaution(m));
    private static final Need TERMINATION =
            (m, ground, side) -> stands(ground, Item.TERMINATION_INDICATOR, beyond(side), isTermination(m));

    static final List<Rule> RULES = List.of(
            before(critical("banner-flag-up", SHORT), Cause.SHORT_WORK, BANNER),
            before(critical("work-detonators-down", SHORT), Cause.SHORT_WORK, DETONATORS),
            before(critical("stop-hand-signals-posted", SHORT), Cause.SHORT_WORK, HAND_SIGNALS)
                    .after("work-detonators-down"),
            before(critical("stop-indicator-up", LONG), Cause.LONG_WORK, STOP),
            before(critical("caution-indicator-up", LONG), Cause.LONG_WORK, CAUTION),
            before(major("termination-indicator-up", LONG), Cause.LONG_WORK, TERMINATION),
            major("termination-indicator-left-up", LONG)
                    .when(m -> m.event() instanceof Lifted
                            && m.scene().is(Cause.LONG_WORK)
                            && m.ground().hasDone(Task.WORK))
                    .forbid(m -> isMet(TERMINATION, m, m.ground()) && !isMet(TERMINATION, m, then(m))),
            step("work-begun", "GR 15.08(1)")
                    .when(BEGINS.and(cause(Cause.SHORT_WORK, Cause.LONG_WORK)))
                    .owe(on(does(Task.WORK))),
            step("train-passed-over", SHORT)
                    .citing(cause(Cause.LONG_WORK), LONG)
                    .when(told(Cue.STOPPED_SHORT).and(cause(Cause.SHORT_WORK, Cause.LONG_WORK)))
                    .owe(on(does(Task.SIGNAL_PAST))),
            critical("line-safe-for-the-train", "GR 15.08(1)")
                    .when(does(Task.SIGNAL_PAST)
                            .or(does(Task.WORK)
                                    .and(knows(Cue.DRAWS_PAST))
                                    .and(knows(Cue.PASSED).negate())))
                    .require(m -> !then(m).isOn(Task.WORK)),
            critical("proceed-once-it-is-past", SHORT).when(does(Task.PROCEED)).require(knows(Cue.PASSED)),
            minor("proceed-given", SHORT)
                    .when(told(Cue.PASSED).and(cause(Cause.SHORT_WORK)))
                    .owe(on(does(Task.PROCEED)))
                    .after("proceed-once-it-is-past"));

    private AtAWork() {}

    /** Protecting a side from which no train should come does no harm. */
    static boolean hasAPlaceFor(Moment m, Laid thing) {
        Ground ground = m.ground();
        Side side = ground.sideOf(thing.at());
        int metres = ground.out(side, thing.at());
        boolean brief = m.scene().is(Cause.SHORT_WORK);
        Spacing spacing = Spacing.forAWork(m, side);
        return thing.road() == Road.OWN
                && switch (thing.item()) {
                    case DETONATOR -> brief && spacing.isFar(metres);
                    case BANNER_FLAG -> brief && isBanner(m).test(metres);
                    case HAND_SIGNAL ->
                        brief
                                && (isSite(m).or(isBanner(m)).test(metres)
                                        || Math.abs(metres - spacing.far())
                                                <= m.book().figure(Figure.BEYOND_DETONATORS_METRES)
                                                        + spacing.count() * spacing.gap()
                                                        + Spacing.METRES_OUT);
                    case STOP_INDICATOR -> !brief && isStop(m).test(metres);
                    case CAUTION_INDICATOR -> !brief && isCaution(m).test(metres);
                    case TERMINATION_INDICATOR -> !brief && isTermination(m).test(metres);
                };
    }

    /** Whether what is being taken up is needed where it is. */
    static boolean wouldBeMissed(Moment m) {
        return Stream.of(BANNER, DETONATORS, HAND_SIGNALS, STOP, CAUTION)
                .anyMatch(need -> isMet(need, m, m.ground()) && !isMet(need, m, then(m)));
    }

    /** Detonators that a train has burst cannot be asked for again before that train is past. */
    private static Rule before(Rule rule, Cause cause, Need need) {
        return rule.when(does(Task.WORK).and(cause(cause)))
                .provided(knows(Cue.IN_SIGHT).negate().or(knows(Cue.PASSED)))
                .require(m -> isMet(need, m, m.ground()))
                .after("placed-as-measured");
    }

    private static boolean isMet(Need need, Moment m, Ground ground) {
        return need.isMet(m, ground, Side.REAR)
                && (m.scene().stretch().doubleLine() || need.isMet(m, ground, Side.FRONT));
    }

    private static Side beyond(Side side) {
        return side == Side.REAR ? Side.FRONT : Side.REAR;
    }

    private static boolean stands(Ground ground, Item item, Side side, Predicate<Integer> place) {
        return ground.distances(item, Road.OWN, side).stream().anyMatch(place);
    }

    /** The book does not say on which side of the detonators the third one stands, or from which of them it is measured. */
    private static Stream<Predicate<Integer>> handSignals(Moment m, Ground ground, Side side) {
        int apart = m.book().figure(Figure.BEYOND_DETONATORS_METRES);
        List<Integer> group = Spacing.forAWork(m, side).group(ground);
        return Stream.of(
                isSite(m),
                isBanner(m),
                metres ->
                        group.stream().anyMatch(one -> Math.abs(Math.abs(metres - one) - apart) <= METRES_OUT_NEARBY));
    }

    private static Predicate<Integer> isSite(Moment m) {
        return about(m.book().figure(Figure.SITE_SIGNAL_METRES), METRES_OUT_NEARBY);
    }

    private static Predicate<Integer> isStop(Moment m) {
        return about(m.book().figure(Figure.STOP_INDICATOR_METRES), METRES_OUT_NEARBY);
    }

    private static Predicate<Integer> isBanner(Moment m) {
        return about(Spacing.byGauge(m, Figure.BANNER_METRES, Figure.NARROW_BANNER_METRES), Spacing.METRES_OUT);
    }

    private static Predicate<Integer> isCaution(Moment m) {
        return about(
                Spacing.byGauge(m, Figure.CAUTION_INDICATOR_METRES, Figure.NARROW_CAUTION_INDICATOR_METRES),
                Spacing.METRES_OUT);
    }

    private static Predicate<Integer> isTermination(Moment m) {
        int clear = m.scene().load().trainLength();
        return metres -> metres >= clear - METRES_OUT_NEARBY && metres <= clear + METRES_TO_SPARE_AT_THE_END;
    }

    private static Predicate<Integer> about(int right, int out) {
        return metres -> Math.abs(metres - right) <= out;
    }
}
