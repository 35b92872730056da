package in.lineclear.drill;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.staff.Latitude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The projector's question has one right answer, and no lawful step among the wrong ones. */
class WhatNextTest {
    private static final Library LIBRARY = Library.shipped();

    static Set<String> drills() {
        return LIBRARY.drills().keySet();
    }

    @ParameterizedTest
    @MethodSource("drills")
    void itCanBeAskedInEveryDrill(String drill) {
        Run run = new Run(Scenario.of(LIBRARY, drill, "1"), LIBRARY.book());
        List<WhatNext> asked = new ArrayList<>();
        for (int step = 0; !run.isOver() && asked.size() < 2; step++) {
            if (step % 3 == 0) {
                WhatNext.of(run).ifPresent(asked::add);
            }
            Solver.step(run);
        }

        assertThat(asked).isNotEmpty().allSatisfy(question -> {
            assertThat(question.choices()).filteredOn(WhatNext.Choice::right).hasSize(1);
            assertThat(question.choices())
                    .extracting(WhatNext.Choice::words)
                    .doesNotHaveDuplicates()
                    .noneMatch(String::isBlank);
        });
    }

    @Test
    void aStepThatAnotherCorrectStationMasterTakesIsNeverCalledWrong() {
        Run run = new Run(Scenario.of(LIBRARY, "single-line-interruption", "1"), LIBRARY.book());
        Names names = new Names(run.scenario().start());
        int alternatives = 0;
        while (!run.isOver()) {
            Set<String> lawful = IntStream.range(0, 20)
                    .mapToObj(i -> run.advice(run.scenario().post(), new Latitude("latitude " + i, any -> {}))
                            .action())
                    .filter(Objects::nonNull)
                    .flatMap(action -> StepWords.of(action, names).stream())
                    .collect(toSet());
            if (lawful.size() > 1) {
                alternatives++;
                assertThat(WhatNext.of(run).stream().flatMap(question -> question.choices().stream()))
                        .noneMatch(choice -> !choice.right() && lawful.contains(choice.words()));
            }
            Solver.step(run);
        }
        assertThat(alternatives).isGreaterThan(3);
    }
}
