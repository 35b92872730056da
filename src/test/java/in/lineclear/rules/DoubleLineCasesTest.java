package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.rules.CautionProbes.leavingOut;
import static in.lineclear.rules.CautionProbes.say;
import static in.lineclear.rules.CautionProbes.sign;
import static in.lineclear.rules.DoubleLineProbes.RUN_THROUGH;
import static in.lineclear.rules.DoubleLineProbes.TWO_TRAINS;
import static in.lineclear.rules.DoubleLineProbes.UNANNOUNCED;
import static in.lineclear.rules.DoubleLineProbes.lacking;
import static in.lineclear.rules.DoubleLineProbes.paperFor;
import static in.lineclear.rules.Probe.bell;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.TelephoneAndCautionCasesTest.fails;
import static in.lineclear.rules.TelephoneAndCautionCasesTest.getsFullMarks;
import static in.lineclear.rules.TelephoneAndCautionCasesTest.losesMarks;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import org.junit.jupiter.api.Test;

/** A double line, in normal working and with no communication, worked as a trainee might work it. */
class DoubleLineCasesTest {
    private static final String TC = "write-double-line";
    private static final String TI = "write-restoration";
    private static final String START = "start-double-line";

    /** The Controller holds back the train that has Line Clear, and a passenger train is to go in its place. */
    private static Script heldBack() {
        return Script.of("normal-double-line", any -> true, "cancel-held");
    }

    /** Normal working is back, and the goods train is sent on Line Clear before it has been made up. */
    private static Script lackingAfterTheFailure(Lack lack) {
        return lacking(lack).early("ask-controller#2", 450).modelFrom("write-line-clear");
    }

    @Test
    void noTrainGoesWithoutLineClearOnceTheStationsCanSpeak() {
        Script s = UNANNOUNCED.get();
        String train = s.train("ask-line-clear");
        fails(s.after(
                        "write-arrival",
                        order(Order.BRIEF, train),
                        paperFor(s, train),
                        s.action("set-points#3"),
                        s.action("clear-starter"),
                        order(Order.START, train))
                .modelFrom(TI + "#2"));
    }

    @Test
    void aTrainWithNoGuardDoesNotRunInFogEvenOnLineClear() {
        fails(lackingAfterTheFailure(Lack.GUARD));
    }

    @Test
    void aTrainWithNoBrakeVanIsNotSentAsIfItHadOne() {
        losesMarks(lackingAfterTheFailure(Lack.BRAKE_VAN));
    }

    @Test
    void theLastArrivalMayBeReportedByTelephoneUnderAPrivateNumber() {
        Script s = UNANNOUNCED.get();
        Fields message = fields(s.action(TI + "#3"));
        Action arrived = say(
                Means.BLOCK_PHONE,
                s.other(),
                Message.TRAIN_ARRIVED,
                message.with(Field.TRAIN, message.word(Field.LAST_ARRIVED)));
        getsFullMarks(s.instead(TI + "#3", arrived).modelFrom("tell-controller"));
    }

    @Test
    void lineClearIsNotAskedWhileATrainIsStillOutOnTheOtherLine() {
        Script s = UNANNOUNCED.get();
        fails(s.after(
                        "keep-double-line",
                        s.action("ask-controller"),
                        s.action("call-attention"),
                        s.action("ask-line-clear"))
                .modelFrom("set-points#2"));
    }

    @Test
    void everyTrainMustHaveBeenSeenCompleteBeforeTheStationsAgree() {
        Script s = UNANNOUNCED.get();
        fails(leavingOut(s, TI + "#2", TI + "#3").without("check-complete"));
    }

    @Test
    void aTrainIsNotReportedInWhileItStandsAtTheHome() {
        Script s = UNANNOUNCED.get();
        fails(s.before("set-points#2", s.action(TI + "#3")).modelFrom("set-points#2"));
    }

    @Test
    void theLowerSpeedAloneIsEnough() {
        getsFullMarks(TWO_TRAINS.get().writing(TC, Field.SPEED, "").modelFrom(START));
    }

    @Test
    void theHigherSpeedAloneIsNotEnough() {
        fails(TWO_TRAINS.get().writing(TC, Field.RESTRICTED_SPEED, "").modelFrom("write-departure"));
    }

    @Test
    void elevenWithoutAViewIsTooFast() {
        fails(TWO_TRAINS.get().writing(TC, Field.RESTRICTED_SPEED, 11).modelFrom(START));
    }

    @Test
    void aRestrictionInForceGoesOnTheForm() {
        Script s = Script.of(
                "double-line-interruption",
                scenario -> scenario.happenings().stream()
                                .filter(happening -> happening.trigger() == null)
                                .count()
                        > 1);
        fails(s.writing(TC, Field.CAUTIONS, "").modelFrom("write-departure"));
    }

