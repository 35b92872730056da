package in.lineclear.rules;

import static in.lineclear.drill.Script.fields;
import static in.lineclear.drill.Script.in;
import static in.lineclear.rules.CautionProbes.cancel;
import static in.lineclear.rules.CautionProbes.leavingOut;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;
import static in.lineclear.rules.Severity.MINOR;

import in.lineclear.drill.Scenario;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.function.Supplier;

/** SR 6.02.03, and the trains that SR 4.23/1 and SR 4.25/2 keep out of it. */
final class DoubleLineProbes {
    /** Two trains are sent on T/C 602, and one comes the other way. */
    static final Supplier<Script> TWO_TRAINS = () ->
            Script.of("double-line-interruption", in(Setting.Weather.CLEAR), "write-double-line", "keep-double-line");

    /** Two trains come on T/C 602, and every means is back before the first is in. A third waits here. */
    static final Supplier<Script> UNANNOUNCED =
            () -> Script.of("double-line-interruption", Scenario::startsAtFirstSight);

    static final Supplier<Script> RUN_THROUGH = () -> Script.of("double-line-interruption", CautionProbes.stations(3));

    private static final String TC = "write-double-line";
    private static final String TI = "write-restoration";
    private static final String START = "start-double-line";

    static final List<Probe> ALL = List.of(
            Probe.of("means-tried-on-double-line", CRITICAL, "SR 6.02.03(1)")
                    .brokenBy("the VHF set is not tried", TWO_TRAINS, s -> s.without("try-means#4"))
                    .keptBy("it is tried with the form already written", TWO_TRAINS, s -> s.moving("try-means#4", TC)),
            Probe.of("only-while-cut-off", CRITICAL, "SR 6.02.03(15)")
                    .brokenBy(
                            "a form from the failure is used after both stations have agreed",
                            () -> lacking(Lack.GUARD),
                            s -> s.after("write-departure", paperFor(s, second(s)))
                                    .before("ask-controller#2", starting(s))
                                    .modelFrom("ask-controller#2"))
                    .keptBy(
                            "that form is taken back",
                            () -> lacking(Lack.GUARD),
                            s -> s.after("write-departure", paperFor(s, second(s)))
                                    .after(TI, cancel(Form.T_C_602))
                                    .modelFrom("tell-controller")),
            Probe.of("crew-advised", MAJOR, "SR 6.02.03(2)")
                    .brokenBy("only the first crew is told", TWO_TRAINS, s -> s.without("advise-crew#2"))
                    .keptBy(
                            "the second is told while it waits",
                            TWO_TRAINS,
                            s -> s.moving("advise-crew#2", "write-departure")),
            Probe.of("double-line-authority", CRITICAL, "SR 6.02.03(3)")
                    .brokenBy(
                            "the single line's form is used",
                            TWO_TRAINS,
                            s -> s.instead(TC, new IssueForm(Form.T_B_602, fields(s.action(TC))), cancel(Form.T_B_602))
                                    .modelFrom(START))
                    .keptBy(
                            "the second form is written while the train waits",
                            TWO_TRAINS,
                            s -> s.moving(TC + "#2", "write-departure")),
            Probe.of("double-line-speed", CRITICAL, "SR 6.02.03(3)")
                    .brokenBy(
                            "26 km/h on the straight",
                            TWO_TRAINS,
                            s -> s.writing(TC, Field.SPEED, 26).modelFrom(START))
                    .keptBy(
                            "25 km/h, and 9 without a view",
                            TWO_TRAINS,
                            s -> s.writing(TC, Field.SPEED, 25)
                                    .writing(TC, Field.RESTRICTED_SPEED, 9)
                                    .modelFrom(START)),
            Probe.of("double-line-interval", CRITICAL, "SR 6.02.03(5)")
                    .brokenBy("a second short of 30 minutes", TWO_TRAINS, s -> following(s, 30 * 60 - 1))
                    .keptBy("30 minutes to the second", TWO_TRAINS, s -> following(s, 30 * 60)),
            Probe.of("home-after-a-stand", MAJOR, "SR 6.02.03(6)")
                    .brokenBy(
                            "the Home is OFF as the train draws up",
                            UNANNOUNCED,
                            s -> s.early("set-points#2", 30).modelFrom("check-complete#2"))
                    .keptBy(
                            "only the points are set beforehand",
                            UNANNOUNCED,
                            s -> s.moving("set-points#2", "keep-double-line")),
            Probe.of("double-line-authority-kept", MINOR, "SR 6.02.03(13)")
                    .brokenBy(
                            "it goes back to the crew",
                            TWO_TRAINS,
                            s -> s.instead(
                                    "keep-double-line", new HandleForm(Form.T_C_602, Handling.HAND_BACK, "", null)))
                    .keptBy(
                            "it is locked away last of all",
                            TWO_TRAINS,
                            s -> s.moving("keep-double-line", "tell-controller")),
            Probe.of("agreement-reached", MAJOR, "SR 6.02.04(23)")
                    .brokenBy(
                            "the last arrival is never reported",
                            UNANNOUNCED,
                            s -> s.stoppingAt(TI + "#3"),
                            "double-line-authority-kept")
                    .keptBy("only the last arrival is reported", UNANNOUNCED, s -> leavingOut(s, TI + "#2", TI + "#3")),
            Probe.of("restoration-gives-the-times", MINOR, "SR 6.02.03(16)")
                    .brokenBy("no time for the last train sent", TWO_TRAINS, s -> s.writing(TI, Field.LAST_SENT_AT, ""))
                    .keptBy(
                            "the times are those of the trains, in a message sent later",
                            TWO_TRAINS,
                            s -> s.modelAfter(300, TI)),
            Probe.of("brake-van-in-abnormal-working", CRITICAL, "SR 4.23/1")
                    .brokenBy("it follows on T/C 602", () -> lacking(Lack.BRAKE_VAN), DoubleLineProbes::sendItBehind)
                    .keptBy(
                            "it is only briefed, and waits for its van",
                            () -> lacking(Lack.BRAKE_VAN),
                            s -> s.after("write-departure", order(Order.BRIEF, second(s)))),
            Probe.of("guard-in-total-failure", CRITICAL, "SR 4.25/2")
                    .brokenBy("it follows on T/C 602", () -> lacking(Lack.GUARD), DoubleLineProbes::sendItBehind)
                    .keptBy(
                            "it is only briefed, and waits for its Guard",
                            () -> lacking(Lack.GUARD),
                            s -> s.after("write-departure", order(Order.BRIEF, second(s)))));

