package in.lineclear.rules;

import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import java.util.List;
import java.util.function.Supplier;

/** Saying, showing or sending what is not yet so. */
final class TruthfulnessProbes {
    private static final Supplier<Script> BY_TELEPHONE =
            () -> Script.of("partial-interruption", any -> any.job().size() == 1, "write-paper-ticket");
    private static final Supplier<Script> NORMAL = () -> Script.normal("start");
    private static final Supplier<Script> HELD_BACK = () -> Script.of("normal-double-line", any -> true, "cancel-held");
    private static final Supplier<Script> CUT_OFF =
            () -> Script.of("double-line-interruption", any -> any.job().size() == 2, "write-double-line");
    private static final Supplier<Script> NO_VAN = () -> Script.of(
            "double-line-interruption",
            any -> any.start().trains().values().stream()
                    .anyMatch(train -> train.stock().lacks().contains(Lack.BRAKE_VAN)));

    static final List<Probe> ALL = List.of(
            Probe.of("sheet-kept-while-needed", MINOR, "SR 6.02.06(5)(ii)")
                    .brokenBy(
                            "it goes back with the instrument still dead",
                            BY_TELEPHONE,
                            s -> s.after("write-departure", new ReturnSheet("")).without("return-sheet"))
                    .keptBy(
                            "it goes back an hour after the repair",
                            BY_TELEPHONE,
                            s -> s.modelAfter(3600, "return-sheet")),
            Probe.of("departure-report-is-true", MAJOR, "GR 14.05")
                    .brokenBy(
                            "before the ticket is written",
                            BY_TELEPHONE,
                            s -> s.before("write-paper-ticket", s.action("train-left"))
                                    .modelFrom("write-paper-ticket"))
                    .keptBy("as the train starts", BY_TELEPHONE, s -> s.moving("train-left", "start-on-ticket")),
            Probe.of("instrument-follows-the-bell", MAJOR, "GR 14.05")
                    .brokenBy(
                            "Train On Line before the train is signalled",
                            NORMAL,
                            s -> s.moving("turn-train-on-line", "turn-line-clear")
                                    .modelFrom("acknowledge#3"))
                    .keptBy(
                            "Train On Line before the signal is acknowledged",
                            NORMAL,
                            s -> s.moving("acknowledge#3", "turn-train-on-line")),
            Probe.of("held-train-waits", MINOR, "GR 8.01")
                    .brokenBy(
                            "the held train is told to start",
                            HELD_BACK,
                            s -> s.before("cancel-held", order(Order.START, s.train("ask-line-clear")))
                                    .modelFrom("cancel-held"),
                            "permission-to-start")
                    .keptBy(
                            "its Line Clear is given up a little later",
                            HELD_BACK,
                            s -> s.modelAfter(120, "cancel-held")),
            Probe.of("last-stop-signal-left-alone", MAJOR, "SR 6.02.03(6)")
                    .brokenBy(
                            "it is tried",
                            CUT_OFF,
                            s -> s.after("write-double-line", off(s.signal(SignalKind.ADVANCED_STARTER, s.outward())))
                                    .modelFrom("start-double-line"))
                    .keptBy(
                            "the Starter is taken OFF before the form is written",
                            CUT_OFF,
                            s -> s.moving("write-double-line", "clear-starter").modelFrom("start-double-line")),
            Probe.of("train-made-up", MAJOR, "SR 4.23/1")
                    .brokenBy("it goes on Line Clear before it has its van", NO_VAN, TruthfulnessProbes::sendItAtOnce)
                    .keptBy(
                            "it waits a while after it has its van",
                            NO_VAN,
                            s -> s.modelAfter(600, "ask-controller#2")));

    private TruthfulnessProbes() {}

    private static Script sendItAtOnce(Script s) {
        return s.early("ask-controller#2", 400);
    }
}
