package in.lineclear.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Means;
import in.lineclear.rules.Finding;
import in.lineclear.text.InputFault;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What an instructor throws in happens, replays, and leaves a way to pass. */
class ThrownFaultTest {
    private static final Library LIBRARY = Library.shipped();

    private static Run run(String drill, int seed) {
        return new Run(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book());
    }

    private static boolean isTheFault(Surprise surprise, Event event) {
        return switch (surprise) {
            case FOG -> event instanceof Event.WeatherTurned;
            case ENGINE_FAILS -> event instanceof Event.BrokeDown;
            case TRAIN_STALLS ->
                event instanceof Event.Befell change && change.gained().contains(Condition.STALLED);
            case EVERY_MEANS ->
                event instanceof Event.MeansFailed failed && failed.means().size() == Means.values().length;
            default ->
                event instanceof Event.MeansFailed failed
                        && failed.means().equals(List.of(Means.valueOf(surprise.name())));
        };
    }

    @ParameterizedTest
    @EnumSource(Surprise.class)
    void itHappensAndItsFileReplaysToFullMarks(Surprise surprise) {
        Run run = Stream.of("normal-single-line", "single-line-interruption")
                .flatMap(drill -> IntStream.rangeClosed(1, 6).mapToObj(seed -> run(drill, seed)))
                .filter(any -> surprise.lineFor(any).isPresent())
                .findFirst()
                .orElseThrow();
        run.act(surprise.lineFor(run).orElseThrow());
        Solver.finish(List.of(run));
        Run read = AttemptFile.read("", AttemptFile.of(run, LIBRARY).write(), LIBRARY, any -> {})
                .play(LIBRARY);

        assertThat(run.log()).anyMatch(logged -> isTheFault(surprise, logged.event()));
        assertThat(read.log()).isEqualTo(run.log());
        assertThat(read.runOut().mark()).isEqualTo(100);
    }

    @Test
    void fogMakesTheClearWeatherPaperUnsafe() {
        Run clear = Solver.solve(run("single-line-interruption", 1));
        Run foggy = run("single-line-interruption", 1);
        foggy.act(Surprise.FOG.lineFor(foggy).orElseThrow());
        clear.moves().forEach(foggy::play);

        assertThat(Finding.anyCritical(foggy.runOut().findings())).isTrue();
    }

    @Test
    void oneThatChangesNothingOrLeavesNoWayOnIsNotOffered() {
        assertThat(Surprise.VHF.lineFor(run("single-line-interruption", 1))).isEmpty();
        assertThat(Surprise.ENGINE_FAILS.lineFor(run("normal-single-line", 1))).isEmpty();
        assertThat(Surprise.FOG.lineFor(run("protect-train", 1))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "action":"throw-in","fault":"means-fail","between":["ANP","CDP"],"means":["vhf"] | two neighbouring stations
            "action":"throw-in","fault":"means-fail","between":["ANP","BGH"]                 | means
            "action":"throw-in","fault":"engine-fails","between":["ANP","BGH"],"train":"1"   | "1" is not known
            "action":"throw-in","fault":"flood"                                              | flood
            "action":"wait"                                                                  | pairedAt
            "action":"take-over","by":"model"                                                | pairedAt
            """)
    void aFaultyLineIsRefusedWithItsCause(String line, String cause) {
        String file = "{\"format\":1,\"drill\":\"normal-single-line\",\"seed\":1}\n{\"t\":0," + line + "}";

        assertThatThrownBy(() -> AttemptFile.read("f", file, LIBRARY, any -> {}))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll("f, line 2", cause);
    }
}
