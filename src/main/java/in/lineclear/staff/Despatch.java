package in.lineclear.staff;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Route;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Obtaining Line Clear for a train and sending it on. Finding every means dead is the way into SR 6.02.04. */
final class Despatch {
    private static final int SECONDS_AHEAD_OF_TIME = 300;

    private Despatch() {}

    /** Tells the neighbour of a train that has left. */
    static Optional<Advice> signalDeparture(Outlook look) {
        Dealings with = look.with();
        if (with.sent.isEmpty()
                || (!with.askedByTelephone && with.dead.contains(Means.BLOCK_INSTRUMENT))
                || (with.sentSignalled && with.blockage.isKnown() && !with.single.agreed)) {
            return Optional.empty();
        }
        if (look.view()
                .train(with.sent)
                .filter(train -> train.is(Phase.LEAVING))
                .isPresent()) {
            return look.await("GR 14.05", "await-departure", "train", with.sent);
        }
        return with.sentSignalled
                ? look.await("GR 14.05", "await-train-out", "train", with.sent)
                : with.askedByTelephone
                        ? look.say(
                                look.other(),
                                Message.TRAIN_LEFT,
                                Fields.BLANK.with(Field.TRAIN, with.sent),
                                "GR 14.05",
                                "train-left")
                        : look.ring(BellSignal.TRAIN_ENTERING, "GR 14.05", "train-entering");
    }

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        boolean comingIn = Reception.approaching(look).isPresent()
                || look.view().trains().stream()
                        .anyMatch(train -> train.is(Phase.ARRIVING)
                                && train.progress().from().equals(look.other()));
        // On a double line, a train that comes unannounced is heard first: it brings news of the section.
        boolean opposed = look.isOneLine() ? comingIn || !with.accepted.isEmpty() : comingIn && with.unannounced;
        if (with.interrupted
                || with.isCutOff()
                || !with.sent.isEmpty()
                || opposed
                || with.blockage.closes(look.road())
                || !with.restrictions.unacknowledged.isEmpty()) {
            return Optional.empty();
        }
        if (!with.asking.isEmpty() && !with.withdrawn && Emergencies.keepsBack(look, with.asking)) {
            return SuspectTrains.goesNoFurther(look, with.asking) ? Cancelling.callOff(look) : Optional.empty();
        }
        if (with.granted && (with.askedByTelephone || !look.view().isSending(look.other()))) {
            return confirm(look);
        }
        if (look.view().isSending(look.other())) {
            return Cancelling.whileHeld(look)
                    .or(() -> with.withdrawn || with.forbidden
                            ? Cancelling.giveUp(look)
                            : Cancelling.byChoice(look)
                                    .or(() -> send(look, with.asking).map(Advice.alsoServing("SR 4.02/1"))));
        }
        Optional<Train> engineless = look.waiting().stream()
                .filter(train -> !train.powered()
                        && !look.view().isShunting()
                        && look.view().trains().stream()
                                .anyMatch(any ->
                                        any.includes(train.stock().engine().id())))
                .findFirst();
        Optional<Advice> coupling = engineless
                .filter(any -> with.agreedAt > 0)
                .flatMap(train -> ConditionalWorking.putTheEngineBack(look, train));
        if (coupling.isPresent()) {
            return coupling;
        }
        boolean proving =
                with.blockage.clearRoad().isPresent() && look.telephone().isEmpty();
        return look.isBarred(look.road()) && !proving
                ? Optional.empty()
                : Emergencies.first(look, procedure -> procedure.goesFirst(look))
                        .or(() -> nextTrain(look))
                        .filter(train -> !Emergencies.keepsBack(look, train))
                        .flatMap(train -> obtainLineClear(look, train));
    }

    /** A train that is on its way through, or else the first that stands ready and is nearly due. */
    private static Optional<String> nextTrain(Outlook look) {
        for (Dealings rear : look.memory().dealings.values()) {
            boolean onItsWay = rear.entered
                    || look.view()
                            .train(rear.cameIn)
                            .filter(train -> train.is(Phase.ARRIVING))
                            .isPresent();
            if (onItsWay && !rear.other.equals(look.other()) && look.isBookedOutward(rear.accepted)) {
                return Optional.of(rear.accepted);
            }
        }
        // An engine that was stranded here when communication came back goes home to its train.
        Optional<Train> first = Stream.concat(
                        look.view().trains().stream()
                                .filter(train -> look.view().belongsAt(train, look.other())),
                        look.waiting().stream())
                .filter(train -> train.is(Phase.STANDING) && train.powered())
                .findFirst();
        int due = first.map(train -> train.booking().departs() - SECONDS_AHEAD_OF_TIME)
                .orElse(0);
        if (look.view().now() < due) {
            look.awaitUntil(
                    due,
                    "GR 4.02",
                    "await-due",
                    "train",
                    first.orElseThrow().id(),
                    "time",
                    due + SECONDS_AHEAD_OF_TIME);
            return Optional.empty();
        }
        return first.map(Train::id);
    }

    private static Optional<Advice> obtainLineClear(Outlook look, String train) {
        Dealings with = look.with();
        Memory memory = look.memory();
        if (!with.asking.isEmpty()) {
            return look.await("GR 8.01", "await-answer");
        }
        if (look.view().now() < with.notBefore) {
            return look.awaitUntil(with.notBefore, "GR 8.01", "await-turn");
        }
        boolean bellFirst = !with.attended
                && !with.isByTelephone()
                && with.rung == null
                && look.latitude().takes("bell before the Controller", train);
        if (!bellFirst && !memory.permitted.contains(train) && !with.dead.contains(Means.CONTROL_PHONE)) {
            return memory.permissionAsked.contains(train)
                    ? look.await("GR 8.01", "await-controller")
                    : askController(look, train);
        }
        if (with.isByTelephone()) {
            return TelephoneWorking.ask(look, train);
        }
        if (!with.attended) {
            return look.ringForAnswer(BellSignal.CALL_ATTENTION, "GR 14.05", "call-attention")
                    .map(Advice.alsoServing("SR 6.02.04(1)", "SR 6.02.03(1)", "SR 6.02.06(1)"));
        }
        return look.telephone()
                .flatMap(means -> look.act(
                        new Call(means, look.other(), Message.ASK_LINE_CLEAR, Fields.BLANK.with(Field.TRAIN, train)),
                        "GR 8.01",
                        "ask-line-clear",
                        "train",
                        train))
                .map(Advice.alsoServing("GR 14.08"));
    }

    private static Optional<Advice> askController(Outlook look, String train) {
        return look.act(
                        new Call(
                                Means.CONTROL_PHONE,
                                Railway.CONTROL,
                                Message.ASK_PERMISSION,
                                Fields.BLANK.with(Field.TRAIN, train)),
                        "GR 8.01",
                        "ask-controller",
                        "train",
                        train)
                .map(Advice.alsoServing("SR 6.02.04(1)", "SR 6.02.03(1)", "SR 6.02.06(1)", "SR 6.02.06(2)"));
    }

    private static Optional<Advice> confirm(Outlook look) {
        Dealings with = look.with();
        if (!with.askedByTelephone && with.isByTelephone()) {
            return look.say(
                    look.other(),
                    Message.CANCEL_LINE_CLEAR,
                    Fields.BLANK.with(Field.TRAIN, with.asking),
                    "SR 6.02.06(4)",
                    "cancel-by-telephone");
        }
        if (!with.repeated) {
            return look.say(
                            look.other(),
                            Message.REPEAT_NUMBER,
                            with.lineClear.only(List.of(Field.PRIVATE_NUMBER)),
                            "GR 8.01",
                            "repeat-number")
                    .map(Advice.alsoServing(with.askedByTelephone ? "SR 6.02.06(4)" : "GR 8.01"));
        }
        if (with.askedByTelephone) {
            return TelephoneWorking.send(look);
        }
        return with.released
                ? look.await("GR 14.05", "await-instrument")
                : look.ringForAnswer(BellSignal.IS_LINE_CLEAR, "GR 14.05", "is-line-clear")
                        .map(Advice.alsoServing("SR 4.02/1", "GR 8.01"));
    }

    /** What a train must be given before its signals are cleared. One that was to run through is stopped for it. */
    private static Optional<Advice> papers(Outlook look, Optional<Train> seen, Signal starter) {
        Optional<Train> standing = seen.filter(train -> train.is(Phase.STANDING));
        if (standing.isEmpty()) {
            return look.view().isOff(starter)
                            && seen.filter(train -> train.is(Phase.ARRIVING)).isEmpty()
                    ? look.act(
                            new SetSignal(starter.id(), false),
                            "SR 4.09/1(III)(1)",
                            "stop-for-caution",
                            "signal",
                            starter.id())
                    : Optional.empty();
        }
        Train train = standing.get();
        return Outlook.first(
                () -> look.view().papersWith(train.id()).stream()
                        .filter(paper -> paper.form().isAuthorityToProceed() && paper.form() != Form.MACHINE_ORDER)
                        .findFirst()
                        .flatMap(paper -> Departure.withdraw(look, paper)),
                () -> Emergencies.first(look, procedure -> procedure.papers(look, train)),
                () -> look.with().single.justResumed
                        ? Cautioning.serve(
                                look,
                                train,
                                Fields.BLANK.with(Field.TASKS, Term.TELL_OF_NORMAL_WORKING),
                                "SR 6.02.01(16)",
                                "write-resumption-caution")
                        : Cautioning.serve(look, train));
    }

    private static Optional<Advice> send(Outlook look, String id) {
        StationView view = look.view();
        Optional<Train> seen = view.train(id);
        Optional<RunningLine> line =
                seen.flatMap(train -> Routes.lineOf(view, train)).or(() -> lineBeingEntered(look, seen));
        Optional<Train> beyond = seen.filter(
                train -> train.is(Phase.STANDING) && Routes.lineOf(view, train).isEmpty());
        if (beyond.isPresent() && view.now() < beyond.get().booking().departs()) {
            return awaitItsTime(look, beyond.get());
        }
        if (beyond.isPresent()) {
            return Outlook.first(
                    () -> Cautioning.serve(look, beyond.get()), () -> FitToStart.startFromBeyond(look, beyond.get()));
        }
        if (line.isEmpty() || seen.filter(train -> train.is(Phase.LEAVING)).isPresent()) {
            return look.awaitTheYard();
        }
        boolean stands = seen.filter(train -> train.is(Phase.STANDING)).isPresent();
        if (stands && view.now() < seen.orElseThrow().booking().departs()) {
            return awaitItsTime(look, seen.orElseThrow());
        }
        Signal last = look.signal(SignalKind.ADVANCED_STARTER, look.outward());
        Signal starter = Routes.starter(view, line.get(), look.outward());
        if (stands
                || Cautioning.stopsEveryTrain(look)
                || Emergencies.warning(look, id).isPresent()) {
            Optional<Advice> papers = papers(look, seen, starter);
            if (papers.isPresent() || (!stands && !view.isOff(starter))) {
                return papers.or(() -> look.await("SR 4.09/1(III)(1)", "await-stop-for-caution", "train", id));
            }
        }
        String token = view.tokenWith(look.other());

        boolean pastTheStarter = seen.filter(train -> train.is(Phase.ARRIVING)
                        && train.place().leg() != null
                        && (train.place().leg().to()
                                                - view.layout()
                                                        .node(starter.node())
                                                        .metres())
                                        * look.outward().sign()
                                > 0)
                .isPresent();
        List<Supplier<Optional<Advice>>> owed = new ArrayList<>();
        if (view.usesTokens() && seen.isPresent() && !token.equals(id)) {
            owed.add(() -> token.isEmpty()
                    ? look.act(new GiveToken(id, look.other()), "GR 14.08", "give-token", "train", id)
                            .map(Advice.alsoServing("SR 4.35/1(a)"))
                    : look.act(new RestoreToken(look.other()), "GR 14.08", "restore-token"));
        }
        Signal opposing = look.signal(SignalKind.HOME, look.outward().opposite());
        if (look.isOneLine() && view.isOff(opposing)) {
            return Routes.putBack(look, opposing);
        }
        if (!view.isOff(last)) {
            owed.add(() -> look.act(
                            new SetSignal(last.id(), true), "GR 14.08", "clear-last-stop-signal", "signal", last.id())
                    .map(Advice.alsoServing("SR 4.35/1(a)")));
        }
        if (!view.isOff(starter) && !pastTheStarter) {
            owed.add(() -> Routes.clear(
                    look, starter, Routes.out(look, line.get(), look.outward()), "SR 4.35/1(a)", "clear-starter"));
        }
        if (!owed.isEmpty()) {
            return look.latitude().oneOf("token and signals", view.now(), owed).get();
        }
        return stands && !seen.orElseThrow().progress().toldToStart()
                ? look.order(Order.START, seen.orElseThrow(), "SR 4.35/1(a)", "start")
                        .map(Advice.alsoServing("GR 14.05"))
                : Optional.empty();
    }

    private static Optional<Advice> awaitItsTime(Outlook look, Train train) {
        return look.awaitUntil(
                train.booking().departs(),
                "GR 4.02",
                "await-time",
                "train",
                train.id(),
                "time",
                train.booking().departs());
    }

    /** The line on to which a train from the other side is being received. */
    private static Optional<RunningLine> lineBeingEntered(Outlook look, Optional<Train> seen) {
        StationView view = look.view();
        boolean admitted = view.isOff(look.signal(SignalKind.HOME, look.outward()))
                || seen.filter(train -> train.progress().running()
                                && !train.place()
                                        .headTrack()
                                        .equals(view.layout().approachTo(look.signal(SignalKind.HOME, look.outward()))))
                        .isPresent();
        return view.layout().station(view.station()).lines().stream()
                .filter(line -> admitted
                        && Routes.liesFor(
                                view,
                                new Routes.Way(
                                        line,
                                        Route.throat(
                                                view.layout(),
                                                line.track(),
                                                look.outward().opposite(),
                                                look.outward()),
                                        look.outward(),
                                        look.outward())))
                .findFirst();
    }
}
