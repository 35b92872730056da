package in.lineclear.staff;

import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.Optional;

/** GR 4.31 and SR 4.35/5: the word that a train is fit, and starting one that has been drawn beyond the Starter. */
final class FitToStart implements Procedure {
    /** The last steps for a train that holds Line Clear and stands with its engine past the Starter. */
    static Optional<Advice> startFromBeyond(Outlook look, Train train) {
        StationView view = look.view();
        Signal last = look.signal(SignalKind.ADVANCED_STARTER, look.outward());
        Optional<RunningLine> line = view.layout().station(view.station()).lines().stream()
                .filter(any -> Routes.out(look, any, look.outward())
                        .tracks()
                        .containsAll(train.place().tracks()))
                .findFirst();
        String clause = "SR 4.35/5";
        return line.flatMap(from -> Routes.prepare(
                        look,
                        Routes.out(look, from, look.outward()),
                        () -> Outlook.first(
                                Affair.when(
                                        view.usesTokens()
                                                && !view.tokenWith(look.other()).equals(train.id()),
                                        () -> look.act(
                                                new GiveToken(train.id(), look.other()),
                                                "GR 14.08",
                                                "give-token",
                                                "train",
                                                train.id())),
                                Affair.when(
                                        !view.isOff(last),
                                        () -> look.act(
                                                new SetSignal(last.id(), true),
                                                "GR 14.08",
                                                "clear-last-stop-signal",
                                                "signal",
                                                last.id())),
                                () -> Departure.paper(
                                        look,
                                        train,
                                        Form.T_511,
                                        Fields.BLANK
                                                .with(Field.TRAIN, train.id())
                                                .with(Field.LINE, from.id()),
                                        clause,
                                        "write-starting-permit"),
                                Affair.when(
                                        !train.progress().toldToStart(),
                                        () -> look.order(Order.START, train, "SR 4.35/1(a)", "start")))))
                .map(Advice.alsoServing(clause));
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        Pages pages = look.pages();
        return Outlook.first(
                () -> look.affair(pages.reported(Report.JOINT_MEMO, Report.JOINT_MEMO_EXPIRED))
                        .flatMap(memo -> Outlook.first(
                                () -> memo.enter(Entry.BRAKE_POWER, memo.fields(), "SR 4.31/2"),
                                Affair.when(
                                        pages.reported(Report.JOINT_MEMO_EXPIRED)
                                                .test(memo.first()),
                                        () -> memo.tellControl(
                                                Message.CERTIFICATE_EXPIRED, memo.fields(), "GR 4.31(2)")))),
                () -> toDraw(look)
                        .flatMap(wanted -> look.view()
                                .train(wanted.train())
                                .filter(train -> train.is(Phase.STANDING))
                                .flatMap(train -> drawAhead(wanted, train))),
                () -> unproved(look)
                        .flatMap(waiting -> look.await(clause(waiting), "await-fitness", "train", waiting.train())));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return unproved(look)
                .filter(waiting -> waiting.train().equals(train))
                .map(FitToStart::clause)
                .or(() -> toDraw(look)
                        .filter(wanted -> wanted.train().equals(train))
                        .map(any -> "SR 4.35/5"));
    }

    private static Optional<Affair> unproved(Outlook look) {
        Pages pages = look.pages();
        return look.affair(pages.reported(Report.UNDER_EXAMINATION, Report.STABLED_LOAD))
                .filter(waiting ->
                        !waiting.saw(pages.reported(Report.FIT_REPORT, Report.JOINT_MEMO, Report.JOINT_MEMO_EXPIRED)));
    }

    private static String clause(Affair waiting) {
        return waiting.look().pages().reported(Report.STABLED_LOAD).test(waiting.first()) ? "GR 4.31(3)" : "GR 4.31(1)";
    }

    private static Optional<Affair> toDraw(Outlook look) {
        return look.affair(look.pages().reported(Report.DRAW_AHEAD_WANTED))
                .filter(wanted -> !wanted.saw(
                        Pages.of(ShuntEnded.class, wanted.train()).or(Pages.of(Started.class, wanted.train()))));
    }

    private static Optional<Advice> drawAhead(Affair wanted, Train train) {
        Outlook look = wanted.look();
        String clause = "SR 4.35/5";
        return Routes.lineOf(look.view(), train)
                .flatMap(line -> Routes.prepare(
                        look,
                        Routes.out(look, line, look.outward()),
                        () -> Outlook.first(
                                () -> look.inAnyOrder(
                                        "before drawing ahead",
                                        () -> Departure.paper(
                                                look,
                                                train,
                                                Form.DRAW_AHEAD_MEMO,
                                                Fields.BLANK.with(Field.TRAIN, train.id()),
                                                clause,
                                                "write-draw-ahead"),
                                        () -> wanted.order(Order.PILOT, train, clause, "depute-pilotman")),
                                () -> look.order(Order.DRAW_AHEAD, train, clause, "draw-ahead"))))
                .map(Advice.alsoServing(clause));
    }
}
