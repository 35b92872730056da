package in.lineclear.rules;

import static in.lineclear.rules.OnFoot.BEGINS;
import static in.lineclear.rules.OnFoot.CUT_OFF;
import static in.lineclear.rules.OnFoot.GUARD;
import static in.lineclear.rules.OnFoot.LEAVES_THE_TRAIN;
import static in.lineclear.rules.OnFoot.METRES_FROM_THE_TRAIN;
import static in.lineclear.rules.OnFoot.ON_DOUBLE_LINE;
import static in.lineclear.rules.OnFoot.PERMITS;
import static in.lineclear.rules.OnFoot.PILOT;
import static in.lineclear.rules.OnFoot.SECONDS_FOR_FIRST_WARNINGS;
import static in.lineclear.rules.OnFoot.SECONDS_TO_SPARE;
import static in.lineclear.rules.OnFoot.cause;
import static in.lineclear.rules.OnFoot.citingCutOff;
import static in.lineclear.rules.OnFoot.does;
import static in.lineclear.rules.OnFoot.knows;
import static in.lineclear.rules.OnFoot.longerThan;
import static in.lineclear.rules.OnFoot.on;
import static in.lineclear.rules.OnFoot.standsAt;
import static in.lineclear.rules.OnFoot.then;
import static in.lineclear.rules.OnFoot.told;
import static in.lineclear.rules.OnFoot.undoes;
import static in.lineclear.rules.OnFoot.walksOut;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.ground.Approach;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Occurrence.Neared;
import in.lineclear.railway.ground.Occurrence.Walked;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Protecting a train: where the detonators go, how soon, and who stays by them. */
final class Detonators {
    private static final String WHERE = "GR 6.03(1)(i)(b)";
    private static final int SECONDS_TO_LAY_ONE = 45;
    private static final int SECONDS_TO_SET_OUT = 120;
    private static final String[] SLIPS = {
        "placed-as-measured",
        "near-one-on-the-way-out",
        "adjacent-line-first",
        "competent-person-sent-back",
        "sets-out-in-time"
    };

    private static final Predicate<Moment> CREW = GUARD.or(PILOT);
    private static final Predicate<Moment> LAYS = Occasion.of(Laid.class, (m, laid) -> laid.own());
    private static final Predicate<Moment> STRAY =
            Occasion.of(Laid.class, (m, laid) -> laid.own() && !isInPlace(m, laid));
    private static final Predicate<Moment> IN_SIGHT = told(Cue.IN_SIGHT);

    /** The Guard has just put down the last of the rear protection, under the general rule. */
    private static final Predicate<Moment> REAR_DONE = LAYS.and(GUARD)
            .and(CUT_OFF.negate())
            .and(m -> !Spacing.inRear(m).isDown(m.ground()) && Spacing.inRear(m).isDown(then(m)));

