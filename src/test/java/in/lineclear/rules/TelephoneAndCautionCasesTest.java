package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.CautionProbes.INWARD;
import static in.lineclear.rules.CautionProbes.NEW;
import static in.lineclear.rules.CautionProbes.THROUGH;
import static in.lineclear.rules.CautionProbes.TOLD;
import static in.lineclear.rules.CautionProbes.by;
import static in.lineclear.rules.CautionProbes.cancel;
import static in.lineclear.rules.CautionProbes.cautions;
import static in.lineclear.rules.CautionProbes.leavingOut;
import static in.lineclear.rules.CautionProbes.say;
import static in.lineclear.rules.CautionProbes.sign;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.TelephoneProbes.CROSSING;
import static in.lineclear.rules.TelephoneProbes.DOUBLE_LINE;
import static in.lineclear.rules.TelephoneProbes.RECEIVING;
import static in.lineclear.rules.TelephoneProbes.SENDING;
import static in.lineclear.rules.TelephoneProbes.ticketForm;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Run;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Covers.Row;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Caution Orders and Line Clear by telephone, worked as a trainee might work them. */
class TelephoneAndCautionCasesTest {
    private static final String TICKET = "write-paper-ticket";
    private static final String ASK = "ask-by-telephone";
    private static final String GIVE = "give-by-telephone";

    static void getsFullMarks(Script script) {
        Result result = script.mark();
        assertThat(result.everyFinding()).extracting(Finding::rule).isEmpty();
        assertThat(result.mark()).isEqualTo(100);
    }

    static void fails(Script script) {
        Result result = script.mark();
        assertThat(result.findings()).extracting(Finding::severity).contains(CRITICAL);
        assertThat(result.passed()).isFalse();
    }

    static void losesMarks(Script script) {
        Result result = script.mark();
        assertThat(result.jobDone()).as("job done").isTrue();
        assertThat(result.mark()).isLessThan(100);
    }

    private static Action aboutTheTrain(Script s, Means means, Message message) {
        return say(means, s.other(), message, Fields.BLANK.with(Field.TRAIN, s.train(TICKET)));
    }

    @Test
    void theFirstTrainMayBeReportedAsSoonAsItHasItsCautionOrder() {
        getsFullMarks(NEW.get().moving("first-train-cautioned-control", "sign-caution"));
    }

    @Test
    void theControllerIsToldOfARestrictionAtOnceAndNotWhenTheTrainsHaveGone() {
        Script s = THROUGH.get();
        losesMarks(leavingOut(s, "restriction-imposed-control", "give-line-clear")
                .writing(
                        "write-line-clear",
                        Field.PRIVATE_NUMBER,
                        CautionProbes.number(s, "restriction-imposed-control"))
                .after(
                        "acknowledge#4",
                        with(
                                s.action("restriction-imposed-control"),
                                Field.PRIVATE_NUMBER,
                                CautionProbes.number(s, "give-line-clear"))));
    }

    @Test
    void pagesOfACautionOrderFollowTheRunningOrderToo() {
        Script s = NEW.get();
        losesMarks(
                s.instead("write-caution", CautionProbes.page(s, 2, 3), sign(Form.T_409), CautionProbes.page(s, 0, 2)));
    }

    @Test
    void aTrainThatRunsThroughUnwarnedFails() {
        Script s = THROUGH.get();
        fails(s.after("is-line-clear", s.action("clear-last-stop-signal"), s.action("clear-starter"))
                .without("write-caution", "sign-caution")
                .stoppingAt("check-complete"));
    }

    @Test
    void aSignedCautionOrderThatIsTakenBackWarnsNobody() {
        fails(NEW.get().after("sign-caution", cancel(Form.T_409)).modelFrom("train-entering"));
    }

    @Test
    void aNilOrderServedBeforeTheRestrictionCameMustBeReplaced() {
        Script s = TOLD.get();
        fails(s.instead("write-caution", form(Form.T_A_409, s.train("write-caution"), s.other()))
                .instead("sign-caution#2", sign(Form.T_A_409))
                .modelFrom("first-train-cautioned-control"));
    }

    @Test
    void theStationInRearMayBeToldOfARestrictionAsWell() {
        Script s = THROUGH.get();
        String rear = ((Call) s.action("give-line-clear")).to();
        Fields news = fields(s.action("restriction-imposed"))
                .with(Field.PRIVATE_NUMBER, CautionProbes.number(s, "give-line-clear"));
        getsFullMarks(s.after("answer-memo", say(Means.BLOCK_PHONE, rear, Message.RESTRICTION_IMPOSED, news))
                .modelFrom("acknowledge"));
    }

    @Test
    void theNeighboursRemovalMayBeAcknowledgedWithANumber() {
        Script s = Script.of("caution-order", any -> true, "write-restriction-cancelled", "write-nil");
        int first = s.scenario().start().setting().sheetOf(s.scenario().post()).get(0);
        getsFullMarks(s.before(
                        "write-restriction-cancelled",
                        say(
                                Means.BLOCK_PHONE,
                                s.other(),
                                Message.ACKNOWLEDGE,
                                Fields.BLANK.with(Field.PRIVATE_NUMBER, first)))
                .modelFrom("write-restriction-cancelled"));
    }

    @Test
    void aRestrictionOnTheOtherLineDoesNotBelongOnTheOrder() {
        Script s = INWARD.get();
        List<String> both = Stream.concat(
                        cautions(s, "write-caution").stream(), cautions(s, "restriction-imposed").stream())
                .toList();
        losesMarks(s.writing("write-caution", Field.CAUTIONS, both).modelFrom("train-entering"));
    }

