package in.lineclear.rules;

import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Means;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** SR 6.02.01 and SR 6.02.02: bringing in single line working, its papers, and ending it. */
final class SingleLineProbes {
    static final String CONSULT = "consult-single-line";
    static final String PROPOSE = "propose-single-line";
    static final String FIRST = "write-first-single-line";
    static final String START = "start-on-ticket";
    static final String RESUME = "resume-double-line";
    static final String CAUTION = "write-single-line-caution";

    /** The far line is obstructed and ours is suspect. We propose, send the first train, and pilot one in. */
    static final Supplier<Script> RIGHT_LINE = () -> speaking("indrapur-jamunia", PROPOSE, FIRST, "pilot-in");

    /** Our line is obstructed. We propose, pilot the first train out, and receive one on signals. */
    static final Supplier<Script> WRONG_LINE = () -> speaking("indrapur-jamunia", PROPOSE, FIRST, "pilot-out");

    /** We propose, pilot the first train in, and send the second past a block hut. */
    static final Supplier<Script> SECOND_TRAIN = () -> speaking("lalgarh-madhopur", PROPOSE, "write-single-line");

    /** The other station proposes, and we pilot its train in. */
    static final Supplier<Script> ANSWERING = () -> speaking("indrapur-jamunia", "acknowledge-message", "pilot-in");

    /** Nothing answers, and we hold the certificate. */
    static final Supplier<Script> OPENING = () -> cutOff("start-opening", "pilot-in", PROPOSE);

    /** Nothing answers, and the other station holds the certificate. */
    static final Supplier<Script> FAR_END = () -> cutOff("start-return", "write-double-line");

    private static final List<Probe> BEGINNING = List.of(
            Probe.of("clear-in-writing", CRITICAL, "SR 6.02.01(2)")
                    .brokenBy(
                            "proposing on word of mouth",
                            WRONG_LINE,
                            s -> s.early(CONSULT, 300).modelFrom("lock"))
                    .keptBy(
                            "only getting ready on word of mouth",
                            WRONG_LINE,
                            s -> s.moving("clamp-trap", "obstructed-control")),
            Probe.of("fouled-line-inspected", CRITICAL, "SR 6.02.01(3)")
                    .brokenBy(
                            "proposing on the Guard's memo",
                            RIGHT_LINE,
                            s -> s.early(CONSULT, 300)
                                    .writing(PROPOSE, Field.SOURCE, Term.GUARD_MEMO)
                                    .modelFrom("lock"))
                    .keptBy(
                            "only clamping the trap points while the engineer inspects",
                            RIGHT_LINE,
                            s -> s.moving("clamp-trap", "obstructed-control")),
            Probe.of("controller-consulted", MAJOR, "SR 6.02.01(2)")
                    .brokenBy("leaving the Controller out", RIGHT_LINE, s -> s.without(CONSULT))
                    .keptBy("consulting last of all", RIGHT_LINE, s -> s.moving(CONSULT, "clamp-trap")),
            Probe.of("single-line-names-the-clear-line", CRITICAL, "SR 6.02.01(7)")
                    .brokenBy(
                            "naming the obstructed line",
                            SECOND_TRAIN,
                            s -> s.writing(PROPOSE, Field.ON_LINE, obstructedLine(s))
                                    .modelFrom("open-cover"))
                    .keptBy(
                            "naming the clear line on another telephone",
                            WRONG_LINE,
                            s -> s.instead(PROPOSE, by(Means.STATION_PHONE, s.action(PROPOSE)))),
            Probe.of("single-line-message", MAJOR, "SR 6.02.01(7)")
                    .brokenBy("leaving out the block hut", SECOND_TRAIN, s -> s.writing(PROPOSE, Field.HUT, ""))
                    .keptBy("the kilometres in the other order", SECOND_TRAIN, s -> swapKilometres(s, PROPOSE)),
            Probe.of("assurance-on-traps-is-true", CRITICAL, "SR 6.02.01(7)")
                    .brokenBy("clamping just after the message", RIGHT_LINE, s -> s.moving("clamp-trap", PROPOSE))
                    .keptBy(
                            "the assurance where there are no trap points",
                            SECOND_TRAIN,
                            s -> s.writing(PROPOSE, Field.TRAPS, Term.TRAPS_CLAMPED)),
            Probe.of("single-line-proposed", MAJOR, "SR 6.02.01(2)")
                    .brokenBy("consulting, and no more", WRONG_LINE, s -> s.stoppingAt(PROPOSE))
                    .keptBy("proposing five minutes later", WRONG_LINE, s -> s.modelAfter(300, PROPOSE)),
            Probe.of("single-line-acknowledged", MAJOR, "SR 6.02.01(8)")
                    .brokenBy("never answering", ANSWERING, s -> s.stoppingAt("acknowledge-message"))
                    .keptBy(
                            "locking the instruments before answering",
                            ANSWERING,
                            s -> s.before("acknowledge-message", s.action("lock"))
                                    .without("lock")),
            Probe.of("agreed-before-single-line", CRITICAL, "SR 6.02.01(8)")
                    .brokenBy(
                            "T/D 602 before the message",
                            RIGHT_LINE,
                            s -> s.before(PROPOSE, s.action(FIRST), cancel(Form.T_D_602))
                                    .modelFrom(PROPOSE))
                    .keptBy(
                            "only the road is made ready before the message",
                            RIGHT_LINE,
                            s -> s.before(PROPOSE, s.action("set-points")).without("set-points")),
            Probe.of("instruments-locked", MAJOR, "SR 6.02.01(6)")
                    .brokenBy(
                            "freeing them between two trains",
                            RIGHT_LINE,
                            s -> s.after("write-departure", s.action("unlock"), s.action("lock")))
                    .keptBy(
                            "locking them just before asking",
                            RIGHT_LINE,
                            s -> s.moving("lock", "sheet-in-use-control")),
            Probe.of("single-line-recorded", MINOR, "SR 6.02.01(16)")
                    .brokenBy("one entry of the two", RIGHT_LINE, s -> s.without("write-double-line-suspended"))
                    .keptBy(
                            "entering the suspension when it happens",
                            RIGHT_LINE,
                            s -> s.moving("write-double-line-suspended", "obstructed-control")));

