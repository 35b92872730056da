package in.lineclear.rules;

import static in.lineclear.rules.GroundDuties.DIVIDED;
import static in.lineclear.rules.GroundDuties.DIVIDED_AT_NIGHT;
import static in.lineclear.rules.GroundDuties.DIVIDED_ON_AN_EASY_GRADIENT;
import static in.lineclear.rules.GroundDuties.PASSENGER_STALLED;
import static in.lineclear.rules.GroundDuties.PUSHED_BACK;
import static in.lineclear.rules.GroundDuties.off;
import static in.lineclear.rules.GroundDuties.on;
import static in.lineclear.rules.GroundDuties.permit;
import static in.lineclear.rules.GroundDuties.scene;

import in.lineclear.railway.Field;
import in.lineclear.railway.Term;
import in.lineclear.railway.ground.Deed.PinDown;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Task;
import java.util.List;

/** A train that has stalled on a gradient. */
final class GradientProbes {
    static final List<Probe> ALL = List.of(
            Probe.of("standing-train-secured", Severity.CRITICAL, "SR 6.04.02(d)")
                    .brokenBy(
                            "the uphill end of a passenger train is wedged",
                            PASSENGER_STALLED,
                            s -> s.without("ground.wedges").after("ground.consult", on(Task.WEDGE_FRONT)))
                    .keptBy(
                            "the rear is wedged after protecting",
                            PASSENGER_STALLED,
                            s -> s.moving("ground.wedges", "ground.consult")),
            Probe.of("portion-secured", Severity.CRITICAL, "GR 6.09(2)")
                    .brokenBy(
                            "wagons are pinned down, but the van's brake is off",
                            DIVIDED_ON_AN_EASY_GRADIENT,
                            s -> s.instead("ground.van-brake-to-divide", new PinDown(5)))
                    .keptBy("on 1 in 200 the van's brake is enough", DIVIDED_ON_AN_EASY_GRADIENT, s -> s),
            Probe.of("brakes-kept-on", Severity.CRITICAL, "SR 6.04.02(d)")
                    .brokenBy(
                            "the van's brake is released on the recall, before the pressure is back",
                            PUSHED_BACK,
                            s -> s.moving("ground.van-brake-off", "ground.lift-near"))
                    .keptBy(
                            "it is released first once the pressure is back",
                            PUSHED_BACK,
                            s -> s.before("ground.unpin", off(Task.VAN_BRAKE)).without("ground.van-brake-off")),
            Probe.of("passenger-train-kept-whole", Severity.CRITICAL, "SR 4.48/1")
                    .brokenBy(
                            "an express is divided",
                            PASSENGER_STALLED,
                            s -> s.after("ground.consult", on(Task.READ_NUMBER), permit(s))
                                    .modelFrom("ground.report"))
                    .keptBy("a goods train is", DIVIDED, s -> s),
            Probe.of("permit-given", Severity.MAJOR, "GR 6.09(3)")
                    .brokenBy(
                            "the permit is never written",
                            DIVIDED,
                            s -> s.stoppingAt("ground.write-permit"),
                            "station-told",
                            "returns-for-the-cause")
                    .keptBy(
                            "it sends the engine on, not back",
                            DIVIDED,
                            s -> s.writing("ground.write-permit", Field.THEN, Term.PROCEED)),
            Probe.of("permit-filled-in", Severity.MAJOR, "GR 6.09(3)")
                    .brokenBy(
                            "it names the station in rear",
                            DIVIDED,
                            s -> s.writing(
                                    "ground.write-permit",
                                    Field.TO,
                                    scene(s).stretch().rear()))
                    .keptBy(
                            "it gives the kilometre of the front of the portion",
                            DIVIDED,
                            s -> s.writing(
                                    "ground.write-permit",
                                    Field.AT_KM,
                                    scene(s).kilometreOf(scene(s).load().split()) / 1000.0)),
            Probe.of("last-vehicle-on-the-permit", Severity.MAJOR, "GR 6.09(6)")
                    .brokenBy(
                            "the number is cut short",
                            DIVIDED,
                            s -> s.writing(
                                    "ground.write-permit",
                                    Field.LAST_VEHICLE,
                                    scene(s).load().numberAtTheSplit() % 1000))
                    .keptBy(
                            "it is read before the brakes are pinned",
                            DIVIDED,
                            s -> s.moving("ground.read-number", "ground.lay-far#3")),
            Probe.of("token-stays-with-the-portion", Severity.CRITICAL, "GR 6.09(4)")
                    .brokenBy("the engine takes the token", DIVIDED, s -> s.without("ground.take-token"))
                    .keptBy(
                            "it is taken before the number is read",
                            DIVIDED,
                            s -> s.moving("ground.read-number", "ground.take-token")),
            Probe.of("front-portion-unmarked", Severity.CRITICAL, "GR 6.09(6)")
                    .brokenBy(
                            "the front half is given a tail board",
                            DIVIDED,
                            s -> s.after("ground.read-number", on(Task.MARK_FRONT_PORTION)))
                    .keptBy(
                            "the tail board of the rear half is checked again",
                            DIVIDED,
                            s -> s.after("ground.pin-down", on(Task.CHECK_TAIL))),
            Probe.of("portion-protected-in-front", Severity.CRITICAL, "GR 6.09(5)")
                    .brokenBy(
                            "by night the front is left unprotected",
                            DIVIDED_AT_NIGHT,
                            s -> s.without(
                                    "ground.lay-near#2", "ground.lay-far#4", "ground.lay-far#5", "ground.lay-far#6"))
                    .keptBy("by day it need not be protected", DIVIDED, s -> s),
            Probe.of("red-light-on-the-portion", Severity.MAJOR, "GR 6.09(5)")
                    .brokenBy("by night no red light is shown", DIVIDED_AT_NIGHT, s -> s.without("ground.red-light"))
                    .keptBy(
                            "by day one does no harm",
                            DIVIDED,
                            s -> s.after("ground.write-permit", on(Task.RED_LIGHT))),
            Probe.of("red-light-kept", Severity.MAJOR, "GR 6.09(5)")
                    .brokenBy(
                            "it is taken off again",
                            DIVIDED_AT_NIGHT,
                            s -> s.before("ground.wait-in-rear", off(Task.RED_LIGHT)))
                    .keptBy(
                            "by day it may be",
                            DIVIDED,
                            s -> s.after("ground.write-permit", on(Task.RED_LIGHT), off(Task.RED_LIGHT))),
            Probe.of("waits-in-rear", Severity.MAJOR, "GR 6.09(8)")
                    .brokenBy("the Guard waits where the engine was", DIVIDED, s -> s.without("ground.wait-in-rear"))
                    .keptBy(
                            "the Guard waits at the detonators in rear",
                            DIVIDED,
                            s -> s.instead("ground.wait-in-rear", new Walk(-1200))),
            Probe.of("green-only-at-a-stand", Severity.CRITICAL, "SR 6.04.02(b)")
                    .brokenBy(
                            "green is shown while the train is backing",
                            PUSHED_BACK,
                            s -> s.after("ground.signal-back-for-a-run", on(Task.SIGNAL_START)))
                    .keptBy(
                            "it is shown a minute after the stand",
                            PUSHED_BACK,
                            s -> s.modelAfter(60, "ground.signal-start")));

    private GradientProbes() {}
}
