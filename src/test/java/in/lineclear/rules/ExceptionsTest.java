package in.lineclear.rules;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Script;
import in.lineclear.railway.Field;
import in.lineclear.railway.TrainKind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Exceptions to the rules that need a duty of their own. The others are the near misses of {@link EveryRuleTest}. */
class ExceptionsTest {
    private static List<String> metWithFullMarks(Script script) {
        Result result = script.mark();
        assertThat(result.findings()).isEmpty();
        assertThat(result.passed()).isTrue();
        return result.met().stream().map(DutyMet::rule).toList();
    }

    @Test
    void theControllersPermissionIsNotNeededWhileTheControlTelephoneIsDead() {
        assertThat(metWithFullMarks(Script.sample("no-control").without("ask-controller")))
                .contains("train-named")
                .doesNotContain("controller-permits");
    }

    @Test
    void theBarOnFollowingEndsWhenBothStationsAgreeThatTheEngineHasArrived() {
        assertThat(metWithFullMarks(Script.sample("restored-early")))
                .contains("communication-opened", "restoration-message", "authority-for-that-train")
                .doesNotContain("return-admitted");
    }

    @Test
    void aLightEngineHasNoLastVehicleToBeLookedAt() {
        Script script = Script.opening(scenario -> scenario.start().trains().size() == 2
                && Script.has(TrainKind.LIGHT_ENGINE).test(scenario));
        assertThat(metWithFullMarks(script)).contains("waiting-train-sent").doesNotContain("last-vehicle-seen");
    }

    @Test
    void aPrivateNumberLeftOffTB602MayBeSkippedOrUsedNext() {
        Script script = Script.opening();
        String unused = Script.fields(script.action("write-authority")).word(Field.PRIVATE_NUMBER);
        assertThat(metWithFullMarks(script.writing("write-authority", Field.PRIVATE_NUMBER, "")))
                .contains("number-in-turn");
        assertThat(metWithFullMarks(script.writing("write-restoration", Field.PRIVATE_NUMBER, unused)))
                .contains("number-in-turn");
    }
}
