package in.lineclear.rules;

import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.SingleLineProbes.CONSULT;
import static in.lineclear.rules.SingleLineProbes.FIRST;
import static in.lineclear.rules.SingleLineProbes.RIGHT_LINE;
import static in.lineclear.rules.SingleLineProbes.START;
import static in.lineclear.rules.SingleLineProbes.WRONG_LINE;
import static in.lineclear.rules.SingleLineProbes.by;
import static in.lineclear.rules.SingleLineProbes.swapKilometres;
import static in.lineclear.rules.SingleLineProbes.unclamp;
import static in.lineclear.rules.SingleLineProbes.written;

import in.lineclear.drill.Script;
import in.lineclear.railway.Field;
import in.lineclear.railway.Means;
import in.lineclear.railway.Term;
import java.util.List;

/** GR 6.01, and the points, signals and pilots of a temporary single line. */
final class WrongLineProbes {
    static final List<Probe> ALL = List.of(
            Probe.of("obstruction-protected", CRITICAL, "GR 6.01(1)")
                    .brokenBy(
                            "asking for Line Clear on a suspect line",
                            RIGHT_LINE,
                            s -> askAsUsual(s, "obstructed-control").modelFrom(CONSULT))
                    .keptBy(
                            "asking once the engineer has certified it",
                            RIGHT_LINE,
                            s -> askAsUsual(s, CONSULT).modelFrom("clamp-trap")),
            Probe.of("obstruction-told", MAJOR, "GR 6.01(1)")
                    .brokenBy(
                            "telling only the Controller",
                            WRONG_LINE,
                            s -> s.without("obstructed").stoppingAt(CONSULT),
                            "single-line-proposed")
                    .keptBy(
                            "warning on the VHF set",
                            WRONG_LINE,
                            s -> s.instead("obstructed", by(Means.VHF, s.action("obstructed")))),
            Probe.of("obstruction-reported", MAJOR, "GR 6.01(3)")
                    .brokenBy("telling only the neighbour", WRONG_LINE, s -> s.without("obstructed-control"))
                    .keptBy(
                            "the register first",
                            WRONG_LINE,
                            s -> s.moving("write-double-line-suspended", "obstructed")),
            Probe.of("warning-names-the-line", CRITICAL, "GR 6.01(1)")
                    .brokenBy(
                            "the clear line is named",
                            () -> Script.of("temporary-single-line", any -> true, "obstructed"),
                            s -> s.writing(
                                            "obstructed",
                                            Field.ON_LINE,
                                            Term.line(Script.fields(s.action("obstructed"))
                                                    .road()
                                                    .orElseThrow()
                                                    .opposite()))
                                    .modelFrom("obstructed-control"))
                    .keptBy(
                            "the kilometres are given from the other end",
                            () -> Script.of("temporary-single-line", any -> true, "obstructed"),
                            s -> s.writing(
                                            "obstructed",
                                            Field.FROM_KM,
                                            Script.fields(s.action("obstructed"))
                                                    .word(Field.TO_KM))
                                    .writing(
                                            "obstructed",
                                            Field.TO_KM,
                                            Script.fields(s.action("obstructed"))
                                                    .word(Field.FROM_KM))),
            Probe.of("obstruction-described", MAJOR, "GR 6.01(1)")
                    .brokenBy("no kilometre", WRONG_LINE, s -> s.writing("obstructed", Field.FROM_KM, ""))
                    .keptBy("the kilometres in the other order", WRONG_LINE, s -> swapKilometres(s, "obstructed")),
            Probe.of("runs-on-the-line-named", CRITICAL, "GR 4.06(1)")
                    .brokenBy(
                            "the crossover is left set for the obstructed line",
                            WRONG_LINE,
                            s -> s.without("set-points#2").modelFrom("write-double-line-suspended"),
                            "obstruction-protected")
                    .keptBy(
                            "the road is set before Line Clear is asked",
                            WRONG_LINE,
                            s -> s.moving("set-points#2", "lock")),
            Probe.of("traps-clamped", CRITICAL, "GR 4.35(4)")
                    .brokenBy(
                            "the clamp comes off between two trains",
                            RIGHT_LINE,
                            s -> s.after("write-departure", unclamp(s, "clamp-trap"), s.action("clamp-trap")))
                    .keptBy(
                            "it comes off once double line working is back",
                            RIGHT_LINE,
                            s -> s.after("unlock", unclamp(s, "clamp-trap"))),
            Probe.of("crossovers-clamped", CRITICAL, "SR 6.02.01(15)")
                    .brokenBy(
                            "only one of the two that the train meets facing",
                            WRONG_LINE,
                            s -> s.without("clamp-crossover#2").modelFrom("write-double-line-suspended"))
                    .keptBy(
                            "the clamp comes off once the train has gone",
                            RIGHT_LINE,
                            s -> s.after("write-departure", 300, unclamp(s, "clamp-crossover"))
                                    .modelFrom("give-by-telephone")),
            Probe.of("piloted-out", MAJOR, "SR 6.02.01(14)")
                    .brokenBy(
                            "the order to start comes before the pilot",
                            WRONG_LINE,
                            s -> s.before("pilot-out", s.action(START)).modelFrom("pilot-out"))
                    .keptBy(
                            "the pilot is deputed before the paper is written",
                            WRONG_LINE,
                            s -> s.moving("write-pilot-out", "pilot-out")),
            Probe.of("piloted-in", MAJOR, "SR 6.02.01(14)")
                    .brokenBy("nobody goes to the train", RIGHT_LINE, s -> s.stoppingAt("pilot-in"))
                    .keptBy(
                            "the paper is written before the pilot is deputed",
                            RIGHT_LINE,
                            s -> s.moving("pilot-in", "write-pilot-in").modelFrom("check-complete")),
            Probe.of("signals-stay-on", MAJOR, "SR 6.02.01(6)")
                    .brokenBy(
                            "trying the Starter for the wrong line",
                            WRONG_LINE,
                            s -> s.before("write-pilot-out", off(written(s, "write-pilot-out", Field.PASS_SIGNAL))))
                    .keptBy(
                            "the Home is taken OFF early for a right line train",
                            WRONG_LINE,
                            s -> s.early("unclamp", 120).modelFrom("check-complete")));

    private WrongLineProbes() {}

    /** Asks on the block instrument for the first train, after a step. */
    private static Script askAsUsual(Script s, String step) {
        return s.after(
                step,
                s.action("ask-controller"),
                s.action("call-attention"),
                with(s.action("ask-line-clear"), Field.TRAIN, s.train(FIRST)));
    }
}
