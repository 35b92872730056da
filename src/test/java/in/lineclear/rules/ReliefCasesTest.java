package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.ReliefProbes.BEHIND;
import static in.lineclear.rules.ReliefProbes.DEAD_TELEPHONES;
import static in.lineclear.rules.ReliefProbes.FACING;
import static in.lineclear.rules.ReliefProbes.RESUME;
import static in.lineclear.rules.ReliefProbes.SECOND_LATER;
import static in.lineclear.rules.ReliefProbes.TA;
import static in.lineclear.rules.ReliefProbes.TA_WAIT;
import static in.lineclear.rules.ReliefProbes.TWO_AT_ONCE;
import static in.lineclear.rules.ReliefProbes.disabled;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.WrongDirectionProbes.AGAINST;
import static in.lineclear.rules.WrongDirectionProbes.RECEIVER;
import static in.lineclear.rules.WrongDirectionProbes.SENDER;
import static in.lineclear.rules.WrongDirectionProbes.passengerTrain;
import static in.lineclear.rules.WrongDirectionProbes.road;
import static in.lineclear.rules.WrongDirectionProbes.starter;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.content.ContentFiles;
import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Script;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Event.LegStarted;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Leg;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Working on T/A 602: unsafe runs that look tidy, and lawful ones that look wrong. */
class ReliefCasesTest {
    static void getsFullMarks(Result result) {
        assertThat(rules(result)).isEmpty();
        assertThat(result.mark()).isEqualTo(100);
    }

    static List<String> rules(Result result) {
        return result.everyFinding().stream().map(Finding::rule).toList();
    }

    /** Waits until the model has something to do. */
    private static Run waitingForTheNextStep(Run run) {
        while (!run.isOver() && run.advice().action() == null) {
            Solver.step(run);
        }
        return run;
    }

    private static Action numbered(Run run, Action message) {
        return with(
                message,
                Field.PRIVATE_NUMBER,
                run.state().nextPrivateNumber(run.scenario().post()));
    }

    private static Action call(Script s, Message message, Fields fields) {
        return new Call(Means.BLOCK_PHONE, s.other(), message, fields);
    }

    /** Both vehicles are back and the track is certified. The engine then goes out again. */
    private static Run withTheEngineOutAgain(Script s) {
        Run run = waitingForTheNextStep(s.stoppingAt(RESUME).play());
        String engine = s.train(TA);
        run.act(s.action(TA));
        Stream.of(road(s, engine, s.outward())).forEach(run::act);
        run.act(off(starter(s, engine)));
        run.act(order(Order.START, engine));
        run.advanceTo(run.t() + 600);
        assertThat(run.state().train(engine).is(Progress.Phase.IN_SECTION)).isTrue();
        run.act(numbered(run, s.action("relief-left#2")));
        return run;
    }

    /** The messages and entries that suspend block working, in the drill for a movement against the traffic. */
    private static Action[] suspension(Script s) {
        Fields site = fields(s.action("obstructed"));
        return new Action[] {
            call(s, Message.SUSPEND_BLOCK, site.only(List.of(Field.CAUSE)).with(Field.AT_KM, site.word(Field.FROM_KM))),
            new MakeEntry(Entry.BLOCK_SUSPENDED, s.other(), Fields.BLANK, false),
            new MakeEntry(Entry.CONCURRENCE, s.other(), Fields.BLANK, false)
        };
    }

    @Test
    void aVehicleOnItsSecondTripIsNotOutOfTheSection() {
        Script s = TWO_AT_ONCE.get();
        Run run = withTheEngineOutAgain(s);
        run.act(numbered(run, s.action(RESUME)));
        assertThat(rules(run.runOut())).contains("all-out-before-resuming");
    }

    @Test
    void aVehicleOnItsSecondTripIsNotBack() {
        Script s = TWO_AT_ONCE.get();
        Run run = withTheEngineOutAgain(s);
        run.act(numbered(run, with(s.action("relief-back"), Field.TRAIN, s.train(TA))));
        assertThat(rules(run.runOut())).contains("return-report-is-true");
    }

    @Test
    void noHintSaysToResumeWhileAVehicleIsOnItsSecondTrip() {
        Run run = withTheEngineOutAgain(TWO_AT_ONCE.get());
        while (run.advice().action() instanceof MakeEntry) {
            Solver.step(run);
        }
        assertThat(run.advice().caption().key()).isNotEqualTo("advice." + RESUME);
    }

