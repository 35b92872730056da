package in.lineclear.blueprint;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.bank.Listed;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.questions.Difficulty;
import in.lineclear.questions.QuestionBank;
import in.lineclear.rules.Result;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Papers and duties differ between candidates, and weigh the same. */
class DrawingTest {
    private static final Dealer DEALER = new Dealer(QuestionBank.shipped().questions().stream()
            .map(question -> new Listed(UUID.randomUUID(), question, false, false, true, false, false))
            .toList());

    @ParameterizedTest
    @CsvSource({"initial, 50, 4", "refresher, 40, 3", "abnormal-working, 30, 3"})
    void sixtyPapersAllDifferAndEachHasExactlyWhatTheBlueprintAsks(String id, int questions, int drills) {
        Blueprint blueprint = Blueprints.ready(id);
        assertThat(List.of(
                        blueprint.questionCount(),
                        blueprint.drills().size(),
                        blueprint.validMonths(),
                        blueprint.passMarks().questions()))
                .containsExactly(questions, drills, 36, 60);
        List<List<Listed>> papers = DEALER.papers(blueprint, 60, new Random(1));
        assertThat(papers.stream().map(Set::copyOf).distinct())
                .hasSize(60)
                .allMatch(paper -> paper.size() == questions);
        Map<String, Long> asked = blueprint.questions().stream()
                .collect(toMap(ask -> ask.topic() + ask.difficulty(), ask -> (long) ask.count()));
        assertThat(papers)
                .allSatisfy(paper -> assertThat(paper.stream()
                                .collect(groupingBy(
                                        listed -> Dealer.topicOf(listed.question())
                                                + listed.question().difficulty(),
                                        Collectors.counting())))
                        .isEqualTo(asked));
        assertThat(papers.stream()
                        .flatMap(List::stream)
                        .collect(groupingBy(Listed::version, Collectors.counting()))
                        .values())
                .allMatch(times -> times >= 5 && times < 60);
    }

    @Test
    void aSmallBankGivesEveryPaperThatItCanAndTooSmallAOneIsRefused() {
        assertThat(DEALER.papers(asking(2), 4, new Random(1)).stream()
                        .map(Set::copyOf)
                        .distinct())
                .hasSize(3);
        assertThatThrownBy(() -> DEALER.papers(asking(4), 1, new Random(1)))
                .hasMessage("Fire, Hard: the blueprint asks for 4 and the bank has 3.");
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void everyDutyDrawnHoldsItsFault(Fault fault) {
        Blueprint.Task task = new Blueprint.Task(fault, "");
        DutyDraw.requirePossible(task, Library.shipped());
        assertThat(Stream.generate(() -> DutyDraw.of(task, Library.shipped())).limit(5))
                .allMatch(duty -> fault.isShownIn(worked(duty)))
                .extracting(Scenario::seed)
                .doesNotHaveDuplicates()
                .allMatch(seed -> seed.matches("[0-9a-f]{32}"));
    }

    @Test
    void aSurpriseDutyThatMustHoldAFaultIsNeverAQuietOne() {
        assertThat(Stream.generate(() -> DutyDraw.of(
                                new Blueprint.Task(Fault.TRAIN_OVERDUE, "surprise-duty"), Library.shipped()))
                        .limit(5))
                .allSatisfy(duty -> assertThat(worked(duty).met())
                        .anyMatch(met -> met.clause().startsWith("GR 6.04")));
        Result quiet = worked(Scenario.of(Library.shipped(), "normal-single-line", "1"));
        assertThat(Stream.of(Fault.values()).filter(fault -> fault.isShownIn(quiet)))
                .containsExactly(Fault.NORMAL_WORKING);
    }

    private static Result worked(Scenario duty) {
        return Solver.solve(new Run(duty, Library.shipped().book())).runOut();
    }

    private static Blueprint asking(int count) {
        return new Blueprint(
                "Sample",
                "",
                false,
                1,
                1,
                Blueprint.PassMarks.USUAL,
                List.of(new Blueprint.Ask("fire", Difficulty.HARD, count)),
                List.of());
    }
}
