package in.lineclear.drill;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Logged;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import in.lineclear.rules.Result;
import in.lineclear.staff.Advice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model staff and the rule model are separate readings of the books. Here each tests the other. */
class ModelTest {
    private static final Library LIBRARY = Library.shipped();

    static Set<String> drills() {
        return LIBRARY.drills().keySet();
    }

    private static Run start(String drill, int seed) {
        return new Run(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book());
    }

    @ParameterizedTest
    @MethodSource("drills")
    void theModelGetsFullMarksOnTwoHundredSeeds(String drill) {
        IntStream.rangeClosed(1, 200).parallel().forEach(seed -> {
            Run solved = Solver.solve(start(drill, seed));
            Run again = AttemptFile.read(
                            "model",
                            AttemptFile.of(solved, LIBRARY).write(),
                            LIBRARY,
                            org.assertj.core.api.Assertions::fail)
                    .play(LIBRARY);
            Result result = again.runOut();
            assertThat(result.findings()).as("seed %d", seed).isEmpty();
            assertThat(result.mark()).isEqualTo(100);
            assertThat(result.passed()).isTrue();
            assertThat(again.log())
                    .startsWith(solved.log().toArray(Logged[]::new))
                    .noneMatch(logged -> logged.event() instanceof Refused || logged.event() instanceof CrewDeclined);
            noMessageIsReadOutOnADeadTelephone(solved);
        });
    }

    private static void noMessageIsReadOutOnADeadTelephone(Run run) {
        long readOut = run.moves().stream()
                .filter(move -> move.action() instanceof IssueForm issue && issue.form() == Form.T_I_602)
                .count();
        assertThat(run.log())
                .as("seed %s", run.scenario().seed())
                .filteredOn(logged -> logged.event() instanceof PaperIssued issued
                        && issued.station().equals(run.scenario().post())
                        && issued.paper().form() == Form.T_I_602)
                .hasSize((int) readOut);
    }

    @ParameterizedTest
    @MethodSource("drills")
    void doingNothingFails(String drill) {
        IntStream.rangeClosed(1, 200).parallel().forEach(seed -> {
            Result result = start(drill, seed).runOut();
            assertThat(result.passed()).as("seed %d", seed).isFalse();
            assertThat(result.mark()).isZero();
        });
    }

    @ParameterizedTest
    @MethodSource("drills")
    void theSameMovesGiveTheSameEventsHoweverTheClockIsRun(String drill) {
        Run solved = Solver.solve(start(drill, 3));
        Run sliced = start(drill, 3);
        for (Move move : solved.moves()) {
            while (sliced.t() < move.t()) {
                sliced.waitUntil(Math.min(move.t(), sliced.t() + 7));
            }
            sliced.play(move);
        }
        solved.runOut();
        sliced.runOut();
        assertThat(sliced.log()).isEqualTo(solved.log());
    }

    @ParameterizedTest
    @MethodSource("drills")
    void everythingThatIsSaidHasWordsAndAClause(String drill) {
        for (int seed = 1; seed <= 40; seed++) {
            Run run = start(drill, seed);
            Names names = new Names(run.scenario().start());
            while (!run.isOver()) {
                Advice advice = run.advice();
                assertThat(names.say(advice.caption())).doesNotContain("{", "unnamed");
                assertThat(LIBRARY.book().clauses()).containsKey(advice.clause());
                Solver.step(run);
            }
            run.log()
                    .forEach(logged -> Narrator.tell(
                                    logged.event(), run.scenario().post())
                            .ifPresent(phrase -> assertThat(names.say(phrase)).doesNotContain("{", "unnamed")));
            run.met().forEach(duty -> assertThat(names.say(duty.wants())).doesNotContain("{"));
        }
    }

