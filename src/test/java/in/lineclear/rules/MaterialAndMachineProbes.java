package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.rules.LateAndSuspectProbes.ahead;
import static in.lineclear.rules.LateAndSuspectProbes.single;
import static in.lineclear.rules.LateAndSuspectProbes.twin;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Field;
import in.lineclear.railway.Measure;
import java.util.List;
import java.util.function.Supplier;

/** GR 4.62, GR 4.64 and SR 4.65/5: material trains, and track machines going out and coming in. */
final class MaterialAndMachineProbes {
    static final Supplier<Script> BY_DAY = () -> single("material-train", "tell-material-train");
    static final Supplier<Script> BY_NIGHT = () -> twin("material-train", "tell-material-train");
    static final Supplier<Script> STABLING = () -> single("material-train", "secure");

    /** Machines go out on a single line and come back, to a station with a Calling-on signal. */
    static final Supplier<Script> OUT_AND_BACK = () -> single("track-machine-block", "start-machines", "call-on");

    /** Two machines come through from the neighbour, to a station with no Calling-on signal. */
    static final Supplier<Script> ON_T_509 = () -> single("track-machine-block", "write-obstructed-line");

    private static final String ASK = "tell-material-train";
    private static final String KEYS = "arrange-keys-kept";
    private static final String COLLARS = "arrange-signal-collars";
    private static final String CLAMP = "clamp-against";
    private static final String WRITE = "write-machine-order";
    private static final String SIGN = "sign-machine-order";

    static final List<Probe> ALL = List.of(
            Probe.of("material-train-permitted", MAJOR, "GR 4.62")
                    .brokenBy("it goes on a plain Line Clear", BY_DAY, MaterialAndMachineProbes::askNobody)
                    .keptBy("the Controller is asked first", BY_DAY, s -> s.moving(ASK, "ask-controller")),
            Probe.of("material-train-by-day", CRITICAL, "SR 4.62/1(f)")
                    .brokenBy(
                            "it goes before the authority has come",
                            BY_NIGHT,
                            s -> s.early(ASK, 600).modelFrom("acknowledge"))
                    .keptBy(
                            "the neighbour is asked while the authority is awaited",
                            BY_NIGHT,
                            s -> s.early(ASK, 600).modelFrom("ask-controller")),
            Probe.of("stabled-train-secured", CRITICAL, "GR 4.64(2)")
                    .brokenBy("it is left on its air brakes", STABLING, s -> s.without("secure"))
                    .keptBy("the points are locked first", STABLING, s -> s.moving("secure", COLLARS)),
            Probe.of("points-locked-against-it", CRITICAL, "GR 4.64(2)")
                    .brokenBy("only one end is clamped", STABLING, s -> s.without(CLAMP + "#2"))
                    .keptBy("the far end is clamped first", STABLING, s -> ahead(s, CLAMP + "#2", "secure")),
            Probe.of("points-stay-locked", CRITICAL, "GR 4.64(2)")
                    .brokenBy("a clamp is taken off again", STABLING, s -> s.after(COLLARS, unclamp(s)))
                    .keptBy(
                            "a clamp is taken off and put back before the line is locked",
                            STABLING,
                            s -> s.after(CLAMP, unclamp(s), s.action(CLAMP)).modelFrom(CLAMP + "#2")),
            Probe.of("padlock-keys-kept", MAJOR, "GR 4.64(2)")
                    .brokenBy("the Pointsman keeps them", STABLING, s -> s.without(KEYS))
                    .keptBy("they are taken after the collars", STABLING, s -> s.moving(KEYS, COLLARS)),
            Probe.of("stabled-line-collared", MINOR, "SR 4.64/1")
                    .brokenBy("no collars", STABLING, s -> s.without(COLLARS))
                    .keptBy("they go on first of all", STABLING, s -> ahead(s, COLLARS, "secure")),
            Probe.of("machines-on-their-order", CRITICAL, "SR 4.65/5(iii)(c)")
                    .brokenBy(
                            "one machine is left off the order",
                            OUT_AND_BACK,
                            s -> s.writing(WRITE, Field.UNITS, units(s).subList(0, 2))
                                    .modelFrom("write-departure"))
                    .keptBy(
                            "they are listed in another order",
                            OUT_AND_BACK,
                            s -> s.writing(
                                    WRITE, Field.UNITS, List.of(units(s).get(2), units(s).get(0), units(s).get(1)))),
            Probe.of("machine-order-signed", MAJOR, "SR 4.65/5(iii)(c)")
                    .brokenBy("nobody signs", OUT_AND_BACK, s -> s.without(SIGN))
                    .keptBy("it is signed last", OUT_AND_BACK, s -> s.moving(SIGN, "write-pass-last-stop")),
            Probe.of("units-counted-out", MINOR, "GR 14.07")
                    .brokenBy("the second is not entered", OUT_AND_BACK, s -> s.without("write-departure#2"))
                    .keptBy(
                            "the second is entered after the third",
                            OUT_AND_BACK,
                            s -> s.after("write-departure#3", s.action("write-departure#2"))
                                    .without("write-departure#2")),
            Probe.of("units-received-in-turn", CRITICAL, "SR 15.06.10(1)")
                    .brokenBy(
                            "T/509 with one set of points unclamped",
                            ON_T_509,
                            s -> s.without("clamp-for-units#2").modelFrom("write-arrival#2"))
                    .keptBy(
                            "a green hand signal serves for both",
                            ON_T_509,
                            s -> s.before("clear-home", new Arrange(Measure.GREEN_HAND_SIGNAL, true, s.other()))
                                    .modelFrom("write-arrival")),
            Probe.of("obstructed-line-named", MAJOR, "GR 5.09")
                    .brokenBy(
                            "T/509 names a loop, and the points lie for the main line",
                            ON_T_509,
                            s -> s.writing("write-obstructed-line", Field.LINE, "loop-1"))
                    .keptBy(
                            "the points are clamped in the other order",
                            ON_T_509,
                            s -> s.moving("clamp-for-units", "clamp-for-units#2")),
            Probe.of("units-on-one-line", MAJOR, "SR 15.06.10(1)")
                    .brokenBy(
                            "the second is signalled into a loop",
                            ON_T_509,
                            s -> s.before("clamp-for-units", s.action("set-points"), s.action("clear-home"))
                                    .modelFrom("clamp-for-units"))
                    .keptBy(
                            "both go into the loop",
                            ON_T_509,
                            s -> s.before("clear-home", s.action("set-points")).modelFrom("write-arrival")));

    private MaterialAndMachineProbes() {}

    private static List<String> units(Script s) {
        return fields(s.action(WRITE)).list(Field.UNITS);
    }

    private static Action unclamp(Script s) {
        return new Clamp(((Clamp) s.action(CLAMP)).points(), false);
    }

    private static Script askNobody(Script s) {
        int theirFirst = s.scenario().start().setting().sheetOf(s.other()).get(0);
        return s.writing("repeat-number", Field.PRIVATE_NUMBER, theirFirst)
                .writing("write-line-clear", Field.PRIVATE_NUMBER, theirFirst)
                .without(ASK)
                .modelFrom("acknowledge");
    }
}
