package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.rules.CautionProbes.cancel;
import static in.lineclear.rules.LateAndSuspectProbes.ahead;
import static in.lineclear.rules.LateAndSuspectProbes.single;
import static in.lineclear.rules.LateAndSuspectProbes.twin;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** GR 6.09 and SR 4.12/2: fetching a portion, and pushing back. */
final class ComingBackProbes {
    /** A single line with no token. The Guard has written that the engine is to come back. */
    static final Supplier<Script> PORTION = () -> single("portion-left", "pilot-portion", "write-return-memo");

    static final Supplier<Script> PUSHING = () -> twin("pushing-back", "write-push-back");
    static final Supplier<Script> WITH_TOKEN = () -> single("pushing-back", "write-push-back", "restore-token");

    /** The neighbour's train pushes back to it, and another follows. */
    static final Supplier<Script> FAR_END = () -> single("pushing-back", "close", "train-out");

    /** The Guard rides in the leading vehicle, by day, and a light engine stands in the yard. */
    static final Supplier<Script> ENGINE_BESIDE = () -> Script.sample("engine-beside-a-push-back");

    private static final String LEFT = "tell-portion-left";
    private static final String VERIFY = "verify-last-vehicle";
    private static final String RETURN = "write-return-memo";
    private static final String TELL = "tell-will-push-back";
    private static final String WRITE = "write-push-back";
    private static final String SIGNS = "guard-signs";
    private static final String FIVE = "cancel-after-push-back";
    private static final String RECORD = "write-pushed-back";
    private static final String CONTROL = "-control";

