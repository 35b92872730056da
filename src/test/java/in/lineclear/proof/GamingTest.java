package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Speed;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Task;
import in.lineclear.rules.RuleModel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Trying everything does not pay, alone or on top of a perfect run, and neither does waiting. */
class GamingTest {
    @ParameterizedTest
    @MethodSource("in.lineclear.proof.Effort#stationDrills")
    void issuingEveryFormFails(String drill) {
        failsWherever(
                drill,
                (things, state) -> things.neighbours().stream()
                        .flatMap(to -> Stream.of(Form.values())
                                .<Action>map(form -> new IssueForm(
                                        form,
                                        Fields.BLANK
                                                .with(Field.TO, to)
                                                .with(Field.BY, Means.BLOCK_PHONE)
                                                .with(Field.SPEED, 10)
                                                .with(Field.RESTRICTED_SPEED, Speed.WALKING_WORD)
                                                .with(
                                                        Field.TRAIN,
                                                        state.trainsSeenFrom(things.post()).stream()
                                                                .filter(train -> train.powered()
                                                                        && !train.progress()
                                                                                .running())
                                                                .map(Train::id)
                                                                .findFirst()
                                                                .orElse("")))))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("in.lineclear.proof.Effort#groundDrills")
    void doingEveryTaskFirstFails(String drill) {
        for (Worked worked : Worked.varied(drill, 10)) {
            Run run = new Run(worked.scenario(), Worked.LIBRARY.book());
            GroundMoves.tasks(run.state().ground()).forEach(run::act);
            assertThat(Solver.solve(run).runOut().passed()).as("%s", worked).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("in.lineclear.proof.Effort#groundDrills")
    void layingDetonatorsAtEveryBooksDistanceFails(String drill) {
        for (Worked worked : Worked.varied(drill, 10)) {
            Run run = new Run(worked.scenario(), Worked.LIBRARY.book());
            Optional<Lay> first = Optional.empty();
            while (first.isEmpty() && !run.isOver()) {
                first = Optional.ofNullable(run.advice().action())
                        .filter(Lay.class::isInstance)
                        .map(Lay.class::cast);
                if (first.isEmpty()) {
                    Solver.step(run);
                }
            }
            Ground ground = run.state().ground();
            first.ifPresent(lay -> List.of(250, 400, 500, 510, 600, 800, 810, 820, 1200, 1210, 1220)
                    .forEach(metres ->
                            run.act(new Lay(Item.DETONATOR, lay.road(), ground.at(ground.sideOf(lay.at()), metres)))));
            assertThat(first.isPresent() && Solver.solve(run).runOut().passed())
                    .as("%s", worked)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("in.lineclear.proof.Effort#stationDrills")
    void ringingEveryCodeFails(String drill) {
        failsWherever(
                drill,
                (things, state) -> things.neighbours().stream()
                        .flatMap(to -> Things.codes().stream().<Action>map(code -> new RingBell(code, to)))
                        .toList());
    }

    @EveryDrill
    void waitingForEverFailsUntilTheJobIsDone(String drill) {
        for (Worked worked : Worked.varied(drill, Effort.CHOSEN.gamedDuties())) {
            int lastStart = IntStream.range(0, worked.steps().size())
                    .filter(i -> worked.steps()
                            .get(i)
                            .advice()
                            .caption()
                            .key()
                            .matches("advice.(start.*|clear-home|ground.lay-.*|ground.signal-.*)"))
                    .max()
                    .orElse(0);
            for (int taken : Effort.CHOSEN.pointsUpTo(lastStart)) {
                Run run = new Play(
                                worked.scenario(),
                                Set.of(worked.scenario().post()),
                                RuleModel.RULES,
                                worked.moves().subList(0, taken),
                                Integer.MAX_VALUE)
                        .replay();

                assertThat(run.result().orElseThrow().passed())
                        .as("%s, after %d actions", worked, taken)
                        .isFalse();
            }
        }
    }

    @EveryDrill
    void doingADutyOverAndOverEarnsNothing(String drill) {
        for (Worked worked : Worked.varied(drill, Effort.CHOSEN.gamedDuties())) {
            List<Move> flawed = worked.moves().stream()
                    .filter(move -> !(move.action() instanceof MakeEntry
                            || move.action().equals(new Perform(Task.CHECK_TAIL, true))))
                    .toList();
            Run padded =
                    new Play(worked.scenario(), Set.of(worked.scenario().post()), RuleModel.RULES, flawed, 0).replay();
            for (int again = 0; again < 5; again++) {
                flawed.stream()
                        .map(Move::action)
                        .filter(action -> action instanceof Call || action.equals(new Perform(Task.WAVE_RED, true)))
                        .forEach(padded::act);
            }
            assertThat(padded.runOut().mark())
                    .as("%s", worked)
                    .isLessThanOrEqualTo(worked.mark(flawed).mark());
        }
    }

    /** The burst is made before each of the model's actions in turn, and the model then does its best. */
    private static void failsWherever(String drill, BiFunction<Things, State, List<Action>> burst) {
        for (Worked worked : Worked.varied(drill, Effort.CHOSEN.gamedDuties())) {
            Scenario scenario = worked.scenario();
            for (int taken : Effort.CHOSEN.pointsUpTo(worked.steps().size())) {
                Run alone = new Play(
                                scenario,
                                Set.of(scenario.post()),
                                RuleModel.RULES,
                                worked.moves().subList(0, taken),
                                0)
                        .replay();
                List<Action> actions = burst.apply(new Things(scenario.start(), scenario.post()), alone.state());
                actions.forEach(alone::act);
                Run rescued = Play.start(scenario, Set.of(scenario.post()), RuleModel.RULES)
                        .at(alone)
                        .replay();
                assertThat(alone.runOut().passed())
                        .as("%s, after %d actions", worked, taken)
                        .isFalse();
                assertThat(Solver.solve(rescued).runOut().passed())
                        .as("%s, after %d actions and then worked well", worked, taken)
                        .isFalse();
            }
        }
    }
}
