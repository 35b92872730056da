package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Scenario;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import in.lineclear.rules.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No danger goes without an earlier critical finding, no run throws, and every run can be ended. */
class SafetyTest {
    @ParameterizedTest
    @MethodSource("in.lineclear.proof.Effort#someDrills")
    void everyShortSequenceOfManoeuvresIsMarked(String drill) {
        Search search = new Search();
        List<Worked> duties = Worked.varied(drill, 10);
        for (Worked worked : duties) {
            // A search that has come to no danger has proved nothing, so it goes on to more duties.
            if (duties.indexOf(worked) >= Effort.CHOSEN.searchedDuties() && !search.perils.isEmpty()) {
                break;
            }
            // Each step deeper costs over ten times as much, so only the first duty is searched to the full depth.
            int depth = Effort.CHOSEN.depth() - (worked == duties.get(0) ? 0 : 1);
            for (Set<String> posts : Play.seatings(worked.scenario())) {
                if (posts.size() == 1 || Effort.CHOSEN.pairsSearched()) {
                    search.exhaust(Play.start(worked.scenario(), posts, RuleModel.RULES), depth - posts.size() + 1);
                }
            }
        }
        check(drill + ": exhaustive search", search);
    }

    @EveryDrill
    void randomPlayIsMarked(String drill) {
        int runs = Effort.CHOSEN.randomRuns();
        Search search = wander(drill, runs, RuleModel.RULES);
        // Here too, a share that has come to no danger gives way to a larger one.
        while (search.perils.isEmpty() && search.faults.isEmpty() && runs < Effort.LONG.randomRuns()) {
            runs = Math.min(Effort.LONG.randomRuns(), runs * 5 / 2);
            search = wander(drill, runs, RuleModel.RULES);
        }
        check(drill + ": random play", search);
    }

    /** Shrunk runs from beyond the quick share. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "word-by-road-of-loose-vehicles",
                "runaway-called-off-by-telephone",
                "train-divided-cancelled",
                "line-clear-left-standing-after-danger",
                "cancelling-on-a-dead-bell",
                "past-the-hut-into-the-obstruction",
                "resumed-with-no-certificate",
                "obstructed-with-no-kilometre",
                "obstruction-danger-unanswered",
                "false-alarm-after-a-false-resumption",
                "counter-proposal-for-the-blocked-line"
            })
    void rareRunsAreMarked(String name) throws IOException {
        AttemptFile file = AttemptFile.read(
                name,
                Files.readString(Path.of("src/test/resources/attempts", name + ".jsonl")),
                Worked.LIBRARY,
                any -> {});
        Scenario scenario = Scenario.of(Worked.LIBRARY, file.drill(), file.seed());
        Set<String> posts = new LinkedHashSet<>(List.of(scenario.post()));
        posts.addAll(file.posts());
        Play play = Play.start(scenario, posts, RuleModel.RULES).with(file.moves());
        assertThat(Verdict.leftAlone(play).fault()).isEmpty();
        assertThat(Verdict.takenOver(play).fault()).isEmpty();
    }

    @Test
    void withoutItsCriticalRulesTheModelIsFoundOutAndTheRunIsShrunk() {
        List<Rule> lax = RuleModel.RULES.stream()
                .filter(rule ->
                        rule.severity() != Severity.CRITICAL || rule.id().equals("no-accident"))
                .toList();
        Search search = wander("normal-single-line", 40, lax);
        assertThat(search.faults.keySet())
                .anyMatch(
                        fault -> fault.startsWith("no critical finding") && fault.contains("ENTRY_WITHOUT_AUTHORITY"));
        assertThat(search.faults.values()).anyMatch(play -> play.moves().size() <= 5);
    }

    @Test
    void theLossOfTheOneRuleThatGuardsAgainstDerailmentIsFound() {
        Search search = new Search();
        Scenario scenario = Scenario.of(Worked.LIBRARY, "single-line-interruption", "1");
        search.exhaust(Play.start(scenario, Set.of(scenario.post()), Worked.rulesWithout("route-set")), 1);
        assertThat(search.faults.keySet()).singleElement().asString().contains("no critical finding", "DERAILMENT");
    }

    private static Search wander(String drill, int runs, List<Rule> rules) {
        Search search = new Search();
        IntStream.rangeClosed(1, runs).parallel().forEach(seed -> {
            Scenario scenario = Scenario.of(Worked.LIBRARY, drill, String.valueOf(seed));
            Play.seatings(scenario).forEach(posts -> search.wander(Play.start(scenario, posts, rules), seed));
        });
        return search;
    }

    private static void check(String what, Search search) {
        Effort.report("%s, %d runs, with %s, %d faults", what, search.runs.sum(), search.perils, search.faults.size());
        assertThat(search.faults).isEmpty();
        assertThat(search.perils).as("the dangers that the search reached").isNotEmpty();
    }
}