    @Test
    void lineClearIsNotGivenWhileACrewHereStillHoldsATicket() {
        Script s = CROSSING.get();
        Run run = s.after(TICKET, aboutTheTrain(s, Means.VHF, Message.CANCEL_LINE_CLEAR))
                .stoppingAt("set-points")
                .play();
        while (run.log().stream().noneMatch(logged -> isAskedOf(run, logged.event()))) {
            run.advanceTo(run.t() + 5);
            assertThat(run.isOver()).isFalse();
        }
        String own = run.scenario().post();
        String opposing = s.train(GIVE);
        run.act(with(
                s.action(GIVE),
                Field.IDENTIFICATION,
                run.state()
                        .identification(own, s.other(), own, new Row(s.other(), opposing))
                        .orElseThrow()));
        assertThat(run.findings()).extracting(Finding::severity).contains(CRITICAL);
    }

    private static boolean isAskedOf(Run run, Event event) {
        return event instanceof Spoke spoke
                && spoke.message() == Message.ASK_LINE_CLEAR
                && spoke.to().equals(run.scenario().post());
    }

    @Test
    void aTicketDiesWithTheLineClearThatWasCancelled() {
        Script s = SENDING.get();
        fails(s.after(TICKET, aboutTheTrain(s, Means.FIXED_PHONE, Message.CANCEL_LINE_CLEAR))
                .modelFrom("train-left"));
    }

    @Test
    void aFreshLineClearNeedsAFreshTicket() {
        Script s = SENDING.get();
        int theirSecond = s.scenario().start().setting().sheetOf(s.other()).get(1);
        losesMarks(s.after(
                        TICKET,
                        aboutTheTrain(s, Means.FIXED_PHONE, Message.CANCEL_LINE_CLEAR),
                        s.action(ASK),
                        with(s.action("repeat-number"), Field.PRIVATE_NUMBER, theirSecond))
                .modelFrom("write-line-clear-by-telephone"));
    }

    @Test
    void aCancelledLineClearIsAskedForAgainAndItsTicketReplaced() {
        Script s = SENDING.get();
        getsFullMarks(
                s.after(TICKET, cancel(ticketForm(s)), aboutTheTrain(s, Means.FIXED_PHONE, Message.CANCEL_LINE_CLEAR))
                        .modelFrom("set-points"));
    }

    @Test
    void lineClearIsGivenOnTheBestMeansToo() {
        Script s = RECEIVING.get();
        losesMarks(s.instead(GIVE, by(Means.VHF, s.action(GIVE))).modelFrom("write-line-clear-by-telephone"));
    }

    @Test
    void namingTheSpareCoverDoesNotMakeItNeeded() {
        Script s = SENDING.get();
        losesMarks(s.after("open-cover", with(s.action("try-means#3"), Field.COVER, 2), new OpenCover(2, ""))
                .modelFrom("sheet-in-use-control"));
    }

    @Test
    void bothCoversAreNotOpenedBeforeEitherIsNamed() {
        losesMarks(SENDING.get()
                .before("try-means", new OpenCover(1, ""), new OpenCover(2, ""))
                .modelFrom("try-means"));
    }

    @Test
    void aSheetIsNotSentBackWhileTheInstrumentIsStillDead() {
        losesMarks(SENDING.get().after("write-arrival", new ReturnSheet("")).without("return-sheet"));
    }

    @Test
    void aTrainIsNotReportedAsGoneWhileItStandsWithNoTicket() {
        Script s = SENDING.get();
        losesMarks(s.before(TICKET, s.action("train-left")).modelFrom(TICKET));
    }

    @Test
    void aTrainIsNotReportedAsArrivedWhileItIsInTheSection() {
        Script s = SENDING.get();
        fails(s.after("clear-home", s.action("train-arrived")).modelFrom("check-complete"));
    }

    /** SR 6.02.06(4) puts the numbers on a ticket only on a single line. Elsewhere they go on the Pilot Out Memo. */
    @Test
    void onADoubleLineAPaperTicketServesAsWellAsThePilotOutMemo() {
        Script s = DOUBLE_LINE.get();
        assertThat(((IssueForm) s.action(TICKET)).form()).isEqualTo(Form.PILOT_OUT_MEMO);
        getsFullMarks(s.instead(
                        TICKET,
                        new IssueForm(
                                s.outward() == Direction.UP ? Form.T_C_1425 : Form.T_D_1425, fields(s.action(TICKET))))
                .modelFrom("write-line-clear-by-telephone"));
    }

    @Test
    void aNilOrderNeedsItsSignatureBesideAPaperTicketToo() {
        Script s = Script.of("partial-interruption", any -> true, TICKET, "write-nil");
        assertThat(s.without("sign-caution").mark().findings())
                .extracting(Finding::rule)
                .containsExactly("caution-signed");
    }

    @Test
    void aBellLeftUnansweredIsNotExcusedByAFailureMinutesLater() {
        Script s = Script.of("surprise-duty", any -> true, "turn-train-on-line", "try-means");
        assertThat(s.without("acknowledge#3").mark().findings())
                .extracting(Finding::rule)
                .containsExactly("bell-acknowledged");
    }

    @Test
    void lineClearAskedWithNoCoverOpenGivesNoRightToATicket() {
        fails(SENDING.get()
                .without("try-means#3", "open-cover", "sheet-in-use-control")
                .writing(ASK, Field.IDENTIFICATION, "")
                .stoppingAt("train-left"));
    }
}
