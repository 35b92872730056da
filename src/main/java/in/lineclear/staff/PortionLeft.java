package in.lineclear.staff;

import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Remark;
import in.lineclear.railway.Report;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** GR 6.09: the front portion of a train comes in on T/609, and the rest has to be fetched. */
final class PortionLeft implements Procedure {
    static Optional<Affair> affair(Outlook look) {
        return look.affair(look.pages().reported(Report.PORTION_LEFT));
    }

    static boolean isTheFront(Outlook look, Train train) {
        return affair(look).filter(left -> left.train().equals(train.id())).isPresent();
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return open(look)
                .flatMap(left -> Outlook.first(
                        () -> look.view()
                                .train(left.train())
                                .filter(front -> front.is(Phase.IN_SECTION)
                                        && !look.view().usesTokens())
                                .flatMap(front -> pilotIn(left, front)),
                        () -> look.inAnyOrder(
                                "telling of the portion",
                                () -> left.tellNeighbour(
                                        Message.PORTION_LEFT,
                                        Fields.BLANK.with(Field.TRAIN, left.train()),
                                        "GR 6.01(1)"),
                                () -> left.tellControl(
                                        Message.PORTION_LEFT,
                                        Fields.BLANK.with(Field.TRAIN, left.train()),
                                        "GR 6.09(9)")),
                        () -> look.view()
                                .train(left.train())
                                .filter(front -> front.is(Phase.STANDING))
                                .flatMap(front -> Outlook.first(
                                        () -> left.order(Order.EXAMINE, front, "SR 6.09.01(a)", "verify-last-vehicle")
                                                .map(Advice.alsoServing("GR 6.09(9)")),
                                        () -> fetch(left, front))),
                        () -> look.view().trains().stream()
                                .filter(train -> train.kind().isLoose() && train.is(Phase.STANDING))
                                .findFirst()
                                .flatMap(
                                        rear -> left.order(Order.SEND_REGISTER, rear, "SR 6.09.02", "arrival-register"))
                                .map(Advice.alsoServing("SR 4.56/1(c)"))));
    }

    @Override
    public boolean holdsOutside(Outlook look, String train) {
        return !look.view().usesTokens()
                && open(look).filter(left -> left.train().equals(train)).isPresent();
    }

    @Override
    public boolean withholdsTrainOut(Outlook look) {
        return open(look).isPresent();
    }

    @Override
    public Optional<String> receivesUnder(Outlook look) {
        return open(look).map(any -> "SR 6.09.02");
    }

    private static Optional<Affair> open(Outlook look) {
        return affair(look)
                .filter(left -> !left.saw(Pages.replied(Remark.REGISTER_SIGNED, left.train() + Stock.REAR)
                        .or(look.pages().closed())));
    }

    private static Optional<Advice> pilotIn(Affair left, Train front) {
        Outlook look = left.look();
        Signal home = look.signal(SignalKind.HOME, front.facing());
        String clause = "SR 6.09.01(b)";
        if (look.view().isOff(home)) {
            return look.act(new SetSignal(home.id(), false), clause, "hold-outside", "signal", home.id());
        }
        boolean waiting = !front.progress().running()
                && look.paperWith(front, Form.T_369_3B).isEmpty();
        return Reception.wayIn(look, front.id(), Optional.of(front), front.facing())
                .filter(any -> waiting)
                .flatMap(way -> Routes.prepare(
                        look,
                        way,
                        () -> Outlook.first(
                                () -> left.order(Order.PILOT, front, clause, "pilot-portion"),
                                () -> Reception.pilotIn(look, front, home, clause))))
                .map(Advice.alsoServing(clause, "GR 5.09", "GR 4.35(4)", "SR 4.02/1"));
    }

    /** The engine goes back only if the Guard has written that it is to. */
    private static Optional<Advice> fetch(Affair left, Train front) {
        Outlook look = left.look();
        StationView view = look.view();
        Optional<Fields> permit = left.pages().stream()
                .flatMap(page -> page.event() instanceof PaperDelivered paper
                                && paper.paper().form() == Form.T_609
                        ? Stream.of(paper.paper().fields())
                        : Stream.empty())
                .filter(fields -> fields.says(Field.THEN, Term.RETURN))
                .findFirst();
        if (permit.isEmpty() || look.with().suspension.inForce) {
            return Optional.empty();
        }
        if (front.powered()) {
            return left.order(Order.DETACH, front, "GR 6.09(9)", "detach-to-fetch");
        }
        return view.train(front.stock().engine().id())
                .filter(engine -> engine.is(Phase.STANDING))
                .flatMap(engine -> {
                    if (engine.place().tracks().equals(front.place().tracks())) {
                        return view.layout().station(view.station()).lines().stream()
                                .map(line -> new GiveOrder(Order.SHUNT, engine.id(), line.id()))
                                .filter(view::isFree)
                                .findFirst()
                                .flatMap(shunt -> look.act(
                                        shunt, "GR 6.09(9)", "run-round", "train", engine.id(), "line", shunt.target()))
                                .map(Advice.alsoServing("SR 4.35/1(a)"));
                    }
                    Fields memo = Departure.pastTheLastStopSignal(look, engine)
                            .and(permit.get().only(List.of(Field.AT_KM)));
                    boolean onT609Alone = !look.with().doubleLine
                            && look.view().papersWith(engine.id()).stream()
                                    .noneMatch(paper -> paper.form().isAuthorityToProceed())
                            && (engine.progress().toldToStart()
                                    || look.latitude().takes("no Return Memo", engine.id()));
                    return Outlook.first(
                            Affair.when(
                                    !onT609Alone,
                                    () -> Departure.paper(
                                            look, engine, Form.RETURN_MEMO, memo, "GR 6.09(9)", "write-return-memo")),
                            () -> Departure.start(
                                    look,
                                    engine,
                                    look.with().doubleLine ? look.outward().opposite() : look.outward(),
                                    "GR 6.09(9)",
                                    "start-back"));
                });
    }
}
