package in.lineclear.proof;

import static java.util.stream.Collectors.toCollection;

import in.lineclear.drill.Library;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Logged;
import in.lineclear.railway.State;
import in.lineclear.rules.Result;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import in.lineclear.staff.Advice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The model's attempt at one duty, each action with the advice that led to it. */
record Worked(Scenario scenario, List<Step> steps, List<Logged> log, Set<String> rulesMet) {
    static final Library LIBRARY = Library.shipped();

    /** {@code idle} is the seconds for which the model waited first, on the advice {@code awaited}. */
    record Step(Move move, Advice advice, int idle, Advice awaited, State before) {
        Action action() {
            return move.action();
        }

        String name() {
            return advice.caption().key().substring("advice.".length());
        }
    }

    static Worked of(String drill, int seed) {
        Scenario scenario = Scenario.of(LIBRARY, drill, String.valueOf(seed));
        Run run = new Run(scenario, LIBRARY.book());
        List<Step> steps = new ArrayList<>();
        Advice awaited = null;
        int free = 0;
        for (Advice advice = run.advice();
                !run.isOver() && !(advice.action() instanceof HandOver);
                advice = run.advice()) {
            if (advice.action() == null) {
                awaited = advice;
            } else {
                steps.add(
                        new Step(new Move(run.t(), "", advice.action()), advice, run.t() - free, awaited, run.state()));
                awaited = null;
            }
            Solver.step(run);
            free = advice.action() == null ? free : run.t();
        }
        List<Logged> log = List.copyOf(run.log());
        return new Worked(
                scenario,
                steps,
                log,
                run.runOut().met().stream().map(duty -> duty.rule()).collect(Collectors.toSet()));
    }

    private static final Map<String, List<Worked>> FIRST_SIXTY = new ConcurrentHashMap<>();

    /** So many duties of a drill, taking first those that bring a step, a train or an instrument not yet seen. */
    static List<Worked> varied(String drill, int count) {
        Set<String> seen = new HashSet<>();
        Map<Boolean, List<Worked>> byNovelty = FIRST_SIXTY
                .computeIfAbsent(
                        drill,
                        any -> IntStream.rangeClosed(1, 60)
                                .mapToObj(seed -> of(drill, seed))
                                .toList())
                .stream()
                .collect(Collectors.partitioningBy(worked -> seen.addAll(worked.features())));
        return Stream.concat(byNovelty.get(true).stream(), byNovelty.get(false).stream())
                .limit(count)
                .toList();
    }

    static List<Rule> rulesWithout(String id) {
        return RuleModel.RULES.stream().filter(rule -> !rule.id().equals(id)).toList();
    }

    List<Move> moves() {
        return steps.stream().map(Step::move).collect(toCollection(ArrayList::new));
    }

    /** Plays moves as {@code score} plays an attempt file. */
    Run play(List<Move> moves, List<Rule> rules) {
        Run run = new Run(scenario, LIBRARY.book(), Set.of(scenario.post()), rules);
        moves.forEach(run::play);
        run.runOut();
        return run;
    }

    Result mark(List<Move> moves) {
        return play(moves, RuleModel.RULES).runOut();
    }

    @Override
    public String toString() {
        return scenario.drill().id() + " seed " + scenario.seed();
    }

    private List<String> features() {
        return Stream.concat(
                        steps.stream().map(Step::name),
                        scenario.start().trains().values().stream()
                                .map(train -> train.kind().key()))
                .toList();
    }
}
