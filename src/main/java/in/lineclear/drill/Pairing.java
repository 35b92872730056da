package in.lineclear.drill;

import in.lineclear.railway.Event;
import in.lineclear.railway.Logged;
import in.lineclear.rulebook.Rulebook;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Two posts of one duty for two people, and how many duties the model meets at each. */
public record Pairing(Scenario scenario, List<String> posts, List<Integer> dutiesMet) {
    /**
     * The drill's own post and its busiest neighbour. Empty unless the model earns full marks at both on a shared clock,
     * since a drill is written for one post. A duty in which the neighbour must ring wrongly is not for a person.
     */
    public static Optional<Pairing> of(Scenario scenario, Rulebook book) {
        if (scenario.isOnTheGround()) {
            return Optional.empty();
        }
        List<Logged> alone =
                Solver.finish(List.of(new Run(scenario, book))).get(0).log();
        if (alone.stream().anyMatch(logged -> logged.event() instanceof Event.SlipsDue)) {
            return Optional.empty();
        }
        String other = scenario.start().layout().neighbours(scenario.post()).stream()
                .max(Comparator.comparingLong(station -> alone.stream()
                        .filter(logged ->
                                logged.event().seenAt(station) && logged.event().seenAt(scenario.post()))
                        .count()))
                .orElseThrow();
        List<String> posts = List.of(scenario.post(), other);
        List<Run> runs = Solver.finish(runs(scenario, posts, book));
        return runs.stream()
                        .allMatch(run -> run.findings().isEmpty()
                                && run.result().orElseThrow().passed())
                ? Optional.of(new Pairing(
                        scenario,
                        posts,
                        runs.stream().map(run -> run.met().size()).toList()))
                : Optional.empty();
    }

    /** The duty at its start, as each of the two has it. */
    public List<Run> begin(Rulebook book) {
        return runs(scenario, posts, book);
    }

    private static List<Run> runs(Scenario scenario, List<String> posts, Rulebook book) {
        return posts.stream()
                .map(post -> Run.inAPair(scenario.heldAt(post), book, posts))
                .toList();
    }
}