    private static final List<Probe> PAPERS = List.of(
            Probe.of("single-line-authority", CRITICAL, "SR 6.02.01(9)")
                    .brokenBy(
                            "no authority for the block hut",
                            SECOND_TRAIN,
                            s -> s.writing("write-single-line", Field.HUT, "").modelFrom("train-left"))
                    .keptBy(
                            "naming the hut to a wrong line train too",
                            () -> speaking("lalgarh-madhopur", PROPOSE, "pilot-out"),
                            s -> s.writing(FIRST, Field.HUT, written(s, PROPOSE, Field.HUT))),
            Probe.of("single-line-particulars", MAJOR, "SR 6.02.01(9)")
                    .brokenBy("no word on the trap points", RIGHT_LINE, s -> s.writing(FIRST, Field.TRAPS, ""))
                    .keptBy("the kilometres in the other order", RIGHT_LINE, s -> swapKilometres(s, FIRST)),
            Probe.of("first-train-speed", CRITICAL, "SR 6.02.01(11)")
                    .brokenBy(
                            "26 km/h",
                            RIGHT_LINE,
                            s -> s.writing(FIRST, Field.SPEED, 26).modelFrom("train-left"))
                    .keptBy(
                            "25 km/h, on a separate Caution Order",
                            RIGHT_LINE,
                            s -> s.writing(FIRST, Field.SPEED, "")
                                    .after(FIRST, caution(s, FIRST, Field.SPEED, 25), sign())
                                    .modelFrom("train-left")),
            Probe.of("first-train-tells-the-staff", MAJOR, "SR 6.02.01(10)")
                    .brokenBy("no endorsement", WRONG_LINE, s -> s.writing(FIRST, Field.TASKS, ""))
                    .keptBy(
                            "the endorsement on a separate Caution Order",
                            WRONG_LINE,
                            s -> s.writing(FIRST, Field.TASKS, "")
                                    .after(FIRST, caution(s, FIRST, Field.TASKS, Term.TELL_OF_SINGLE_LINE), sign())),
            Probe.of("certificate-before-opening", CRITICAL, "SR 6.02.02(1)")
                    .brokenBy(
                            "T/B 602 before the certificate comes",
                            OPENING,
                            s -> s.after(
                                            "obstructed#5",
                                            s.action("call-attention"),
                                            s.action("write-authority"),
                                            cancel(Form.T_B_602))
                                    .modelFrom("call-attention"))
                    .keptBy("only briefing the crew before it comes", OPENING, s -> s.moving("brief", "obstructed#5")),
            Probe.of("single-line-caution", MAJOR, "SR 6.02.02(2)")
                    .brokenBy(
                            "the second train gets no Caution Order",
                            OPENING,
                            s -> s.without(CAUTION + "#2", "sign-caution#2").modelFrom("write-restoration"))
                    .keptBy("the kilometres in the other order", FAR_END, s -> swapKilometres(s, CAUTION)));

