package in.lineclear.rules;

import static in.lineclear.rules.AlarmProbes.first;
import static in.lineclear.rules.AlarmProbes.fitted;
import static in.lineclear.rules.CautionProbes.stations;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Order;
import java.util.List;
import java.util.function.Supplier;

/** GR 6.10 and its Subsidiary Rules. */
final class FireProbes {
    /** A passenger train ends its run here with a coach on fire. */
    static final Supplier<Script> COACH = () ->
            Script.of("fire", stations(2).and(fitted(Equipment.OVERHEAD_WIRES).negate()), "passengers-first");

    /** The same under overhead wires. */
    static final Supplier<Script> WIRED = () -> Script.of("fire", fitted(Equipment.OVERHEAD_WIRES), "passengers-first");

    /** The overhead equipment burns in the section ahead of a waiting train. */
    static final Supplier<Script> TRACTION = () -> Script.of("fire", any -> true, "tell-fire-traction-power");

    private static final String PASSENGERS = "passengers-first";
    private static final String ISOLATE = "isolate";
    private static final String FIGHT = "fight-fire";
    private static final String BRIGADE = "tell-fire-fire-station";
    private static final String SECURITY = "tell-fire-security";
    private static final String CONTROL = "tell-fire-control";
    private static final String POWER = "tell-fire-traction-power";
    private static final String NEIGHBOUR = "tell-fire";
    private static final String SWITCH_OFF = "tell-switch-off-traction-power";

    static final List<Probe> ALL = List.of(
            Probe.of("passengers-first", CRITICAL, "SR 6.10.02(b)")
                    .brokenBy(
                            "the train is parted with everybody aboard",
                            COACH,
                            s -> first(s, PASSENGERS, s.action(ISOLATE)))
                    .keptBy("the fire station is called first", COACH, s -> first(s, PASSENGERS, s.action(BRIGADE))),
            Probe.of("fire-isolated", CRITICAL, "SR 6.10.02(a)")
                    .brokenBy("44 metres are left", COACH, s -> s.instead(ISOLATE, gap(s, 44)))
                    .keptBy(
                            "45 metres are left once the fire is being fought",
                            COACH,
                            s -> s.after(FIGHT, gap(s, 45)).without(ISOLATE)),
            Probe.of("fire-fought", MAJOR, "SR 6.10.02(a)")
                    .brokenBy("it is left to burn", COACH, s -> s.without(FIGHT))
                    .keptBy("it is fought with water", COACH, s -> s.instead(FIGHT, water(s))),
            Probe.of("fire-brigade-called", MAJOR, "SR 6.10.01(a)")
                    .brokenBy("the fire station is not called", COACH, s -> s.without(BRIGADE))
                    .keptBy("it is called once the gap is made", COACH, s -> s.moving(BRIGADE, ISOLATE)),
            Probe.of("security-told", MINOR, "SR 6.10.01(a)")
                    .brokenBy("Security is not told", COACH, s -> s.without(SECURITY))
                    .keptBy("it is told last", COACH, s -> s.moving(SECURITY, "cut-off")),
            Probe.of("fire-reported", MINOR, "GR 6.07(1)")
                    .brokenBy("the Controller is not told", COACH, s -> s.without(CONTROL))
                    .keptBy("he is told once the fire is being fought", COACH, s -> s.moving(CONTROL, FIGHT)),
            Probe.of("no-water-near-live-wires", CRITICAL, "SR 6.10.05(a)")
                    .brokenBy(
                            "water is used with the power on",
                            WIRED,
                            s -> s.moving(SWITCH_OFF, FIGHT).instead(FIGHT, water(s)))
                    .keptBy("the power is switched off first", WIRED, s -> s.instead(FIGHT, water(s))),
            Probe.of("wires-made-dead", MAJOR, "SR 6.10.05(a)")
                    .brokenBy("the power is left on", WIRED, s -> s.without(SWITCH_OFF))
                    .keptBy(
                            "it is switched off before anybody else is told",
                            WIRED,
                            s -> s.moving(SWITCH_OFF, PASSENGERS)),
            Probe.of("traction-power-told", CRITICAL, "SR 6.10.03(c)")
                    .brokenBy("everybody else is told", TRACTION, s -> s.without(POWER))
                    .keptBy("the neighbour is told first", TRACTION, s -> s.moving(POWER, NEIGHBOUR)),
            Probe.of("neighbour-told-of-fire", CRITICAL, "GR 6.01(1)")
                    .brokenBy("the neighbour is not told", TRACTION, s -> s.without(NEIGHBOUR))
                    .keptBy("it is told last", TRACTION, s -> s.moving(NEIGHBOUR, CONTROL)),
            Probe.of("kept-from-the-fire", CRITICAL, "GR 6.01(1)")
                    .brokenBy(
                            "the train is told to start towards it",
                            TRACTION,
                            s -> s.after(CONTROL, 420, s.action("start")).modelFrom("ask-controller"))
                    .keptBy(
                            "its points are set while it waits",
                            TRACTION,
                            s -> s.after(CONTROL, 420, s.action("set-points")).modelFrom("ask-controller")));

    private FireProbes() {}

    private static Action gap(Script s, int metres) {
        return new GiveOrder(Order.ISOLATE, s.train(ISOLATE), String.valueOf(metres));
    }

    private static Action water(Script s) {
        return order(Order.POUR_WATER, s.train(FIGHT));
    }
}
