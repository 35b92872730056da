package in.lineclear.drill;

import com.fasterxml.jackson.annotation.JsonProperty;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Station;
import in.lineclear.railway.Means;
import in.lineclear.railway.Mishearing;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Objects;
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
        String course,
        List<String> clauses,
        List<String> layouts,
        List<String> stations,
        boolean startsAtFirstSight,
        boolean inLayoutOrder,
        int limitMinutes,
        List<Setting.Weather> weather,
        List<Setting.Instruments> instruments,
        List<Zone> restrictions,
        List<Case> cases,
        List<Plan> happenings,
        List<Delivery> job) {
    /** The role of the station that the trainee holds. */
    static final String OWN = "own";

    /** One way in which the duty may go. Its layouts, stations, weather, instruments and job take the place of the drill's, and its happenings add to them. One that is worked on the ground has no stations, trains or job of its own. */
    public record Case(
            List<String> layouts,
            List<String> stations,
            boolean startsAtFirstSight,
            List<Integer> hours,
            List<Setting.Weather> weather,
            List<Setting.Instruments> instruments,
            List<Equipment> equipment,
            List<Slope> gradients,
            List<Placing> trains,
            List<Plan> happenings,
            List<Delivery> job,
            @Nullable GroundPlan ground) {}

    /** A gradient that falls from one station towards the next: all the way, or for a third of it. */
    public record Slope(List<String> between, boolean levelsOut) {}

    /** What goes wrong with a train. It gains one of the first conditions and all of the second. */
    public record Mishap(Kind kind, String train, List<Condition> oneOf, List<Condition> also) {
        /** Beside gaining conditions, it may stop between stations or go on again, part, be divided, or run away. */
        public enum Kind implements Keyed {
            BEFALL,
            STALL,
            RELEASE,
            PART,
            ROLL_BACK,
            DIVIDE,
            DIVIDE_TO_RETURN,
            ESCAPE
        }
    }

    /** A station beats something else in place of a signal, so many times running. */
    public record Misringing(String by, BellSignal meant, List<BellCode> rungOneOf, int times) {}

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
            boolean backwards,
            String behind,
            List<Lack> lacksOneOf) {
        String towards() {
            return destination.isEmpty() ? facing : destination;
        }

        /** On a double line, {@code main} and {@code loop} are those for the way that it faces, unless it stands {@code backwards}. */
        Optional<RunningLine> lineAt(Station station, Direction way) {
            return station.lines().stream()
                    .filter(any -> any.id().equals(line)
                            || any.id().equals((backwards ? way.opposite() : way).key() + "-" + line))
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
            boolean endanger,
            boolean clearObstruction,
            List<Mishap> mishaps,
            @Nullable Misringing misring,
            List<News> reports,
            List<Plan> then) {
        boolean concernsASection() {
            return endanger
                    || Stream.of(fail, failDownToOneOf, restore, restoreOneOf, obstructByOneOf, reports)
                            .anyMatch(list -> !list.isEmpty());
        }
    }

    /** A report that reaches some stations. */
    public record News(
            Report report,
            List<String> at,
            List<String> trains,
            String restriction,
            List<Term> sourceOneOf,
            List<Term> withOneOf) {}

    /** Something that a station sees or does, or a stage in a train's run. The content manual lists them. */
    public record Trigger(
            String sightedAt,
            String clearedFor,
            String enters,
            String atSite,
            String atRest,
            String searchedFor,
            String memoAnsweredAt,
            @Nullable Delivery arrives,
            @Nullable Delivery nears,
            @Nullable Delivery stands) {
        /** The train and the station that it names, if it names both. */
        Optional<Delivery> call() {
            return Stream.of(arrives, nears, stands).filter(Objects::nonNull).findFirst();
        }
    }

    List<String> layoutsOf(Case one) {
        return one.layouts().isEmpty() ? layouts : one.layouts();
    }

    List<String> stationsOf(Case one) {
        return one.stations().isEmpty() ? stations : one.stations();
    }

    List<Delivery> jobOf(Case one) {
        return one.job().isEmpty() ? job : one.job();
    }

    List<Setting.Instruments> instrumentsOf(Case one) {
        return one.instruments().isEmpty() ? instruments : one.instruments();
    }
}