    static final List<Probe> ALL = List.of(
            Probe.of("portion-piloted-in", MAJOR, "SR 6.09.01(b)")
                    .brokenBy("it has a paper, and nobody to pilot it", PORTION, s -> s.without("pilot-portion"))
                    .keptBy(
                            "the Home is never taken OFF",
                            PORTION,
                            s -> s.without("clear-home", "hold-outside").modelFrom(LEFT)),
            Probe.of("last-vehicle-verified", MAJOR, "SR 6.09.01(a)")
                    .brokenBy("nobody looks at the number", PORTION, s -> s.without(VERIFY))
                    .keptBy(
                            "the calls are made after it",
                            PORTION,
                            s -> s.moving(LEFT + CONTROL, VERIFY).moving(LEFT, VERIFY)),
            Probe.of("portion-told", MAJOR, "GR 6.01(1)")
                    .brokenBy("the neighbour is not told", PORTION, s -> s.without(LEFT))
                    .keptBy("it is told just before the engine goes", PORTION, s -> s.moving(LEFT, RETURN)),
            Probe.of("portion-reported", MINOR, "GR 6.09(9)")
                    .brokenBy(
                            "the Controller hears once the engine has gone",
                            PORTION,
                            s -> s.moving(LEFT + CONTROL, "write-departure"))
                    .keptBy("he hears just before the memo", PORTION, s -> s.moving(LEFT + CONTROL, "run-round")),
            Probe.of("return-on-the-guards-word", CRITICAL, "GR 6.09(9)")
                    .brokenBy(
                            "the memo names a place half a kilometre out",
                            PORTION,
                            s -> s.writing(RETURN, Field.AT_KM, further(s, RETURN))
                                    .modelFrom("start-back"))
                    .keptBy(
                            "the memo is cancelled and written afresh",
                            PORTION,
                            s -> s.after(RETURN, cancel(Form.RETURN_MEMO), s.action(RETURN))),
            Probe.of("rear-portion-fetched", MAJOR, "GR 6.09(9)")
                    .brokenBy("the engine is never sent", PORTION, s -> s.stoppingAt("write-return-memo"))
                    .keptBy("it goes five minutes later", PORTION, s -> s.modelAfter(300, "detach-to-fetch")),
            Probe.of("push-back-told", MAJOR, "SR 4.12/2(c)")
                    .brokenBy("the neighbour hears once it has gone", PUSHING, s -> s.moving(TELL, "write-departure"))
                    .keptBy("it hears just before Line Clear", PUSHING, s -> s.moving(TELL, "ask-controller")),
            Probe.of("push-back-reported", MINOR, "SR 4.12/2(c)")
                    .brokenBy("the Controller is not told", PUSHING, s -> s.without(TELL + CONTROL))
                    .keptBy("he is told first", PUSHING, s -> ahead(s, TELL + CONTROL, TELL)),
            Probe.of("push-back-authority", CRITICAL, "SR 4.12/2(a)")
                    .brokenBy(
                            "it names a place half a kilometre out",
                            PUSHING,
                            s -> s.writing(WRITE, Field.AT_KM, further(s, WRITE))
                                    .modelFrom("pilot-in"))
                    .keptBy("it is handed over last", PUSHING, s -> s.moving(WRITE, "set-points")),
            Probe.of("push-back-speed", CRITICAL, "SR 4.12/2(b)")
                    .brokenBy(
                            "30 km/h with the Guard leading",
                            ENGINE_BESIDE,
                            s -> s.writing(WRITE, Field.LIMIT, 30).modelFrom("pilot-in"))
                    .keptBy(
                            "15 km/h with the Guard leading",
                            ENGINE_BESIDE,
                            s -> s.writing(WRITE, Field.LIMIT, 15).modelFrom("pilot-in")),
            Probe.of("line-kept-clear-for-it", CRITICAL, "SR 4.12/2(a)")
                    .brokenBy(
                            "the engine is shunted while the train is out",
                            ENGINE_BESIDE,
                            s -> s.after("write-departure", 120, shuntTheEngine(s))
                                    .modelFrom("pilot-in"))
                    .keptBy(
                            "the engine is shunted once the train is back",
                            ENGINE_BESIDE,
                            s -> s.after(RECORD, shuntTheEngine(s))),
            Probe.of("back-complete-before-cancelling", CRITICAL, "SR 4.12/2(d)")
                    .brokenBy("the Guard signs after the five beats", PUSHING, s -> s.moving(SIGNS, FIVE))
                    .keptBy("he signs last before them", PUSHING, s -> s.moving(SIGNS, "cancel-push-back")),
            Probe.of("push-back-authority-cancelled", MINOR, "SR 4.12/2(d)")
                    .brokenBy("it is left lying", PUSHING, s -> s.without("cancel-push-back"))
                    .keptBy("it is cancelled last", PUSHING, s -> s.moving("cancel-push-back", RECORD)),
            Probe.of("cancelled-after-pushing-back", MAJOR, "SR 4.12/2(d)")
                    .brokenBy("the five beats are not given", PUSHING, s -> s.without(FIVE))
                    .keptBy("the register comes first", PUSHING, s -> s.moving(FIVE, RECORD)),
            Probe.of("token-back-after-pushing-back", MAJOR, "SR 4.12/2(d)")
                    .brokenBy("the token stays on the table", WITH_TOKEN, s -> s.without("restore-token"))
                    .keptBy(
                            "it goes in after the five beats",
                            WITH_TOKEN,
                            s -> s.moving("restore-token", FIVE).modelFrom(RECORD)),
            Probe.of("push-back-recorded", MINOR, "SR 4.12/2(d)")
                    .brokenBy("no remark is made", PUSHING, s -> s.without(RECORD))
                    .keptBy("it is made before the Guard signs", PUSHING, s -> ahead(s, RECORD, SIGNS)),
            Probe.of("closed-after-pushing-back", MAJOR, "GR 14.05")
                    .brokenBy("the instrument is left at Train On Line", FAR_END, s -> s.stoppingAt("close"))
                    .keptBy("it is closed a minute later", FAR_END, s -> s.modelAfter(60, "close")));

    private ComingBackProbes() {}

    private static String further(Script s, String step) {
        return String.valueOf((fields(s.action(step)).metres(Field.AT_KM).orElseThrow() + 500) / 1000.0);
    }

    /** To the loop that the material train started from. */
    private static Action shuntTheEngine(Script s) {
        String loop = s.outward() == Direction.UP ? "up-loop" : "down-loop";
        return new GiveOrder(Order.SHUNT, s.trainOfKind(TrainKind.LIGHT_ENGINE), loop);
    }
}
