package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** GR 4.09 and SR 4.09/1. */
final class CautionProbes {
    /** A notice station with two restrictions in force gets a memo for a third, and later one that lifts the first. */
    static final Supplier<Script> NEW = () -> Script.of("caution-order", any -> true, "restriction-removed", "start");

    /** A notice station with nothing in force, until its neighbour has a memo. */
    static final Supplier<Script> TOLD = () -> Script.of("caution-order", any -> true, "acknowledge-message");

    /** A double line, with a new restriction on the line by which the neighbour is about to send a train. */
    static final Supplier<Script> INWARD =
            () -> Script.of("caution-order", stations(2), "answer-memo", "give-line-clear");

    /** A train that is booked to run through has a new restriction ahead. */
    static final Supplier<Script> THROUGH = () -> Script.of("caution-order", stations(3));

    private static final String TELL = "restriction-imposed";
    private static final String TELL_CONTROL = "restriction-imposed-control";
    private static final String REMOVE = "restriction-removed";
    private static final String REMOVE_CONTROL = "restriction-removed-control";
    private static final String WRITE = "write-caution";
    private static final String FIRST = "first-train-cautioned-control";

    static final List<Probe> ALL = List.of(
            Probe.of("restriction-passed-on", MAJOR, "SR 4.09/1(II)")
                    .brokenBy(
                            "the memo is put aside",
                            NEW,
                            s -> s.stoppingAt(TELL),
                            "restriction-reported",
                            "memo-answered",
                            "restriction-registered")
                    .keptBy(
                            "the neighbour is told on the VHF set",
                            NEW,
                            s -> s.instead(TELL, by(Means.VHF, s.action(TELL)))),
            Probe.of("restriction-reported", MINOR, "SR 4.09/1(II)")
                    .brokenBy(
                            "only the neighbour is told", NEW, s -> leavingOut(s, TELL_CONTROL, REMOVE, REMOVE_CONTROL))
                    .keptBy("the Controller is told first", NEW, s -> swapping(s, TELL, TELL_CONTROL)),
            Probe.of("restriction-acknowledged", MAJOR, "SR 4.09/1(II)")
                    .brokenBy(
                            "the neighbour's message gets no answer",
                            TOLD,
                            s -> s.without("acknowledge-message").stoppingAt("ask-controller#2"))
                    .keptBy(
                            "it is entered first",
                            TOLD,
                            s -> s.moving("acknowledge-message", "write-restriction-imposed")),
            Probe.of("restriction-message-true", MAJOR, "SR 4.09/1(II)")
                    .brokenBy(
                            "a message that names no restriction",
                            NEW,
                            s -> s.writing(TELL_CONTROL, Field.CAUTIONS, ""))
                    .keptBy(
                            "the older ones are named as well",
                            NEW,
                            s -> s.writing(TELL_CONTROL, Field.CAUTIONS, cautions(s, WRITE))),
            Probe.of("removal-is-true", CRITICAL, "SR 4.09/1(VII)")
                    .brokenBy(
                            "all three are reported removed when one is",
                            NEW,
                            s -> s.writing(REMOVE, Field.CAUTIONS, cautions(s, WRITE)))
                    .keptBy("the true removal is said twice", NEW, s -> s.after(REMOVE, s.action(REMOVE))),
            Probe.of("neighbour-knows-first", CRITICAL, "SR 4.09/1(III)(1)")
                    .brokenBy("its train is accepted before it is told", INWARD, CautionProbes::acceptFirst)
                    .keptBy("it is told while its request waits", INWARD, s -> s.modelAfter(20, "give-line-clear")),
            Probe.of("acknowledged-before-sending", MAJOR, "SR 4.09/1(III)(1)")
                    .brokenBy("it is told once the train has gone", NEW, s -> tellAfter(s, "write-departure"))
                    .keptBy("it is told after Line Clear, before the start", NEW, s -> tellAfter(s, "sign-caution")),
            Probe.of("memo-answered", MINOR, "SR 4.09/1(VI)")
                    .brokenBy("the engineer gets no answer", NEW, s -> s.without("answer-memo"))
                    .keptBy(
                            "the answer waits until the train has gone",
                            NEW,
                            s -> s.moving("answer-memo", "write-departure")),
            Probe.of("memo-answered-in-turn", MAJOR, "SR 4.09/1(VI)")
                    .brokenBy(
                            "the engineer is answered first",
                            NEW,
                            s -> s.before(TELL, s.action("answer-memo")).without("answer-memo"))
                    .keptBy(
                            "the engineer is answered before the Controller is told",
                            NEW,
                            s -> s.moving("answer-memo", TELL)),
            Probe.of("caution-order-given", CRITICAL, "GR 4.09(1)")
                    .brokenBy(
                            "one of three is left off before it is lifted",
                            NEW,
                            s -> s.writing(WRITE, Field.CAUTIONS, cautions(s, WRITE + "#2"))
                                    .modelFrom("acknowledge"))
                    .keptBy(
                            "a short order is cancelled and written afresh",
                            NEW,
                            s -> s.before(WRITE, page(s, 0, 2), cancel(Form.T_409))),
            Probe.of("cautions-in-running-order", MAJOR, "SR 4.09/1(IV)")
                    .brokenBy(
                            "they are listed backwards",
                            NEW,
                            s -> s.writing(WRITE, Field.CAUTIONS, backwards(cautions(s, WRITE))))
                    .keptBy(
                            "they run on to a second page",
                            NEW,
                            s -> s.instead(WRITE, page(s, 0, 2), sign(Form.T_409), page(s, 2, 3))),
            Probe.of("cautions-in-force", MINOR, "SR 4.09/1(IV)")
                    .brokenBy(
                            "the lifted one is still listed",
                            NEW,
                            s -> s.writing(WRITE + "#2", Field.CAUTIONS, cautions(s, WRITE))
                                    .modelFrom("acknowledge#2"))
                    .keptBy(
                            "it is listed until its removal has been passed on",
                            NEW,
                            s -> s.writing(WRITE + "#2", Field.CAUTIONS, cautions(s, WRITE))
                                    .moving(REMOVE_CONTROL, "write-departure#2")
                                    .moving(REMOVE, "write-departure#2")
                                    .modelFrom("acknowledge#2")),
            Probe.of("nil-order-given", MAJOR, "SR 4.09/1(III)(2)")
                    .brokenBy("no paper at a notice station", TOLD, s -> s.without("write-nil", "sign-caution"))
                    .keptBy(
                            "it is served before Line Clear is asked",
                            TOLD,
                            s -> s.moving("sign-caution", "ask-controller").moving("write-nil", "ask-controller")),
            Probe.of("nil-order-true", MAJOR, "SR 4.09/1(III)(2)")
                    .brokenBy(
                            "a NIL order goes with the real one", NEW, s -> s.before(WRITE, nil(s), sign(Form.T_A_409)))
                    .keptBy("the NIL order is taken back", NEW, s -> s.before(WRITE, nil(s), cancel(Form.T_A_409))),
            Probe.of("caution-addressed", MINOR, "SR 4.09/1(IV)")
                    .brokenBy("no station is named", NEW, s -> s.writing(WRITE, Field.TO, ""))
                    .keptBy(
                            "such an order is replaced",
                            NEW,
                            s -> s.before(WRITE, with(s.action(WRITE), Field.TO, ""), cancel(Form.T_409))),
            Probe.of("caution-signed", MAJOR, "SR 4.09/1(V)")
                    .brokenBy(
                            "only the second of two pages is signed",
                            NEW,
                            s -> s.instead(WRITE, page(s, 0, 2), page(s, 2, 3)))
                    .keptBy("the crew signs with the signals OFF", NEW, s -> s.moving("sign-caution", "clear-starter")),
            Probe.of("first-train-reported", MINOR, "SR 4.09/1(III)(2)")
                    .brokenBy(
                            "the wrong train is named", NEW, s -> s.writing(FIRST, Field.TRAIN, s.train(WRITE + "#2")))
                    .keptBy("the bell and the register come first", NEW, s -> s.moving(FIRST, "write-departure")),
            Probe.of("restriction-registered", MINOR, "SR 4.09/1(VIII)")
                    .brokenBy(
                            "the neighbour's restriction is not entered",
                            TOLD,
                            s -> s.without("write-restriction-imposed"))
                    .keptBy(
                            "it is entered after the train has gone",
                            NEW,
                            s -> s.moving("write-restriction-imposed", "write-departure")),
            Probe.of("removal-passed-on", MINOR, "SR 4.09/1(VII)")
                    .brokenBy("only the Controller is told", NEW, s -> leavingOut(s, REMOVE, REMOVE_CONTROL))
                    .keptBy("the neighbour is told second", NEW, s -> swapping(s, REMOVE, REMOVE_CONTROL)),
            Probe.of("removal-reported", MINOR, "SR 4.09/1(VII)")
                    .brokenBy("only the neighbour is told", NEW, s -> s.without(REMOVE_CONTROL))
                    .keptBy(
                            "the register comes first",
                            NEW,
                            s -> s.moving(REMOVE_CONTROL, "write-restriction-cancelled")),
            Probe.of("removal-registered", MINOR, "SR 4.09/1(VIII)")
                    .brokenBy("the register still shows it", NEW, s -> s.without("write-restriction-cancelled"))
                    .keptBy(
                            "it is entered last",
                            NEW,
                            s -> s.moving("write-restriction-cancelled", "write-departure#2")));

