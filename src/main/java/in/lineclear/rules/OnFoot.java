package in.lineclear.rules;

import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Occurrence.Did;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.Walked;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Scene.Cause;
import in.lineclear.railway.ground.Scene.Circumstance;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.WhistleSignal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The occasions and deeds of which the rules for the ground are made. */
final class OnFoot {
    /** What "at once" and "without loss of time" allow, beyond the time that it takes to walk. */
    static final int SECONDS_FOR_FIRST_WARNINGS = 360;

    static final int SECONDS_TO_SPARE = 600;

    /** Nearer than this, someone is still at the train. */
    static final int METRES_FROM_THE_TRAIN = 50;

    static final Predicate<Moment> BEGINS = told(Cue.BEGUN);
    static final Predicate<Moment> GUARD = m -> m.scene().post() == Post.GUARD;
    static final Predicate<Moment> PILOT = m -> m.scene().post() == Post.LOCO_PILOT;
    static final Predicate<Moment> CUT_OFF = m -> m.scene().has(Circumstance.CUT_OFF);
    static final Predicate<Moment> ON_DOUBLE_LINE = m -> m.scene().stretch().doubleLine();
    static final Predicate<Moment> PERMITS = m -> m.event() instanceof PaperIssued;
    static final Predicate<Moment> LEAVES_THE_TRAIN =
            walksOut(Side.REAR, METRES_FROM_THE_TRAIN).or(walksOut(Side.FRONT, METRES_FROM_THE_TRAIN));

    private OnFoot() {}

    static Predicate<Moment> told(Cue cue) {
        return Occasion.of(Told.class, (m, told) -> told.cue() == cue);
    }

    static Predicate<Moment> knows(Cue cue) {
        return m -> m.ground().knows(cue);
    }

    static Predicate<Moment> cause(Cause... any) {
        return m -> m.scene().is(any);
    }

    static Predicate<Moment> does(Task task) {
        return Occasion.of(Did.class, (m, did) -> did.task() == task && did.on());
    }

    static Predicate<Moment> undoes(Task... any) {
        return Occasion.of(Did.class, (m, did) -> !did.on() && List.of(any).contains(did.task()));
    }

    static Predicate<Moment> sounds(WhistleSignal signal) {
        return Occasion.of(
                Whistled.class,
                (m, any) -> any.own() && any.blasts().soundsLike(m.book().whistle(signal)));
    }

    /** Sets out away from the train, for somewhere more than so many metres from it. */
    static Predicate<Moment> walksOut(Side side, int metres) {
        return Occasion.of(
                Walked.class,
                (m, walk) -> m.ground().out(side, walk.motion().to())
                        > Math.max(metres, m.ground().out(side, walk.motion().from())));
    }

    /** The strip as the event leaves it. */
    static Ground then(Moment m) {
        return m.ground().after(m.event(), m.state().now());
    }

    static int standsAt(Moment m) {
        return m.ground().walker().at(m.state().now());
    }

    static BiPredicate<Moment, Moment> on(Predicate<Moment> what) {
        return (now, arose) -> what.test(now);
    }

    static BiPredicate<Moment, Moment> longerThan(ToIntFunction<Moment> seconds) {
        return (now, arose) -> now.state().now() - arose.state().now() > seconds.applyAsInt(now);
    }

    /** Within a few minutes, and before walking away. */
    static BiPredicate<Moment, Moment> tooLateForAWarning() {
        return longerThan(m -> SECONDS_FOR_FIRST_WARNINGS).or(on(LEAVES_THE_TRAIN));
    }

    /** The paragraph for a total interruption, which is a different one on a double line and on a single. */
    static Rule citingCutOff(Rule rule) {
        return rule.citing(CUT_OFF.and(ON_DOUBLE_LINE), "SR 6.02.03(9)").citing(CUT_OFF, "SR 6.02.04(19)");
    }
}
