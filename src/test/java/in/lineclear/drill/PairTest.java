package in.lineclear.drill;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Event;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Severity;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Two people on one clock, each marked on their own post. */
class PairTest {
    private static final Library LIBRARY = Library.shipped();
    private static final RingBell CALL = new RingBell(new BellCode("1"), "");
    private static final String ONE_SECTION = "starting-a-train";

    private static List<Run> pair(String drill, int seed) {
        return Pairing.of(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book())
                .orElseThrow()
                .begin(LIBRARY.book());
    }

    static Stream<String> stationDrills() {
        return LIBRARY.drills().keySet().stream()
                .filter(drill -> !Scenario.of(LIBRARY, drill, "1").isOnTheGround());
    }

    @Test
    void theClockMovesOnlyWhileBothAreBusyOrWaiting() {
        List<Run> runs = pair("single-line-interruption", 1);
        Run one = runs.get(0);
        Run other = runs.get(1);

        Solver.together(runs, one, run -> run.act(CALL));
        assertThat(List.of(one.t(), other.t())).containsOnly(0);
        assertThat(one.isBusy()).isTrue();

        Solver.together(runs, other, run -> run.waitUntil(600));
        assertThat(List.of(one.t(), other.t())).containsOnly(10);
        assertThat(List.of(one.isFree(), other.isFree())).containsExactly(true, false);

        Solver.together(runs, one, run -> run.waitUntil(3600));
        assertThat(List.of(one.t(), other.t())).containsOnly(600);
        assertThat(List.of(one.isFree(), other.isFree())).containsExactly(false, true);
    }

    @Test
    void aBellEndsThePartnersWaitAndNobodyAnswersItForThem() {
        List<Run> runs = pair("normal-single-line", 2);
        String far = runs.get(1).scenario().post();
        Solver.together(runs, runs.get(1), run -> run.waitUntil(3600));
        Solver.together(runs, runs.get(0), run -> run.act(new RingBell(CALL.code(), far)));

        assertThat(runs.get(1).isFree()).isTrue();
        assertThat(runs.get(1).t()).isZero();
        assertThat(runs.get(1).log())
                .filteredOn(logged -> logged.event() instanceof Event.BellRung)
                .hasSize(1);
    }

    @Test
    void aMistakeIsMarkedAtItsOwnPostAlone() {
        List<Run> runs = pair("single-line-interruption", 1);
        Solver.together(runs, runs.get(1), run -> run.act(new RingBell(new BellCode("6"), "")));
        Solver.finish(runs);

        assertThat(runs.get(0).runOut().mark()).isEqualTo(100);
        assertThat(runs.get(1).findings()).hasSize(1);
    }

    @Test
    void theModelCarriesOnForWhoeverLeaves() {
        List<Run> runs = pair("single-line-interruption", 1);
        Solver.together(runs, runs.get(1), run -> run.act(new Intervention.TakeOver(Intervention.Relief.MODEL)));
        Solver.finish(runs);

        assertThat(runs.get(0).runOut().mark()).isEqualTo(100);
        assertThat(runs.get(1).isCutShort()).isTrue();
        assertThat(runs.get(1).runOut().passed()).isFalse();
        assertThat(runs.get(1).findings()).isEmpty();
    }

    @Test
    void whoeverDoesNothingFailsAndTheirPartnerDoesNot() {
        List<Run> runs = pair("single-line-interruption", 1);
        idleUntilTheEnd(runs);

        assertThat(runs.get(0).isCutShort()).isTrue();
        assertThat(runs.get(0).findings()).isEmpty();
        assertThat(runs.get(1).isCutShort()).isFalse();
        assertThat(runs.get(1).runOut().passed()).isFalse();
    }

    @Test
    void anEarlierSlipDoesNotMakeAPartnersIdlenessOnesOwn() {
        List<Run> runs = pair("single-line-interruption", 1);
        Solver.together(runs, runs.get(0), run -> run.act(new RingBell(new BellCode("6"), "")));
        idleUntilTheEnd(runs);

        assertThat(runs.get(0).findings()).extracting(Finding::severity).containsExactly(Severity.MAJOR);
        assertThat(runs.get(0).isCutShort()).isTrue();
    }

