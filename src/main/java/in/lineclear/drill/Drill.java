package in.lineclear.drill;

import com.fasterxml.jackson.annotation.JsonProperty;
import in.lineclear.railway.Means;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A drill file: where it is set, what stands where, what goes wrong and the job to be done. It holds no answers.
 * Stations and trains are named by role, and the seed gives each role its station or train.
 */
public record Drill(
        String id,
        String title,
        String summary,
        List<String> clauses,
        List<String> layouts,
        List<String> stations,
        boolean startsAtFirstSight,
        int limitMinutes,
        List<Setting.Weather> weather,
        List<Setting.Instruments> instruments,
        List<Case> cases,
        List<Plan> happenings,
        List<Delivery> job) {
    /** The role of the station that the trainee holds. */
    static final String OWN = "own";

    /** One way in which the yards may be filled. */
    public record Case(List<Placing> trains) {}

    /** A train or vehicle at the start. */
    public record Placing(
            String role,
            List<TrainKind> kinds,
            String at,
            String line,
            @JsonProperty("for") String destination,
            String facing,
            List<Integer> dueMinutes,
            boolean runsThrough,
            boolean preparing) {
        String towards() {
            return destination.isEmpty() ? facing : destination;
        }
    }

    /** Something that happens to the railway: at the start, or some time after a trigger. */
    public record Plan(
            @Nullable Trigger when,
            List<Integer> afterMinutes,
            List<String> between,
            List<Means> fail,
            List<Means> restore,
            List<Means> restoreOneOf,
            String ready) {}

    /** A station's first sight of anything, or a train's arrival. */
    public record Trigger(String sightedAt, @Nullable Delivery arrives) {}
}
