package in.lineclear.rules;

import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.CautionProbes.by;
import static in.lineclear.rules.CautionProbes.leavingOut;
import static in.lineclear.rules.CautionProbes.number;
import static in.lineclear.rules.CautionProbes.say;
import static in.lineclear.rules.LateAndSuspectProbes.ahead;
import static in.lineclear.rules.LateAndSuspectProbes.exchanging;
import static in.lineclear.rules.LateAndSuspectProbes.single;
import static in.lineclear.rules.LateAndSuspectProbes.twin;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** GR 15.07, GR 15.08 and SR 15.06.9 to 15.06.11: granting a block, keeping it and cancelling it. */
final class TrafficBlockProbes {
    /** Planned work on a rail of a single line, with a train that becomes ready meanwhile. */
    static final Supplier<Script> PLANNED = () -> single("emergency-rail-work", "confirm-block", "start");

    static final Supplier<Script> URGENT = () -> twin("emergency-rail-work", "confirm-block");
    static final Supplier<Script> URGENT_IN_FOG = () -> single("emergency-rail-work", "confirm-block", "close");
    static final Supplier<Script> FOG = () -> twin("emergency-rail-work", "tell-refuse-block-engineers");
    static final Supplier<Script> MACHINES = MaterialAndMachineProbes.OUT_AND_BACK;
    static final Supplier<Script> ENGINE_BESIDE = () -> Script.sample("engine-beside-a-block");

    private static final String ASK = "tell-ask-block-control";
    private static final String TAKEN = "tell-block-taken";
    private static final String CONFIRM = "confirm-block";
    private static final String REFUSE = "tell-refuse-block-engineers";
    private static final String GATEMEN = "tell-block-taken-gatemen";
    private static final String COLLAR = "arrange-line-blocked-collar";
    private static final String REPORT = "tell-block-clear-control";
    private static final String CLEAR = "tell-block-clear";
    private static final String UNCOLLAR = "remove-line-blocked-collar";

