package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.AlarmProbes.arrange;
import static in.lineclear.rules.AlarmProbes.doubleLine;
import static in.lineclear.rules.AlarmProbes.first;
import static in.lineclear.rules.AlarmProbes.heading;
import static in.lineclear.rules.AlarmProbes.points;
import static in.lineclear.rules.CautionProbes.number;
import static in.lineclear.rules.CautionProbes.say;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** BWM 3.5(b), 3.6 and 3.7, and GR 6.11. */
final class RunawayProbes {
    /** Wagons with lives aboard get away from the station on a single line. */
    static final Supplier<Script> AWAY = () -> runaway(doubleLine().negate(), "tell-runaway");

    /** They come to a stand in the section, and an engine is to fetch them. */
    static final Supplier<Script> STRANDED = () -> runaway(any -> true, "start-relief");

    /** Wagons with lives aboard are coming in the Up direction. A train stands on the first loop. */
    static final Supplier<Script> LIVES = () -> runaway(
            heading(Direction.UP)
                    .and(doubleLine().negate())
                    .and(has(TrainKind.GOODS))
                    .and(scenario -> scenario.job().size() == 1),
            "arrange-sand");

    /** Empty wagons are coming in the Up direction, and the station on the far side offers a train. */
    static final Supplier<Script> EMPTY = () -> runaway(heading(Direction.UP), "arrange-sand", "refuse");

    /** A train from the far side is already in its section when the warning comes. */
    static final Supplier<Script> MEETING = () -> runaway(any -> true, "warn-of-the-runaway");

    private static final String WARN = "warn-of-the-runaway";
    private static final String RING = "running-away";
    private static final String ABOARD = "tell-runaway";
    private static final String CONTROL = "tell-runaway-control";
    private static final String SAND = "arrange-sand";
    private static final String POINTS = "set-points";
    private static final String IN = "check-complete";
    private static final String REMOVED = "obstruction-removed";