    static final List<Rule> RULES = List.of(
            citingCutOff(major("sets-out-in-time", "GR 4.44")
                            .citing(m -> m.scene().has(Circumstance.TUNNEL_IN_REAR), "SR 4.44/1"))
                    .when(BEGINS.and(cause(Cause.HELD)))
                    .owe(on(walksOut(Side.REAR, METRES_FROM_THE_TRAIN)))
                    .before(longerThan(m -> secondsHeld(m) + SECONDS_TO_SET_OUT)),
            major("danger-carried", WHERE)
                    .when(LEAVES_THE_TRAIN.or(undoes(Task.SHOW_DANGER).and(m -> Approach.isMoving(m.ground()))))
                    .provided(CREW.and(
                            knows(Cue.RECALLED).or(knows(Cue.STOPPED_SHORT)).negate()))
                    .require(m -> then(m).isOn(Task.SHOW_DANGER))
                    .after("danger-shown"),
            citingThePlaces(major("near-one-on-the-way-out", WHERE))
                    .when(m -> CREW.test(m) && sideOfTheWalk(m).isPresent())
                    .forbid(m -> !Spacing.on(m, sideOfTheWalk(m).orElseThrow()).hasNear(m.ground()))
                    .per(m -> sideOfTheWalk(m).orElseThrow().key())
                    .after("placed-as-measured", "protection-left-down"),
            citingThePlaces(major("placed-as-measured", WHERE)
                            .citing(cause(Cause.SHORT_WORK), "GR 15.09(1)(a)")
                            .citing(cause(Cause.LONG_WORK), "GR 15.09(1)(b)"))
                    .when(LAYS)
                    .forbid(STRAY)
                    .per(m -> m.event() instanceof Laid laid
                            ? laid.item().key() + laid.road().key() + Math.round(laid.at() / 100.0)
                            : "")
                    .after("near-one-on-the-way-out"),
            citingThePlaces(major("strays-picked-up", WHERE).citing(CREW.negate(), "GR 15.09(1)"))
                    .when(STRAY)
                    .owe(on(m -> then(m).laid().stream().noneMatch(thing -> thing.own() && !isInPlace(m, thing))))
                    .before(on(IN_SIGHT.or(told(Cue.LEFT))))
                    .earningNothing()
                    .after(
                            "rear-protected",
                            "rear-protected-when-cut-off",
                            "front-protected",
                            "adjacent-line-protected",
                            "portion-protected-in-front",
                            "protected-to-back",
                            "banner-flag-up",
                            "work-detonators-down",
                            "stop-hand-signals-posted",
                            "stop-indicator-up",
                            "caution-indicator-up",
                            "termination-indicator-up"),
            protection(
                    critical("rear-protected", WHERE)
                            .citing(PERMITS.or(cause(Cause.STALL)), "GR 6.09(1)")
                            .citing(cause(Cause.HELD), "GR 4.44"),
                    BEGINS.and(GUARD).and(CUT_OFF.negate()),
                    Spacing::inRear),
            protection(
                    critical("rear-protected-when-cut-off", "SR 6.02.04(19)").citing(ON_DOUBLE_LINE, "SR 6.02.03(9)"),
                    BEGINS.and(CUT_OFF).and(cause(Cause.MUST_BACK).negate()),
                    Spacing::inRear),
            protection(
                    critical("front-protected", "GR 6.03(1)(i)(g)"),
                    BEGINS.and(PILOT).and(ON_DOUBLE_LINE.negate()),
                    Spacing::inFront),
            protection(
                    critical("adjacent-line-protected", "GR 6.03(1)(ii)(a)")
                            .citing(cause(Cause.JERK), "GR 6.03(1)(ii)(b)"),
                    BEGINS.and(ON_DOUBLE_LINE).and(PILOT.or(cause(Cause.DERAILMENT))),
                    Spacing::inFront),
            protection(
                    critical("portion-protected-in-front", "GR 6.09(5)"),
                    told(Cue.DIVIDED).and(m -> m.scene().isDark()),
                    Spacing::inFront),
            protection(
                    critical("protected-to-back", "SR 6.02.04(20)").citing(ON_DOUBLE_LINE, "SR 6.02.03(10)"),
                    BEGINS.and(cause(Cause.MUST_BACK)),
                    Spacing::inRear),
            critical("protection-left-down", WHERE)
                    .citing(CREW.negate(), "GR 15.08(1)")
                    .when(m -> m.event() instanceof Lifted lifted && lifted.own())
                    .provided(knows(Cue.RECALLED).negate())
                    .forbid(Detonators::opensAGap),
            critical("one-for-the-train-in-sight", "GR 6.03(1)(i)(h)")
                    .when(IN_SIGHT.and(CREW))
                    .provided(m -> m.scene().isDark() || !m.ground().knows(Cue.DIVIDED))
                    .provided(m -> outTowardsIt(m) > METRES_FROM_THE_TRAIN
                            && !isMet(m.ground(), m)
                            && !Spacing.on(m, coming(m).side()).isDown(m.ground()))
                    .owe((now, arose) -> isMet(then(now), arose))
                    .before(longerThan(m -> SECONDS_TO_LAY_ONE))
                    .after(
                            "rear-protected",
                            "front-protected",
                            "adjacent-line-protected",
                            "rear-protected-when-cut-off",
                            "protected-to-back"),
            major("danger-shown-to-the-train", "GR 6.03(1)(i)(h)")
                    .when(IN_SIGHT.and(CREW))
                    .provided(m -> !m.ground().isOn(Task.SHOW_DANGER)
                            && (PILOT.test(m) || outTowardsIt(m) > METRES_FROM_THE_TRAIN))
                    .owe(on(does(Task.SHOW_DANGER)))
                    .before(longerThan(m -> SECONDS_TO_LAY_ONE))
                    .after("danger-shown", "danger-carried", "detonators-manned"),
            minor("keyman-posted", "GR 6.03(1)(i)(d)").when(told(Cue.KEYMAN)).owe(on(does(Task.SEND_BACK))),
            major("returns-for-the-cause", "GR 6.03(1)(i)(d)")
                    .when(REAR_DONE.and(cause(Cause.FAILURE, Cause.STALL)))
                    .provided(knows(Cue.IN_SIGHT).or(knows(Cue.RECALLED)).negate())
                    .owe(on(does(Task.CONSULT).or(PERMITS)))
                    .before(on(IN_SIGHT.or(told(Cue.RECALLED))))
                    .unless(on(IN_SIGHT.or(told(Cue.RECALLED)))
                            .and(longerThan(m -> Spacing.inRear(m).secondsToWalk() + SECONDS_TO_SPARE)
                                    .negate())),
            major("detonators-manned", "GR 6.03(1)(i)(e)")
                    .when(IN_SIGHT.and(m -> coming(m).side() == Side.REAR)
                            .or(told(Cue.RECALLED).and(cause(Cause.STALL))))
                    .provided(GUARD.and(CUT_OFF.negate())
                            .and(m -> Spacing.inRear(m).isDown(m.ground())))
                    .require(m -> isManned(m) || mayStillBeAtTheTrain(m))
                    .after("keyman-posted"));