    private CautionProbes() {}

    static Action say(Means means, String to, Message message, Fields fields) {
        return new Call(means, to, message, fields);
    }

    /** The same words on another telephone. */
    static Action by(Means means, Action action) {
        Call call = (Call) action;
        return say(means, call.to(), call.message(), call.fields());
    }

    static Action sign(Form form) {
        return new HandleForm(form, Handling.GET_SIGNATURE, "", null);
    }

    static Action cancel(Form form) {
        return new HandleForm(form, Handling.CANCEL, "", null);
    }

    static List<String> cautions(Script s, String step) {
        return fields(s.action(step)).list(Field.CAUTIONS);
    }

    /** Leaves out the first step. Each later one takes the Private Number of the one before, so that none is skipped. */
    static Script leavingOut(Script s, String... numbered) {
        for (int i = 1; i < numbered.length; i++) {
            s.writing(numbered[i], Field.PRIVATE_NUMBER, number(s, numbered[i - 1]));
        }
        return s.without(numbered[0]);
    }

    /** Some of the first train's restrictions, on a form of their own. */
    static Action page(Script s, int from, int to) {
        return with(s.action(WRITE), Field.CAUTIONS, cautions(s, WRITE).subList(from, to));
    }

    static String number(Script s, String step) {
        return fields(s.action(step)).word(Field.PRIVATE_NUMBER);
    }

