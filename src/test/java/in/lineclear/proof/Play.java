package in.lineclear.proof;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.rules.Rule;
import in.lineclear.staff.Advice;
import in.lineclear.staff.Latitude;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A run so far, as moves from which it can be played again. */
record Play(Scenario scenario, Set<String> posts, List<Rule> rules, List<Move> moves, int t) {
    static Play start(Scenario scenario, Set<String> posts, List<Rule> rules) {
        return new Play(scenario, posts, rules, List.of(), 0);
    }

    /** The drill's own post alone, and then with each neighbour. */
    static List<Set<String>> seatings(Scenario scenario) {
        return Stream.concat(Stream.of(scenario.post()), scenario.start().layout().neighbours(scenario.post()).stream())
                .<Set<String>>map(other -> new LinkedHashSet<>(List.of(scenario.post(), other)))
                .toList();
    }

    Play at(Run run) {
        return new Play(scenario, posts, rules, List.copyOf(run.moves()), run.t());
    }

    Play with(List<Move> others) {
        return new Play(scenario, posts, rules, others, 0);
    }

    Run replay() {
        Run run = new Run(scenario, Worked.LIBRARY.book(), posts, rules);
        moves.forEach(run::play);
        run.advanceTo(t);
        return run;
    }

    /** One action or one wait by the model, at whichever post has something to do. False if none has. */
    boolean modelStep(Run run) {
        Advice wait = null;
        for (String post : posts) {
            Advice advice = run.advice(post, Latitude.NONE);
            if (advice.action() == null) {
                wait = wait == null || advice.until() < wait.until() ? advice : wait;
            } else if (!(advice.action() instanceof HandOver)) {
                run.play(new Move(run.t(), post, advice.action()));
                return !run.isOver();
            }
        }
        if (wait != null) {
            run.waitAsAdvised(wait);
        }
        return wait != null && !run.isOver();
    }

    /** An attempt file that {@code score} can read. */
    @Override
    public String toString() {
        return new AttemptFile(scenario.drill().id(), scenario.seed(), List.copyOf(posts), false, "", "", moves)
                .write();
    }
}
