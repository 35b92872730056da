package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.in;
import static in.lineclear.drill.Script.normal;
import static in.lineclear.drill.Script.opening;
import static in.lineclear.rules.Probe.bell;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** Starting and receiving trains, the register, and needless work. */
final class StationWorkProbes {
    private static final Supplier<Script> NORMAL = Script::normal;
    private static final Supplier<Script> THROUGH =
            () -> Script.of("normal-single-line", BlockWorkingProbes::isTokenless, "all-right", "start");
    private static final Supplier<Script> TOKENS = () -> normal("give-token", "all-right");

    static final List<Probe> ALL = List.of(
            Probe.of("line-clear-first", MAJOR, "GR 8.01")
                    .brokenBy(
                            "trying the last stop signal first",
                            NORMAL,
                            s -> s.before("ask-controller#2", s.action("clear-last-stop-signal#2")))
                    .keptBy(
                            "taking OFF only the Starter first",
                            THROUGH,
                            s -> s.before("ask-controller#2", s.action("set-points"), s.action("clear-starter#2"))
                                    .modelFrom("ask-controller#2")),
            Probe.of("authority-for-that-train", CRITICAL, "GR 14.08")
                    .brokenBy(
                            "the through train's token goes to the waiting one",
                            TOKENS,
                            s -> s.before(
                                            "give-token",
                                            new GiveToken(
                                                    s.train("ask-line-clear#2"),
                                                    ((GiveToken) s.action("give-token")).to()))
                                    .modelFrom("give-token"))
                    .keptBy(
                            "the token is put back and drawn again",
                            TOKENS,
                            s -> s.after("give-token#2", new RestoreToken(s.other()), s.action("give-token#2"))),
            Probe.of("permission-to-start", MAJOR, "SR 4.35/1(a)")
                    .brokenBy("with the Starter ON", THROUGH, s -> s.before("clear-starter#2", s.action("start")))
                    .keptBy(
                            "with the Starter ON and a T/369(3b) for it",
                            Script::opening,
                            s -> s.instead("clear-starter", passStarter(s))),
            Probe.of("advertised-time", MAJOR, "GR 4.02")
                    .brokenBy("one second early", THROUGH, s -> s.early("clear-last-stop-signal#2", 31))
                    .keptBy("on the second", THROUGH, s -> s.early("clear-last-stop-signal#2", 30)),
            Probe.of("route-set", CRITICAL, "GR 4.35(4)")
                    .brokenBy(
                            "past the Starter with the points normal",
                            Script::opening,
                            s -> s.instead("clear-starter", passStarter(s)).without("set-points"))
                    .keptBy(
                            "past the Starter with the points set last",
                            Script::opening,
                            s -> s.instead("clear-starter", passStarter(s), s.action("set-points"))
                                    .without("set-points")),
            Probe.of("reception-line-clear", MAJOR, "GR 5.09")
                    .brokenBy(
                            "the points lie for the waiting train's line",
                            THROUGH,
                            s -> s.before("clear-home", s.action("set-points"), s.action("clear-home"))
                                    .modelFrom("clear-home"))
                    .keptBy(
                            "the Home is taken OFF before the train has left",
                            THROUGH,
                            s -> s.moving("clear-home", "turn-line-clear")),
            Probe.of("no-conflicting-route", MAJOR, "GR 4.35(4)")
                    .brokenBy(
                            "both Homes for one line",
                            () -> Script.normal("start"),
                            s -> s.after("clear-home", new SetSignal(s.signal(SignalKind.HOME, s.outward()), true)))
                    .keptBy(
                            "the Home is taken OFF a second time",
                            () -> Script.normal("start"),
                            s -> s.after("clear-home", s.action("clear-home"))),
            Probe.of("panel-worked-in-order", MINOR, "GR 4.35(4)")
                    .brokenBy(
                            "the Starter is tried before its points are set",
                            Script::opening,
                            s -> s.before("set-points", s.action("clear-starter")))
                    .keptBy(
                            "the points are set a second time",
                            Script::opening,
                            s -> s.after("set-points", s.action("set-points"))),
            Probe.of("all-right-signal", MINOR, "GR 4.42(2)")
                    .brokenBy("none", THROUGH, s -> s.without("all-right"))
                    .keptBy(
                            "shown to the Guard as the train leaves",
                            THROUGH,
                            s -> s.moving("all-right", "train-entering")),
            Probe.of("last-vehicle-seen", MAJOR, "GR 4.17(1)")
                    .brokenBy(
                            "a through train is out of sight unseen",
                            THROUGH,
                            s -> s.without("check-complete")
                                    .modelFrom("train-out")
                                    .after("all-right", 600, bell("1", s.other())),
                            "train-entering-signalled")
                    .keptBy(
                            "a light engine has no train to lose",
                            () -> opening(scenario -> scenario.start().trains().size() == 2
                                    && has(TrainKind.LIGHT_ENGINE).test(scenario)),
                            s -> s),
            Probe.of("line-clear-recorded", MINOR, "GR 14.07")
                    .brokenBy("left out", NORMAL, s -> s.without("write-line-clear"))
                    .keptBy("entered late", NORMAL, s -> s.moving("write-line-clear", "write-departure")),
            Probe.of("movement-recorded", MINOR, "GR 14.07")
                    .brokenBy("a departure is left out", NORMAL, s -> s.without("write-departure#2"))
                    .keptBy("it is entered as the train starts", THROUGH, s -> s.moving("write-departure#2", "start")),
            Probe.of("entry-true", MINOR, "GR 14.07")
                    .brokenBy(
                            "a wrong Private Number",
                            NORMAL,
                            s -> s.writing("write-line-clear", Field.PRIVATE_NUMBER, 7))
                    .keptBy(
                            "the interruption is noted",
                            Script::opening,
                            s -> s.before("brief", new MakeEntry(Entry.INTERRUPTION, "", Fields.BLANK, false))),
            Probe.of("authority-called-for", CRITICAL, "GR 14.08")
                    .brokenBy(
                            "the double line's form",
                            THROUGH,
                            s -> s.before(
                                    "start",
                                    form(Form.T_C_602, s.train("start"), s.other()),
                                    new HandleForm(Form.T_C_602, Handling.CANCEL, "", null)))
                    .keptBy(
                            "a NIL Caution Order",
                            Script::opening,
                            s -> s.before("write-authority", form(Form.T_A_409, s.train("brief"), s.other()))),
            Probe.of("paper-called-for", MAJOR, "GR 14.08")
                    .brokenBy(
                            "an enquiry on paper while the telephones work",
                            NORMAL,
                            s -> s.before(
                                    "ask-controller#2", form(Form.T_E_602, s.train("ask-line-clear#2"), s.other())))
                    .keptBy(
                            "a NIL Caution Order",
                            NORMAL,
                            s -> s.before(
                                    "ask-controller#2", form(Form.T_A_409, s.train("ask-line-clear#2"), s.other()))),
            Probe.of("order-called-for", MINOR, "SR 4.02/1")
                    .brokenBy(
                            "men on foot in clear weather",
                            Script::opening,
                            s -> s.after("brief", order(Order.MEN_ON_FOOT, s.train("brief"))))
                    .keptBy(
                            "men on foot in rain",
                            () -> opening(in(Setting.Weather.RAIN)),
                            s -> s.after("brief", order(Order.MEN_ON_FOOT, s.train("brief")))));

    private StationWorkProbes() {}

    private static Action passStarter(Script s) {
        return new IssueForm(
                Form.T_369_3B,
                Fields.BLANK
                        .with(Field.TRAIN, s.train("brief"))
                        .with(Field.PASS_SIGNAL, ((SetSignal) s.action("clear-starter")).signal()));
    }
}
