package in.lineclear.rules;

import static in.lineclear.rules.GroundDuties.DERAILED;
import static in.lineclear.rules.GroundDuties.FAILED;
import static in.lineclear.rules.GroundDuties.FAILED_AT_NIGHT;
import static in.lineclear.rules.GroundDuties.HELD;
import static in.lineclear.rules.GroundDuties.JERK_CLEAR;
import static in.lineclear.rules.GroundDuties.JERK_FOUL;
import static in.lineclear.rules.GroundDuties.PILOT;
import static in.lineclear.rules.GroundDuties.PILOT_RECALLED;
import static in.lineclear.rules.GroundDuties.PILOT_SURPRISED;
import static in.lineclear.rules.GroundDuties.ahead;
import static in.lineclear.rules.GroundDuties.off;
import static in.lineclear.rules.GroundDuties.on;
import static in.lineclear.rules.GroundDuties.whistle;

import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Task;
import java.util.List;

/** The first warnings of a disabled train, and the other line. */
final class GroundWarningProbes {
    static final List<Probe> ALL = List.of(
            Probe.of("whistle-answered", Severity.MAJOR, "SR 6.03.01(b)")
                    .brokenBy("the whistle is not answered", FAILED, s -> s.without("ground.wave-red"))
                    .keptBy(
                            "it is answered last of the warnings",
                            FAILED,
                            s -> s.moving("ground.wave-red", "ground.red-flag")),
            Probe.of("danger-shown", Severity.MAJOR, "GR 6.03(1)")
                    .brokenBy(
                            "danger is first shown after seven minutes",
                            FAILED,
                            s -> s.after("ground.red-flag", 420, on(Task.SHOW_DANGER))
                                    .without("ground.show-danger"))
                    .keptBy(
                            "it is shown after four",
                            FAILED,
                            s -> s.after("ground.red-flag", 180, on(Task.SHOW_DANGER))
                                    .without("ground.show-danger")),
            Probe.of("tail-checked", Severity.MAJOR, "GR 6.03(1)")
                    .brokenBy(
                            "the tail board is checked only on coming back",
                            FAILED,
                            s -> s.moving("ground.check-tail", "ground.consult"))
                    .keptBy(
                            "it is checked before leaving",
                            FAILED,
                            s -> s.moving("ground.check-tail", "ground.red-flag")),
            Probe.of("rear-flasher-on", Severity.MINOR, "GR 6.03(1)")
                    .brokenBy("the rear flasher stays off", FAILED, s -> s.without("ground.rear-flasher"))
                    .keptBy("a held train needs none", HELD, s -> s),
            Probe.of("van-marked", Severity.MINOR, "SR 6.03.01(b)")
                    .brokenBy(
                            "a flag is used by night",
                            FAILED_AT_NIGHT,
                            s -> s.instead("ground.side-lamp", on(Task.RED_FLAG)))
                    .keptBy(
                            "the flag is added to the lamp",
                            FAILED_AT_NIGHT,
                            s -> s.after("ground.side-lamp", on(Task.RED_FLAG))),
            Probe.of("flasher-on", Severity.CRITICAL, "GR 6.03(1)")
                    .brokenBy("the flasher stays off", PILOT, s -> s.without("ground.flasher"))
                    .keptBy(
                            "it follows the whistle",
                            PILOT,
                            s -> s.moving("ground.flasher", "ground.whistle-cannot-proceed")),
            Probe.of("head-light-dimmed", Severity.MINOR, "GR 6.03(1)(i)(g)")
                    .brokenBy("the head light stays full on", PILOT, s -> s.without("ground.dim-head-light"))
                    .keptBy(
                            "it is switched off, as the subsidiary rule says",
                            PILOT,
                            s -> s.instead("ground.dim-head-light", on(Task.HEAD_LIGHT_OFF))),
            Probe.of("guard-apprised", Severity.CRITICAL, "SR 6.03.01(a)")
                    .brokenBy(
                            "three short blasts are sounded for four",
                            PILOT,
                            s -> s.instead("ground.whistle-cannot-proceed", whistle("SSS")))
                    .keptBy(
                            "the four are repeated",
                            PILOT,
                            s -> s.after("ground.whistle-cannot-proceed", whistle("SSSS"))),
            Probe.of("guard-acknowledged", Severity.MINOR, "SR 6.03.01(b)")
                    .brokenBy(
                            "the Guard's signal is not acknowledged",
                            PILOT,
                            s -> s.without("ground.whistle-acknowledge"))
                    .keptBy(
                            "it is acknowledged a little later",
                            PILOT,
                            s -> s.moving("ground.whistle-acknowledge", "ground.engine-brakes")),
            Probe.of("danger-whistled", Severity.CRITICAL, "SR 6.03.01(c)")
                    .brokenBy(
                            "the danger code is not sounded", PILOT_SURPRISED, s -> s.without("ground.whistle-danger"))
                    .keptBy(
                            "it follows the hand signal",
                            PILOT_SURPRISED,
                            s -> s.moving("ground.whistle-danger", "ground.show-danger-to-train")),
            Probe.of("whistle-called-for", Severity.MAJOR, "SR 4.50/1")
                    .brokenBy(
                            "the recall is sounded while the engine is dead",
                            PILOT,
                            s -> s.after("ground.engine-brakes", whistle("C")))
                    .keptBy(
                            "the Guard is called to the engine",
                            PILOT,
                            s -> s.after("ground.engine-brakes", whistle("LLSS"))),
            Probe.of("engine-braked", Severity.MAJOR, "SR 6.04.02(d)")
                    .brokenBy("the engine is left with no hand brake", PILOT, s -> s.without("ground.engine-brakes"))
                    .keptBy("the duty is over within 15 minutes", PILOT_SURPRISED, s -> s),
            Probe.of("warnings-kept-up", Severity.MAJOR, "SR 6.03.01(d)")
                    .brokenBy(
                            "the flasher is switched off before the engine runs",
                            PILOT,
                            s -> s.after("ground.engine-brakes", off(Task.FLASHER)))
                    .keptBy(
                            "it is switched off before the recall is sounded",
                            PILOT_RECALLED,
                            s -> s.moving("ground.flasher-off", "ground.lift-near")),
            Probe.of("station-told", Severity.MAJOR, "SR 6.05.01")
                    .brokenBy("no report is made", FAILED, s -> s.without("ground.report"))
                    .keptBy("it is made before going back", FAILED, s -> s.moving("ground.report", "ground.red-flag")),
            Probe.of("adjacent-line-first", Severity.CRITICAL, "GR 6.03(1)(ii)(a)")
                    .brokenBy(
                            "the Guard walks back before going ahead",
                            DERAILED,
                            s -> s.after("ground.send-back", new Walk(-100)))
                    .keptBy(
                            "the Guard steps just behind the van",
                            DERAILED,
                            s -> s.after("ground.send-back", new Walk(-20))),
            Probe.of("competent-person-sent-back", Severity.MAJOR, "GR 6.03(1)(ii)(a)")
                    .brokenBy("the Assistant Guard is kept at the train", DERAILED, s -> s.without("ground.send-back"))
                    .keptBy(
                            "the Assistant Guard is sent first of all",
                            DERAILED,
                            s -> s.moving("ground.send-back", "ground.wave-red")),
            Probe.of("front-confirmed", Severity.MAJOR, "GR 6.03(1)(ii)(b)")
                    .brokenBy("the Loco Pilot is not asked", JERK_CLEAR, s -> s.without("ground.ask-about-front"))
                    .keptBy(
                            "the Loco Pilot is asked first",
                            JERK_CLEAR,
                            s -> s.moving("ground.ask-about-front", "ground.wave-red")),
            Probe.of("train-inspected", Severity.MAJOR, "GR 6.03(1)(ii)(b)")
                    .brokenBy(
                            "the Guard goes ahead without looking at the train",
                            JERK_FOUL,
                            s -> s.without("ground.inspect"))
                    .keptBy(
                            "the train is looked at twice",
                            JERK_FOUL,
                            s -> s.after("ground.inspect", on(Task.INSPECT))),
            Probe.of("consults-before-going-back", Severity.MINOR, "GR 6.03(1)(ii)(b)")
                    .brokenBy(
                            "the Guard turns back without a word",
                            JERK_CLEAR,
                            s -> s.without("ground.consult-before-going"))
                    .keptBy("with the line fouled, none is owed", JERK_FOUL, s -> s),
            Probe.of("goes-ahead-to-assist", Severity.MAJOR, "GR 6.03(1)(ii)(b)")
                    .brokenBy(
                            "the Guard leaves a fouled line to the engine crew",
                            JERK_FOUL,
                            s -> s.without("ground.go-ahead"))
                    .keptBy(
                            "the Guard goes as far as the first detonator",
                            JERK_FOUL,
                            s -> s.instead("ground.go-ahead", new Walk(ahead(s, 600)))),
            Probe.of("ground-job-done", Severity.MAJOR, "GR 6.03")
                    .brokenBy(
                            "the duty is handed over with the train still held",
                            HELD,
                            s -> s.stoppingAt("ground.lift-near").after("ground.lay-far#3", new HandOver()))
                    .keptBy("it is seen through", HELD, s -> s),
            Probe.of("protection-held", Severity.CRITICAL, "GR 6.03")
                    .brokenBy(
                            "a train runs into the unprotected rear",
                            FAILED,
                            s -> s.stoppingAt("ground.lay-near"),
                            "rear-protected")
                    .keptBy("the train is stopped by the detonators", FAILED, s -> s));

    private GroundWarningProbes() {}
}
