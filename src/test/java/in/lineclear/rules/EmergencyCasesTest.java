package in.lineclear.rules;

import static in.lineclear.rules.ComingBackProbes.PORTION;
import static in.lineclear.rules.Probe.bell;
import static in.lineclear.rules.Probe.order;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import in.lineclear.railway.Setting;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ways of working an emergency, lawful or not, that no rule's own pair of runs shows. */
class EmergencyCasesTest {
    private static final String MEMO = "write-return-memo";

    private static List<String> found(Script script) {
        return script.mark().everyFinding().stream().map(Finding::rule).toList();
    }

    private static void getsFullMarks(Script script) {
        assertThat(found(script)).isEmpty();
        assertThat(script.mark().passed()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"TOKENLESS", "TOKEN"})
    void onASingleLineAnEngineGoesBackOnT609WithOrWithoutAMemo(Setting.Instruments instruments) {
        Supplier<Script> portion = () -> Script.of(
                "portion-left",
                scenario -> !scenario.start().layout().isDoubleLine()
                        && scenario.start().setting().instruments() == instruments,
                MEMO);
        getsFullMarks(portion.get());
        getsFullMarks(portion.get().without(MEMO));
    }

    @Test
    void itMayBeGivenT369ForTheLastStopSignalInstead() {
        Script script = PORTION.get();
        Fields permit = Script.fields(script.action(MEMO)).only(List.of(Field.TRAIN, Field.PASS_SIGNAL));
        getsFullMarks(script.instead(MEMO, new IssueForm(Form.T_369_3B, permit)).modelFrom("write-departure"));
    }

    @Test
    void onADoubleLineItNeedsTheMemo() {
        Script script = Script.of(
                        "portion-left", scenario -> scenario.start().layout().isDoubleLine(), MEMO)
                .without(MEMO);
        assertThat(found(script)).contains("line-clear-before-start");
        assertThat(script.mark().passed()).isFalse();
    }

    @Test
    void itMayNotGoBackIfTheGuardHasNotWrittenThatItIsTo() {
        Script script = Script.of("portion-left", any -> true, "write-block-ticket");
        String front = script.train("verify-last-vehicle");
        script.after("verify-last-vehicle", order(Order.DETACH, front), order(Order.START, front + "-engine"));
        assertThat(found(script.stoppingAt("obstructed-control"))).contains("line-clear-before-start");
    }

    @Test
    void anotherCrewCannotSignForTheRearPortion() {
        Script script = Script.of("portion-left", any -> true, "write-block-ticket");
        script.after("verify-last-vehicle", order(Order.SEND_REGISTER, script.train("start-relief")));
        assertThat(found(script.without("arrival-register"))).contains("section-held-in-doubt");
    }

    @Test
    void looseVehiclesThatComeInAreNotTheTrainThatWasAccepted() {
        getsFullMarks(Script.sample("train-beside-a-runaway"));
        Script script = Script.sample("train-beside-a-runaway");
        String from = ((RingBell) script.action("train-out")).to();
        script.after("check-complete", bell("4", from));
        assertThat(found(script)).contains("complete-before-closing");
    }

    @Test
    void aStationCannotWriteTheGuardsPermission() {
        Run run = new Run(Script.normal().scenario(), Library.shipped().book());
        run.act(new IssueForm(Form.T_609, Fields.BLANK));
        assertThat(run.log())
                .anyMatch(logged -> logged.event() instanceof Refused)
                .noneMatch(logged -> logged.event() instanceof PaperIssued);
    }
}
