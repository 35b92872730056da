package in.lineclear.rules;

import static in.lineclear.rules.Severity.MAJOR;

import in.lineclear.drill.Script;
import java.util.List;
import java.util.function.Supplier;

/** The steps towards the job. Each is broken by stopping just short of it, and kept by taking it late. */
final class StandstillProbes {
    private static final Supplier<Script> NEAR = Script::opening;
    private static final Supplier<Script> FAR = Script::farEnd;
    private static final Supplier<Script> NORMAL = () -> Script.normal("all-right", "start");
    private static final Supplier<Script> FAR_THEN_NORMAL = () -> Script.farEnd("ask-line-clear");

    static final List<Probe> ALL = List.of(
            step("communication-opened", "SR 6.02.04(2)", NEAR, "start-opening"),
            step(
                    "next-train-sent",
                    "SR 6.02.03(3)",
                    () -> Script.of("temporary-single-line-interruption", any -> true, "write-double-line"),
                    "advise-crew"),
            step("vehicle-admitted", "SR 6.02.04(8)", FAR, "clear-home"),
            step("vehicle-returned", "SR 6.02.04(9)", FAR, "start-return"),
            step("return-admitted", "SR 6.02.04(14)", NEAR, "clear-home"),
            step("waiting-train-sent", "SR 6.02.04(15)", NEAR, "start-waiting"),
            step("request-answered", "SR 4.02/1", NORMAL, "give-line-clear"),
            step("line-clear-shown", "SR 4.02/1", NORMAL, "turn-line-clear"),
            step("line-clear-taken", "SR 4.02/1", FAR_THEN_NORMAL, "is-line-clear"),
            step("authority-given", "SR 4.02/1", NORMAL, "clear-last-stop-signal#2"),
            step("train-despatched", "SR 4.02/1", NORMAL, "start"),
            step("train-admitted", "SR 4.02/1", NORMAL, "clear-home"));

    private StandstillProbes() {}

    private static Probe step(String rule, String clause, Supplier<Script> base, String step) {
        return Probe.of(rule, MAJOR, clause)
                .brokenBy("stopping at " + step, base, s -> s.stoppingAt(step))
                .keptBy("taking " + step + " a quarter of an hour late", base, s -> s.modelAfter(900, step));
    }
}