    @Test
    void aPostIsDoneOnceItsOwnTrainsAreThrough() {
        Scenario duty = Scenario.of(LIBRARY, "normal-single-line", "2");
        List<Run> runs = pair("normal-single-line", 2);
        Delivery crossing = duty.job().get(0);
        String far = runs.get(1).scenario().post();
        assertThat(duty.job()).allMatch(delivery -> delivery.stillConcerns(far, duty.start()));

        Run model = new Run(duty, LIBRARY.book());
        while (model.state().trainsBetween(duty.post(), crossing.at()).isEmpty()) {
            Solver.step(model);
        }
        assertThat(crossing.stillConcerns(duty.post(), model.state())).isTrue();
        assertThat(crossing.stillConcerns(far, model.state())).isFalse();
    }

    /** The first does as the model would, and the second only waits. */
    private static void idleUntilTheEnd(List<Run> runs) {
        while (runs.stream().anyMatch(run -> !run.isOver())) {
            Run free = runs.stream()
                    .filter(run -> !run.isOver() && run.isFree())
                    .findFirst()
                    .orElseThrow();
            Solver.together(runs, free, free.equals(runs.get(0)) ? Solver::step : run -> run.waitUntil(run.t() + 3600));
        }
    }

    @Test
    void handingOverAtOnceIsNoWayOut() {
        Run run = pair(ONE_SECTION, 1).get(0);
        run.act(new HandOver());

        assertThat(run.isCutShort()).isFalse();
        assertThat(run.runOut().passed()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("stationDrills")
    void eachPostsFileIsMarkedAsItsDutyWas(String drill) {
        Pairing pairing = IntStream.rangeClosed(1, 12)
                .mapToObj(seed -> Pairing.of(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book()))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
        if (pairing == null) {
            assertThat(drill).isEqualTo("signal-given-in-error");
            return;
        }
        for (Run run : Solver.finish(pairing.begin(LIBRARY.book()))) {
            Run read = AttemptFile.read("", AttemptFile.of(run, LIBRARY).write(), LIBRARY, any -> {})
                    .play(LIBRARY);
            assertThat(read.log()).isEqualTo(run.log());
            assertThat(read.runOut()).isEqualTo(run.runOut());
        }
    }

    @ParameterizedTest
    @MethodSource("stationDrills")
    void aSlowPartnerCostsNothing(String drill) {
        assertThat(findingsBesideASlowPartner(drill, 1, 0, 100)).isEmpty();
        assertThat(findingsBesideASlowPartner(drill, 2, 1, 100)).isEmpty();
    }

    /** In each, a bell or a warning comes only after its train has. */
    @ParameterizedTest
    @CsvSource({
        "normal-single-line, 6, 1",
        "normal-double-line, 10, 0",
        "no-all-right-signal, 4, 1",
        "train-divided, 5, 1"
    })
    void norDoesOneWhoIsMinutesLate(String drill, int seed, int slow) {
        assertThat(pair(drill, seed)).hasSize(2);
        assertThat(findingsBesideASlowPartner(drill, seed, slow, 400)).isEmpty();
    }

    @Test
    void aCallThatGoesAstrayIsNotHeldAgainstTheFarEnd() {
        assertThat(Solver.finish(pair("partial-interruption", 1)).get(1).log())
                .anyMatch(logged -> logged.event() instanceof Event.Spoke spoke
                        && !spoke.onlyAt().isEmpty());
    }

    /** The slow one dawdles before one step in four. */
    private static List<Finding> findingsBesideASlowPartner(String drill, int seed, int slow, int seconds) {
        Optional<List<Run>> begun = Pairing.of(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book())
                .map(pairing -> pairing.begin(LIBRARY.book()));
        if (begun.isEmpty()) {
            return List.of();
        }
        List<Run> runs = begun.get();
        Random chance = new Random(seed);
        int due = -1;
        while (!runs.get(1 - slow).isOver()) {
            Run free = runs.stream()
                    .filter(run -> !run.isOver() && run.isFree())
                    .findFirst()
                    .orElseThrow();
            if (free.equals(runs.get(slow)) && free.advice().action() != null) {
                int until = due >= 0 ? due : chance.nextInt(4) == 0 ? free.t() + seconds : 0;
                due = free.t() < until ? until : -1;
                if (due >= 0) {
                    Solver.together(runs, free, run -> run.waitUntil(until));
                    continue;
                }
            }
            Solver.together(runs, free, Solver::step);
        }
        return runs.get(1 - slow).findings();
    }
}
