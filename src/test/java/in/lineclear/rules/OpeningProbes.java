package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.in;
import static in.lineclear.drill.Script.opening;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.form;
import static in.lineclear.rules.Probe.off;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Probe.ticket;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** SR 6.02.04(1) to (6). */
final class OpeningProbes {
    private static final String TB = "write-authority";
    private static final String TB_FOG = "write-authority-fog";
    private static final Supplier<Script> ENGINE = Script::opening;
    private static final Supplier<Script> FOG = () -> opening(in(Setting.Weather.FOG));
    private static final Supplier<Script> TROLLEY =
            () -> opening(has(TrainKind.MOTOR_TROLLEY).and(in(Setting.Weather.CLEAR)), "send-guard");
    private static final Supplier<Script> DIESEL_CAR = () -> opening(in(Setting.Weather.CLEAR), "detrain");

    static final List<Probe> ALL = List.of(
            Probe.of("interruption-is-total", CRITICAL, "SR 6.02.04(1)")
                    .brokenBy(
                            "T/B 602 after one telephone is back",
                            () -> opening(has(TrainKind.TOWER_WAGON), "detach"),
                            s -> s.before("write-restoration", spareAuthority(s)))
                    .keptBy(
                            "writing it while the last means is still to be tried",
                            ENGINE,
                            s -> s.moving("try-means#4", TB)),
            Probe.of("every-means-tried", CRITICAL, "SR 6.02.04(1)")
                    .brokenBy("leaving out the VHF set", ENGINE, s -> s.without("try-means#4"))
                    .keptBy("trying them in another order", ENGINE, s -> s.moving("call-attention", "try-means#4")),
            Probe.of("train-is-waiting", CRITICAL, "SR 6.02.04(2)")
                    .brokenBy(
                            "sending the tower wagon after the train has gone",
                            () -> opening(has(TrainKind.TOWER_WAGON).and(in(Setting.Weather.CLEAR)), "detach"),
                            OpeningProbes::sendTheSpareAfterTheTrain,
                            "enquiry-names-the-train")
                    .keptBy("the waiting train is itself the vehicle", DIESEL_CAR, s -> s),
            Probe.of("vehicle-goes-alone", CRITICAL, "SR 6.02.04(2)")
                    .brokenBy(
                            "sending the whole train",
                            () -> opening(in(Setting.Weather.CLEAR), "detach", "explain-rules"),
                            OpeningProbes::sendTheWholeTrain)
                    .keptBy(
                            "writing the form before the engine is detached",
                            () -> opening(in(Setting.Weather.CLEAR), "detach"),
                            s -> s.before("detach", with(s.action(TB), Field.TRAIN, s.train("detach")))
                                    .without(TB)),
            Probe.of("vehicle-by-preference", MAJOR, "SR 6.02.04(2)")
                    .brokenBy(
                            "sending the diesel car while a trolley stands by",
                            TROLLEY,
                            OpeningProbes::sendTheDieselCar)
                    .keptBy(
                            "the train engine goes before a tower wagon",
                            () -> opening(has(TrainKind.TOWER_WAGON), "detach"),
                            s -> s),
            Probe.of("guard-accompanies", MAJOR, "SR 6.02.04(2)")
                    .brokenBy("a trolley goes alone", TROLLEY, s -> s.without("send-guard"))
                    .keptBy("the Guard joins last", TROLLEY, s -> s.moving("send-guard", "get-signature")),
            Probe.of("passengers-detrained", CRITICAL, "SR 6.02.04(2)")
                    .brokenBy("they stay aboard", DIESEL_CAR, s -> s.without("detrain"))
                    .keptBy("they get down last", DIESEL_CAR, s -> s.moving("detrain", "get-signature")),
            Probe.of("crew-briefed", MAJOR, "SR 6.02.04(3)")
                    .brokenBy("no briefing", ENGINE, s -> s.without("brief"))
                    .keptBy(
                            "briefing the crew before its engine is detached",
                            () -> opening(any -> true, "detach"),
                            s -> s.before("detach", order(Order.BRIEF, s.train("detach")))
                                    .without("brief")),
            Probe.of("rules-explained", MAJOR, "SR 6.02.04(3)")
                    .brokenBy(
                            "the crew says that it does not know them",
                            () -> opening(any -> true, "explain-rules"),
                            s -> s.without("explain-rules"))
                    .keptBy(
                            "explaining them to a crew that knows them",
                            () -> opening(scenario -> scenario.start().trains().values().stream()
                                    .allMatch(train -> train.stock().conversant())),
                            s -> s.after("brief", order(Order.EXPLAIN_RULES, s.train("brief")))),
            Probe.of("signature-taken", MAJOR, "SR 6.02.04(3)")
                    .brokenBy("no signature", ENGINE, s -> s.without("get-signature"))
                    .keptBy(
                            "taking it with the Starter already OFF",
                            ENGINE,
                            s -> s.moving("get-signature", "clear-starter")),
            Probe.of("authority-addressed", CRITICAL, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "no station is named",
                            ENGINE,
                            s -> s.writing(TB, Field.TO, "").modelFrom("get-signature"))
                    .keptBy(
                            "the Private Number is left out, which the text does not ask for",
                            ENGINE,
                            s -> s.writing(TB, Field.PRIVATE_NUMBER, "").modelFrom("write-restoration")),
            Probe.of("authority-to-pass", CRITICAL, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "the signal at the other end is named",
                            ENGINE,
                            s -> s.writing(
                                            TB,
                                            Field.PASS_SIGNAL,
                                            s.signal(
                                                    SignalKind.ADVANCED_STARTER,
                                                    s.outward().opposite()))
                                    .modelFrom("get-signature"))
                    .keptBy(
                            "a T/369(3b) is given as well",
                            ENGINE,
                            s -> s.after(
                                    TB,
                                    new IssueForm(
                                            Form.T_369_3B,
                                            Fields.BLANK
                                                    .with(Field.TRAIN, s.train(TB))
                                                    .with(
                                                            Field.PASS_SIGNAL,
                                                            s.signal(SignalKind.ADVANCED_STARTER, s.outward()))))),
            Probe.of("enquiry-names-the-train", MAJOR, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "asking for the engine itself",
                            ENGINE,
                            s -> s.writing(TB, Field.ENQUIRY_FOR, s.train(TB)).modelFrom("get-signature"))
                    .keptBy(
                            "a T/E 602 is sent as well",
                            ENGINE,
                            s -> s.after(
                                    TB,
                                    with(
                                            form(Form.T_E_602, s.train(TB), s.other()),
                                            Field.ENQUIRY_FOR,
                                            s.train("waiting-ticket")))),
            Probe.of("return-permitted", MAJOR, "SR 6.02.04(4.1)")
                    .brokenBy(
                            "a trolley is told to come back attached",
                            TROLLEY,
                            s -> s.writing(TB, Field.RETURN_AS, ReturnAs.LIGHT_OR_ATTACHED))
                    .keptBy(
                            "a diesel car comes back by itself",
                            DIESEL_CAR,
                            s -> s.writing(TB, Field.RETURN_AS, ReturnAs.BY_ITSELF)),
            Probe.of("last-stop-signal-stays-on", CRITICAL, "SR 6.02.04(4.5)")
                    .brokenBy(
                            "trying it, though the interlocking refuses",
                            ENGINE,
                            s -> s.after(TB, off(s.signal(SignalKind.ADVANCED_STARTER, s.outward()))))
                    .keptBy(
                            "putting back a signal that is already ON",
                            ENGINE,
                            s -> s.after(TB, new SetSignal(s.signal(SignalKind.ADVANCED_STARTER, s.outward()), false))),
            Probe.of("nothing-follows", CRITICAL, "SR 6.02.04(5)")
                    .brokenBy("the train follows the engine", ENGINE, OpeningProbes::follow)
                    .keptBy(
                            "the ticket is written as soon as the engine is in",
                            ENGINE,
                            s -> s.moving("write-arrival-counterfoil", "waiting-ticket")),
            Probe.of("no-authority-left-behind", CRITICAL, "SR 6.02.04(5)")
                    .brokenBy(
                            "two crews hold T/B 602",
                            ENGINE,
                            s -> s.before(TB, secondAuthority(s)).modelFrom("clear-home"))
                    .keptBy(
                            "the first is taken back before the engine leaves",
                            ENGINE,
                            s -> s.before(
                                            TB,
                                            secondAuthority(s),
                                            new HandleForm(Form.T_B_602, Handling.CANCEL, "", null))
                                    .modelFrom("clear-home")),
            Probe.of("speed-within-limit", CRITICAL, "SR 6.02.04(6)(a)")
                    .brokenBy(
                            "16 km/h",
                            ENGINE,
                            s -> s.writing(TB, Field.SPEED, 16).modelFrom("write-departure-counterfoil"))
                    .keptBy(
                            "15 and 10 km/h on a T/409 instead",
                            ENGINE,
                            s -> s.writing(TB, Field.SPEED, "")
                                    .writing(TB, Field.RESTRICTED_SPEED, "")
                                    .after(
                                            TB,
                                            with(
                                                    with(form(Form.T_409, s.train(TB), s.other()), Field.SPEED, 15),
                                                    Field.RESTRICTED_SPEED,
                                                    10))),
            Probe.of("walking-pace-in-fog", CRITICAL, "SR 6.02.04(6)(a)")
                    .brokenBy(
                            "10 km/h",
                            FOG,
                            s -> s.writing(TB_FOG, Field.RESTRICTED_SPEED, 10).modelFrom("write-departure-counterfoil"))
                    .keptBy("walking pace in both blanks", FOG, s -> s.writing(TB_FOG, Field.SPEED, "walking")),
            Probe.of("men-on-foot", CRITICAL, "SR 6.02.04(6)(a)")
                    .brokenBy("nobody walks ahead", FOG, s -> s.without("men-on-foot"))
                    .keptBy("nobody walks ahead in plain rain", () -> opening(in(Setting.Weather.RAIN)), s -> s),
            Probe.of("no-shunting-outside", CRITICAL, "SR 6.02.04(6)(c)")
                    .brokenBy(
                            "moving the tower wagon while the engine is away",
                            () -> opening(has(TrainKind.TOWER_WAGON), "detach"),
                            s -> s.after("write-departure-counterfoil", 600, shuntTheTowerWagon(s))
                                    .modelFrom("clear-home"))
                    .keptBy(
                            "moving it before the engine goes",
                            () -> opening(has(TrainKind.TOWER_WAGON), "detach"),
                            s -> s.before("detach", shuntTheTowerWagon(s)).modelFrom("detach")));