    @Test
    void aPassengerTrainThatNobodyAskedForIsNotSentToABrokenLine() {
        Script s = SENDER.get();
        String train = passengerTrain(s);
        Fields ticket = fields(s.action(AGAINST))
                .with(Field.TRAIN, train)
                .with(Field.THEN, Term.RETURN)
                .with(Field.TASKS, "")
                .with(Field.ON_LINE, Term.line(s.outward()))
                .with(Field.AT_KM, fields(s.action("obstructed")).word(Field.FROM_KM));
        Run run = s.after(
                        "obstructed",
                        new IssueForm(Form.T_A_602, ticket),
                        off(starter(s, train)),
                        order(Order.START, train))
                .after("obstructed", road(s, train, s.outward()))
                .after("obstructed", suspension(s))
                .stoppingAt("block-line")
                .play();
        run.advanceTo(run.t() + 300);
        assertThat(run.state().train(train).is(Progress.Phase.IN_SECTION)).isTrue();
        assertThat(run.findings()).extracting(Finding::severity).contains(CRITICAL);
    }

    @Test
    void theDisabledTrainIsNotReportedBackWhileItIsOut() {
        Script s = BEHIND.get();
        s.after("write-departure#2", with(s.action("relief-back"), Field.TRAIN, s.train("check-complete")));
        assertThat(rules(s.modelFrom("clear-home").mark())).contains("return-report-is-true");
    }

    @Test
    void wordThatIsSentWhenAllIsOverIsTooLate() {
        assertThat(rules(DEAD_TELEPHONES
                        .get()
                        .moving("send-word", "train-entering#2")
                        .mark()))
                .contains("word-sent");
    }

    @Test
    void normalWorkingIsNotReportedWhileOneLineIsStillObstructed() {
        Action report = new Call(Means.CONTROL_PHONE, Railway.CONTROL, Message.NORMAL_WORKING, Fields.BLANK);
        assertThat(rules(SENDER.get().after(RESUME, 60, report).mark())).isNotEmpty();
    }

    @Test
    void ordersThatSetTwoVehiclesAgainstEachOtherAreNamedOrSortedOutAtTheSite() {
        Result result = SECOND_LATER
                .get()
                .writing(TA + "#2", Field.THEN, Term.PROCEED)
                .modelFrom("relief-left#2")
                .mark();
        assertThat(result.jobDone() || rules(result).contains("block-ticket-orders"))
                .as(rules(result).toString())
                .isTrue();
    }

    @Test
    void oneVehicleMayGoOnWhileTheOtherReturns() {
        getsFullMarks(SECOND_LATER
                .get()
                .writing(TA, Field.THEN, Term.PROCEED)
                .modelFrom("relief-left")
                .mark());
    }

    /** The proposal lists what was sent and what came back. It is the answer that says that the section is clear. */
    @Test
    void resumingMayBeProposedWhenAVehicleWasSentOnToTheOtherStation() {
        Script s = SECOND_LATER.get();
        Run run = s.writing(TA, Field.THEN, Term.PROCEED)
                .stoppingAt("relief-left")
                .play();
        while (!run.isOver() && !isCertified(run)) {
            Solver.step(run);
        }
        run.act(numbered(run, with(s.action(RESUME), Field.ARRIVED, List.of(s.train(TA + "#2")))));
        getsFullMarks(Solver.solve(run).runOut());
    }

    private static boolean isCertified(Run run) {
        return run.log().stream()
                .anyMatch(logged -> logged.event() instanceof Reported news && news.report() == Report.TRACK_CERTIFIED);
    }

    @Test
    void theOtherStationMayBeToldAsSoonAsTheTicketIsHandedOver() {
        getsFullMarks(BEHIND.get().moving("relief-left", TA).mark());
    }

    @Test
    void aReturnMayBeReportedOnceTheTrainIsSeenInComplete() {
        getsFullMarks(BEHIND.get().moving("relief-back", "check-complete").mark());
    }

    @Test
    void theDisabledTrainMayBeListedAmongThoseSentAndThoseArrived() {
        Script s = BEHIND.get();
        List<String> both = List.of(s.train("check-complete"), s.train(TA));
        getsFullMarks(s.writing(RESUME, Field.DESPATCHED, both)
                .writing(RESUME, Field.ARRIVED, both)
                .modelFrom("acknowledge")
                .mark());
    }