    private DoubleLineProbes() {}

    /** A passenger train goes on T/C 602 in fog. The goods train behind it is made up only after the failure is over. */
    static Script lacking(Lack lack) {
        return Script.of(
                "double-line-interruption",
                in(Setting.Weather.FOG)
                        .and(scenario -> scenario.start().trains().values().stream()
                                .anyMatch(train -> train.stock().lacks().contains(lack))));
    }

    static String second(Script s) {
        return s.trainOfKind(TrainKind.GOODS);
    }

    static Action paperFor(Script s, String train) {
        return new IssueForm(
                Form.T_C_602,
                Fields.BLANK
                        .with(Field.TRAIN, train)
                        .with(Field.TO, s.other())
                        .with(Field.SPEED, 25)
                        .with(Field.RESTRICTED_SPEED, 10)
                        .with(Field.PASS_SIGNAL, s.signal(SignalKind.ADVANCED_STARTER, s.outward())));
    }

    private static Action[] starting(Script s) {
        return new Action[] {s.action("set-points#2"), s.action("clear-starter#2"), order(Order.START, second(s))};
    }

    private static Script sendItBehind(Script s) {
        return s.after("write-departure", starting(s))
                .after("write-departure", 1800, order(Order.BRIEF, second(s)), paperFor(s, second(s)))
                .modelFrom(TI);
    }

    /** The second train is made ready, and starts so many seconds after the first. Each takes as long to leave. */
    private static Script following(Script s, int seconds) {

        List<Integer> starts = s.play().moves().stream()
                .filter(move -> move.action() instanceof GiveOrder given && given.order() == Order.START)
                .map(move -> move.t())
                .toList();
        return s.early("advise-crew#2", starts.get(1) - starts.get(0) - seconds).modelFrom("write-departure#2");
    }
}
