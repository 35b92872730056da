package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.rules.Result;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to read, play and mark one attempt file, beside the time to read and play it with no rules. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 7, time = 2)
@Measurement(iterations = 8, time = 1)
@Fork(1)
public class MarkingBenchmark {
    private static final int SEEDS = 20;

    @Param("normal-single-line")
    public String drill;

    /** How many times the model's number of actions an attempt has. */
    @Param({"1", "10"})
    public int length;

    private List<String> files;
    private int next;

    public static void main(String[] none) throws org.openjdk.jmh.runner.RunnerException {
        new org.openjdk.jmh.runner.Runner(new org.openjdk.jmh.runner.options.OptionsBuilder()
                        .include(MarkingBenchmark.class.getName())
                        .param("drill", "normal-single-line", "single-line-interruption", "temporary-single-line")
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    @Setup
    public void write() {
        files = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> AttemptFile.of(lengthened(Worked.of(drill, seed), length), Worked.LIBRARY)
                        .write())
                .toList();
    }

    @Benchmark
    public Result mark() {
        return play(RuleModel.RULES);
    }

    @Benchmark
    public Result baselineWithNoRules() {
        return play(List.of());
    }

    /** The model's duty, with calls, bells, forms and entries added before its end until it is so many times as long. */
    static Run lengthened(Worked worked, int times) {
        Scenario scenario = worked.scenario();
        Run run = Play.start(scenario, Set.of(scenario.post()), RuleModel.RULES)
                .with(worked.moves())
                .replay();
        String other = scenario.start().layout().neighbours(scenario.post()).get(0);
        List<Action> more = new ArrayList<>(List.of(
                new RingBell(new BellCode("16"), other),
                new Call(Means.BLOCK_PHONE, other, Message.HELLO, Fields.BLANK),
                new IssueForm(Form.T_A_409, Fields.BLANK.with(Field.TO, other)),
                new HandleForm(Form.T_A_409, Handling.CANCEL, "", null)));
        worked.moves().stream()
                .map(Move::action)
                .filter(MakeEntry.class::isInstance)
                .limit(2)
                .forEach(more::add);
        while (run.moves().size() < times * worked.steps().size()) {
            assertThat(run.isOver()).as("%s ran out of time", worked).isFalse();
            run.act(more.get(run.moves().size() % more.size()));
        }
        return run;
    }

    private Result play(List<Rule> rules) {
        next = (next + 1) % SEEDS;
        AttemptFile file = AttemptFile.read("attempt", files.get(next), Worked.LIBRARY, warning -> {});
        Scenario scenario = Scenario.of(Worked.LIBRARY, file.drill(), file.seed());
        return new Play(scenario, Set.of(scenario.post()), rules, file.moves(), 0)
                .replay()
                .runOut();
    }
}