    @ParameterizedTest
    @MethodSource("drills")
    void seedsChangeWhichStepsAreRight(String drill) {
        Set<Set<String>> workings = new HashSet<>();
        for (int seed = 1; seed <= 30 && workings.size() < 2; seed++) {
            Run run = start(drill, seed);
            Set<String> steps = new HashSet<>();
            while (!run.isOver()) {
                if (run.advice().action() != null) {
                    steps.add(run.advice().caption().key());
                }
                Solver.step(run);
            }
            workings.add(steps);
        }
        assertThat(workings).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancel-after-testing", "engine-left-in-front"})
    void theHintsDoNotGoRoundInCircles(String name) throws IOException {
        String file = Files.readString(Path.of("src/test/resources/attempts", name + ".jsonl"));
        Run run = AttemptFile.read(name, file, LIBRARY, any -> {}).play(LIBRARY);
        assertThat(Solver.solve(run).moves()).hasSizeLessThan(150);
    }

    @Test
    void seedsChangeTheRightAnswer() {
        Set<String> answers = new HashSet<>();
        for (int seed = 1; seed <= 60; seed++) {
            Solver.solve(start("single-line-interruption", seed)).moves().stream()
                    .map(Move::action)
                    .filter(IssueForm.class::isInstance)
                    .map(IssueForm.class::cast)
                    .forEach(issue -> answers.addAll(List.of(
                            issue.form().key(),
                            issue.fields().word(Field.RETURN_AS),
                            "at " + issue.fields().word(Field.RESTRICTED_SPEED))));
        }
        assertThat(answers)
                .contains(
                        "T/G 602",
                        "T/H 602",
                        "light-or-attached",
                        "by-itself",
                        "by-itself-or-loaded",
                        "at 10",
                        "at walking");
    }

    @Test
    void theShippedFiguresAreThoseOfTheBooks() {
        assertThat(LIBRARY.book().figures())
                .isEqualTo(Map.ofEntries(
                        Map.entry(Figure.OPENING_KMPH, 15),
                        Map.entry(Figure.OPENING_RESTRICTED_KMPH, 10),
                        Map.entry(Figure.FOLLOWING_MINUTES, 30),
                        Map.entry(Figure.FOLLOWING_KMPH, 25),
                        Map.entry(Figure.FOLLOWING_RESTRICTED_KMPH, 10),
                        Map.entry(Figure.BELL_REPEAT_SECONDS, 20),
                        Map.entry(Figure.FIRST_TRAIN_KMPH, 25),
                        Map.entry(Figure.DOUBLE_LINE_KMPH, 25),
                        Map.entry(Figure.DOUBLE_LINE_RESTRICTED_KMPH, 10),
                        Map.entry(Figure.DOUBLE_LINE_MINUTES, 30),
                        Map.entry(Figure.RUN_ON_MINUTES, 30),
                        Map.entry(Figure.RELIEF_KMPH, 15),
                        Map.entry(Figure.RELIEF_RESTRICTED_KMPH, 10),
                        Map.entry(Figure.FROM_SITE_MINUTES, 15),
                        Map.entry(Figure.FROM_SITE_KMPH, 8),
                        Map.entry(Figure.OVERDUE_PASSENGER_MINUTES, 10),
                        Map.entry(Figure.OVERDUE_GOODS_MINUTES, 20),
                        Map.entry(Figure.RUNAWAY_MINUTES, 30),
                        Map.entry(Figure.SUSPECT_TRACK_KMPH, 10),
                        Map.entry(Figure.FIRE_GAP_METRES, 45),
                        Map.entry(Figure.PUSHING_KMPH, 25),
                        Map.entry(Figure.PUSHING_RESTRICTED_KMPH, 10),
                        Map.entry(Figure.ALERTING_DETONATORS, 3),
                        Map.entry(Figure.MOST_MACHINES, 5),
                        Map.entry(Figure.NEAR_DETONATOR_METRES, 600),
                        Map.entry(Figure.FAR_DETONATORS_METRES, 1200),
                        Map.entry(Figure.NARROW_NEAR_DETONATOR_METRES, 400),
                        Map.entry(Figure.NARROW_FAR_DETONATORS_METRES, 800),
                        Map.entry(Figure.FAR_DETONATORS, 3),
                        Map.entry(Figure.DETONATOR_GAP_METRES, 10),
                        Map.entry(Figure.CUT_OFF_NEAR_METRES, 250),
                        Map.entry(Figure.CUT_OFF_FAR_METRES, 500),
                        Map.entry(Figure.CUT_OFF_FAR_DETONATORS, 2),
                        Map.entry(Figure.CUT_OFF_HELD_MINUTES, 10),
                        Map.entry(Figure.HELD_MINUTES, 15),
                        Map.entry(Figure.TUNNEL_HELD_MINUTES, 5),
                        Map.entry(Figure.BANNER_METRES, 600),
                        Map.entry(Figure.NARROW_BANNER_METRES, 400),
                        Map.entry(Figure.WORK_DETONATORS_METRES, 1200),
                        Map.entry(Figure.NARROW_WORK_DETONATORS_METRES, 800),
                        Map.entry(Figure.SITE_SIGNAL_METRES, 30),
                        Map.entry(Figure.BEYOND_DETONATORS_METRES, 45),
                        Map.entry(Figure.STOP_INDICATOR_METRES, 30),
                        Map.entry(Figure.CAUTION_INDICATOR_METRES, 1200),
                        Map.entry(Figure.NARROW_CAUTION_INDICATOR_METRES, 800),
                        Map.entry(Figure.HAND_BRAKE_MINUTES, 15),
                        Map.entry(Figure.ROLLER_GRADIENT, 150),
                        Map.entry(Figure.PLAIN_GRADIENT, 100),
                        Map.entry(Figure.FRONT_BRAKES, 10),
                        Map.entry(Figure.REAR_BRAKES, 5),
                        Map.entry(Figure.WEDGED_VEHICLES, 2)));
        assertThat(Arrays.stream(BellSignal.values())
                        .map(signal -> LIBRARY.book().code(signal).beats()))
                .containsExactly("1", "2", "3", "4", "5", "6", "6-1", "6-2", "6-3", "6-4", "6-5", "16");
    }
}
