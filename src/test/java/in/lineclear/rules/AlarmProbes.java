package in.lineclear.rules;

import static in.lineclear.rules.CautionProbes.by;
import static in.lineclear.rules.CautionProbes.say;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** BWM 3.1 and 3.2, and alarms that are false or wrongly worded. */
final class AlarmProbes {
    /** The neighbour rings wrongly once, in asking for Line Clear. */
    static final Supplier<Script> SLIP = () -> errors("signal-in-error", "turn-line-clear");

    /** The neighbour rings wrongly every time. */
    static final Supplier<Script> FAULTY = () -> errors("tell-suspend-instrument", "give-by-telephone");

    /** Train Out is answered with five beats. */
    static final Supplier<Script> TOKEN = () -> errors("arrange-token-checked");

    /** The station knows of a danger when Line Clear is asked. */
    static final Supplier<Script> ASKED = () -> danger("refuse-by-bell");

    /** It learns of one after giving Line Clear, and before the train has left. */
    static final Supplier<Script> IN_TIME = () -> danger("obstruction-danger", "obstruction-removed");

    /** It learns of one when the train is on its way. */
    static final Supplier<Script> COMING = () -> danger("arrange-protect-site");

    /** The station that holds Line Clear hears six beats, before its train has left or after. */
    static final Supplier<Script> WARNED = () -> danger("cancel-for-danger");

    static final Supplier<Script> GONE = () -> danger("tell-too-late");

    /** Every means fails as the train leaves, so that Obstruction Danger is not heard. */
    private static final Supplier<Script> UNANSWERED = () -> Script.sample("danger-and-a-dead-bell");

    private static final String SUSPEND = "tell-suspend-instrument";
    private static final String REFUSE = "refuse-by-bell";
    private static final String RECORD = "write-line-clear-refused";
    private static final String REMOVED = "obstruction-removed";
    private static final String PROTECT = "arrange-protect-site";
    private static final String LATE = "tell-too-late";