    @Test
    void theFormIsNoAuthorityForTheWrongLine() {
        Script s = TWO_TRAINS.get();
        String train = s.train(START);
        boolean up = s.outward() == Direction.UP;
        String crossover = ((SetPoints) s.action("set-points"))
                .points()
                .replace("12", "22A")
                .replace("13", "21A");
        Fields memo = fields(s.action(TC)).with(Field.LINE, up ? "up-loop" : "down-loop");
        fails(s.instead(
                        "clear-starter",
                        new SetPoints(crossover, true),
                        new IssueForm(Form.T_511, memo),
                        order(Order.PILOT, train))
                .stoppingAt("write-departure"));
    }

    @Test
    void tryingTheLastStopSignalIsMarkedUnderTheDoubleLinesOwnParagraph() {
        Script s = TWO_TRAINS.get();
        Result result = s.after(TC, off(s.signal(SignalKind.ADVANCED_STARTER, s.outward())))
                .mark();
        assertThat(result.findings()).extracting(Finding::clause).containsExactly("SR 6.02.03(6)");
    }

    @Test
    void aCrewThatDoesNotKnowTheRulesMayHaveThemExplained() {
        Script s = TWO_TRAINS.get();
        getsFullMarks(s.after("advise-crew", order(Order.EXPLAIN_RULES, s.train(START)))
                .modelFrom(TC));
    }

    @Test
    void aSignatureAndAMemoForTheSignalDoNoHarm() {
        Script s = TWO_TRAINS.get();
        getsFullMarks(s.after(TC, sign(Form.T_C_602), new IssueForm(Form.T_369_3B, fields(s.action(TC))))
                .modelFrom("set-points"));
    }

    @Test
    void theStarterMayBeOffForATrainThatMustStopAnyway() {
        Script s = RUN_THROUGH.get();
        getsFullMarks(s.moving("clear-starter", "try-means#4").modelFrom("check-complete"));
    }

    @Test
    void aHomeLeftOffBeforeAnythingIsInSightIsFound() {
        Script s = TWO_TRAINS.get();
        losesMarks(s.before("advise-crew", s.action("set-points#3"), s.action("clear-home"))
                .without("set-points#3", "clear-home")
                .modelFrom("check-complete"));
    }

    @Test
    void anotherTrainDoesNotUseTheLineClearOfOneHeldBack() {
        Script s = heldBack();
        fails(s.without(
                        "cancel-held",
                        "ask-controller#2",
                        "call-attention#2",
                        "ask-line-clear#2",
                        "repeat-number#2",
                        "is-line-clear#2")
                .modelFrom("train-entering"));
    }

    @Test
    void theHeldTrainDoesNotGoAgainstTheControllersOrder() {
        Script s = heldBack();
        String held = s.train("ask-line-clear");
        losesMarks(s.before(
                        "cancel-held",
                        s.action("clear-last-stop-signal"),
                        s.action("clear-starter#2"),
                        order(Order.START, held))
                .modelFrom("cancel-held"));
    }

    @Test
    void trainOutIsNotRungForTheTrainThatHasJustLeft() {
        Script s = heldBack();
        fails(s.after("write-departure#2", bell("4", s.other())).modelFrom("check-complete"));
    }

    @Test
    void aSecondFourWithATrainStillComingIsAFalseTrainOut() {
        Script s = heldBack();
        losesMarks(s.after("acknowledge#4", s.action("acknowledge#4")).modelFrom("call-attention#3"));
    }

    @Test
    void aLineClearIsNotTakenAwayWithoutTheCancellingSignal() {
        Script s = heldBack();
        losesMarks(s.after("turn-line-clear", new TurnInstrument(Position.LINE_CLOSED, s.other()))
                .modelFrom("write-line-clear#3"));
    }

    @Test
    void trainOnLineIsNotShownBeforeTheTrainIsSignalled() {
        Script s = heldBack();
        Result result = s.after("turn-line-clear", new TurnInstrument(Position.TRAIN_ON_LINE, s.other()))
                .modelFrom("write-line-clear#3")
                .mark();
        assertThat(result.findings()).extracting(Finding::clause).containsExactly("GR 14.05");
    }

    @Test
    void theNextTrainsBellDoesNotMakeUpForATrainOutThatWasNeverRung() {
        Script s = Script.of("normal-double-line", any -> any.seed().equals("6"), "train-out");
        assertThat(s.without("train-out").mark().findings())
                .extracting(Finding::rule)
                .containsExactly("train-out-signalled");
    }
}