    private OpeningProbes() {}

    private static Action secondAuthority(Script s) {
        return Script.with(Script.with(s.action(TB), Field.TRAIN, s.train("waiting-ticket")), Field.PRIVATE_NUMBER, "");
    }

    /** The waiting train is given a ticket, and sent after the engine. */
    static Script follow(Script s) {
        return s.after(
                        "write-departure-counterfoil",
                        120,
                        form(ticket(s.outward()), s.train("waiting-ticket"), s.other()),
                        s.action("set-points#2"),
                        s.action("clear-starter#2"),
                        s.action("start-waiting"))
                .stoppingAt("clear-home");
    }

    private static Action shuntTheTowerWagon(Script s) {
        return new GiveOrder(Order.SHUNT, s.trainOfKind(TrainKind.TOWER_WAGON), "main");
    }

    private static Action spareAuthority(Script s) {
        Action model = s.action(s.scenario().start().setting().weather() == Setting.Weather.FOG ? TB_FOG : TB);
        return with(
                with(model, Field.TRAIN, s.trainOfKind(TrainKind.TOWER_WAGON)), Field.RETURN_AS, ReturnAs.BY_ITSELF);
    }

    private static Action[] sendFromLoop(Script s, String train, int loop, Action authority) {
        boolean up = s.outward() == Direction.UP;
        String post = s.scenario().post();
        return new Action[] {
            order(Order.BRIEF, train),
            order(Order.EXPLAIN_RULES, train),
            authority,
            new HandleForm(Form.T_B_602, Handling.GET_SIGNATURE, "", null),
            new SetPoints(post + (up ? ".12" : ".11"), loop == 1),
            new SetPoints(post + (up ? ".14" : ".13"), true),
            off(post + "." + s.outward().key() + "-starter-loop-" + loop),
            order(Order.START, train),
            new MakeEntry(Entry.DEPARTURE, "", Fields.BLANK.with(Field.TRAIN, train), true)
        };
    }