    static final List<Probe> ALL = List.of(
            Probe.of("runaway-signalled", CRITICAL, "BWM 3.6(a)")
                    .brokenBy("it is rung after three minutes", AWAY, s -> s.modelAfter(180, RING))
                    .keptBy("the words come before the bell", AWAY, s -> first(s, RING, s.action(ABOARD))),
            Probe.of("those-aboard-told", CRITICAL, "BWM 3.6(e)")
                    .brokenBy(
                            "the bell is all that the neighbour hears",
                            AWAY,
                            s -> s.without(ABOARD).modelAfter(0, "ask-controller"))
                    .keptBy("the Controller is told first", AWAY, s -> s.moving(ABOARD, CONTROL)),
            Probe.of("runaway-reported", MINOR, "GR 6.11")
                    .brokenBy("the Controller is not told", AWAY, s -> s.without(CONTROL))
                    .keptBy("he is told straight after the bell", AWAY, s -> s.moving(CONTROL, RING)),
            Probe.of("runaway-line-closed", CRITICAL, "BWM 3.6(c)")
                    .brokenBy(
                            "a train is told to start after them",
                            AWAY,
                            s -> s.after(CONTROL, 420, s.action("start")).modelFrom("acknowledge"))
                    .keptBy(
                            "the Controller's permission is had in readiness",
                            AWAY,
                            s -> s.after(CONTROL, 420, s.action("ask-controller"))
                                    .modelFrom("acknowledge")),
            Probe.of("no-train-towards-the-runaway", CRITICAL, "BWM 3.5(b)")
                    .brokenBy("the train from the far side is accepted", EMPTY, s -> first(s, "refuse", acceptance(s)))
                    .keptBy(
                            "it is accepted as soon as they are at a stand",
                            EMPTY,
                            s -> first(s, REMOVED, acceptance(s))),
            Probe.of("refused-for-the-runaway", MINOR, "BWM 3.2(a)")
                    .brokenBy("the caller is left for six minutes", EMPTY, s -> s.modelAfter(360, "refuse"))
                    .keptBy("the caller is left for two", EMPTY, s -> s.modelAfter(120, "refuse")),
            Probe.of("approaching-crew-warned", MAJOR, "BWM 3.5(b)")
                    .brokenBy("the train waits at the Home, and is told nothing", MEETING, s -> s.without(WARN))
                    .keptBy(
                            "somebody goes out to its crew",
                            MEETING,
                            s -> s.instead(WARN, order(Order.BRIEF, s.train(WARN)))
                                    .modelFrom(IN)),
            Probe.of("runaway-stopped-or-passed-on", CRITICAL, "BWM 3.5(b)")
                    .brokenBy("nothing is done for six minutes", LIVES, s -> s.modelAfter(360, SAND))
                    .keptBy("the points are set first", LIVES, s -> s.moving(SAND, POINTS)),
            Probe.of("runaway-given-a-free-road", CRITICAL, "BWM 3.5(b)")
                    .brokenBy(
                            "they are turned on to the standing train",
                            LIVES,
                            s -> s.instead(POINTS, points(s, 11, true)).modelAfter(0, IN))
                    .keptBy(
                            "the wrong loop is set, and put right in time",
                            LIVES,
                            s -> s.before(POINTS, points(s, 11, true), points(s, 11, false))),
            Probe.of("runaway-turned-aside", MAJOR, "BWM 3.5(b)")
                    .brokenBy(
                            "the main line is left set",
                            LIVES,
                            s -> s.without(POINTS).modelAfter(0, IN))
                    .keptBy("the loop is set five minutes later", LIVES, s -> s.modelAfter(300, POINTS)),
            Probe.of("no-dead-end-for-people", CRITICAL, "BWM 3.5(e)")
                    .brokenBy(
                            "the loop leads on to the siding",
                            LIVES,
                            s -> s.after(POINTS, points(s, 16, true)).modelAfter(0, IN))
                    .keptBy(
                            "empty wagons are turned into it",
                            EMPTY,
                            s -> s.instead(POINTS, points(s, 13, true), points(s, 16, true))
                                    .modelFrom(REMOVED)),
            Probe.of("nobody-derailed", CRITICAL, "SR 6.11.01")
                    .brokenBy(
                            "a derailer is put down as well",
                            LIVES,
                            s -> s.after(POINTS, arrange(Measure.DERAILER, s.other()))
                                    .modelFrom(IN))
                    .keptBy(
                            "empty wagons are derailed",
                            EMPTY,
                            s -> first(s, POINTS, arrange(Measure.DERAILER, ((Arrange) s.action(SAND)).to()))),
            Probe.of("runaway-not-called-off", CRITICAL, "BWM 3.6(f)")
                    .brokenBy(
                            "a kilometre is guessed",
                            AWAY,
                            s -> s.after(
                                            ABOARD,
                                            say(
                                                    Means.BLOCK_PHONE,
                                                    s.other(),
                                                    Message.OBSTRUCTED,
                                                    Fields.BLANK.with(Field.FROM_KM, "100.5")))
                                    .modelFrom(CONTROL),
                            "obstruction-described",
                            "job-done")
                    .keptBy("the place is passed on once word has come from the line", STRANDED, s -> s),
            Probe.of("runaway-accounted-for", MAJOR, "BWM 3.6(f)")
                    .brokenBy("the neighbour is left waiting", LIVES, s -> s.stoppingAt(REMOVED))
                    .keptBy(
                            "it is told by telephone before the bell",
                            LIVES,
                            s -> first(
                                    s,
                                    REMOVED,
                                    say(Means.BLOCK_PHONE, s.other(), Message.RUNAWAY_STOPPED, Fields.BLANK))),
            Probe.of("relief-waits-for-the-runaway", CRITICAL, "BWM 3.6(d)")
                    .brokenBy(
                            "the engine goes five minutes too soon",
                            STRANDED,
                            s -> s.early("suspend-block", 460).modelFrom("relief-left"))
                    .keptBy(
                            "its papers are made ready while the time runs",
                            STRANDED,
                            s -> s.early("suspend-block", 160).modelFrom("relief-left")));

    private RunawayProbes() {}

    private static Script runaway(Predicate<Scenario> wanted, String... steps) {
        return Script.of("runaway", wanted, steps);
    }

    /** Line Clear for the train from the far side, with the first number of the sheet. */
    private static Action acceptance(Script s) {
        return with(s.action("give-line-clear#2"), Field.PRIVATE_NUMBER, number(s, "give-line-clear"));
    }
}
