package in.lineclear.rules;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.TrainKind;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What may be said of loose vehicles when the neighbour sends no word of them at all. */
class RunawayTest {
    @ParameterizedTest
    @CsvSource({
        "OBSTRUCTED, 28, true",
        "OBSTRUCTED, 30, false",
        "SUSPEND_BLOCK, 28, true",
        "SUSPEND_BLOCK, 30, false",
        "RUNAWAY_STOPPED, 30, true",
        "RESUME_BLOCK, 30, true"
    })
    void theyMayBeTakenToStandOnceTheTimeIsUpButNeverToBeClear(Message message, int minutesOver, boolean found) {
        Script script = RunawayProbes.AWAY.get();
        Scenario scenario = script.scenario();
        Logged escape = script.play().log().stream()
                .filter(logged -> logged.event() instanceof Escaped)
                .findFirst()
                .orElseThrow();
        String other = ((Escaped) escape.event()).to();
        int running = scenario.start().layout().runningMinutes(scenario.post(), other, TrainKind.GOODS);
        Run run = new Run(scenario, Library.shipped().book(), Set.of(scenario.post(), other), RuleModel.RULES);
        Field place = message == Message.SUSPEND_BLOCK ? Field.AT_KM : Field.FROM_KM;
        Call call = new Call(Means.BLOCK_PHONE, other, message, Fields.BLANK.with(place, "100.5"));

        run.play(new Move(escape.time() - scenario.start().now() + 60 * (running + minutesOver), "", call));

        assertThat(run.moves()).extracting(Move::action).contains(call);
        assertThat(run.runOut().everyFinding().stream()
                        .anyMatch(finding -> finding.rule().equals("runaway-not-called-off")))
                .isEqualTo(found);
    }
}