    @Test
    void aRequestToBlockTheLineMayBeQueriedAndThenAcknowledged() {
        Script s = RECEIVER.get();
        Result result = s.instead("acknowledge-message", call(s, Message.NOT_SATISFIED, Fields.BLANK))
                .modelFrom("set-points")
                .mark();
        assertThat(result.passed()).as(rules(result).toString()).isTrue();
    }

    @Test
    void afterASuspensionTheHintsStillBlockTheLineForAMovementAgainstTheTraffic() {
        Script s = SENDER.get();
        getsFullMarks(s.after("obstructed-control", suspension(s))
                .modelFrom("block-line")
                .mark());
    }

    @Test
    void blockWorkingMayBeSuspendedBeforeTheLineIsBlocked() {
        Script s = SENDER.get();
        getsFullMarks(s.after("obstructed-control", suspension(s))
                .modelFrom("write-departure")
                .mark());
    }

    @Test
    void theEngineMayTakeTheTrainToEitherEnd() {
        Stream.of(BEHIND.get(), FACING.get(), disabled(true, false, TA), disabled(true, true, TA))
                .forEach(s -> getsFullMarks(s.writing(TA, Field.THEN, Term.PROCEED)
                        .modelFrom("relief-left")
                        .mark()));
    }

    @Test
    void nothingFollowsAVehicleThatIsToldToReturn() {
        Result result = TWO_AT_ONCE
                .get()
                .writing(TA_WAIT, Field.THEN, Term.RETURN)
                .writing("relief-left", Field.THEN, Term.RETURN)
                .mark();
        assertThat(rules(result)).containsExactly("following-to-the-site");
        assertThat(result.passed()).isFalse();
    }

    @Test
    void aTrackmansWordIsNoAssurance() {
        Result result = SECOND_LATER
                .get()
                .early(RESUME, 900)
                .modelFrom("normal-working-control")
                .mark();
        assertThat(rules(result)).containsExactly("assured-before-resuming");
        assertThat(result.passed()).isFalse();
    }

    @Test
    void theTicketCarriesTheRestrictionsInForce() {
        assertThat(rules(FACING.get().writing(TA, Field.CAUTIONS, "").mark())).containsExactly("caution-order-given");
    }

    @Test
    void vehiclesLeaveTheSiteFifteenMinutesApart() {
        List<Logged> left = leavingTheSite(TWO_AT_ONCE.get().play().log());
        assertThat(left).hasSize(2);
        assertThat(left.get(1).time() - left.get(0).time()).isGreaterThanOrEqualTo(15 * 60);
    }

    private static List<Logged> leavingTheSite(List<Logged> log) {
        return log.stream().filter(logged -> logged.event() instanceof LeftSite).toList();
    }

    /** Its crew cannot know when the vehicle ahead has reached the station. */
    @Test
    void theFollowerKeepsToEightKmphAllTheWayToTheHome() {
        List<Logged> log = TWO_AT_ONCE.get().play().log();
        List<Logged> left = leavingTheSite(log);
        String follower = ((LeftSite) left.get(1).event()).result().id();
        List<Leg> legs = log.subList(log.indexOf(left.get(1)), log.size()).stream()
                .map(Logged::event)
                .takeWhile(event -> !(event instanceof Event.HeldAtSignal held
                        && held.train().equals(follower)))
                .flatMap(event -> event instanceof LegStarted leg && leg.train().equals(follower)
                        ? Stream.of(leg.place().leg())
                        : Stream.empty())
                .toList();
        assertThat(legs)
                .isNotEmpty()
                .allSatisfy(leg -> assertThat(Math.abs(leg.to() - leg.from()) * 3.6 / (leg.end() - leg.start()))
                        .isLessThanOrEqualTo(8));
    }

    @Test
    void aTrainThatTurnsBackWithItsTailStillInTheYardComesIn() throws IOException {
        TreeMap<String, String> files = new TreeMap<>(Library.shipped().files().texts());
        files.put(
                "drills/surprise-duty.yaml", Files.readString(Path.of("src/test/resources/drills/surprise-duty.yaml")));
        Library library = Library.of(new ContentFiles(files));
        String file = Files.readString(Path.of("src/test/resources/attempts/stopped-with-its-tail-in-the-yard.jsonl"));
        Run run = AttemptFile.read("attempt", file, library, any -> {}).play(library);
        assertThat(run.runOut().passed()).isFalse();
        assertThat(run.state().train("55310").progress().fromSite()).isTrue();
        assertThat(run.state().train("55310").is(Phase.STANDING)).isTrue();
    }
}
