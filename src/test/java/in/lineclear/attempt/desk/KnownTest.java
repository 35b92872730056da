package in.lineclear.attempt.desk;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The desk's choices hold what a duty needs, and tell of nothing that is still to come. */
class KnownTest {
    private static final Library LIBRARY = Library.shipped();
    private static final int SEEDS = 8;

    static Set<String> drills() {
        return LIBRARY.drills().keySet();
    }

    private static Desk deskOf(Run run) {
        return Desk.of(
                new Duty(new UUID(0, 0), Mode.PRACTICE, LIBRARY, run, 0), null, action -> {}, () -> {}, () -> {});
    }

    @ParameterizedTest
    @MethodSource("drills")
    void whateverTheModelWritesIsOnOffer(String drill) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            Run run = new Run(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book());
            for (; !run.isOver(); Solver.step(run)) {
                Action action = run.advice().action();
                if (action instanceof Call || action instanceof IssueForm || action instanceof MakeEntry) {
                    expectOnOffer(run, Script.fields(action));
                }
            }
        }
    }

    @Test
    void aRestrictionIsOfferedOnlyOnceItHasBeenHeardOfAndStillAfterItIsLifted() {
        Script script = Script.of("caution-order", any -> true, "answer-memo", "write-restriction-cancelled");
        Run run = new Run(script.scenario(), LIBRARY.book());
        assertThat(run.state().setting().restrictions()).hasSize(4);
        Solver.solve(run);
        assertThat(deskOf(run).known().choicesFor(Field.CAUTIONS).orElseThrow())
                .hasSize(3)
                .contains(Script.fields(script.action("write-restriction-cancelled"))
                        .word(Field.CAUTIONS));
    }

    private static void expectOnOffer(Run run, Fields fields) {
        Known known = deskOf(run).known();
        fields.written().keySet().stream()
                .map(Field::named)
                .forEach(field -> known.choicesFor(field)
                        .ifPresent(offered -> assertThat(offered)
                                .as("%s in duty %s", field, run.scenario().seed())
                                .containsAll(fields.list(field))));
    }
}
