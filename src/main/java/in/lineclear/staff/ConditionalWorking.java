package in.lineclear.staff;

import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** SR 6.02.04(9) to (18): sending the neighbour's vehicle back, and waiting trains on the reply. */
final class ConditionalWorking {
    private ConditionalWorking() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        Optional<Advice> collecting = collect(look);
        if (collecting.isPresent()
                || !with.interrupted
                || !look.isOneLine()
                || Reception.approaching(look).isPresent()
                || look.view().trains().stream()
                        .anyMatch(train -> train.is(Phase.LEAVING) || train.is(Phase.ARRIVING))) {
            return collecting;
        }
        if (look.view().isShunting()) {
            return look.await("SR 6.02.04(9)", "await-shunt");
        }
        if (!with.promised.isEmpty()) {
            return look.await(
                    "SR 6.02.04(11)",
                    "await-promised",
                    "train",
                    with.promised.iterator().next());
        }
        if (!with.away.isEmpty() || !with.isCutOff()) {
            return Optional.empty();
        }
        if (!with.visitor.isEmpty()) {
            return look.view().trains().stream()
                    .filter(train -> train.includes(with.visitor))
                    .findFirst()
                    .flatMap(train -> sendBack(look, train));
        }
        List<Train> cleared = look.waiting().stream()
                .filter(train -> with.cleared.contains(train.id()))
                .sorted(Comparator.comparing(
                        train -> !with.endorsed.word(Field.FOLLOWING).equals(train.id())))
                .toList();
        return cleared.stream()
                .findFirst()
                .flatMap(train ->
                        sendWaiting(look, train, cleared.stream().skip(1).findFirst()));
    }

    /** The neighbour's authority is kept, and one of this station's that has come back undelivered is cancelled. */
    private static Optional<Advice> collect(Outlook look) {
        StationView view = look.view();
        for (Paper paper : view.papersWith(view.station())) {
            if ((paper.form() == Form.T_B_602 || paper.form() == Form.T_C_602)
                    && paper.issuer().equals(look.other())) {
                boolean opening = paper.form() == Form.T_B_602;
                return look.act(
                        new HandleForm(paper.form(), Handling.KEEP, paper.issuer(), null),
                        opening ? "SR 6.02.04(9)" : "SR 6.02.03(13)",
                        opening ? "keep-authority" : "keep-double-line");
            }
        }
        return look.with()
                .undelivered
                .filter(paper -> view.handlings(paper).contains(Handling.CANCEL))
                .flatMap(paper -> look.act(
                        new HandleForm(paper.form(), Handling.CANCEL, paper.issuer(), paper.serial()),
                        "SR 6.02.04(10)",
                        "cancel-own-authority"));
    }

    /** Without a Conditional Line Clear message there is nothing on which to send the vehicle back. */
    private static Optional<Advice> sendBack(Outlook look, Train bearer) {
        Fields visit = look.with().visit;
        if (visit.returnAs().isEmpty()
                || (bearer.kind().isHauled() && bearer.facing() != look.outward())
                || !bearer.is(Phase.STANDING)) {
            return Optional.empty();
        }
        if (bearer.id().equals(look.with().visitor) && bearer.attached() != null) {
            return look.act(
                    new GiveOrder(Order.DETACH, bearer.id(), ""), "SR 6.02.04(9)", "part-them", "train", bearer.id());
        }
        boolean mayBeAttached = bearer.kind() == TrainKind.LIGHT_ENGINE
                && visit.returnAs().get() == ReturnAs.LIGHT_OR_ATTACHED
                && look.view().papersWith(bearer.id()).isEmpty()
                && !look.latitude().takes("engine returns light", bearer.id());
        Optional<Advice> attach = look.waiting().stream()
                .filter(train -> mayBeAttached
                        && train.is(Phase.STANDING)
                        && train.kind().isHauled())
                .findFirst()
                .flatMap(train -> train.powered()
                        ? look.act(
                                new GiveOrder(Order.ATTACH, bearer.id(), train.id()),
                                "SR 6.02.04(9)",
                                "attach-visitor",
                                "train",
                                bearer.id(),
                                "target",
                                train.id())
                        : putTheEngineBack(look, train).map(Advice.alsoServing("SR 6.02.04(9)")));
        return Outlook.first(
                () -> Departure.withdrawFromOthers(look, bearer.id()),
                () -> attach,
                () -> Departure.maySetTheRoadFirst(look, bearer),
                () -> look.inAnyOrder(
                        "papers for the return",
                        () -> reply(look, bearer),
                        () -> enquire(look, bearer),
                        () -> ticket(
                                look,
                                bearer,
                                visit.only(List.of(Field.PRIVATE_NUMBER)),
                                "SR 6.02.04(9)",
                                "return-ticket"),
                        () -> Opening.caution(look, bearer, Fields.BLANK),
                        () -> optionalPapers(look, bearer)),
                () -> Departure.start(look, bearer, look.road(), "SR 6.02.04(9)", "start-return"));
    }

    private static Optional<Advice> reply(Outlook look, Train bearer) {
        List<String> asked = look.with().enquiry;
        Fields fields = look.addressedTo(bearer)
                .with(Field.LINE_CLEAR_FOR, asked)
                .with(Field.PRIVATE_NUMBER, look.view().nextPrivateNumber());
        return asked.isEmpty()
                ? Optional.empty()
                : Departure.paper(
                                look,
                                bearer,
                                Form.T_F_602,
                                fields,
                                look.with().visitor.isEmpty() ? "SR 6.02.04(16)" : "SR 6.02.04(11)",
                                "write-reply")
                        .map(Advice.alsoServing("SR 6.02.04(11)", "GR 8.01"));
    }

    /** In an even flow, the Guard of each train carries the enquiry for the next. */
    private static Optional<Advice> enquire(Outlook look, Train bearer) {
        return look.waiting().stream()
                .filter(next -> bearer.kind().isHauled()
                        && !look.with().enquiry.isEmpty()
                        && next.is(Phase.STANDING)
                        && !next.id().equals(bearer.id()))
                .findFirst()
                .flatMap(next -> Departure.paper(
                        look,
                        bearer,
                        Form.T_E_602,
                        look.addressedTo(bearer).with(Field.ENQUIRY_FOR, next.id()),
                        "SR 6.02.04(16)",
                        "write-enquiry"));
    }

    private static Optional<Advice> sendWaiting(Outlook look, Train train, Optional<Train> behind) {
        Dealings with = look.with();
        if (!train.powered()) {
            return putTheEngineBack(look, train);
        }
        int minutes = look.book().figure(Figure.FOLLOWING_MINUTES);
        int due = with.lastLeftAt
                + 60
                        * with.endorsed.list(Field.INTERVAL).stream()
                                .mapToInt(Integer::parseInt)
                                .reduce(minutes, Math::max);
        if (with.lastWentOut && look.view().now() < due) {
            return look.awaitUntil(due, "SR 6.02.04(18)", "await-interval", "train", train.id(), "time", due + 59);
        }
        boolean series = with.lastWentOut || behind.isPresent();
        Fields ahead = with.lastWentOut
                ? Fields.BLANK.with(Field.PRECEDING, with.lastTrain()).withTime(Field.PRECEDING_AT, with.lastLeftAt)
                : Fields.BLANK;
        Fields endorsed = ahead.and(behind.map(next ->
                                Fields.BLANK.with(Field.FOLLOWING, next.id()).with(Field.INTERVAL, minutes))
                        .orElse(Fields.BLANK))
                .with(Field.TASKS, series ? Term.LOOK_OUT : "")
                .with(Field.PRIVATE_NUMBER, with.replyNumber);
        Fields speeds = Fields.BLANK
                .with(Field.SPEED, with.lastWentOut ? Departure.atMost(look, Figure.FOLLOWING_KMPH, train) : "")
                .with(
                        Field.RESTRICTED_SPEED,
                        with.lastWentOut ? Departure.atMost(look, Figure.FOLLOWING_RESTRICTED_KMPH, train) : "");
        return Outlook.first(
                () -> Departure.withdrawFromOthers(look, train.id()),
                () -> Departure.maySetTheRoadFirst(look, train),
                () -> look.inAnyOrder(
                        "papers for the waiting train",
                        () -> ticket(
                                        look,
                                        train,
                                        endorsed,
                                        series ? "SR 6.02.04(18)" : "SR 6.02.04(15)",
                                        series ? "series-ticket" : "waiting-ticket")
                                .map(Advice.alsoServing("SR 6.02.04(15)", "SR 6.02.04(11)")),
                        () -> behind.isEmpty() ? reply(look, train) : Optional.empty(),
                        () -> behind.isEmpty() ? enquire(look, train) : Optional.empty(),
                        () -> Opening.caution(look, train, speeds),
                        () -> look.orderOnce(
                                        behind.isPresent(), Order.INFORM_GUARD, train, "SR 6.02.04(18)", "inform-guard")
                                .map(Advice.alsoServing("SR 6.02.04(15)")),
                        () -> optionalPapers(look, train)),
                () -> Departure.start(look, train, look.road(), "SR 6.02.04(15)", "start-waiting"));
    }

    private static Optional<Advice> optionalPapers(Outlook look, Train train) {
        if (look.with().doubleLine || look.with().lastWentOut || Cautioning.stopsEveryTrain(look)) {
            return Optional.empty();
        }
        Fields pass = Departure.pastTheLastStopSignal(look, train).only(List.of(Field.TRAIN, Field.PASS_SIGNAL));
        return Outlook.first(
                () -> look.mayAlsoIssue(Form.T_369_3B, train, pass, "SR 6.02.04(15)"),
                () -> look.mayAlsoIssue(Form.T_A_409, train, look.addressedTo(train), "SR 6.02.04(15)"));
    }

    static Optional<Advice> putTheEngineBack(Outlook look, Train train) {
        return Routes.beforeShunting(look, () -> moveTheEngine(look, train));
    }

    private static Optional<Advice> moveTheEngine(Outlook look, Train train) {
        String engine = train.stock().engine().id();
        return look.view().trains().stream()
                .filter(any -> any.includes(engine))
                .findFirst()
                .flatMap(with -> with.id().equals(engine) && with.attached() == null
                        ? look.act(
                                new GiveOrder(Order.ATTACH, engine, train.id()),
                                "SR 6.02.04(15)",
                                "attach-own",
                                "target",
                                train.id())
                        : look.act(
                                new GiveOrder(Order.DETACH, with.id(), ""),
                                "SR 6.02.04(15)",
                                "detach-own",
                                "train",
                                with.id(),
                                "target",
                                train.id()));
    }

    private static Optional<Advice> ticket(Outlook look, Train train, Fields more, String clause, String caption) {
        return Departure.paper(
                look,
                train,
                look.outward() == Direction.UP ? Form.T_G_602 : Form.T_H_602,
                look.addressedTo(train).and(more),
                clause,
                caption);
    }
}
