package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.AlarmProbes.doubleLine;
import static in.lineclear.rules.AlarmProbes.first;
import static in.lineclear.rules.AlarmProbes.fitted;
import static in.lineclear.rules.CautionProbes.by;
import static in.lineclear.rules.CautionProbes.leavingOut;
import static in.lineclear.rules.CautionProbes.number;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Field;
import in.lineclear.railway.Means;
import in.lineclear.railway.Order;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** The station that sees a fault on a passing train: BWM 3.3 to 3.5, SR 4.17/1 and SR 4.29/3. */
final class FaultSeenProbes {
    /** A train with something hanging from it runs on under the wires, whatever is done. */
    static final Supplier<Script> HANGING = () -> Script.of(
            "stop-and-examine", fitted(Equipment.OVERHEAD_WIRES), "stop-and-examine", "tell-train-unsafe-engineers");

    /** A train with a hot axle stops when it is signalled to. */
    static final Supplier<Script> HEEDS = () -> Script.of("stop-and-examine", any -> true, "stop-signal", "cut-off");

    /** A train goes by with no tail lamp on a single line. */
    static final Supplier<Script> NO_TAIL =
            () -> Script.of("no-tail-lamp", doubleLine().negate(), "no-tail-lamp", "tell-train-unsafe-control");

    /** The same on a double line, while another waits to go the other way. */
    static final Supplier<Script> OPPOSING =
            () -> Script.of("no-tail-lamp", doubleLine(), "no-tail-lamp", "write-warning");

    /** Half a train goes by, and the rest rolls back to the station in rear. */
    static final Supplier<Script> DIVIDED = () -> Script.of(
            "train-divided",
            doubleLine().negate().and(has(TrainKind.LIGHT_ENGINE).negate()),
            "train-divided");

    private static final String FLAG = "stop-signal";
    private static final String SIX_ONE = "stop-and-examine";
    private static final String SIX_TWO = "no-tail-lamp";
    private static final String SIX_THREE = "train-divided";
    private static final String AHEAD = "tell-train-unsafe";
    private static final String REAR = "tell-train-unsafe#2";
    private static final String CONTROL = "tell-train-unsafe-control";
    private static final String ENGINEERS = "tell-train-unsafe-engineers";
    private static final String POWER = "tell-switch-off-traction-power";
    private static final String ALL_RIGHT = "tell-all-right";

