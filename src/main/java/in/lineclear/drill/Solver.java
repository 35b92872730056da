package in.lineclear.drill;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.staff.Advice;

/** Has the model Station Master work the trainee's post, at a trainee's pace and through the same controls. */
public final class Solver {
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
        while (!run.isOver() && !(run.advice().action() instanceof HandOver)) {
            step(run);
        }
        return run;
    }
}
