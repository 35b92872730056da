package in.lineclear.rules;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Run;
import in.lineclear.drill.Script;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Route;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Unsafe runs that look tidy, and lawful ones that look wrong. */
class HardCasesTest {
    private static Script fog() {
        return Script.opening(Script.has(TrainKind.LIGHT_ENGINE).and(Script.in(Setting.Weather.FOG)));
    }

    private static void failsOn(String rule, Result result) {
        assertThat(result.findings())
                .filteredOn(finding -> finding.severity() == Severity.CRITICAL)
                .extracting(Finding::rule)
                .containsExactly(rule);
        assertThat(result.passed()).isFalse();
    }

    private static void getsFullMarks(Result result) {
        assertThat(result.findings()).isEmpty();
        assertThat(result.mark()).isEqualTo(100);
    }

    @Test
    void walkingPaceWrittenOnlyForAClearDayDoesNotCoverFog() {
        failsOn(
                "walking-pace-in-fog",
                fog().writing("write-authority-fog", Field.SPEED, "walking")
                        .writing("write-authority-fog", Field.RESTRICTED_SPEED, 10)
                        .modelFrom("clear-home")
                        .mark());
    }

    @Test
    void inFogNoSpeedForAClearDayIsNeeded() {
        getsFullMarks(fog().writing("write-authority-fog", Field.SPEED, "").mark());
    }

    @Test
    void aFormThatNoCrewTookIsOnlySpoiledIfItIsCancelled() {
        Action unaddressed = Script.with(Script.opening().action("write-authority"), Field.TRAIN, "");
        getsFullMarks(Script.opening()
                .before("write-authority", unaddressed, new HandleForm(Form.T_B_602, Handling.CANCEL, "", null))
                .modelFrom("write-authority")
                .mark());
        failsOn(
                "authority-addressed",
                Script.opening()
                        .before("write-authority", unaddressed)
                        .modelFrom("write-authority")
                        .mark());
    }

    @Test
    void tryingToSendTheTrainWhileTheEngineIsAwayIsOneCriticalMistake() {
        Script script = Script.opening();
        Result result = script.after(
                        "write-departure-counterfoil",
                        900,
                        Probe.off(script.signal(SignalKind.ADVANCED_STARTER, script.outward())),
                        script.action("start-waiting"))
                .modelFrom("clear-home")
                .mark();
        failsOn("nothing-follows", result);
        assertThat(result.findings()).hasSize(1);
    }

    @Test
    void aConditionalTicketInNormalWorkingIsCriticalEvenWithATrainInSight() {
        Script script = Script.normal("start");
        Form ticket = Probe.ticket(script.outward());
        failsOn(
                "ticket-on-reply",
                script.before(
                                "check-complete",
                                Probe.form(ticket, script.train("start"), script.other()),
                                new HandleForm(ticket, Handling.CANCEL, "", null))
                        .modelFrom("check-complete")
                        .mark());
    }

    @Test
    void askingAgainDoesNotMoveALineClearToAnotherTrain() {
        Script script = Script.normal("start");
        String crossing = script.train("ask-line-clear");
        failsOn(
                "authority-for-that-train",
                script.writing("ask-line-clear#2", Field.TRAIN, crossing)
                        .writing("write-line-clear#3", Field.TRAIN, crossing)
                        .after("write-line-clear#3", script.action("ask-line-clear#2"))
                        .mark());
    }

    @Test
    void anOccupiedLineIsEnteredOnT509AndNotOnT369() {
        for (Form form : List.of(Form.T_369_3B, Form.T_509)) {
            Script script = Script.farEnd("attach-visitor");
            Run run = script.stoppingAt("clear-home").play();
            while (run.advice().action() == null) {
                Solver.step(run);
            }
            String line = run.state()
                    .train(((GiveOrder) script.action("attach-visitor")).target())
                    .place()
                    .headTrack();
            List<String> wayIn = Route.throat(run.state().layout(), line, script.outward());
            run.state().layout().points().values().stream()
                    .filter(points -> wayIn.contains(points.reverse()))
                    .forEach(points -> run.act(new SetPoints(points.id(), true)));
            run.act(new IssueForm(
                    form,
                    Fields.BLANK
                            .with(Field.TRAIN, script.train("attach-visitor"))
                            .with(
                                    Field.LINE,
                                    form == Form.T_509
                                            ? run.state()
                                                    .layout()
                                                    .lineOn(line)
                                                    .orElseThrow()
                                                    .id()
                                            : "")
                            .with(
                                    Field.PASS_SIGNAL,
                                    script.signal(
                                            SignalKind.HOME, script.outward().opposite()))));
            run.advanceTo(run.t() + 900);
            assertThat(run.findings())
                    .extracting(Finding::rule)
                    .isEqualTo(form == Form.T_509 ? List.of() : List.of("reception-line-clear"));
        }
    }