    static final List<Probe> ALL = List.of(
            Probe.of("stop-attempted", CRITICAL, "BWM 3.3(a)")
                    .brokenBy("the train is only watched", HANGING, s -> s.without(FLAG, "throw-back", "call-crew"))
                    .keptBy("the walkie-talkie comes first", HANGING, s -> first(s, FLAG, s.action("call-crew"))),
            Probe.of("every-means-to-stop-it", MINOR, "SR 4.29/3(i)")
                    .brokenBy("the walkie-talkie is forgotten", HANGING, s -> s.without("call-crew"))
                    .keptBy("the hand signal comes last", HANGING, s -> s.moving(FLAG, "call-crew")),
            Probe.of("no-starter-for-a-fault", CRITICAL, "SR 4.29/3(i)")
                    .brokenBy(
                            "it is taken OFF again while the train is still running",
                            HEEDS,
                            s -> s.after("call-crew", s.action("clear-starter"), s.action("throw-back")))
                    .keptBy("it is put back a second time", HEEDS, s -> s.after("call-crew", s.action("throw-back"))),
            Probe.of("no-all-right-to-a-fault", CRITICAL, "GR 4.42(2)")
                    .brokenBy(
                            "green is shown out of habit",
                            HANGING,
                            s -> first(s, FLAG, order(Order.ALL_RIGHT, s.train(FLAG))))
                    .keptBy(
                            "green is shown once the vehicle is off",
                            HEEDS,
                            s -> s.after("start", order(Order.ALL_RIGHT, s.train(FLAG)))),
            Probe.of("no-stop-signal-to-a-divided-train", CRITICAL, "BWM 3.5(a)")
                    .brokenBy(
                            "the front portion is shown red",
                            DIVIDED,
                            s -> first(s, SIX_THREE, order(Order.STOP_SIGNAL, s.train(CONTROL))))
                    .keptBy(
                            "red is shown to a train that only lacks its lamp",
                            NO_TAIL,
                            s -> first(s, SIX_TWO, order(Order.STOP_SIGNAL, s.train(CONTROL)))),
            Probe.of("stop-and-examine-sent", CRITICAL, "BWM 3.3(b)")
                    .brokenBy(
                            "the station ahead hears nothing for five minutes",
                            HANGING,
                            s -> s.modelAfter(300, SIX_ONE))
                    .keptBy("the power is asked off first", HANGING, s -> first(s, SIX_ONE, s.action(POWER))),
            Probe.of("irregularity-told", MAJOR, "BWM 3.3(b)")
                    .brokenBy(
                            "the bell is left to speak for itself",
                            HANGING,
                            s -> leavingOut(s, AHEAD, CONTROL, REAR, ENGINEERS))
                    .keptBy("the words come before the bell", HANGING, s -> first(s, SIX_ONE, s.action(AHEAD))),
            Probe.of("tail-signal-sent", CRITICAL, "BWM 3.4(a)")
                    .brokenBy("it is rung after five minutes", NO_TAIL, s -> s.modelAfter(300, SIX_TWO))
                    .keptBy("the Controller is told first", NO_TAIL, s -> first(s, SIX_TWO, s.action(CONTROL))),
            Probe.of("division-signalled", CRITICAL, "BWM 3.5(a)")
                    .brokenBy("it is rung after three minutes", DIVIDED, s -> s.modelAfter(180, SIX_THREE))
                    .keptBy("the Controller is told first", DIVIDED, s -> first(s, SIX_THREE, s.action(CONTROL))),
            Probe.of("rear-warned-first", MINOR, "BWM 3.5(a)")
                    .brokenBy("the station ahead is rung first", DIVIDED, s -> first(s, SIX_THREE, s.action(SIX_TWO)))
                    .keptBy(
                            "the Controller is told between the two",
                            DIVIDED,
                            s -> first(s, SIX_TWO, s.action(CONTROL))),
            Probe.of("fault-reported", MINOR, "SR 4.17/1(a)")
                    .brokenBy("the Controller is not told", NO_TAIL, s -> s.without(CONTROL))
                    .keptBy("the register comes first", NO_TAIL, s -> s.moving(CONTROL, "write-departure")),
            Probe.of("power-cut-asked", MAJOR, "SR 4.29/3(i)")
                    .brokenBy("the wires are left live", HANGING, s -> s.without(POWER))
                    .keptBy("the Section Controller is told first", HANGING, s -> s.moving(POWER, CONTROL)),
            Probe.of("rear-told-of-damage", CRITICAL, "BWM 3.3(d)")
                    .brokenBy(
                            "the station in rear is not told",
                            HANGING,
                            s -> leavingOut(s, REAR, ENGINEERS).without(ALL_RIGHT))
                    .keptBy(
                            "it is told before the Controller",
                            HANGING,
                            s -> first(s, CONTROL, with(s.action(REAR), Field.PRIVATE_NUMBER, number(s, CONTROL)))),
            Probe.of("engineers-told-of-damage", MINOR, "BWM 3.3(d)")
                    .brokenBy("the engineers are not told", HANGING, s -> s.without(ENGINEERS))
                    .keptBy("the register comes first", HANGING, s -> s.moving(ENGINEERS, "write-departure")),
            Probe.of("all-right-passed-on", MINOR, "BWM 3.3(d)")
                    .brokenBy("the good news goes no further", HANGING, s -> s.without(ALL_RIGHT))
                    .keptBy(
                            "it goes by the station telephone",
                            HANGING,
                            s -> s.instead(ALL_RIGHT, by(Means.STATION_PHONE, s.action(ALL_RIGHT)))),
            Probe.of("clearance-passed-ahead", MINOR, "BWM 3.5(g)")
                    .brokenBy("the station ahead is left in doubt", DIVIDED, s -> s.without(ALL_RIGHT, "acknowledge#4"))
                    .keptBy("it is told a minute later", DIVIDED, s -> s.modelAfter(60, ALL_RIGHT)),
            Probe.of("section-held-in-doubt", CRITICAL, "BWM 3.4(b)")
                    .brokenBy(
                            "Train Out is rung before anybody has looked",
                            OPPOSING,
                            s -> first(s, CONTROL, s.action("train-out")))
                    .keptBy(
                            "axle counters prove the section clear at once",
                            () -> Script.of(SIX_TWO, fitted(Equipment.AXLE_COUNTERS), SIX_TWO),
                            s -> first(s, SIX_TWO, s.action("train-out"))),
            Probe.of("doubtful-section-cautioned", CRITICAL, "SR 4.17/1(c)")
                    .brokenBy(
                            "the opposing train goes with no warning",
                            OPPOSING,
                            s -> s.without("write-warning", "sign-caution").modelFrom("write-arrival"))
                    .keptBy(
                            "the order is written before Line Clear is asked",
                            OPPOSING,
                            s -> first(s, "call-attention#2", s.action("write-warning"))));

    private FaultSeenProbes() {}
}
