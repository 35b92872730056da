package in.lineclear.rules;

import static in.lineclear.rules.GroundDuties.BACKING;
import static in.lineclear.rules.GroundDuties.CUT_OFF;
import static in.lineclear.rules.GroundDuties.EARLY_TRAIN;
import static in.lineclear.rules.GroundDuties.FAILED;
import static in.lineclear.rules.GroundDuties.HELD;
import static in.lineclear.rules.GroundDuties.HELD_AT_A_TUNNEL;
import static in.lineclear.rules.GroundDuties.JERK_CLEAR;
import static in.lineclear.rules.GroundDuties.KEYMAN;
import static in.lineclear.rules.GroundDuties.METRE_GAUGE;
import static in.lineclear.rules.GroundDuties.PILOT;
import static in.lineclear.rules.GroundDuties.PILOT_ON_DOUBLE_LINE;
import static in.lineclear.rules.GroundDuties.PILOT_RECALLED;
import static in.lineclear.rules.GroundDuties.PUSHED_BACK;
import static in.lineclear.rules.GroundDuties.RECALLED;
import static in.lineclear.rules.GroundDuties.ahead;
import static in.lineclear.rules.GroundDuties.lay;
import static in.lineclear.rules.GroundDuties.lift;
import static in.lineclear.rules.GroundDuties.off;
import static in.lineclear.rules.GroundDuties.on;
import static in.lineclear.rules.GroundDuties.whistle;

import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Task;
import java.util.List;

