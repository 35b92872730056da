package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** SR 6.02.05(a) to (e), and the safety circular. */
final class ReliefProbes {
    static final String TA = "write-block-ticket";
    static final String TA_WAIT = "write-block-ticket-wait";
    static final String RESUME = "resume-block";

    /** A train from here fails on a single line, and an engine from here draws it back. */
    static final Supplier<Script> BEHIND = () -> disabled(false, false, "cancel-block-ticket");

    /** A train that is coming here fails, and an engine from here fetches it. */
    static final Supplier<Script> FACING = () -> disabled(false, true, "cancel-block-ticket");

    /** The other station sends the engine, and takes the train back to its own end. */
    static final Supplier<Script> FAR_END = () -> disabled(false, true, "concur", "close");

    static final Supplier<Script> TWO_AT_ONCE = () -> following(TA_WAIT);
    static final Supplier<Script> SECOND_LATER = () -> Script.of(
            "relief-following-train",
            has(TrainKind.TOWER_WAGON).and(any -> any.happenings().size() == 3),
            TA);
    static final Supplier<Script> THEIR_TICKET = () -> following("keep-block-ticket");
    static final Supplier<Script> DEAD_TELEPHONES = () -> following("send-word");

    private static final List<Probe> SENDING = List.of(
            Probe.of("assistance-sent", MAJOR, "GR 6.01(2)")
                    .brokenBy("no engine is sent", BEHIND, s -> s.stoppingAt(TA))
                    .keptBy("it goes a quarter of an hour later", BEHIND, s -> s.modelAfter(900, TA)),
            Probe.of("suspension-message", MAJOR, "SR 6.02.05(b)(i)")
                    .brokenBy("the wrong cause", BEHIND, s -> s.writing("suspend-block", Field.CAUSE, Term.LANDSLIP))
                    .keptBy(
                            "the kilometre of the train's other end",
                            BEHIND,
                            s -> s.writing("suspend-block", Field.AT_KM, otherEnd(s, "suspend-block"))),
            Probe.of("concurrence-given", MAJOR, "SR 6.02.05(b)(ii)")
                    .brokenBy("no answer", FAR_END, s -> s.stoppingAt("concur"))
                    .keptBy("an answer after two minutes", FAR_END, s -> s.modelAfter(120, "concur")),
            Probe.of("concurrence-first", CRITICAL, "SR 6.02.05(b)(iii)")
                    .brokenBy("one telephone is left untried", DEAD_TELEPHONES, s -> s.without("obstructed#4"))
                    .keptBy(
                            "the ticket is written first, and the engine waits",
                            BEHIND,
                            s -> s.moving(TA, "obstructed-control")),
            Probe.of("concurrence-recorded", MINOR, "SR 6.02.05(b)(iii)")
                    .brokenBy(
                            "one register is written up after the start",
                            BEHIND,
                            s -> s.moving("write-concurrence", "start-relief"))
                    .keptBy(
                            "it is written up just before",
                            BEHIND,
                            s -> s.without("write-concurrence").before("start-relief", s.action("write-concurrence"))),
            Probe.of("word-sent", MAJOR, "SR 6.02.05(e)")
                    .brokenBy("no messenger goes", DEAD_TELEPHONES, s -> s.without("send-word"))
                    .keptBy(
                            "the messenger goes as the engine does",
                            DEAD_TELEPHONES,
                            s -> s.moving("send-word", "start-relief")),
            Probe.of("block-ticket-addressed", CRITICAL, "SR 6.02.05(a)")
                    .brokenBy(
                            "no line is named on a double line",
                            () -> disabled(true, false, TA),
                            s -> s.writing(TA, Field.ON_LINE, "").modelFrom("relief-left"))
                    .keptBy(
                            "a form that names no crew is cancelled",
                            BEHIND,
                            s -> s.before(TA, with(s.action(TA), Field.TRAIN, ""), handle(Handling.CANCEL))
                                    .modelFrom(TA)),
            Probe.of("block-ticket-locates-the-site", CRITICAL, "SC 11/2023")
                    .brokenBy("only the engine's kilometre", BEHIND, s -> s.writing(TA, Field.LAST_VEHICLE_KM, ""))
                    .keptBy(
                            "the kilometre of the site as well as both ends",
                            BEHIND,
                            s -> s.writing(
                                    TA,
                                    Field.AT_KM,
                                    fields(s.action("suspend-block")).word(Field.AT_KM))),
            Probe.of("block-ticket-orders", MAJOR, "SR 6.02.05(a)")
                    .brokenBy(
                            "no orders",
                            BEHIND,
                            s -> s.writing(TA, Field.THEN, "").modelFrom("relief-left"))
                    .keptBy(
                            "told to wait for an engine that is yet to be asked for",
                            SECOND_LATER,
                            s -> s.writing(TA, Field.THEN, Term.WAIT).modelFrom("relief-left")),
            Probe.of("block-ticket-speed", CRITICAL, "SR 6.02.05(a)(ii)")
                    .brokenBy(
                            "11 km/h without a view",
                            BEHIND,
                            s -> s.writing(TA, Field.RESTRICTED_SPEED, 11).modelFrom("relief-left"))
                    .keptBy(
                            "10 km/h and no other figure",
                            BEHIND,
                            s -> s.writing(TA, Field.SPEED, 10)
                                    .writing(TA, Field.RESTRICTED_SPEED, "")
                                    .modelFrom("relief-left")),
            Probe.of("following-to-the-site", CRITICAL, "SR 6.02.05(a)(i)")
                    .brokenBy(
                            "the site has not quoted the serial number",
                            SECOND_LATER,
                            s -> s.early(TA + "#2", 290).modelFrom("relief-left#2"))
                    .keptBy(
                            "the ticket is written ahead, and the start waits for the number",
                            SECOND_LATER,
                            s -> s.moving(TA + "#2", "write-departure").modelFrom("relief-left#2")),
            Probe.of("departure-to-site-told", MAJOR, "SR 6.02.05(c)")
                    .brokenBy(
                            "the other station is not told",
                            BEHIND,
                            s -> s.without("relief-left").modelFrom("write-arrival"))
                    .keptBy("it is told as the engine starts", BEHIND, s -> s.moving("relief-left", "start-relief")),
            Probe.of("departure-to-site-described", MINOR, "SR 6.02.05(c)")
                    .brokenBy(
                            "orders other than those on the ticket",
                            BEHIND,
                            s -> s.writing("relief-left", Field.THEN, Term.WAIT))
                    .keptBy(
                            "the kilometre of the train's other end",
                            BEHIND,
                            s -> s.writing("relief-left", Field.AT_KM, otherEnd(s, "relief-left"))));