    private static final List<Probe> ENDING = List.of(
            Probe.of("certified-before-resuming", CRITICAL, "SR 6.02.01(16)")
                    .brokenBy(
                            "resuming on word that the line is clear",
                            RIGHT_LINE,
                            s -> s.early("consult-double-line", 240).modelFrom("return-sheet"))
                    .keptBy(
                            "only talking to the Controller before the certificate",
                            RIGHT_LINE,
                            s -> s.after("write-arrival", s.action("consult-double-line"))),
            Probe.of("resumption-consulted", MAJOR, "SR 6.02.01(16)")
                    .brokenBy("leaving the Controller out", RIGHT_LINE, s -> s.without("consult-double-line"))
                    .keptBy(
                            "the Controller was not ours to consult",
                            ANSWERING,
                            s -> s.moving("return-sheet", "unlock")),
            Probe.of("resumption-names-the-last-train", MAJOR, "SR 6.02.01(16)")
                    .brokenBy(
                            "naming the last train but one",
                            RIGHT_LINE,
                            s -> s.writing(RESUME, Field.LAST_TRAIN, s.train(FIRST)))
                    .keptBy(
                            "naming a train that is still to run",
                            RIGHT_LINE,
                            s -> s.writing(RESUME, Field.LAST_TRAIN, s.train("ask-line-clear"))
                                    .modelFrom("return-sheet")),
            Probe.of("double-line-resumed", MAJOR, "SR 6.02.01(16)")
                    .brokenBy("consulting, and no more", RIGHT_LINE, s -> s.stoppingAt(RESUME))
                    .keptBy("resuming two minutes later", RIGHT_LINE, s -> s.modelAfter(120, RESUME)),
            Probe.of("instruments-back-in-use", MAJOR, "SR 6.02.01(16)")
                    .brokenBy("leaving them locked", OPENING, s -> s.without("unlock"))
                    .keptBy("the register first", RIGHT_LINE, s -> s.moving("unlock", "write-normal-working")),
            Probe.of("resumption-recorded", MINOR, "SR 6.02.01(16)")
                    .brokenBy("no entry", RIGHT_LINE, s -> s.without("write-normal-working"))
                    .keptBy(
                            "entering it after the next train",
                            RIGHT_LINE,
                            s -> s.moving("write-normal-working", "acknowledge")),
            Probe.of("first-train-tells-of-resumption", MINOR, "SR 6.02.01(16)")
                    .brokenBy("no endorsement", RIGHT_LINE, s -> s.writing("write-resumption-caution", Field.TASKS, ""))
                    .keptBy(
                            "the Caution Order before Line Clear",
                            RIGHT_LINE,
                            s -> s.before("call-attention", s.action("write-resumption-caution"))
                                    .without("write-resumption-caution")));

    static final List<Probe> ALL =
            Stream.of(BEGINNING, PAPERS, ENDING).flatMap(List::stream).toList();

    private SingleLineProbes() {}

    static Script speaking(String layout, String... steps) {
        return Script.of("temporary-single-line", on(layout), steps);
    }

    static Script cutOff(String... steps) {
        return Script.of("temporary-single-line-interruption", on("indrapur-jamunia"), steps);
    }

    static String written(Script s, String step, Field field) {
        return Script.fields(s.action(step)).word(field);
    }

    static String obstructedLine(Script s) {
        return written(s, "obstructed", Field.ON_LINE);
    }

    /** A T/409 with one blank filled, for the train of a step. */
    static Action caution(Script s, String step, Field field, Object value) {
        return with(form(Form.T_409, s.train(step), s.other()), field, value);
    }

    static Action sign() {
        return new HandleForm(Form.T_409, Handling.GET_SIGNATURE, "", null);
    }

    static Action cancel(Form form) {
        return new HandleForm(form, Handling.CANCEL, "", null);
    }

    static Action unclamp(Script s, String step) {
        return new Clamp(((Clamp) s.action(step)).points(), false);
    }

    static Action by(Means means, Action action) {
        Call call = (Call) action;
        return new Call(means, call.to(), call.message(), call.fields());
    }

    static Script swapKilometres(Script s, String step) {
        return s.writing(step, Field.FROM_KM, written(s, step, Field.TO_KM))
                .writing(step, Field.TO_KM, written(s, step, Field.FROM_KM));
    }

    private static Predicate<Scenario> on(String layout) {
        return scenario -> scenario.start().layout().id().equals(layout);
    }
}
