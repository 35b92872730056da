package in.lineclear.rules;

import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.bell;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.SingleLineProbes.ANSWERING;
import static in.lineclear.rules.SingleLineProbes.CAUTION;
import static in.lineclear.rules.SingleLineProbes.CONSULT;
import static in.lineclear.rules.SingleLineProbes.FAR_END;
import static in.lineclear.rules.SingleLineProbes.FIRST;
import static in.lineclear.rules.SingleLineProbes.OPENING;
import static in.lineclear.rules.SingleLineProbes.PROPOSE;
import static in.lineclear.rules.SingleLineProbes.RESUME;
import static in.lineclear.rules.SingleLineProbes.RIGHT_LINE;
import static in.lineclear.rules.SingleLineProbes.SECOND_TRAIN;
import static in.lineclear.rules.SingleLineProbes.START;
import static in.lineclear.rules.SingleLineProbes.WRONG_LINE;
import static in.lineclear.rules.SingleLineProbes.cancel;
import static in.lineclear.rules.SingleLineProbes.caution;
import static in.lineclear.rules.SingleLineProbes.obstructedLine;
import static in.lineclear.rules.SingleLineProbes.sign;
import static in.lineclear.rules.SingleLineProbes.unclamp;
import static in.lineclear.rules.SingleLineProbes.written;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Event;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Term;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Temporary single line working: unsafe runs that look tidy, and lawful ones that look wrong. */
class SingleLineCasesTest {
    private static final String RECORDS = "write-double-line-suspended";

    private static void failsOn(String rule, Script script) {
        Result result = script.mark();
        assertThat(result.findings())
                .filteredOn(finding -> finding.severity() == Severity.CRITICAL)
                .extracting(Finding::rule)
                .containsExactly(rule);
        assertThat(result.passed()).isFalse();
    }

    private static void losesMarksFor(String rule, Script script) {
        assertThat(script.mark().findings()).extracting(Finding::rule).containsExactly(rule);
    }

    private static void losesMarksUnder(String clause, Script script) {
        assertThat(script.mark().findings()).extracting(Finding::clause).anyMatch(cited -> cited.startsWith(clause));
    }

    private static void getsFullMarks(Script script) {
        Result result = script.mark();
        assertThat(result.findings()).extracting(Finding::rule).isEmpty();
        assertThat(result.mark()).isEqualTo(100);
    }

    /** The message names the train that is still in the yard as the last over the single line. */
    private static Script resumingAfterTheNextTrain() {
        Script s = RIGHT_LINE.get();
        return s.writing(RESUME, Field.LAST_TRAIN, s.train("ask-line-clear"));
    }

    @Test
    void aProposalTenMinutesLaterIsNoWarningOfTheObstruction() {
        losesMarksFor("obstruction-told", SECOND_TRAIN.get().without("obstructed"));
    }

    @Test
    void aWarningHalfAnHourLateLosesMarks() {
        losesMarksUnder("GR 6.01(1)", SECOND_TRAIN.get().modelAfter(1800, "obstructed"));
    }

    @Test
    void warningOfTheWrongLineLeavesTheObstructedOneOpen() {
        Script s = SECOND_TRAIN.get();
        s.writing("obstructed", Field.ON_LINE, written(s, PROPOSE, Field.ON_LINE))
                .modelFrom("obstructed-control");
        assertThat(s.mark().passed()).isFalse();
    }

    @Test
    void aTrueReportAfterTheLineIsClearIsLateAndNotFalse() {
        losesMarksFor("obstruction-reported", WRONG_LINE.get().moving("obstructed-control", "acknowledge"));
    }

    @Test
    void theInstrumentsMayBeLockedAsSoonAsTheLineIsObstructed() {
        getsFullMarks(WRONG_LINE.get().moving("lock", "obstructed"));
    }

    @Test
    void onASuspectLineTheGuardsMemoIsNotTheSourceToName() {
        losesMarksFor("single-line-message", RIGHT_LINE.get().writing(PROPOSE, Field.SOURCE, Term.GUARD_MEMO));
    }

    @Test
    void denyingTrapPointsThatLieOpenIsAFalseAssurance() {
        failsOn(
                "assurance-on-traps-is-true",
                WRONG_LINE.get().writing(PROPOSE, Field.TRAPS, Term.NO_TRAPS).moving("clamp-trap", "lock"));
    }

    @Test
    void theStationThatAnswersMustClampItsOwnTrapPoints() {
        failsOn("traps-clamped", ANSWERING.get().without("clamp-trap").modelFrom("check-complete"));
    }

    @Test
    void aClampMustStayOnWhileATrainLeavesOverIt() {
        Script s = RIGHT_LINE.get();
        failsOn(
                "crossovers-clamped",
                s.after(START, 20, unclamp(s, "clamp-crossover")).modelFrom(RECORDS));
    }

    @Test
    void aClampMustStayOnWhileATrainComesInOverIt() {
        Script s = RIGHT_LINE.get();
        failsOn(
                "crossovers-clamped",
                s.after("write-pilot-in", unclamp(s, "clamp-crossover#3")).modelFrom("check-complete"));
    }

    @Test
    void noStarterIsTakenOffAgainstATrainOnTheWrongLine() {
        Script s = RIGHT_LINE.get();
        String starter = ((SetSignal) s.action("clear-starter#2")).signal();
        s.after(
                "write-line-clear-by-telephone#2",
                300,
                s.action("set-points#3"),
                off(starter),
                new SetSignal(starter, false));
        losesMarksFor("signals-stay-on", s.modelFrom("set-points#2"));
    }

