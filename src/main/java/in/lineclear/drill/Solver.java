package in.lineclear.drill;

import in.lineclear.railway.Action;
import in.lineclear.staff.Advice;
import java.util.List;
import java.util.function.Consumer;

/** Has the model Station Master work the trainee's post, at a trainee's pace and through the same controls. */
public final class Solver {
    /** Many times what any duty takes. A model that gets no further is stopped here. */
    private static final int MOST_STEPS = 5000;

    private Solver() {}

    /** Follows the advice once: one action, or one wait. */
    public static void step(Run run) {
        Advice advice = run.advice();
        Action action = advice.action();
        if (action == null) {
            run.waitAsAdvised(advice);
        } else {
            run.act(action);
        }
    }

    /** Works on until nothing is left but to hand over. */
    public static Run solve(Run run) {
        while (!run.isOver() && !(run.advice().action() instanceof Action.HandOver)) {
            step(run);
        }
        return run;
    }

    /** Works one duty to its mark. It is given as each person on it has it: one run, or a pair's two. */
    public static List<Run> finish(List<Run> runs) {
        workUntil(runs, Integer.MAX_VALUE);
        runs.forEach(Run::runOut);
        return runs;
    }

    /** The model's working of the same duty from the same post. It meets the faults that were thrown in, if it can pass with them. */
    public static Run beside(AttemptFile file, Library library) {
        List<Run> runs = file.begin(library).again();
        for (Move move : file.moves()) {
            if (move.action() instanceof Intervention.ThrowIn) {
                workUntil(runs, move.t());
                runs.forEach(run -> run.play(move));
            }
        }
        Run worked = finish(runs).get(0);
        return Trial.failure(worked).isEmpty()
                ? worked
                : finish(file.begin(library).again()).get(0);
    }

    private static void workUntil(List<Run> runs, int t) {
        for (int steps = 0;
                steps < MOST_STEPS && runs.stream().anyMatch(run -> !run.isOver() && run.t() < t);
                steps++) {
            runs.stream()
                    .filter(run -> !run.isOver() && run.isFree())
                    .findFirst()
                    .ifPresent(run -> together(runs, run, Solver::step));
        }
    }

    /** Takes a step in one of a duty's runs, and makes its moves in the others. */
    public static void together(List<Run> runs, Run one, Consumer<Run> step) {
        int made = one.moves().size();
        step.accept(one);
        List<Move> moves = one.moves().subList(made, one.moves().size());
        runs.stream().filter(other -> !other.equals(one)).forEach(other -> moves.forEach(other::play));
    }
}
