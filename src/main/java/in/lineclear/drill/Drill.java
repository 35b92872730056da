package in.lineclear.drill;

import com.fasterxml.jackson.annotation.JsonProperty;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Station;
import in.lineclear.railway.Means;
import in.lineclear.railway.Mishearing;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        List<Zone> restrictions,
        List<Case> cases,
        List<Plan> happenings,
        List<Delivery> job) {
    /** The role of the station that the trainee holds. */
    static final String OWN = "own";

    /** One way in which the duty may go. Its layouts and stations take the place of the drill's, and its happenings add to them. */
    public record Case(
            List<String> layouts,
            List<String> stations,
            boolean startsAtFirstSight,
            List<Placing> trains,
            List<Plan> happenings) {}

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
            boolean preparing,
            List<Lack> lacksOneOf) {
        String towards() {
            return destination.isEmpty() ? facing : destination;
        }

        /** On a double line, {@code main} and {@code loop} are those for the way that it faces. */
        Optional<RunningLine> lineAt(Station station, Direction way) {
            return station.lines().stream()
                    .filter(any -> any.id().equals(line) || any.id().equals(way.key() + "-" + line))
                    .findFirst();
        }
    }

    /** A speed restriction, on the line that carries trains from the first station to the second. */
    public record Zone(String role, List<String> between) {}

    /** Something that happens to the railway: at the start, or some time after a trigger. What follows it counts from then. */
    public record Plan(
            @Nullable Trigger when,
            List<Integer> afterMinutes,
            boolean whenQuiet,
            List<String> between,
            List<Means> fail,
            List<Means> failDownToOneOf,
            List<Means> restore,
            List<Means> restoreOneOf,
            List<Mishearing> mishearOneOf,
            String ready,
            String holdBack,
            String makeUp,
            String breakDown,
            List<Term> obstructByOneOf,
            boolean clearObstruction,
            List<News> reports,
            List<Plan> then) {
        boolean concernsASection() {
            return Stream.of(fail, failDownToOneOf, restore, restoreOneOf, obstructByOneOf, reports)
                    .anyMatch(list -> !list.isEmpty());
        }
    }

    /** A report that reaches some stations. */
    public record News(
            Report report, List<String> at, List<String> trains, String restriction, List<Term> sourceOneOf) {}

    /** A station's first sight of anything; or a train's getting Line Clear by instrument, entering a section, reaching a site or arriving. */
    public record Trigger(
            String sightedAt,
            String clearedFor,
            String enters,
            String atSite,
            @Nullable Delivery arrives) {}

    List<String> layoutsOf(Case one) {
        return one.layouts().isEmpty() ? layouts : one.layouts();
    }

    List<String> stationsOf(Case one) {
        return one.stations().isEmpty() ? stations : one.stations();
    }
}