    @Test
    void theHomeStaysOnForATrainOnTheWrongLine() {
        Script s = RIGHT_LINE.get();
        s.after(
                "write-line-clear-by-telephone#2",
                300,
                off(s.signal(SignalKind.HOME, s.outward().opposite())));
        losesMarksFor("signals-stay-on", s.modelFrom("set-points#2"));
    }

    @Test
    void tryingTheLastStopSignalWithLineClearInHandIsNotAWantOfLineClear() {
        Script s = RIGHT_LINE.get();
        losesMarksFor("signals-stay-on", s.after(FIRST, off(s.signal(SignalKind.ADVANCED_STARTER, s.outward()))));
    }

    @Test
    void thePilotMayBeAtTheSignalBeforeTheTrainStops() {
        Script s = RIGHT_LINE.get();
        s.after("write-line-clear-by-telephone#2", 860, s.action("pilot-in")).without("pilot-in");
        assertThat(s.play().log()).extracting(Logged::event).noneMatch(Event.Refused.class::isInstance);
        getsFullMarks(s);
    }

    @Test
    void aSpoiledAuthorityMayBeTakenBackAndWrittenAgain() {
        Script s = RIGHT_LINE.get();
        getsFullMarks(s.after(FIRST, cancel(Form.T_D_602), s.action(FIRST)));
    }

    @Test
    void aLaterTrainMayBeSlowedAndRepeatTheNews() {
        getsFullMarks(SECOND_TRAIN
                .get()
                .writing("write-single-line", Field.SPEED, 25)
                .writing("write-single-line", Field.TASKS, Term.TELL_OF_SINGLE_LINE)
                .modelFrom("train-left"));
    }

    @Test
    void aCautionOrderMustNotNameTheObstructedLineBesideARightAuthority() {
        Script s = WRONG_LINE.get();
        s.after(FIRST, caution(s, FIRST, Field.ON_LINE, obstructedLine(s)), sign());
        assertThat(s.mark().passed()).isFalse();
    }

    @Test
    void aCautionOrderForTheObstructedLineMustBeTakenBackAndNotJustFollowedByAnother() {
        Script s = OPENING.get();
        failsOn(
                "runs-on-the-line-named",
                s.before(CAUTION, with(s.action(CAUTION), Field.ON_LINE, obstructedLine(s)), sign()));
    }

    @Test
    void aCautionOrderThatAloneCarriesTheFirstTrainsSpeedMustBeSigned() {
        Script s = RIGHT_LINE.get();
        losesMarksFor(
                "caution-signed", s.writing(FIRST, Field.SPEED, "").after(FIRST, caution(s, FIRST, Field.SPEED, 25)));
    }

    @Test
    void theFirstCrewMustNotAlsoAnnounceNormalWorking() {
        losesMarksUnder(
                "SR 6.02.01",
                RIGHT_LINE
                        .get()
                        .writing(
                                FIRST,
                                Field.TASKS,
                                List.of(Term.TELL_OF_SINGLE_LINE.key(), Term.TELL_OF_NORMAL_WORKING.key())));
    }

    @Test
    void theInstrumentsStayLockedUntilTheNamedTrainHasRun() {
        Script s = resumingAfterTheNextTrain();
        losesMarksFor("instruments-locked", s.after(RESUME, s.action("unlock")).modelFrom("return-sheet"));
    }

    @Test
    void normalWorkingIsNotEnteredUntilTheNamedTrainHasRun() {
        Script s = resumingAfterTheNextTrain();
        losesMarksFor(
                "entry-true", s.after(RESUME, s.action("write-normal-working")).modelFrom("return-sheet"));
    }

    @Test
    void aWordWithTheControllerBeforeSingleLineWorkingBeganDoesNotSettleItsEnd() {
        losesMarksFor("resumption-consulted", RIGHT_LINE.get().moving("consult-double-line", "obstructed-control"));
    }

    @Test
    void theControllerMayBeConsultedStraightAfterTheMessageOfResumption() {
        getsFullMarks(RIGHT_LINE.get().moving("consult-double-line", RESUME));
    }

    @Test
    void theEndWithoutTheCertificateMustNotOpenCommunication() {
        Script s = FAR_END.get();
        s.after(
                "obstructed#5",
                900,
                bell("1", s.other()),
                form(Form.T_B_602, s.train("write-double-line"), s.other()),
                cancel(Form.T_B_602));
        failsOn("certificate-before-opening", s.modelFrom("clear-home"));
    }

    @Test
    void withNoCommunicationTheWorkingMayBeEnteredBeforeTheEngineLeaves() {
        getsFullMarks(OPENING.get().moving("write-single-line-introduced", "sign-caution"));
    }

    @Test
    void theModelFinishesWhenTheLineIsCertifiedBeforeTheProposalIsSent() {
        assertThat(OPENING.get().modelAfter(900, CONSULT).mark().jobDone()).isTrue();
    }

    @Test
    void withBothTroublesOverDoubleLineWorkingIsResumedWithoutProposingASingleLine() {
        Script s = OPENING.get();
        Action resume = with(s.action(RESUME), Field.PRIVATE_NUMBER, written(s, PROPOSE, Field.PRIVATE_NUMBER));
        s.after(
                "write-restoration",
                900,
                s.action("consult-double-line"),
                resume,
                s.action("write-normal-working"),
                s.action("tell-controller"));
        assertThat(s.stoppingAt(CONSULT).mark().passed()).isTrue();
    }
}