    private Detonators() {}

    private static Rule citingThePlaces(Rule rule) {
        return citingCutOff(rule.citing(cause(Cause.MUST_BACK).and(ON_DOUBLE_LINE), "SR 6.02.03(10)")
                .citing(cause(Cause.MUST_BACK), "SR 6.02.04(20)"));
    }

    /** It is owed in the time that it takes to walk. A train that comes sooner than that brings a duty of its own. */
    private static Rule protection(Rule rule, Predicate<Moment> arises, Function<Moment, Spacing> spacing) {
        BiPredicate<Moment, Moment> overdue = longerThan(m -> secondsAllowed(m, spacing.apply(m)));
        return rule.when(arises)
                .owe(on(m -> m.event() instanceof Laid && spacing.apply(m).isDown(then(m))))
                .before(overdue.or(on(
                        PERMITS.or(told(Cue.BACKING)).or(does(Task.SIGNAL_BACK).and(cause(Cause.MUST_BACK))))))
                .unless(on(IN_SIGHT).and(overdue.negate()))
                .after(SLIPS);
    }

    private static int secondsAllowed(Moment m, Spacing spacing) {
        Scene scene = m.scene();
        int along = GUARD.test(m) ? Scene.secondsToWalk(scene.load().length()) : 0;
        int first = switch (scene.cause()) {
            case HELD -> secondsHeld(m);
            case STALL -> spacing.side() == Side.REAR ? SECONDS_FOR_FIRST_WARNINGS : along;
            case DERAILMENT ->
                spacing.side() == Side.FRONT
                        ? along
                        : scene.has(Circumstance.HELPER) ? 0 : 2 * (along + spacing.secondsToWalk());
            case JERK ->
                2 * along + (PILOT.test(m) || m.ground().knows(Cue.FOUND_CLEAR) ? 0 : 2 * spacing.secondsToWalk());
            default -> 0;
        };
        return first + spacing.secondsToWalk() + SECONDS_TO_SPARE;
    }

