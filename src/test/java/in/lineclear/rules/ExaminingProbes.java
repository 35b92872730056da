package in.lineclear.rules;

import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.AlarmProbes.doubleLine;
import static in.lineclear.rules.AlarmProbes.first;
import static in.lineclear.rules.AlarmProbes.heading;
import static in.lineclear.rules.AlarmProbes.points;
import static in.lineclear.rules.CautionProbes.number;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Order;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The station that stops a suspect train: BWM 3.3(c), 3.4(c), SR 4.29/2, SR 4.29/3 and SR 4.42/4. */
final class ExaminingProbes {
    /** A train with a hot axle is coming on a double line, and another is ready to go the other way. */
    static final Supplier<Script> HOT = () -> Script.of(
            "stop-and-examine", doubleLine().and(scenario -> scenario.job().size() == 2), "cut-off", "tell-all-right");

    /** One is coming, to end its run here, and the main line is occupied. */
    static final Supplier<Script> LOOP = () -> Script.of("stop-and-examine", any -> true, "warn-at-the-home");

    /** A train that was to run through is stopped here. */
    static final Supplier<Script> STOPPED = () -> Script.of("fire", any -> true, "throw-back", "keep-back");

    static final Supplier<Script> PARTED = () -> Script.of("train-divided", any -> true, "examine");

    /** A crew that gave no signal in rear stops at the Starter, or runs past it. */
    static final Supplier<Script> STOPS = () -> silent("remove-detonators-beyond-starter");

    static final Supplier<Script> ASLEEP =
            () -> Script.of("no-all-right-signal", heading(Direction.DOWN), "without-authority");

    /** It has run past the signals of the station in rear. */
    static final Supplier<Script> NEXT = () -> silent("arrange-detonators-outside-home");

    private static final String EXAMINE = "examine";
    private static final String CUT_OFF = "cut-off";
    private static final String EXAMINER = "tell-train-unsafe-train-examiner";
    private static final String NEIGHBOUR = "tell-train-unsafe";
    private static final String CONTROL = "tell-train-unsafe-control";
    private static final String ALL_RIGHT = "tell-all-right";
    private static final String REASON = "tell-all-right-control";
    private static final String WARN = "warn-at-the-home";
    private static final String PLACE = "arrange-detonators-beyond-starter";
    private static final String PICK_UP = "remove-detonators-beyond-starter";
    private static final String OUTSIDE = "arrange-detonators-outside-home";
    private static final String GUARD = "signal-the-guard";