    private static final List<Probe> RESUMING = List.of(
            Probe.of("return-from-site-told", MINOR, "SR 6.02.05(c)")
                    .brokenBy("the message names no train", BEHIND, s -> s.writing("relief-back", Field.TRAIN, ""))
                    .keptBy(
                            "it is sent once the ticket is cancelled",
                            BEHIND,
                            s -> s.moving("relief-back", "cancel-block-ticket")),
            Probe.of("return-report-is-true", CRITICAL, "SR 6.02.05(c)")
                    .brokenBy(
                            "one vehicle is reported when it is the other that is in",
                            TWO_AT_ONCE,
                            s -> s.writing("relief-back", Field.TRAIN, s.train("relief-back#2"))
                                    .writing("relief-back#2", Field.TRAIN, s.train("relief-back")))
                    .keptBy(
                            "the train that it brought in is named",
                            BEHIND,
                            s -> s.writing("relief-back", Field.TRAIN, s.train("check-complete"))),
            Probe.of("block-ticket-put-away", MAJOR, "SR 6.02.05(d)(v)")
                    .brokenBy(
                            "the other station's ticket is cancelled here",
                            THEIR_TICKET,
                            s -> s.instead("keep-block-ticket", handle(Handling.CANCEL)))
                    .keptBy(
                            "it is put away after the messages",
                            THEIR_TICKET,
                            s -> s.moving("keep-block-ticket", RESUME)),
            Probe.of("assured-before-resuming", CRITICAL, "SR 6.02.05(d)(i)")
                    .brokenBy("nothing in writing from the crew", BEHIND, s -> s.without("take-assurance"))
                    .keptBy(
                            "it is taken before the other station is told",
                            BEHIND,
                            s -> s.moving("relief-back", "take-assurance")),
            Probe.of("all-out-before-resuming", CRITICAL, "SR 6.02.05(d)(vi)")
                    .brokenBy("one of two vehicles is still out", TWO_AT_ONCE, ReliefProbes::resumeWithOneOut)
                    .keptBy(
                            "both are in, and the last ticket is still to be cancelled",
                            TWO_AT_ONCE,
                            s -> s.moving("cancel-block-ticket#2", RESUME)),
            Probe.of("resumption-names-the-vehicles", MAJOR, "SR 6.02.05(d)(vi)")
                    .brokenBy(
                            "one of two vehicles is left out",
                            TWO_AT_ONCE,
                            s -> s.writing(RESUME, Field.DESPATCHED, List.of(s.train(TA)))
                                    .modelFrom("normal-working-control"))
                    .keptBy(
                            "the disabled train is named as well as its engine",
                            BEHIND,
                            s -> s.writing(RESUME, Field.ARRIVED, List.of(s.train("check-complete"), s.train(TA)))),
            Probe.of("resumption-quotes-the-ticket", MINOR, "SR 6.02.05(d)(vi)")
                    .brokenBy("no serial number", THEIR_TICKET, s -> s.writing(RESUME, Field.SERIAL, ""))
                    .keptBy(
                            "no number, for the ticket was this station's own",
                            FACING,
                            s -> s.writing(RESUME, Field.SERIAL, "")),
            Probe.of("block-working-resumed", MAJOR, "SR 6.02.05(d)(vi)")
                    .brokenBy("the proposal is never answered", FAR_END, s -> s.stoppingAt(RESUME))
                    .keptBy("it is answered after three minutes", FAR_END, s -> s.modelAfter(180, RESUME)),
            Probe.of("section-closed-after-relief", MAJOR, "GR 14.05")
                    .brokenBy("the instrument is left at Train On Line", FAR_END, s -> s.stoppingAt("train-out"))
                    .keptBy(
                            "it is closed before the Controller is told",
                            FAR_END,
                            s -> s.moving("normal-working-control", "close")),
            Probe.of("resumption-announced", MINOR, "SR 6.02.05(d)(vi)")
                    .brokenBy("nobody is told", BEHIND, s -> s.without("normal-working-control"))
                    .keptBy(
                            "the Controller is told when the next train is offered",
                            BEHIND,
                            s -> s.moving("normal-working-control", "ask-controller#2")));