    static final List<Probe> ALL = List.of(
            Probe.of("alarm-called-for", MAJOR, "GR 6.07(1)")
                    .brokenBy(
                            "the Controller hears of a suspension after one slip",
                            SLIP,
                            s -> first(s, "signal-in-error", tell(Railway.CONTROL, Message.SUSPEND_INSTRUMENT)))
                    .keptBy(
                            "the Controller also hears of a true suspension",
                            FAULTY,
                            s -> s.after(SUSPEND, tell(Railway.CONTROL, Message.SUSPEND_INSTRUMENT))),
            Probe.of("alarm-true", MAJOR, "GR 6.07(1)")
                    .brokenBy("the train that has left is not named", GONE, s -> s.writing(LATE, Field.TRAIN, ""))
                    .keptBy("the true message is given twice", GONE, s -> s.after(LATE, s.action(LATE))),
            Probe.of("measure-called-for", MINOR, "SR 4.02/1")
                    .brokenBy(
                            "sand is spread when nothing is loose",
                            ASKED,
                            s -> s.after(RECORD, arrange(Measure.SAND, s.other())))
                    .keptBy(
                            "the place is protected though no train is coming",
                            ASKED,
                            s -> s.after(RECORD, arrange(Measure.PROTECT_SITE, s.other()))),
            Probe.of("error-signalled", MAJOR, "BWM 3.1(a)")
                    .brokenBy(
                            "the instrument is given up at the first slip",
                            SLIP,
                            s -> first(
                                    s,
                                    "signal-in-error",
                                    say(Means.BLOCK_PHONE, s.other(), Message.SUSPEND_INSTRUMENT, Fields.BLANK)),
                            "alarm-called-for")
                    .keptBy(
                            "five is rung after half a minute's thought",
                            SLIP,
                            s -> s.modelAfter(30, "signal-in-error")),
            Probe.of("instrument-suspended", MAJOR, "BWM 3.1(b)")
                    .brokenBy("the second slip is let pass", FAULTY, s -> s.stoppingAt(SUSPEND))
                    .keptBy(
                            "the word goes by the station telephone",
                            FAULTY,
                            s -> s.instead(SUSPEND, by(Means.STATION_PHONE, s.action(SUSPEND)))),
            Probe.of("token-checked", MAJOR, "BWM 3.1(c)")
                    .brokenBy("Train Out is rung again without a look", TOKEN, s -> s.without("arrange-token-checked"))
                    .keptBy(
                            "the token is tried in the instrument again",
                            TOKEN,
                            s -> s.instead("arrange-token-checked", s.action("restore-token"))),
            Probe.of("train-out-repeated", MAJOR, "BWM 3.1(c)")
                    .brokenBy("the token is checked and nothing more", TOKEN, s -> s.without("train-out-again"))
                    .keptBy(
                            "the arrival is entered first",
                            TOKEN,
                            s -> first(s, "train-out-again", s.action("write-arrival"))),
            Probe.of("kept-from-the-danger", CRITICAL, "BWM 3.2(b)")
                    .brokenBy(
                            "Line Clear is given towards it", ASKED, s -> first(s, REFUSE, s.action("give-line-clear")))
                    .keptBy(
                            "the points are set while the train waits",
                            WARNED,
                            s -> first(s, "write-line-clear", s.action("set-points"))),
            Probe.of("refusal-signalled", MAJOR, "BWM 3.2(a)")
                    .brokenBy(
                            "the refusal is only spoken",
                            ASKED,
                            s -> s.instead(REFUSE, refusal(s)).modelAfter(0, REMOVED))
                    .keptBy("it is spoken and then rung", ASKED, s -> s.before(REFUSE, refusal(s))),
            Probe.of("refusal-recorded", MINOR, "BWM 3.2(a)")
                    .brokenBy("the refusal is not entered", ASKED, s -> s.without(RECORD))
                    .keptBy("it is entered once the line is free", ASKED, s -> s.moving(RECORD, REMOVED)),
            Probe.of("danger-signalled", CRITICAL, "BWM 3.2(b)")
                    .brokenBy("six is rung after three minutes", IN_TIME, s -> s.modelAfter(180, "obstruction-danger"))
                    .keptBy(
                            "the place is protected first",
                            IN_TIME,
                            s -> first(s, "obstruction-danger", arrange(Measure.PROTECT_SITE, s.other()))),
            Probe.of("danger-protected", CRITICAL, "BWM 3.2 Note")
                    .brokenBy("nobody is sent for three minutes", COMING, s -> s.modelAfter(180, PROTECT))
                    .keptBy(
                            "the staff are sent before the bell is rung",
                            COMING,
                            s -> first(s, "obstruction-danger", s.action(PROTECT))),
            Probe.of("unanswered-danger-protected", CRITICAL, "BWM 3.2 Note")
                    .brokenBy("nobody is sent", UNANSWERED, s -> s.stoppingAt(PROTECT))
                    .keptBy("the staff are sent a minute later", UNANSWERED, s -> s.modelAfter(60, PROTECT)),
            Probe.of("removal-signalled", MAJOR, "BWM 3.2(b)")
                    .brokenBy("the neighbour is left waiting", IN_TIME, s -> s.stoppingAt(REMOVED))
                    .keptBy("four is rung a minute later", IN_TIME, s -> s.modelAfter(60, REMOVED)),
            Probe.of("cancelled-for-danger", MAJOR, "BWM 3.2(b)")
                    .brokenBy(
                            "the train goes on the old Line Clear",
                            WARNED,
                            s -> s.without(
                                    "cancel-for-danger",
                                    "call-attention#2",
                                    "ask-line-clear#2",
                                    "repeat-number#2",
                                    "is-line-clear#2",
                                    "write-line-clear#2"),
                            "bell-in-turn",
                            "kept-from-the-danger")
                    .keptBy(
                            "the register is written up first",
                            WARNED,
                            s -> first(s, "cancel-for-danger", s.action("write-line-clear"))),
            Probe.of("too-late-told", CRITICAL, "BWM 3.2 Note")
                    .brokenBy("the neighbour is told after three minutes", GONE, s -> s.modelAfter(180, LATE))
                    .keptBy("the departure is entered first", GONE, s -> s.moving(LATE, "write-departure")));

    private AlarmProbes() {}

    /** These are done when the step falls due, and the model takes over from there. */
    static Script first(Script s, String step, Action... actions) {
        return s.before(step, actions).modelFrom(step);
    }

    /** A message with no particulars, on the control telephone. */
    static Action tell(String to, Message message) {
        return say(Means.CONTROL_PHONE, to, message, Fields.BLANK);
    }

    static Action arrange(Measure measure, String towards) {
        return new Arrange(measure, true, towards);
    }

    static Predicate<Scenario> doubleLine() {
        return scenario -> scenario.start().layout().isDoubleLine();
    }

    static Predicate<Scenario> fitted(Equipment equipment) {
        return scenario -> scenario.start().layout().equipment().contains(equipment);
    }

    /** The first train of the job runs this way. */
    static Predicate<Scenario> heading(Direction way) {
        return scenario -> scenario.start().train(scenario.job().get(0).train()).facing() == way;
    }

    /** Points of the trainee's station, by their number. */
    static Action points(Script s, int number, boolean reversed) {
        return new SetPoints(s.scenario().post() + "." + number, reversed);
    }

    private static Action refusal(Script s) {
        return say(Means.BLOCK_PHONE, s.other(), Message.REFUSE_LINE_CLEAR, Fields.BLANK);
    }

    private static Script errors(String... steps) {
        return Script.of("signal-given-in-error", any -> true, steps);
    }

    private static Script danger(String... steps) {
        return Script.of("obstruction-danger", any -> true, steps);
    }
}
