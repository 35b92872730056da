package in.lineclear.rules;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A trainee who repeats things, takes them back, or does them a moment too late. */
class SecondThoughtsTest {
    private static Script normal() {
        return Script.normal("all-right", "start");
    }

    private static List<String> found(Script script) {
        return script.mark().findings().stream().map(Finding::rule).toList();
    }

    @Test
    void whatIsDueBeforeDespatchCannotBeDoneOnceTheTrainHasStarted() {
        assertThat(found(Script.opening().moving("try-means#4", "start-opening")))
                .containsExactly("every-means-tried");
        assertThat(found(Script.opening().moving("check-complete", "start-waiting")))
                .containsExactly("complete-before-ticket");
    }

    @Test
    void aSpokenRefusalDoesNotExcuseTheLastVehicleOnceTheInstrumentIsTurned() {
        Script script = normal();
        Call given = (Call) script.action("give-line-clear");
        assertThat(found(script.before(
                                "turn-line-clear",
                                new Call(given.means(), given.to(), Message.REFUSE_LINE_CLEAR, Fields.BLANK))
                        .without("check-complete")))
                .contains("line-clear-asked-for", "complete-before-closing");
    }

    @Test
    void cancellingWithTheTrainInTheSectionIsOutOfTurn() {
        Script script = normal();
        assertThat(found(script.after("train-entering#2", Probe.bell("5", script.other()))))
                .containsExactly("bell-in-turn");
    }

    @Test
    void aThroughTrainMayNotRunOnAfterItsLineClearIsCancelled() {
        Script script = Script.of("normal-single-line", BlockWorkingProbes::isTokenless, "all-right");
        String ahead = ((RingBell) script.action("train-entering")).to();
        assertThat(found(script.after("check-complete", Probe.bell("3", ahead), Probe.bell("5", ahead))))
                .contains("cancelled-line-clear-unused");
    }

    @Test
    void cancellingASignalGivenInErrorLeavesTheLineClearStanding() {
        Script script = normal();
        assertThat(found(script.before("start", Probe.bell("16", script.other()), Probe.bell("5", script.other()))))
                .isEmpty();
    }

    @Test
    void aPaperThatLeadsTowardsAnOccupiedSectionIsAFinding() {
        Script near = Script.opening();
        Action pass = new IssueForm(
                Form.T_369_3B,
                Fields.BLANK
                        .with(Field.TRAIN, near.train("waiting-ticket"))
                        .with(Field.PASS_SIGNAL, near.signal(SignalKind.ADVANCED_STARTER, near.outward())));
        assertThat(found(near.after("write-departure-counterfoil", pass))).containsExactly("paper-called-for");
        Script far = Script.farEnd("ask-line-clear");
        assertThat(found(far.before(
                                "return-ticket",
                                ReturningProbes.ticketForTheGoods(far),
                                new HandleForm(Probe.ticket(far.outward()), Handling.CANCEL, "", null))
                        .modelFrom("return-ticket")))
                .containsExactly("return-ticket");
    }

    @Test
    void sayingTheSameLineClearAgainIsNoSecondLineClear() {
        assertThat(found(normal().after("turn-train-on-line", normal().action("give-line-clear"))
                        .modelFrom("clear-home")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"acknowledge#2", "acknowledge#3", "acknowledge#4"})
    void acknowledgingTwiceIsNoNewSignal(String step) {
        assertThat(found(normal().after(step, normal().action(step)))).isEmpty();
    }

    @Test
    void theLowerSpeedAloneIsACautionOrderInEitherBlank() {
        String form = "write-authority";
        assertThat(found(Script.opening().writing(form, Field.SPEED, "").modelFrom("write-departure-counterfoil")))
                .isEmpty();
        assertThat(found(Script.opening()
                        .writing(form, Field.SPEED, 10)
                        .writing(form, Field.RESTRICTED_SPEED, "")
                        .modelFrom("write-departure-counterfoil")))
                .isEmpty();
    }

    @Test
    void tryingTheTelephoneWithTheNeighboursVehicleInSightIsNoPromiseToSendOne() {
        Script far = Script.farEnd("ask-line-clear");
        Action hello = new Call(Means.CONTROL_PHONE, Railway.CONTROL, Message.HELLO, Fields.BLANK);
        assertThat(found(far.after("clear-home", hello).modelFrom("keep-authority")))
                .isEmpty();
    }
}