/** Laying and lifting detonators, and going on. */
final class DetonatorProbes {
    static final List<Probe> ALL = List.of(
            Probe.of("sets-out-in-time", Severity.MAJOR, "GR 4.44")
                    .brokenBy(
                            "with a tunnel in rear, the Guard waits 8 minutes",
                            HELD_AT_A_TUNNEL,
                            s -> s.modelAfter(180, "ground.show-danger"))
                    .keptBy(
                            "with none, the Guard sets out after 16",
                            HELD,
                            s -> s.modelAfter(60, "ground.show-danger")),
            Probe.of("danger-carried", Severity.MAJOR, "GR 6.03(1)(i)(b)")
                    .brokenBy(
                            "the hand signal is lowered on the way out",
                            FAILED,
                            s -> s.after("ground.lay-near", off(Task.SHOW_DANGER))
                                    .after("ground.report", on(Task.SHOW_DANGER)))
                    .keptBy(
                            "it is lowered for the walk back to the train",
                            FAILED,
                            s -> s.after("ground.lay-far#3", off(Task.SHOW_DANGER))
                                    .after("ground.report", on(Task.SHOW_DANGER))),
            Probe.of("near-one-on-the-way-out", Severity.MAJOR, "GR 6.03(1)(i)(b)")
                    .brokenBy(
                            "the Guard walks on 100 m and comes back to lay it",
                            FAILED,
                            s -> s.before("ground.lay-near", new Walk(-700)))
                    .keptBy("it is laid at 620 m", FAILED, s -> s.instead("ground.lay-near", lay(-620))),
            Probe.of("placed-as-measured", Severity.MAJOR, "GR 6.03(1)(i)(b)")
                    .brokenBy(
                            "one is laid at 400 m on broad gauge, and taken up",
                            FAILED,
                            s -> s.before("ground.lay-near", lay(-400), lift(-400)))
                    .keptBy(
                            "the group is laid at 1180, 1190 and 1200 m",
                            FAILED,
                            s -> s.instead("ground.lay-far#3", lay(-1180)).instead("ground.lay-far#2", lay(-1190))),
            Probe.of("strays-picked-up", Severity.MAJOR, "GR 6.03(1)(i)(b)")
                    .brokenBy(
                            "one is left at 400 m on broad gauge",
                            FAILED,
                            s -> s.before("ground.lay-near", lay(-400)),
                            "placed-as-measured")
                    .keptBy("a fourth is laid in the group", FAILED, s -> s.after("ground.lay-far#3", lay(-1230))),
            Probe.of("rear-protected", Severity.CRITICAL, "GR 6.03(1)(i)(b)")
                    .brokenBy(
                            "only two are laid at 800 m on metre gauge",
                            METRE_GAUGE,
                            s -> s.without("ground.lay-far#3"))
                    .keptBy(
                            "the three are laid at 900 m, which is not less than 800",
                            METRE_GAUGE,
                            s -> s.instead("ground.lay-far#3", lay(-920))
                                    .instead("ground.lay-far#2", lay(-910))
                                    .instead("ground.lay-far", lay(-900))
                                    .instead("ground.stand-at-detonators", new Walk(-920))),
            Probe.of("rear-protected-when-cut-off", Severity.CRITICAL, "SR 6.02.04(19)")
                    .brokenBy(
                            "the pair is laid 30 m apart",
                            CUT_OFF,
                            s -> s.instead("ground.lay-far-cut-off#2", lay(-530)))
                    .keptBy(
                            "it is laid at 490 and 500 m",
                            CUT_OFF,
                            s -> s.instead("ground.lay-far-cut-off#2", lay(-490))),
            Probe.of("front-protected", Severity.CRITICAL, "GR 6.03(1)(i)(g)")
                    .brokenBy(
                            "the Loco Pilot sets out 11 minutes late", PILOT, s -> s.modelAfter(660, "ground.lay-near"))
                    .keptBy("the Loco Pilot sets out 5 minutes late", PILOT, s -> s.modelAfter(300, "ground.lay-near")),
            Probe.of("adjacent-line-protected", Severity.CRITICAL, "GR 6.03(1)(ii)(a)")
                    .brokenBy(
                            "only two go down on the other line",
                            PILOT_ON_DOUBLE_LINE,
                            s -> s.without("ground.lay-far#3"))
                    .keptBy(
                            "the three straddle 1200 m",
                            PILOT_ON_DOUBLE_LINE,
                            s -> s.instead("ground.lay-far#3", new Lay(Item.DETONATOR, Road.ADJACENT, ahead(s, 1190)))),
            Probe.of("protected-to-back", Severity.CRITICAL, "SR 6.02.04(20)")
                    .brokenBy(
                            "the train is backed before the pair is down",
                            BACKING,
                            s -> s.moving("ground.signal-back", "ground.lay-near-backing"))
                    .keptBy("it is backed after a pause", BACKING, s -> s.modelAfter(120, "ground.signal-back")),
            Probe.of("protection-left-down", Severity.CRITICAL, "GR 6.03(1)(i)(b)")
                    .brokenBy(
                            "the single one is picked up on the way to consult",
                            FAILED,
                            s -> s.after("ground.lay-far#3", lift(-600)))
                    .keptBy(
                            "a fourth is laid and picked up",
                            FAILED,
                            s -> s.after("ground.lay-far#3", lay(-1230), lift(-1230))),
            Probe.of("one-for-the-train-in-sight", Severity.CRITICAL, "GR 6.03(1)(i)(h)")
                    .brokenBy("the Guard relies on the hand signal", EARLY_TRAIN, s -> s.without("ground.lay-at-once"))
                    .keptBy(
                            "it is laid within half a minute",
                            EARLY_TRAIN,
                            s -> s.modelAfter(20, "ground.lay-at-once")),
            Probe.of("danger-shown-to-the-train", Severity.MAJOR, "GR 6.03(1)(i)(h)")
                    .brokenBy(
                            "the Loco Pilot lowers the signal once the detonators are down",
                            PILOT,
                            s -> s.after("ground.lay-far#3", off(Task.SHOW_DANGER)))
                    .keptBy(
                            "it is raised again before the train comes",
                            PILOT,
                            s -> s.after("ground.lay-far#3", off(Task.SHOW_DANGER), on(Task.SHOW_DANGER))),
            Probe.of("keyman-posted", Severity.MINOR, "GR 6.03(1)(i)(d)")
                    .brokenBy(
                            "the Guard lets the Keyman go, and comes back in person",
                            KEYMAN,
                            s -> s.without("ground.post-keyman").after("ground.report", new Walk(-1200)))
                    .keptBy(
                            "the Keyman is posted after the report",
                            KEYMAN,
                            s -> s.moving("ground.report", "ground.lay-far#3")),
            Probe.of("returns-for-the-cause", Severity.MAJOR, "GR 6.03(1)(i)(d)")
                    .brokenBy("the Guard stays at the detonators", FAILED, s -> s.without("ground.consult"))
                    .keptBy("the recall comes first", RECALLED, s -> s.without("ground.consult")),
            Probe.of("detonators-manned", Severity.MAJOR, "GR 6.03(1)(i)(e)")
                    .brokenBy("the Guard stays at the train", FAILED, s -> s.without("ground.stand-at-detonators"))
                    .keptBy(
                            "the Guard stands 45 m from them",
                            FAILED,
                            s -> s.instead("ground.stand-at-detonators", new Walk(-1155))),
            Probe.of("near-one-picked-up", Severity.MAJOR, "GR 6.03(1)(i)(f)")
                    .brokenBy("the single one is left down", RECALLED, s -> s.without("ground.lift-near"))
                    .keptBy(
                            "it is fetched after the flag is taken in",
                            RECALLED,
                            s -> s.moving("ground.lift-near", "ground.take-in-flag")),
            Probe.of("three-left-down", Severity.MAJOR, "GR 6.03(1)(i)(f)")
                    .brokenBy("one of the three is picked up", RECALLED, s -> s.before("ground.lift-near", lift(-1200)))
                    .keptBy(
                            "one is picked up and laid again",
                            RECALLED,
                            s -> s.before("ground.lift-near", lift(-1200), lay(-1200))),
            Probe.of("warnings-taken-in", Severity.MINOR, "SR 6.03.01(f)")
                    .brokenBy("the train starts with the red flag out", RECALLED, s -> s.without("ground.take-in-flag"))
                    .keptBy(
                            "the flag is taken in last",
                            RECALLED,
                            s -> s.moving("ground.take-in-flag", "ground.flasher-off")),
            Probe.of("guard-recalled", Severity.MAJOR, "SR 6.03.01(f)")
                    .brokenBy("the Guard is never recalled", PILOT_RECALLED, s -> s.stoppingAt("ground.whistle-recall"))
                    .keptBy(
                            "the recall is sounded twice",
                            PILOT_RECALLED,
                            s -> s.after("ground.whistle-recall", whistle("C"))),
            Probe.of("starts-on-the-guards-signal", Severity.CRITICAL, "SR 6.03.01(f)")
                    .brokenBy(
                            "the train starts while the Guard is walking in",
                            PILOT_RECALLED,
                            s -> s.after("ground.flasher-off", off(Task.ENGINE_BRAKES), on(Task.START))
                                    .stoppingAt("ground.engine-brakes-off"))
                    .keptBy(
                            "the start is whistled before the Guard is back",
                            PILOT_RECALLED,
                            s -> s.moving("ground.whistle-start", "ground.flasher-off")),
            Probe.of("start-whistled", Severity.MAJOR, "GR 4.50")
                    .brokenBy("the train starts in silence", PILOT_RECALLED, s -> s.without("ground.whistle-start"))
                    .keptBy("the code is sounded twice", PILOT_RECALLED, s -> s.before("ground.start", whistle("LS"))),
            Probe.of("backed-only-if-unavoidable", Severity.CRITICAL, "SR 6.02.04(20)")
                    .brokenBy(
                            "a failed train is signalled back",
                            CUT_OFF,
                            s -> s.after("ground.lay-far-cut-off#2", on(Task.SIGNAL_BACK)))
                    .keptBy("a train on a slipping bank is", BACKING, s -> s),
            Probe.of("backed-only-with-leave", Severity.CRITICAL, "SR 4.12/2(a)")
                    .brokenBy(
                            "a failed train is signalled back",
                            FAILED,
                            s -> s.after("ground.consult", on(Task.SIGNAL_BACK)))
                    .keptBy("a stalled one is, at its Loco Pilot's asking", PUSHED_BACK, s -> s),
            Probe.of("no-green-for-a-train-in-doubt", Severity.CRITICAL, "SR 6.03.01(f)")
                    .brokenBy(
                            "the green signal is given after a jerk",
                            JERK_CLEAR,
                            s -> s.after("ground.wave-red", on(Task.SIGNAL_START)))
                    .keptBy("it is given to a failed train whose Guard has been recalled", RECALLED, s -> s),
            Probe.of("train-backed", Severity.MAJOR, "SR 6.02.04(20)")
                    .brokenBy("the train is left on the slipping bank", BACKING, s -> s.without("ground.signal-back"))
                    .keptBy(
                            "the Guard walks in before signalling",
                            BACKING,
                            s -> s.before("ground.signal-back", new Walk(-100))),
            Probe.of("signal-called-for", Severity.MAJOR, "SR 6.03.01(f)")
                    .brokenBy(
                            "the green signal is given to a dead engine",
                            FAILED,
                            s -> s.after("ground.consult", on(Task.SIGNAL_START)))
                    .keptBy("it is given after the recall", RECALLED, s -> s),
            Probe.of("train-restarted", Severity.MAJOR, "SR 6.03.01(f)")
                    .brokenBy("the green signal is never given", RECALLED, s -> s.without("ground.signal-start"))
                    .keptBy("it is given after ten minutes", RECALLED, s -> s.modelAfter(600, "ground.signal-start")));

    private DetonatorProbes() {}
}
