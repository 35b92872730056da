package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No lawful run loses a mark. */
class FairnessTest {

    @EveryDrill
    void anyLawfulOrderAlternativeOrWaitGetsFullMarks(String drill) {
        Set<String> taken = new ConcurrentSkipListSet<>();
        List<String> marked = IntStream.rangeClosed(1, Effort.CHOSEN.freeRuns())
                .parallel()
                .boxed()
                .flatMap(seed -> {
                    FreeHand hand = new FreeHand(Scenario.of(Worked.LIBRARY, drill, seed.toString()), seed);
                    Result result = hand.work();
                    taken.addAll(hand.freedoms);
                    return result.mark() == 100 && result.passed()
                            ? Stream.empty()
                            : Stream.of("seed " + seed + ": "
                                    + result.everyFinding().stream()
                                            .map(Finding::rule)
                                            .toList());
                })
                .toList();
        Effort.report(
                "%s: %d free runs with %d kinds of freedom, %d short of 100",
                drill, Effort.CHOSEN.freeRuns(), taken.size(), marked.size());
        assertThat(marked).isEmpty();
    }

    /** Free runs beyond the quick share, in each of which two things happen at an awkward moment. */
    @ParameterizedTest
    @CsvSource({
        "single-line-interruption-engines-meet, 345",
        "single-line-interruption-engines-meet, 406",
        "caution-order, 245",
        "train-divided, 77",
        "train-divided, 78",
        "train-divided, 820",
        "stop-and-examine, 100",
        "fire, 630",
        "train-without-guard, 40",
        "surprise-duty, 904"
    })
    void rareTimingsCostNothing(String drill, int seed) {
        assertThat(new FreeHand(Scenario.of(Worked.LIBRARY, drill, String.valueOf(seed)), seed)
                        .work()
                        .findings())
                .isEmpty();
    }

    @EveryDrill
    void theFreedomChangesWhatIsDone(String drill) {
        // Some duties are a dozen actions in an order that the books fix, so the longest of a few is taken.
        Scenario scenario = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> Scenario.of(Worked.LIBRARY, drill, String.valueOf(seed)))
                .max(Comparator.comparing(duty -> Solver.solve(new Run(duty, Worked.LIBRARY.book()))
                        .moves()
                        .size()))
                .orElseThrow();
        assertThat(IntStream.rangeClosed(1, 40)
                        .mapToObj(seed -> {
                            FreeHand hand = new FreeHand(scenario, seed);
                            hand.work();
                            return hand.run.moves().stream().map(Move::action).toList();
                        })
                        .distinct())
                .hasSizeGreaterThan(20);
    }
}