    @Test
    void aConditionalLineClearMayBeEnteredInTheRegisterAtEitherEnd() {
        Script near = Script.opening();
        getsFullMarks(near.after(
                        "waiting-ticket",
                        lineClear(near.train("waiting-ticket"), Script.fields(near.action("waiting-ticket"))))
                .mark());
        Script far = Script.farEnd();
        Fields reply = Script.fields(far.action("write-reply"));
        getsFullMarks(far.after(
                        "write-reply",
                        lineClear(reply.list(Field.LINE_CLEAR_FOR).get(0), reply))
                .mark());
    }

    @Test
    void noClauseAsksForAPrivateNumberOnTheReturnTicket() {
        getsFullMarks(Script.farEnd()
                .writing("return-ticket", Field.PRIVATE_NUMBER, "")
                .mark());
        getsFullMarks(Script.farEnd()
                .writing("return-ticket", Field.PRIVATE_NUMBER, 5)
                .mark());
    }

    @Test
    void oneFalseEntryDoesNotExcuseAnEmptyRegister() {
        Script script = Script.normal("start");
        Result result = script.before("acknowledge", script.action("write-arrival"))
                .without(
                        "write-line-clear",
                        "write-line-clear#2",
                        "write-line-clear#3",
                        "write-arrival",
                        "write-departure",
                        "write-departure#2")
                .mark();
        assertThat(result.findings()).hasSize(5);
    }

    @Test
    void aBellRungTooSoonIsOneFinding() {
        assertThat(Script.normal("start")
                        .before("start", Script.normal("start").action("train-entering#2"))
                        .without("train-entering#2")
                        .mark()
                        .findings())
                .hasSize(1);
    }

    @Test
    void aTB602WrittenDuringTheFailureIsNoAuthorityOnceATelephoneWorks() {
        Script script =
                Script.opening(Script.has(TrainKind.TOWER_WAGON).and(Script.in(Setting.Weather.CLEAR)), "detach");
        String wagon = script.trainOfKind(TrainKind.TOWER_WAGON);
        Action stale = Script.with(
                Script.with(
                        Script.with(script.action("write-authority"), Field.TRAIN, wagon),
                        Field.RETURN_AS,
                        ReturnAs.BY_ITSELF),
                Field.PRIVATE_NUMBER,
                "");
        Run run = script.after("start-waiting", 60, stale)
                .modelFrom("write-departure-counterfoil#2")
                .play();
        assertThat(run.findings()).noneMatch(finding -> finding.severity() == Severity.CRITICAL);
        run.act(new IssueForm(
                Form.T_369_3B,
                Fields.BLANK
                        .with(Field.TRAIN, wagon)
                        .with(
                                Field.PASS_SIGNAL,
                                run.state()
                                        .layout()
                                        .stopSignalAtEndOf(
                                                run.state().train(wagon).place().headTrack(), script.outward())
                                        .orElseThrow()
                                        .id())));
        run.act(Probe.order(Order.START, wagon));
        assertThat(run.runOut().findings()).extracting(Finding::rule).contains("interruption-is-total");
    }

    @Test
    void aTrainThatLeavesTwiceNeedsTwoEntries() {
        assertThat(Script.opening(Script.in(Setting.Weather.CLEAR), "detrain")
                        .without("write-departure-counterfoil")
                        .mark()
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("interrupted-movement-recorded");
    }

    @Test
    void carryingOnAfterTheWorkHasComeToAStandIsOneFindingAndAWrongSpeedAnother() {
        Result result = Script.opening()
                .writing("write-authority", Field.SPEED, 16)
                .without("start-opening")
                .stoppingAt("waiting-ticket")
                .mark();
        assertThat(result.findings())
                .extracting(Finding::rule)
                .containsExactly("communication-opened", "speed-within-limit");
        assertThat(result.findings().get(0).followed())
                .extracting(Finding::rule)
                .contains("entry-true", "job-done");
    }

    private static Action lineClear(String train, Fields paper) {
        return new MakeEntry(
                Entry.LINE_CLEAR,
                "",
                Fields.BLANK.with(Field.TRAIN, train).with(Field.PRIVATE_NUMBER, paper.word(Field.PRIVATE_NUMBER)),
                false);
    }
}