    static Predicate<Scenario> stations(int count) {
        return scenario -> scenario.start().layout().stations().size() == count;
    }

    private static Script swapping(Script s, String first, String second) {
        return s.after(second, with(s.action(first), Field.PRIVATE_NUMBER, number(s, second)))
                .writing(second, Field.PRIVATE_NUMBER, number(s, first))
                .without(first);
    }

    private static Script tellAfter(Script s, String step) {
        int theirFirst = s.scenario().start().setting().sheetOf(s.other()).get(0);
        return s.writing("repeat-number", Field.PRIVATE_NUMBER, theirFirst)
                .writing("write-line-clear", Field.PRIVATE_NUMBER, theirFirst)
                .after(
                        step,
                        with(s.action(TELL), Field.PRIVATE_NUMBER, number(s, TELL_CONTROL)),
                        s.action("answer-memo"))
                .writing(TELL_CONTROL, Field.PRIVATE_NUMBER, number(s, TELL))
                .without(TELL, "answer-memo");
    }

    private static Script acceptFirst(Script s) {
        return leavingOut(s, TELL, TELL_CONTROL, "give-line-clear")
                .without("answer-memo")
                .modelFrom("turn-line-clear");
    }

    private static Action nil(Script s) {
        return form(Form.T_A_409, s.train(WRITE), s.other());
    }

    private static List<String> backwards(List<String> listed) {
        List<String> reversed = new ArrayList<>(listed);
        Collections.reverse(reversed);
        return reversed;
    }
}