    static final List<Probe> ALL = List.of(
            Probe.of("no-work-in-fog", CRITICAL, "GR 15.07")
                    .brokenBy(
                            "planned work is confirmed",
                            FOG,
                            s -> s.instead(REFUSE, new AnswerMemo(s.other())).stoppingAt("ask-controller"))
                    .keptBy(
                            "an emergency is confirmed before the Controller is asked",
                            URGENT_IN_FOG,
                            s -> s.moving(ASK, CONFIRM)),
            Probe.of("work-in-fog-refused", MAJOR, "GR 15.07")
                    .brokenBy("the engineer gets no answer", FOG, s -> s.without(REFUSE))
                    .keptBy(
                            "the Controller is consulted before the refusal",
                            FOG,
                            s -> s.before(
                                    REFUSE, say(Means.CONTROL_PHONE, "control", Message.ASK_BLOCK, Fields.BLANK))),
            Probe.of("emergency-block-at-once", CRITICAL, "GR 15.08(3)")
                    .brokenBy("three minutes go by", URGENT, s -> s.modelAfter(180, TAKEN))
                    .keptBy(
                            "the collar and the Controller come first",
                            URGENT,
                            s -> ahead(ahead(s, COLLAR, TAKEN), ASK, TAKEN)),
            Probe.of("controller-grants-the-block", MAJOR, "SR 4.65/5(iii)(a)")
                    .brokenBy("he is asked after the engineer has his answer", PLANNED, s -> s.moving(ASK, CONFIRM))
                    .keptBy("he is asked after the neighbour", PLANNED, s -> s.moving(ASK, TAKEN)),
            Probe.of("block-agreed-first", CRITICAL, "SR 4.09/1(VI)")
                    .brokenBy("the engineer is answered first", PLANNED, s -> ahead(s, CONFIRM, TAKEN))
                    .keptBy(
                            "the neighbour agrees on the VHF set",
                            PLANNED,
                            s -> s.instead(TAKEN, by(Means.VHF, s.action(TAKEN)))),
            Probe.of("block-confirmed-in-writing", MAJOR, "SR 4.09/1(VI)")
                    .brokenBy("the engineer gets nothing", PLANNED, s -> s.stoppingAt(CONFIRM))
                    .keptBy(
                            "the collar goes on first",
                            PLANNED,
                            s -> s.moving(CONFIRM, COLLAR).modelFrom(REPORT)),
            Probe.of("blocked-line-closed", CRITICAL, "GR 15.08(2)")
                    .brokenBy(
                            "the waiting train is told to start",
                            PLANNED,
                            s -> s.after(COLLAR, 600, s.action("start")).modelFrom(REPORT))
                    .keptBy(
                            "its road is set while it waits",
                            PLANNED,
                            s -> s.after(COLLAR, 600, s.action("set-points")).modelFrom(REPORT)),
            Probe.of("no-shunting-towards-the-block", CRITICAL, "SR 15.06.9")
                    .brokenBy(
                            "an engine is shunted while the machine is out",
                            ENGINE_BESIDE,
                            s -> s.after("write-departure", 120, shunt(s)).modelFrom("clear-home"))
                    .keptBy(
                            "it is shunted once the block is cancelled",
                            ENGINE_BESIDE,
                            s -> s.after(UNCOLLAR, shunt(s))),
            Probe.of("line-blocked-collar-on", MAJOR, "SR 15.06.11(2)")
                    .brokenBy("no collar", PLANNED, s -> s.without(COLLAR, UNCOLLAR))
                    .keptBy("it goes on before the neighbour is told", PLANNED, s -> ahead(s, COLLAR, TAKEN)),
            Probe.of("collar-stays-on", MAJOR, "SR 15.06.11(2)")
                    .brokenBy("it comes off on the certificate alone", PLANNED, s -> ahead(s, UNCOLLAR, CLEAR))
                    .keptBy(
                            "it comes off before the Controller is told",
                            PLANNED,
                            s -> s.writing(CLEAR, Field.PRIVATE_NUMBER, number(s, REPORT))
                                    .without(REPORT)
                                    .after(UNCOLLAR, with(s.action(REPORT), Field.PRIVATE_NUMBER, number(s, CLEAR)))),
            Probe.of("collar-taken-off", MINOR, "SR 15.06.11(2)")
                    .brokenBy("it is left on", PLANNED, s -> s.without(UNCOLLAR))
                    .keptBy("it comes off just before Line Clear", PLANNED, s -> s.moving(UNCOLLAR, "ask-controller")),
            Probe.of("gatemen-told-of-machines", MAJOR, "SR 4.65/6(ii)")
                    .brokenBy("they are not told", MACHINES, s -> leavingOut(s, GATEMEN, REPORT, CLEAR))
                    .keptBy("they are told just before the start", MACHINES, s -> s.moving(GATEMEN, "set-points")),
            Probe.of("certificate-before-cancelling", CRITICAL, "SR 15.06.11(1)")
                    .brokenBy(
                            "the line is called clear while the work goes on",
                            PLANNED,
                            s -> s.after(COLLAR, 300, with(s.action(CLEAR), Field.PRIVATE_NUMBER, number(s, REPORT)))
                                    .writing(REPORT, Field.PRIVATE_NUMBER, number(s, CLEAR))
                                    .modelFrom(CLEAR))
                    .keptBy("the neighbour is told the moment it comes", PLANNED, s -> exchanging(s, REPORT, CLEAR)),
            Probe.of("block-cancelled-by-both", MAJOR, "SR 15.06.11(2)")
                    .brokenBy("only the Controller is told", PLANNED, s -> s.stoppingAt(CLEAR), "collar-taken-off")
                    .keptBy("the neighbour is told two minutes later", PLANNED, s -> s.modelAfter(120, CLEAR)),
            Probe.of("end-of-block-reported", MINOR, "SR 15.06.11(1)")
                    .brokenBy("only the neighbour is told", PLANNED, s -> leavingOut(s, REPORT, CLEAR))
                    .keptBy("the Controller is told second", MACHINES, s -> exchanging(s, REPORT, CLEAR)));

    private TrafficBlockProbes() {}

    private static Action shunt(Script s) {
        return new GiveOrder(Order.SHUNT, s.trainOfKind(TrainKind.LIGHT_ENGINE), "loop-2");
    }
}
