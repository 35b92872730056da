package in.lineclear.rules;

import static in.lineclear.rules.ReliefCasesTest.getsFullMarks;
import static in.lineclear.rules.ReliefCasesTest.rules;
import static in.lineclear.rules.SeriesProbes.CAUTION;
import static in.lineclear.rules.SeriesProbes.ENQUIRY;
import static in.lineclear.rules.SeriesProbes.EVEN_FLOW;
import static in.lineclear.rules.SeriesProbes.MET;
import static in.lineclear.rules.SeriesProbes.THIRD_UNFIT;
import static in.lineclear.rules.SeriesProbes.THREE;
import static in.lineclear.rules.SeriesProbes.TICKET;
import static in.lineclear.rules.SeriesProbes.TWO;
import static in.lineclear.rules.SeriesProbes.enquiry;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Delivery;
import in.lineclear.drill.Script;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Field;
import in.lineclear.railway.Logged;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Trains in a series, and engines that meet: irregular runs that look tidy, and lawful ones that look wrong. */
class SeriesCasesTest {
    private static List<String> allTrains(Script s) {
        return s.scenario().job().stream().map(Delivery::train).toList();
    }

    /** An express waits at one end, and a lesser train at the other. */
    private static void goToTheStationThatGivesTheExpressLineClear(boolean expressIsHere) {
        Script s = Script.of(
                "single-line-interruption-engines-meet",
                any -> any.start().trains().values().stream()
                        .anyMatch(train -> train.kind() == TrainKind.EXPRESS
                                && any.start().stationOf(train).equals(any.post()) == expressIsHere));
        List<Event> events = s.play().log().stream().map(Logged::event).toList();
        Stream<String> arrivals = events.stream()
                .dropWhile(event -> !(event instanceof Coupled))
                .flatMap(event -> event instanceof Arrived arrived ? Stream.of(arrived.station()) : Stream.empty());
        String express = s.trainOfKind(TrainKind.EXPRESS);
        assertThat(arrivals.findFirst())
                .contains(s.scenario().start().train(express).booking().destination());
    }

    @Test
    void enginesThatMeetGoOnToFetchLineClearForTheMoreImportantTrain() {
        goToTheStationThatGivesTheExpressLineClear(true);
        goToTheStationThatGivesTheExpressLineClear(false);
    }

    @Test
    void theFirstTrainMayBeAskedForOnTb602AndTheSecondOnTe602() {
        Script s = TWO.get();
        getsFullMarks(s.writing(ENQUIRY, Field.ENQUIRY_FOR, List.of(s.train(TICKET)))
                .after("get-signature", enquiry(s, List.of(s.train(TICKET + "#2"))))
                .mark());
    }

    @Test
    void aTe602ThatGoesWithTheOpeningEngineIsCheckedToo() {
        Script s = TWO.get();
        s.after("get-signature", enquiry(s, List.of(s.train(TICKET), s.train(TICKET + "#2"), s.train(ENQUIRY))));
        assertThat(rules(s.modelFrom("clear-home").mark())).contains("enquiry-for-the-next-train");
    }

    @Test
    void aTrainDoesNotFollowSoonerThanTheCrewAheadWasTold() {
        assertThat(rules(TWO.get()
                        .writing(ENQUIRY, Field.INTERVAL, 45)
                        .writing(TICKET, Field.INTERVAL, 45)
                        .mark()))
                .isNotEmpty();
    }

    @Test
    void theTrainThatFollowsIsTheOneEndorsed() {
        Script s = THREE.get();
        assertThat(rules(s.writing(TICKET, Field.FOLLOWING, s.train(TICKET + "#3"))
                        .mark()))
                .isNotEmpty();
    }

    @Test
    void theFirstTicketNamesNoTrainAhead() {
        Script s = THREE.get();
        assertThat(rules(s.writing(TICKET, Field.PRECEDING, s.train(TICKET + "#3"))
                        .mark()))
                .contains("ticket-endorsed");
    }

    @Test
    void aTrainThatIsStillBeingMadeUpMayBeAskedFor() {
        Script s = THIRD_UNFIT.get();
        getsFullMarks(s.writing(ENQUIRY, Field.ENQUIRY_FOR, allTrains(s))
                .modelFrom("clear-home")
                .mark());
    }

    @Test
    void aTrainThatIsStillBeingMadeUpAndHasLineClearMayBeEndorsedAsFollowing() {
        Script s = THIRD_UNFIT.get();
        getsFullMarks(s.writing(ENQUIRY, Field.ENQUIRY_FOR, allTrains(s))
                .writing(TICKET + "#2", Field.FOLLOWING, allTrains(s).get(2))
                .writing(TICKET + "#2", Field.INTERVAL, 30)
                .modelFrom("write-departure-counterfoil#3")
                .mark());
    }

    @Test
    void oneMissingCautionOrderIsOneFinding() {
        Result result = TWO.get()
                .without(CAUTION, "sign-caution#3")
                .modelFrom("write-departure-counterfoil#3")
                .mark();
        assertThat(result.findings().stream().map(Finding::rule)).hasSize(1);
        assertThat(result.passed()).isFalse();
    }

    @Test
    void theEntryMayBeCancelledOnceTheEnginesAreSeenToBeIn() {
        getsFullMarks(MET.get()
                .moving("write-departure-cancelled", "write-arrival-counterfoil")
                .mark());
    }

    @Test
    void anEvenFlowIsAChoice() {
        Stream.of("write-enquiry", "write-reply")
                .forEach(paper -> getsFullMarks(EVEN_FLOW
                        .get()
                        .without(paper)
                        .modelFrom("write-departure-counterfoil#2")
                        .mark()));
    }

    @Test
    void aTrainDoesNotGoWithoutTheEngineThatBroughtItsLineClear() {
        Result result = MET.get()
                .without("attach-visitor")
                .modelFrom("write-departure-counterfoil#2")
                .mark();
        assertThat(result.findings()).extracting(Finding::rule).containsExactly("only-with-the-vehicle");
        assertThat(result.passed()).isFalse();
    }

    @Test
    void aTrainLeftOutOfTheReplyIsAskedForAfresh() {
        Script s =
                Script.of("single-line-interruption-series", any -> any.seed().equals("1"), "write-reply");
        List<String> asked = Script.fields(s.action("write-reply")).list(Field.LINE_CLEAR_FOR);
        assertThat(asked).hasSize(2);
        assertThat(s.writing("write-reply", Field.LINE_CLEAR_FOR, asked.get(0))
                        .modelFrom("return-ticket")
                        .mark()
                        .mark())
                .isEqualTo(100);
    }

    @Test
    void anEntryWithNoPrivateNumberDoesNotPassForALaterLineClear() {
        Script s =
                Script.of("single-line-interruption-run-on", any -> any.seed().equals("1"), "write-line-clear");
        assertThat(s.writing("write-line-clear", Field.PRIVATE_NUMBER, "")
                        .mark()
                        .mark())
                .isLessThan(100);
    }
}
