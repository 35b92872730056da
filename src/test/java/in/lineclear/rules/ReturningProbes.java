package in.lineclear.rules;

import static in.lineclear.drill.Script.farEnd;
import static in.lineclear.drill.Script.opening;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Probe.ticket;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Railway;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** SR 6.02.04(9) to (23). */
final class ReturningProbes {
    private static final String TI = "write-restoration";
    private static final Supplier<Script> ENGINE = Script::opening;
    private static final Supplier<Script> WITH_A_TRAIN = () -> farEnd("attach-visitor");
    /** A tower wagon comes, and the goods train at the far end has to wait for normal working. */
    private static final Supplier<Script> TOWER_WAGON = () -> farEnd("ask-line-clear");

    static final List<Probe> ALL = List.of(
            Probe.of("authority-kept", MINOR, "SR 6.02.04(9)")
                    .brokenBy(
                            "giving it back",
                            WITH_A_TRAIN,
                            s -> s.instead(
                                    "keep-authority", new HandleForm(Form.T_B_602, Handling.HAND_BACK, "", null)))
                    .keptBy(
                            "locking it away after the vehicle has left",
                            WITH_A_TRAIN,
                            s -> s.moving("keep-authority", "write-departure")),
            Probe.of("return-ticket", CRITICAL, "SR 6.02.04(9)")
                    .brokenBy(
                            "the ticket for the other direction",
                            WITH_A_TRAIN,
                            s -> s.instead(
                                    "return-ticket",
                                    form(ticket(s.outward().opposite()), s.train("return-ticket"), s.other())))
                    .keptBy(
                            "the ticket is written before the engine is attached",
                            WITH_A_TRAIN,
                            s -> s.before(
                                            "attach-visitor",
                                            form(ticket(s.outward()), s.train("attach-visitor"), s.other()))
                                    .without("return-ticket")),
            Probe.of("only-with-the-vehicle", CRITICAL, "SR 6.02.04(9)")
                    .brokenBy(
                            "the train goes and the engine stays",
                            WITH_A_TRAIN,
                            s -> s.without("attach-visitor").stoppingAt("clear-home#2"))
                    .keptBy(
                            "the engine goes back light, and the train waits",
                            WITH_A_TRAIN,
                            s -> s.before(
                                            "attach-visitor",
                                            form(ticket(s.outward()), s.train("attach-visitor"), s.other()))
                                    .modelFrom("attach-visitor")),
            Probe.of("one-return-ticket", CRITICAL, "SR 6.02.04(9)")
                    .brokenBy(
                            "the tower wagon goes back, and the train has a ticket too",
                            TOWER_WAGON,
                            s -> s.before("start-return", ticketForTheGoods(s)).modelFrom("write-departure"),
                            "return-ticket")
                    .keptBy(
                            "its ticket is taken back first",
                            WITH_A_TRAIN,
                            s -> s.before(
                                            "attach-visitor",
                                            s.action("return-ticket"),
                                            new HandleForm(Probe.ticket(s.outward()), Handling.CANCEL, "", null),
                                            form(ticket(s.outward()), s.train("attach-visitor"), s.other()))
                                    .modelFrom("attach-visitor")),
            Probe.of("returns-as-permitted", CRITICAL, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "a tower wagon is attached to the goods train",
                            TOWER_WAGON,
                            s -> s.before(
                                            "write-reply",
                                            new GiveOrder(
                                                    Order.ATTACH,
                                                    s.trainOfKind(TrainKind.TOWER_WAGON),
                                                    s.trainOfKind(TrainKind.GOODS)))
                                    .modelFrom("write-reply"))
                    .keptBy("an engine is attached to it", WITH_A_TRAIN, s -> s),
            Probe.of("reply-sent", MAJOR, "SR 6.02.04(11)")
                    .brokenBy(
                            "no T/F 602",
                            WITH_A_TRAIN,
                            s -> s.without("write-reply")
                                    .after("write-departure", new HandOver())
                                    .stoppingAt("clear-home#2"))
                    .keptBy(
                            "it is written after the ticket",
                            WITH_A_TRAIN,
                            s -> s.moving("write-reply", "return-ticket")),
            Probe.of("reply-answers-enquiry", CRITICAL, "SR 6.02.04(11)")
                    .brokenBy(
                            "Line Clear for the bearer",
                            WITH_A_TRAIN,
                            s -> s.writing("write-reply", Field.LINE_CLEAR_FOR, s.train("write-reply"))
                                    .modelFrom("return-ticket"))
                    .keptBy(
                            "it is handed to the engine before it is attached",
                            WITH_A_TRAIN,
                            s -> s.before(
                                            "attach-visitor",
                                            with(s.action("write-reply"), Field.TRAIN, s.train("attach-visitor")))
                                    .without("write-reply")),
            Probe.of("line-kept-clear", CRITICAL, "SR 6.02.04(11)")
                    .brokenBy(
                            "a ticket for the goods train after Line Clear has been sent",
                            TOWER_WAGON,
                            s -> s.after(
                                    "write-departure",
                                    form(ticket(s.outward()), s.trainOfKind(TrainKind.GOODS), s.other()),
                                    new HandleForm(ticket(s.outward()), Handling.CANCEL, "", null)))
                    .keptBy("the goods train waits", TOWER_WAGON, s -> s),
            Probe.of("ticket-on-reply", CRITICAL, "SR 6.02.04(15)")
                    .brokenBy(
                            "the ticket for the other direction",
                            ENGINE,
                            s -> s.before(
                                    "waiting-ticket",
                                    new IssueForm(
                                            ticket(s.outward().opposite()), Script.fields(s.action("waiting-ticket"))),
                                    new HandleForm(ticket(s.outward().opposite()), Handling.CANCEL, "", null)))
                    .keptBy(
                            "the route is set before the ticket is written",
                            ENGINE,
                            s -> s.moving("waiting-ticket", "clear-starter#2")),
            Probe.of("ticket-carries-number", MAJOR, "SR 6.02.04(15)")
                    .brokenBy("another number", ENGINE, s -> s.writing("waiting-ticket", Field.PRIVATE_NUMBER, 7))
                    .keptBy(
                            "the return ticket has none to carry",
                            WITH_A_TRAIN,
                            s -> s.writing("return-ticket", Field.PRIVATE_NUMBER, "")),
            Probe.of("complete-before-ticket", CRITICAL, "SR 6.02.04(11)")
                    .brokenBy("the returning train is not looked at", ENGINE, s -> s.without("check-complete"))
                    .keptBy(
                            "it is looked at just before the start",
                            ENGINE,
                            s -> s.moving("check-complete", "clear-starter#2")),
            Probe.of("restoration-message", MAJOR, "SR 6.02.04(22)")
                    .brokenBy("no T/I 602", ENGINE, s -> s.stoppingAt(TI))
                    .keptBy(
                            "a dead telephone is tried first",
                            () -> opening(any -> true, TI),
                            s -> s.before(TI, with(s.action(TI), Field.BY, Means.BLOCK_INSTRUMENT))),
            Probe.of("restoration-names-the-trains", MAJOR, "SR 6.02.04(22)")
                    .brokenBy(
                            "the engine is named as the last sent",
                            ENGINE,
                            s -> s.writing(TI, Field.LAST_SENT, s.train("brief"))
                                    .modelFrom("tell-controller"))
                    .keptBy(
                            "the engine at the head of the last arrival is named",
                            ENGINE,
                            s -> s.writing(TI, Field.LAST_ARRIVED, s.train("brief"))),
            Probe.of("restoration-number", MAJOR, "SR 6.02.04(23)")
                    .brokenBy(
                            "no number",
                            ENGINE,
                            s -> s.writing(TI, Field.PRIVATE_NUMBER, "").modelFrom("tell-controller"))
                    .keptBy(
                            "the T/B 602 had no number, which the rule does not ask for",
                            ENGINE,
                            s -> s.writing("write-authority", Field.PRIVATE_NUMBER, "")
                                    .modelFrom(TI)),
            Probe.of("complete-before-agreeing", CRITICAL, "SR 6.02.04(23)")
                    .brokenBy(
                            "the message goes before the train is looked at",
                            WITH_A_TRAIN,
                            s -> s.moving("check-complete", TI))
                    .keptBy(
                            "the message goes before the arrival is entered",
                            WITH_A_TRAIN,
                            s -> s.moving("write-arrival#2", TI)),
            Probe.of("agreed-before-line-clear", CRITICAL, "SR 6.02.04(23)")
                    .brokenBy(
                            "asking before the messages",
                            TOWER_WAGON,
                            s -> s.before(TI, s.action("call-attention"), s.action("ask-line-clear"))
                                    .modelFrom(TI))
                    .keptBy(
                            "calling attention before them",
                            TOWER_WAGON,
                            s -> s.before(TI, s.action("call-attention")).modelFrom(TI)),
            Probe.of("agreed-before-reporting", MAJOR, "SR 6.02.04(23)")
                    .brokenBy("reporting first", ENGINE, s -> s.moving(TI, "tell-controller"))
                    .keptBy(
                            "only greeting the Controller first",
                            ENGINE,
                            s -> s.before(
                                    TI, new Call(Means.CONTROL_PHONE, Railway.CONTROL, Message.HELLO, Fields.BLANK))),
            Probe.of("controller-told", MINOR, "SR 6.02.04(23)")
                    .brokenBy(
                            "saying nothing once the telephone works", WITH_A_TRAIN, s -> s.without("tell-controller"))
                    .keptBy("handing over while it is still dead", WITH_A_TRAIN, s -> s.after(TI, new HandOver())),
            Probe.of("interrupted-movement-recorded", MINOR, "SR 6.02.04(17)")
                    .brokenBy("an arrival is left out", WITH_A_TRAIN, s -> s.without("write-arrival"))
                    .keptBy(
                            "it is entered at the end",
                            WITH_A_TRAIN,
                            s -> s.moving("write-arrival", "tell-controller")),
            Probe.of("counterfoil-recorded", MINOR, "SR 6.02.04(17)")
                    .brokenBy(
                            "the register alone",
                            ENGINE,
                            s -> s.instead("write-departure-counterfoil", registerOnly(s)))
                    .keptBy(
                            "the register first and the counterfoil later",
                            ENGINE,
                            s -> s.before("write-departure-counterfoil", registerOnly(s))),
            Probe.of("no-accident", CRITICAL, "GR 4.35(4)")
                    .brokenBy("the train runs into the engine ahead", ENGINE, OpeningProbes::follow, "nothing-follows")
                    .keptBy(
                            "the engine is piloted in beside the waiting train",
                            ENGINE,
                            s -> s.instead(
                                            "clear-home",
                                            new IssueForm(
                                                    Form.T_369_3B,
                                                    Fields.BLANK
                                                            .with(Field.TRAIN, s.train("check-complete"))
                                                            .with(
                                                                    Field.PASS_SIGNAL,
                                                                    s.signal(
                                                                            SignalKind.HOME,
                                                                            s.outward()
                                                                                    .opposite()))))
                                    .modelFrom("check-complete")),
            Probe.of("job-done", MAJOR, "SR 4.02/1")
                    .brokenBy(
                            "handing over with the train still in the section",
                            ENGINE,
                            s -> s.after("write-departure-counterfoil#2", new HandOver()))
                    .keptBy(
                            "handing over as soon as the last train is reported out",
                            Script::normal,
                            s -> s.after("acknowledge#5", new HandOver())));

    private ReturningProbes() {}

    static Action ticketForTheGoods(Script s) {
        return Script.with(s.action("return-ticket"), Field.TRAIN, s.trainOfKind(TrainKind.GOODS));
    }

    private static Action registerOnly(Script s) {
        return new MakeEntry(Entry.DEPARTURE, "", Fields.BLANK.with(Field.TRAIN, s.train("brief")), false);
    }
}
