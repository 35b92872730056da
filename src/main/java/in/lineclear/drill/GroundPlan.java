package in.lineclear.drill;

import in.lineclear.railway.TrainKind;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Scene;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Set;

/** A case that is worked on the ground, as a drill file gives it. */
public record GroundPlan(
        Post post,
        Scene.Cause cause,
        Ending ending,
        List<Integer> afterMinutes,
        List<TrainKind> kinds,
        List<Scene.Gauge> gauges,
        List<Integer> gradients,
        List<Scene.Circumstance> circumstances,
        List<Scene.Circumstance> sometimes,
        boolean keyman) {
    /** How the duty goes on once the trouble has begun. */
    public enum Ending implements Keyed {
        TRAIN_COMES,
        TRAIN_COMES_EARLY,
        TRAIN_COMES_AT_ONCE,
        RECALL,
        DIVIDE,
        PUSH_BACK
    }

    /** Whether the story can be played out: the post has a part in the cause, and the cause can end in that way on this line. */
    boolean makesSense(boolean doubleLine) {
        boolean cutOff = circumstances.contains(Scene.Circumstance.CUT_OFF);
        boolean guard = post == Post.GUARD;
        boolean crew = post != Post.ENGINEER;
        boolean late = ending == Ending.TRAIN_COMES;
        if (cutOff) {
            return guard
                    && late
                    && Set.of(Scene.Cause.FAILURE, Scene.Cause.HELD, Scene.Cause.MUST_BACK)
                            .contains(cause);
        }
        return switch (cause) {
            case FAILURE ->
                crew && !doubleLine && (late || ending == Ending.TRAIN_COMES_EARLY || ending == Ending.RECALL);
            case DERAILMENT, JERK ->
                crew
                        && doubleLine
                        && (late
                                || (!guard
                                        && (ending == Ending.TRAIN_COMES_EARLY
                                                || ending == Ending.TRAIN_COMES_AT_ONCE)));
            case HELD -> guard && (late || ending == Ending.RECALL);
            case MUST_BACK -> false;
            case STALL ->
                guard
                        && !gradients.isEmpty()
                        && (late
                                || ending == Ending.RECALL
                                || ending == Ending.PUSH_BACK
                                || (ending == Ending.DIVIDE && kinds.equals(List.of(TrainKind.GOODS))));
            case SHORT_WORK, LONG_WORK -> !crew && late;
        };
    }
}
