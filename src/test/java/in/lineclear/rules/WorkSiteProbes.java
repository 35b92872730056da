package in.lineclear.rules;

import static in.lineclear.rules.GroundDuties.DAYS_WORK;
import static in.lineclear.rules.GroundDuties.DAYS_WORK_ON_SINGLE_LINE;
import static in.lineclear.rules.GroundDuties.LONG_WORK;
import static in.lineclear.rules.GroundDuties.LONG_WORK_ON_SINGLE_LINE;
import static in.lineclear.rules.GroundDuties.ahead;
import static in.lineclear.rules.GroundDuties.lay;
import static in.lineclear.rules.GroundDuties.lift;
import static in.lineclear.rules.GroundDuties.on;
import static in.lineclear.rules.GroundDuties.put;
import static in.lineclear.rules.GroundDuties.scene;

import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Task;
import java.util.List;

/** Protecting a work. */
final class WorkSiteProbes {
    static final List<Probe> ALL = List.of(
            Probe.of("banner-flag-up", Severity.CRITICAL, "GR 15.09(1)(a)")
                    .brokenBy(
                            "on a single line, one side has no banner flag",
                            DAYS_WORK_ON_SINGLE_LINE,
                            s -> s.without("ground.banner#2"))
                    .keptBy("on a double line, one side is enough", DAYS_WORK, s -> s),
            Probe.of("work-detonators-down", Severity.CRITICAL, "GR 15.09(1)(a)")
                    .brokenBy("only two detonators are laid", DAYS_WORK, s -> s.without("ground.site-detonator#3"))
                    .keptBy("they straddle 1200 m", DAYS_WORK, s -> s.instead("ground.site-detonator#3", lay(-1190))),
            Probe.of("stop-hand-signals-posted", Severity.CRITICAL, "GR 15.09(1)(a)")
                    .brokenBy(
                            "nobody stands near the detonators",
                            DAYS_WORK,
                            s -> s.without("ground.detonator-signal").modelFrom("ground.make-safe"))
                    .keptBy(
                            "the flagman stands 45 m beyond them",
                            DAYS_WORK,
                            s -> s.instead("ground.detonator-signal", put(Item.HAND_SIGNAL, -1265))
                                    .modelFrom("ground.make-safe")),
            Probe.of("stop-indicator-up", Severity.CRITICAL, "GR 15.09(1)(b)")
                    .brokenBy("there is no stop indicator", LONG_WORK, s -> s.without("ground.stop-indicator"))
                    .keptBy(
                            "it stands at 35 m",
                            LONG_WORK,
                            s -> s.instead("ground.stop-indicator", put(Item.STOP_INDICATOR, -35))),
            Probe.of("caution-indicator-up", Severity.CRITICAL, "GR 15.09(1)(b)")
                    .brokenBy(
                            "on a single line, one side has no caution indicator",
                            LONG_WORK_ON_SINGLE_LINE,
                            s -> s.without("ground.caution-indicator#2"))
                    .keptBy(
                            "on a double line it stands at 1220 m",
                            LONG_WORK,
                            s -> s.instead("ground.caution-indicator", put(Item.CAUTION_INDICATOR, -1220))),
            Probe.of("termination-indicator-up", Severity.MAJOR, "GR 15.09(1)(b)")
                    .brokenBy(
                            "there is no termination indicator",
                            LONG_WORK,
                            s -> s.without("ground.termination-indicator").modelFrom("ground.make-safe"))
                    .keptBy(
                            "it stands 100 m farther than it need",
                            LONG_WORK,
                            s -> s.instead(
                                            "ground.termination-indicator",
                                            put(
                                                    Item.TERMINATION_INDICATOR,
                                                    ahead(s, scene(s).load().trainLength() + 100)))
                                    .modelFrom("ground.make-safe")),
            Probe.of("termination-indicator-left-up", Severity.MAJOR, "GR 15.09(1)(b)")
                    .brokenBy(
                            "it is taken away once the work has begun",
                            LONG_WORK,
                            s -> s.after(
                                            "ground.begin-work",
                                            lift(ahead(s, scene(s).load().trainLength())))
                                    .modelFrom("ground.make-safe"))
                    .keptBy(
                            "it is moved before the work begins",
                            LONG_WORK,
                            s -> s.before(
                                            "ground.begin-work",
                                            lift(ahead(s, scene(s).load().trainLength())))
                                    .modelFrom("ground.begin-work")),
            Probe.of("work-begun", Severity.MAJOR, "GR 15.08(1)")
                    .brokenBy("the work is never begun", LONG_WORK, s -> s.stoppingAt("ground.begin-work"))
                    .keptBy("it is begun after half an hour", LONG_WORK, s -> s.modelAfter(1800, "ground.begin-work")),
            Probe.of("train-passed-over", Severity.MAJOR, "GR 15.09(1)(a)")
                    .brokenBy("the train is left standing", DAYS_WORK, s -> s.stoppingAt("ground.signal-past"))
                    .keptBy(
                            "it is called on after five minutes",
                            DAYS_WORK,
                            s -> s.modelAfter(300, "ground.signal-past")),
            Probe.of("line-safe-for-the-train", Severity.CRITICAL, "GR 15.08(1)")
                    .brokenBy("the train is called on to the work", LONG_WORK, s -> s.without("ground.make-safe"))
                    .keptBy(
                            "the line is made safe before the train comes",
                            LONG_WORK,
                            s -> s.moving("ground.make-safe", "ground.begin-work")),
            Probe.of("proceed-once-it-is-past", Severity.CRITICAL, "GR 15.09(1)(a)")
                    .brokenBy(
                            "Proceed is given as the train draws up",
                            DAYS_WORK,
                            s -> s.after("ground.signal-past", on(Task.PROCEED)))
                    .keptBy(
                            "it is given twice, afterwards",
                            DAYS_WORK,
                            s -> s.after("ground.proceed", on(Task.PROCEED))),
            Probe.of("proceed-given", Severity.MINOR, "GR 15.09(1)(a)")
                    .brokenBy("Proceed is never given", DAYS_WORK, s -> s.without("ground.proceed"))
                    .keptBy("at a long work the termination indicator does it", LONG_WORK, s -> s));

    private WorkSiteProbes() {}
}