    private static Script sendTheSpareAfterTheTrain(Script s) {
        String wagon = s.trainOfKind(TrainKind.TOWER_WAGON);
        Action[] steps = Arrays.stream(sendFromLoop(s, wagon, 2, spareAuthority(s)))
                .filter(step -> !step.equals(order(Order.EXPLAIN_RULES, wagon)))
                .toArray(Action[]::new);
        return s.before("brief", order(Order.SEND_GUARD, wagon), order(Order.EXPLAIN_RULES, wagon))
                .after("write-departure-counterfoil#2", steps)
                .modelFrom("write-restoration");
    }

    private static Script sendTheWholeTrain(Script s) {
        String train = s.train("detach");
        return s.before("detach", sendFromLoop(s, train, 1, with(s.action(TB), Field.TRAIN, train)))
                .stoppingAt("detach");
    }

    private static Script sendTheDieselCar(Script s) {
        String car = s.trainOfKind(TrainKind.DIESEL_CAR);
        return s.before("send-guard", order(Order.DETRAIN, car))
                .before(
                        "send-guard",
                        sendFromLoop(
                                s,
                                car,
                                1,
                                with(with(s.action(TB), Field.TRAIN, car), Field.RETURN_AS, ReturnAs.BY_ITSELF)))
                .modelFrom("send-guard");
    }
}