    /** The shortest wait that applies. */
    private static int secondsHeld(Moment m) {
        return 60
                * m.book()
                        .figure(
                                m.scene().has(Circumstance.TUNNEL_IN_REAR)
                                        ? Figure.TUNNEL_HELD_MINUTES
                                        : CUT_OFF.test(m) ? Figure.CUT_OFF_HELD_MINUTES : Figure.HELD_MINUTES);
    }

    /** The side on which a walk goes beyond the near detonator's place, if the walker is the one who must lay it. */
    private static Optional<Side> sideOfTheWalk(Moment m) {
        if (!(m.event() instanceof Walked)
                || m.ground().knows(Cue.IN_SIGHT)
                || m.ground().knows(Cue.RECALLED)) {
            return Optional.empty();
        }
        boolean frontIsOwn = PILOT.test(m)
                || m.scene().is(Cause.DERAILMENT)
                || (m.ground().knows(Cue.DIVIDED) && m.scene().isDark());
        return Stream.of(Side.values())
                .filter(side -> side == Side.FRONT
                        ? frontIsOwn
                        : GUARD.test(m) && !m.ground().hasDone(Task.SEND_BACK))
                .filter(side -> walksOut(side, Spacing.on(m, side).near() + Spacing.METRES_OUT)
                        .test(m))
                .findFirst();
    }

    /** Once a train is in sight, a detonator in its way is in place wherever it lies. */
    private static boolean isInPlace(Moment m, Laid thing) {
        Ground ground = m.ground();
        if (!CREW.test(m)) {
            return AtAWork.hasAPlaceFor(m, thing);
        }
        Side side = ground.sideOf(thing.at());
        return Spacing.on(m, side).hasAPlaceFor(ground, thing)
                || ground.coming()
                        .filter(train -> train.side() == side && train.road() == thing.road())
                        .isPresent();
    }

    private static boolean opensAGap(Moment m) {
        if (!CREW.test(m)) {
            return m.ground().isOn(Task.WORK) && AtAWork.wouldBeMissed(m);
        }
        return Approach.isMoving(m.ground())
                || Stream.of(Side.values())
                        .map(side -> Spacing.on(m, side))
                        .anyMatch(spacing -> spacing.isDown(m.ground()) && !spacing.isDown(then(m)));
    }

    private static Neared coming(Moment m) {
        return m.ground().coming().orElseThrow();
    }

    private static int outTowardsIt(Moment m) {
        return m.ground().out(coming(m).side(), standsAt(m));
    }

    /** Whether a detonator lies in the train's way, as far out as the trainee had got when it was seen. */
    private static boolean isMet(Ground ground, Moment seen) {
        return ground
                .distances(Item.DETONATOR, coming(seen).road(), coming(seen).side())
                .stream()
                .anyMatch(metres -> metres >= outTowardsIt(seen) - Spacing.METRES_OUT);
    }

    /** The book sends the Guard back to the train and out again, and that takes time. */
    private static boolean mayStillBeAtTheTrain(Moment m) {
        Spacing spacing = Spacing.inRear(m);
        int last = m.ground().at(Side.REAR, spacing.group(m.ground()).get(spacing.count() - 1));
        int laid = m.ground().when(event -> event instanceof Laid thing && thing.at() == last);
        return m.state().now() - laid <= 2 * spacing.secondsToWalk() + SECONDS_TO_SPARE;
    }

    private static boolean isManned(Moment m) {
        int group = Spacing.inRear(m).group(m.ground()).get(0);
        return m.ground().hasDone(Task.SEND_BACK)
                || (m.ground().isOn(Task.SHOW_DANGER)
                        && Math.abs(m.ground().out(Side.REAR, standsAt(m)) - group) <= 2 * METRES_FROM_THE_TRAIN);
    }
}
