package in.lineclear.rules;

import static in.lineclear.rules.Probe.bell;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Probe.ticket;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import java.util.List;
import java.util.function.Supplier;

/** Starting with no authority or the wrong one, and the manner of block working. */
final class AuthorityProbes {
    private static final Supplier<Script> NEAR = Script::opening;
    private static final Supplier<Script> FAR = Script::farEnd;
    private static final Supplier<Script> NORMAL = () -> Script.normal("all-right", "start");

    static final List<Probe> ALL = List.of(
            Probe.of("authority-before-start", CRITICAL, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "the start before the paper",
                            NEAR,
                            s -> s.before("write-authority", s.action("start-opening")))
                    .keptBy(
                            "the paper last of all",
                            NEAR,
                            s -> s.moving("get-signature", "clear-starter").moving("write-authority", "clear-starter")),
            Probe.of("right-form-to-open", CRITICAL, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "a ticket before anything has gone to ask",
                            NEAR,
                            s -> s.before(
                                    "brief",
                                    s.action("waiting-ticket"),
                                    new HandleForm(ticket(s.outward()), Handling.CANCEL, "", null)))
                    .keptBy(
                            "T/E 602 beside the T/B 602",
                            NEAR,
                            s -> s.after(
                                    "write-authority",
                                    Script.with(
                                            form(Form.T_E_602, s.train("brief"), s.other()),
                                            Field.ENQUIRY_FOR,
                                            s.train("waiting-ticket")))),
            Probe.of("ticket-before-return", CRITICAL, "SR 6.02.04(9)")
                    .brokenBy(
                            "the start on the reply alone",
                            FAR,
                            s -> s.before("return-ticket", s.action("start-return")))
                    .keptBy("the ticket last of all", FAR, s -> s.moving("return-ticket", "clear-starter")),
            Probe.of("ticket-before-start", CRITICAL, "SR 6.02.04(15)")
                    .brokenBy(
                            "the start on the reply alone",
                            NEAR,
                            s -> s.before("waiting-ticket", s.action("start-waiting")))
                    .keptBy("the ticket last of all", NEAR, s -> s.moving("waiting-ticket", "clear-starter#2")),
            Probe.of("line-clear-before-start", CRITICAL, "GR 8.01")
                    .brokenBy("the start before asking", NORMAL, s -> s.before("ask-controller#2", s.action("start")))
                    .keptBy("the start long after Line Clear", NORMAL, s -> s.modelAfter(1800, "start")),
            Probe.of("cancelled-line-clear-unused", CRITICAL, "GR 8.01")
                    .brokenBy(
                            "the start after Cancel, with the signals still OFF",
                            NORMAL,
                            s -> s.before("start", bell("5", s.other())))
                    .keptBy(
                            "Cancel, and Line Clear obtained afresh",
                            NORMAL,
                            s -> s.before("start", bell("5", s.other())).modelFrom("start")),
            Probe.of("way-is-free", CRITICAL, "GR 4.35(4)")
                    .brokenBy(
                            "past the Starter into the route of a train coming in",
                            NEAR,
                            s -> s.after(
                                            "write-departure-counterfoil",
                                            600,
                                            s.action("clear-home"),
                                            passStarter(s),
                                            s.action("waiting-ticket"),
                                            s.action("start-waiting"))
                                    .stoppingAt("clear-home"),
                            "paper-called-for",
                            "nothing-follows",
                            "route-set")
                    .keptBy(
                            "past the Starter with nothing else about",
                            NEAR,
                            s -> s.instead("clear-starter#2", passStarter(s))),
            Probe.of("block-telephone-used", MINOR, "GR 8.01")
                    .brokenBy(
                            "asking on the VHF set",
                            NORMAL,
                            s -> s.instead("ask-line-clear", onVhf(s.action("ask-line-clear"))))
                    .keptBy(
                            "a greeting on the VHF set",
                            NORMAL,
                            s -> s.before(
                                    "ask-controller#2", new Call(Means.VHF, s.other(), Message.HELLO, Fields.BLANK))),
            Probe.of("bell-in-turn", MAJOR, "GR 14.05")
                    .brokenBy(
                            "Train Entering with no train",
                            NORMAL,
                            s -> s.before("ask-controller#2", bell("3", s.other())))
                    .keptBy("Train Entering as the train starts", NORMAL, s -> s.moving("train-entering#2", "start")));

    private AuthorityProbes() {}

    private static Action passStarter(Script s) {
        return new IssueForm(
                Form.T_369_3B,
                Fields.BLANK
                        .with(Field.TRAIN, s.train("waiting-ticket"))
                        .with(Field.PASS_SIGNAL, ((SetSignal) s.action("clear-starter#2")).signal()));
    }

    private static Action onVhf(Action action) {
        Call call = (Call) action;
        return new Call(Means.VHF, call.to(), call.message(), call.fields());
    }
}
