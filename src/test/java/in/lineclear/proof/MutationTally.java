package in.lineclear.proof;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Marks every mutant of some attempts, and keeps the count. */
final class MutationTally {
    record Marked(Mutant mutant, Result result, Optional<String> fault) {
        boolean isCaught() {
            return !result.findings().isEmpty();
        }
    }

    private static final Map<List<Object>, MutationTally> MADE = new HashMap<>();

    final List<Marked> all;

    /** Every left-out action is marked, and the effort's share of each other kind of change. */
    private MutationTally(String drill, Effort effort) {
        Map<Kind, List<Mutant>> byKind = Worked.varied(drill, effort.mutatedDuties()).stream()
                .flatMap(worked -> Mutations.of(worked).stream())
                .collect(Collectors.groupingBy(Mutant::kind, TreeMap::new, Collectors.toList()));
        byKind.replaceAll((kind, mutants) -> kind == Kind.LEFT_OUT ? mutants : effort.shareOf(mutants));
        all = byKind.values().stream().flatMap(List::stream).toList().parallelStream()
                .map(mutant -> mark(mutant, RuleModel.RULES))
                .toList();
    }

    /** Marked once, however many tests read it. */
    static MutationTally of(String drill, Effort effort) {
        return MADE.computeIfAbsent(List.of(drill, effort), any -> new MutationTally(drill, effort));
    }

    static Marked mark(Mutant mutant, List<Rule> rules) {
        Result result = mutant.original().play(mutant.moves(), rules).runOut();
        List<String> found = result.everyFinding().stream().map(Finding::rule).toList();
        Optional<LawfulChanges.Lawful> lawful = LawfulChanges.kindOf(mutant);
        boolean sound;
        if (lawful.filter(LawfulChanges.Lawful::always).isPresent()) {
            sound = result.mark() == 100 || costsOnlyTime(mutant, rules);
        } else if (LawfulChanges.isDispensable(mutant) && found.stream().anyMatch(rule -> !rule.endsWith("job-done"))) {
            // What has taken the place of an action that need not be taken is found under a clause of its own.
            sound = true;
        } else {
            // "The job was not done" is true of almost any mutant, so it does not count as finding the clause.
            sound = result.everyFinding().stream()
                            .anyMatch(finding -> !finding.rule().endsWith("job-done")
                                    && mutant.clauses().contains(finding.clause()))
                    || (lawful.isPresent() && (result.mark() == 100 || costsOnlyTime(mutant, rules)));
        }
        Result brief = new Result(
                result.mark(), result.passed(), result.jobDone(), result.share(), result.findings(), List.of());
        return new Marked(
                mutant,
                brief,
                sound ? Optional.empty() : Optional.of(mutant + " serves " + mutant.clauses() + " and gave " + found));
    }

    /** A lawful change can delay a train, so that the later actions miss their moments. The model then takes over. */
    private static boolean costsOnlyTime(Mutant mutant, List<Rule> rules) {
        Scenario scenario = mutant.original().scenario();
        return Solver.solve(new Play(scenario, Set.of(scenario.post()), rules, mutant.opening(), 0).replay())
                        .runOut()
                        .mark()
                == 100;
    }

    List<String> faults() {
        return all.stream().flatMap(marked -> marked.fault().stream()).toList();
    }

    List<Marked> of(Kind kind) {
        return all.stream().filter(marked -> marked.mutant().kind() == kind).toList();
    }

    List<Marked> caught() {
        return all.stream().filter(Marked::isCaught).toList();
    }

    static double percent(List<Marked> among, Predicate<Marked> which) {
        return 100.0 * among.stream().filter(which).count() / among.size();
    }
}