    static final List<Probe> ALL =
            Stream.concat(SENDING.stream(), RESUMING.stream()).toList();

    private ReliefProbes() {}

    static Script disabled(boolean doubleLine, boolean coming, String... steps) {
        return Script.of(
                "relief-engine",
                any -> any.start().layout().isDoubleLine() == doubleLine
                        && any.job().get(0).at().equals(any.post()) == coming,
                steps);
    }

    static Action handle(Handling how) {
        return new HandleForm(Form.T_A_602, how, "", null);
    }

    private static Script following(String step) {
        return Script.of("relief-following-train", any -> true, step);
    }

    /** The end of the disabled train that the model does not give at a step. */
    private static String otherEnd(Script s, String step) {
        Fields ends = fields(s.action(TA));
        boolean givesTheEngine =
                ends.word(Field.ENGINE_KM).equals(fields(s.action(step)).word(Field.AT_KM));
        return ends.word(givesTheEngine ? Field.LAST_VEHICLE_KM : Field.ENGINE_KM);
    }

    private static Script resumeWithOneOut(Script s) {
        Action early = with(
                with(s.action(RESUME), Field.ARRIVED, List.of(s.train("relief-back"))),
                Field.PRIVATE_NUMBER,
                fields(s.action("relief-back#2")).word(Field.PRIVATE_NUMBER));
        return s.before("clear-home#2", early).modelFrom("clear-home#2");
    }
}