    static final List<Probe> ALL = List.of(
            Probe.of("suspect-train-stopped", CRITICAL, "BWM 3.3(c)")
                    .brokenBy(
                            "it is sent on with its engine still unlit",
                            () -> Script.of("stop-and-examine", doubleLine().negate(), "put-right"),
                            s -> s.without("put-right").modelFrom("write-line-clear#2"),
                            "fault-remedied")
                    .keptBy(
                            "Line Clear is asked before it is examined",
                            STOPS,
                            s -> first(
                                    s,
                                    EXAMINE,
                                    s.action("ask-controller"),
                                    s.action("call-attention"),
                                    s.action("ask-line-clear"),
                                    s.action("repeat-number"))),
            Probe.of("adjacent-line-held", CRITICAL, "SR 4.29/3(ii)")
                    .brokenBy(
                            "the other train leaves while it is coming",
                            HOT,
                            s -> sendingTheOther(s, "clear-home", "check-complete"))
                    .keptBy(
                            "the other train leaves once it is in",
                            HOT,
                            s -> sendingTheOther(s, "check-complete", "ask-controller")),
            Probe.of("suspect-train-received-with-care", CRITICAL, "SR 4.29/3(iii)")
                    .brokenBy("it is turned into the loop unwarned", LOOP, s -> s.without(WARN))
                    .keptBy("the points are set before the crew is warned", LOOP, s -> s.moving(WARN, "set-points")),
            Probe.of("suspect-train-examined", MAJOR, "BWM 3.3(c)")
                    .brokenBy("it is left standing with its fire out", FireProbes.COACH, s -> s.stoppingAt(EXAMINE))
                    .keptBy(
                            "it is examined before its arrival is entered",
                            LOOP,
                            s -> first(s, "write-arrival", s.action(EXAMINE))),
            Probe.of("signals-on-while-it-stands", MINOR, "BWM 3.3(c)")
                    .brokenBy(
                            "it is examined with the signals ahead of it still OFF",
                            STOPPED,
                            s -> s.without("keep-back"))
                    .keptBy("the crew is called again first", STOPPED, s -> s.before(EXAMINE, s.action("call-crew"))),
            Probe.of("fault-remedied", MAJOR, "BWM 3.3(c)")
                    .brokenBy(
                            "a hot axle is patched up",
                            LOOP,
                            s -> s.instead(CUT_OFF, order(Order.PUT_RIGHT, s.train(CUT_OFF))))
                    .keptBy(
                            "a vehicle with a hanging part is detached",
                            () -> Script.of("stop-and-examine", any -> true, "stop-signal", "put-right"),
                            s -> first(s, "put-right", order(Order.CUT_OFF, s.train("put-right")))),
            Probe.of("examiner-told", MINOR, "SR 4.29/2")
                    .brokenBy("nobody is told of the vehicle", LOOP, s -> s.without(EXAMINER))
                    .keptBy("he is told before it is detached", LOOP, s -> s.moving(CUT_OFF, EXAMINER)),
            Probe.of("no-water-on-a-hot-box", MAJOR, "SR 4.29/2")
                    .brokenBy(
                            "the box is cooled with water",
                            LOOP,
                            s -> first(s, CUT_OFF, order(Order.POUR_WATER, s.train(CUT_OFF))))
                    .keptBy(
                            "water is poured on a burning vehicle",
                            FireProbes.COACH,
                            s -> s.after("fight-fire", order(Order.POUR_WATER, s.train(CUT_OFF)))),
            Probe.of("incomplete-train-reported", MAJOR, "SR 4.17/1(d)")
                    .brokenBy("only the Controller is told", PARTED, s -> s.without(NEIGHBOUR))
                    .keptBy(
                            "the station in rear is told first",
                            PARTED,
                            s -> first(
                                    s, CONTROL, with(s.action(NEIGHBOUR), Field.PRIVATE_NUMBER, number(s, CONTROL)))),
            Probe.of("all-right-told", MINOR, "BWM 3.3(c)")
                    .brokenBy("Train Out is all that the neighbour hears", LOOP, s -> s.without(ALL_RIGHT))
                    .keptBy("it is said before the instrument is turned", LOOP, s -> s.moving(ALL_RIGHT, "train-out")),
            Probe.of("crews-reason-reported", MINOR, "SR 4.42/4(iii)")
                    .brokenBy("the Controller is not told", STOPS, s -> s.without(REASON))
                    .keptBy("he is told after the station in rear", STOPS, s -> s.moving(REASON, ALL_RIGHT)),
            Probe.of("detonators-beyond-the-starter", MAJOR, "SR 4.42/4(ii)")
                    .brokenBy("none are placed", STOPS, s -> s.without(PLACE).modelFrom(EXAMINE))
                    .keptBy("the Home is taken OFF first", STOPS, s -> s.moving(PLACE, "clear-home")),
            Probe.of("detonators-picked-up", MINOR, "SR 4.42/4(iii)")
                    .brokenBy("they are left on the rail", STOPS, s -> s.without(PICK_UP))
                    .keptBy(
                            "they are picked up as soon as it stands",
                            STOPS,
                            s -> first(s, EXAMINE, s.action(PICK_UP))),
            Probe.of("route-kept-for-it", CRITICAL, "SR 4.42/4(ii)")
                    .brokenBy(
                            "the points beyond the Starter lie against it",
                            ASLEEP,
                            s -> s.after(PLACE, points(s, 13, true)))
                    .keptBy(
                            "they are moved and put back before it comes",
                            ASLEEP,
                            s -> s.after(PLACE, points(s, 13, true), points(s, 13, false))),
            Probe.of("guard-signalled", MAJOR, "SR 4.42/4(iv)")
                    .brokenBy("the Guard is shown nothing", ASLEEP, s -> s.without(GUARD))
                    .keptBy(
                            "he is called on the walkie-talkie",
                            ASLEEP,
                            s -> s.instead(GUARD, order(Order.CALL_CREW, s.train(GUARD)))),
            Probe.of("next-station-warned", CRITICAL, "SR 4.42/4(v)")
                    .brokenBy("the bell is not rung", ASLEEP, s -> s.without("without-authority"))
                    .keptBy(
                            "the bell comes before the words",
                            ASLEEP,
                            s -> first(s, NEIGHBOUR, s.action("without-authority"))),
            Probe.of("passing-at-danger-reported", MINOR, "SR 4.42/4(iv)")
                    .brokenBy("the Controller is not told", ASLEEP, s -> s.without(CONTROL))
                    .keptBy("he is told last", ASLEEP, s -> s.moving(CONTROL, "write-departure")),
            Probe.of("signals-and-detonators-against-it", CRITICAL, "SR 4.42/4(vi)")
                    .brokenBy("the detonators go out after three minutes", NEXT, s -> s.modelAfter(180, OUTSIDE))
                    .keptBy("they go out after one", NEXT, s -> s.modelAfter(60, OUTSIDE)));

    private ExaminingProbes() {}

    private static Script silent(String step) {
        return Script.of("no-all-right-signal", any -> true, step);
    }

    /** The waiting train is offered and started three minutes after the step. */
    private static Script sendingTheOther(Script s, String step, String next) {
        Action[] asking = Stream.of(
                        "ask-controller",
                        "call-attention",
                        "ask-line-clear",
                        "repeat-number",
                        "is-line-clear",
                        "clear-last-stop-signal",
                        "set-points",
                        "clear-starter",
                        "start")
                .map(s::action)
                .toArray(Action[]::new);
        return s.after(step, 180, asking).modelFrom(next);
    }
}
