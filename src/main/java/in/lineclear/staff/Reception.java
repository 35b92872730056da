package in.lineclear.staff;

import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Seen;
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
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;

/** Letting a train in, seeing it complete and closing the section behind it. */
final class Reception {
    private Reception() {}

    /** What cannot wait while a train is passing. */
    static Optional<Advice> watch(Outlook look) {
        for (Train train : look.view().trains()) {
            if (look.memory().unchecked.contains(train.id())) {
                return look.order(Order.CHECK_COMPLETE, train, "GR 4.17(1)", "check-complete")
                        .map(Advice.alsoServing("SR 4.56/1(c)"))
                        .map(Advice.alsoServing(PortionLeft.isTheFront(look, train) ? "GR 6.09(9)" : "GR 4.17(1)"));
            }
            boolean passing = train.is(Phase.ARRIVING)
                    && train.facing() == look.outward()
                    && train.booking().runsThrough()
                    && look.view().isOff(look.signal(SignalKind.ADVANCED_STARTER, look.outward()));
            boolean sound = look.affair(Pages.of(Seen.class, train.id())).isEmpty();
            if (passing && sound && !look.memory().hasOrdered(Order.ALL_RIGHT, train)) {
                return look.order(Order.ALL_RIGHT, train, "GR 4.42(2)", "all-right");
            }
        }
        return Optional.empty();
    }

    static Optional<Advice> next(Outlook look) {
        return Outlook.first(() -> admit(look), () -> closeBehind(look));
    }

    /** The train that is in sight and coming in from the neighbour. */
    static Optional<Train> approaching(Outlook look) {
        return look.view().trains().stream()
                .filter(train ->
                        train.is(Phase.IN_SECTION) && train.progress().from().equals(look.other()))
                .max(Comparator.comparing(
                        train -> train.place().head() * train.facing().sign()));
    }

    private static Optional<Advice> admit(Outlook look) {
        StationView view = look.view();
        Dealings with = look.with();
        Signal home = look.signal(SignalKind.HOME, look.outward().opposite());
        Optional<Train> seen = approaching(look);
        boolean held = with.blockage.isKnown() && !with.single.agreed && with.blockage.closes(home.direction());
        boolean wrongLine = seen.map(train -> train.progress().wrongLine())
                .orElse(look.singleLine().equals(Optional.of(look.outward())));
        if (seen.isEmpty() && (!with.entered || held || wrongLine)) {
            return with.accepted.isEmpty() || !with.cameIn.isEmpty() || held
                    ? Optional.empty()
                    : look.await("GR 14.05", "await-neighbour", "train", with.accepted);
        }
        String id = seen.map(Train::id).orElse(with.accepted);
        if (Emergencies.any(look, procedure -> procedure.holdsOutside(look, id))) {
            return Optional.empty();
        }
        int homeAt = view.layout().node(home.node()).metres();
        boolean inside = seen.filter(train -> train.place().leg() != null
                        && (train.place().leg().to() - homeAt) * train.facing().sign() > 0)
                .isPresent();
        if (inside || (view.isOff(home) && !wrongLine)) {
            return look.await("GR 4.17(1)", "await-arrival", "train", id);
        }
        if (view.trains().stream()
                .anyMatch(train -> train.is(Phase.ARRIVING)
                        && train.progress().running()
                        && train.progress().from().equals(look.other()))) {
            return look.awaitTheYard();
        }
        if (look.isOneLine()
                && view.trains().stream()
                        .anyMatch(train -> train.id().equals(with.away)
                                && train.progress().running()
                                && train.facing() == look.outward())) {
            return look.await("SR 6.02.04(7)", "await-return", "train", with.away);
        }
        boolean onPaper = with.accepted.isEmpty() || held;
        boolean alone =
                with.doubleLine && look.singleLine().isEmpty() && !with.suspension.inForce && !with.blockage.isKnown();
        Optional<String> special = Emergencies.first(look, procedure -> procedure.receivesUnder(look));
        String clause = special.isPresent()
                ? special.get()
                : wrongLine
                        ? look.wrongLineClause()
                        : !onPaper || with.suspension.inForce
                                ? "SR 4.02/1"
                                : alone ? "SR 6.02.03(6)" : with.interrupted ? "SR 6.02.04(14)" : "SR 6.02.04(8)";
        boolean running = seen.filter(
                        train -> train.progress().running() || train.place().head() != homeAt)
                .isPresent();
        Optional<Train> toMeet =
                seen.filter(train -> wrongLine && !train.progress().piloted());
        if (toMeet.isPresent()) {
            return look.order(Order.PILOT, toMeet.get(), clause, "pilot-in").map(Advice.alsoServing("SR 4.02/1"));
        }
        if (running
                && (wrongLine
                        || (onPaper && (with.doubleLine || !look.latitude().takes("early Home", id))))) {
            return look.await(clause, wrongLine ? "await-wrong-line" : "await-stop", "train", id);
        }
        Direction road = wrongLine ? look.outward() : home.direction();
        Optional<Routes.Way> way = wayIn(look, id, seen, road);
        boolean unsignalled = way.filter(
                        in -> Routes.starter(view, in.line(), in.running()).kind() != SignalKind.STARTER)
                .isPresent();
        if (unsignalled && !wrongLine && (running || !onPaper)) {
            return Optional.empty();
        }
        Optional<Train> piloted = seen.filter(train -> wrongLine
                || unsignalled
                || (onPaper && !running && look.latitude().takes("piloted in", id)));
        return way.flatMap(in -> piloted.isPresent()
                        ? Routes.prepare(look, in, () -> pilotIn(look, piloted.get(), home, clause))
                        : Routes.clear(look, home, in, clause, "clear-home"))
                .map(Advice.alsoServing(
                        "GR 5.09", clause, "SR 4.02/1", "SR 4.56/1(c)", with.doubleLine ? "SR 6.02.01(6)" : clause));
    }

    static Optional<Advice> pilotIn(Outlook look, Train train, Signal home, String clause) {
        boolean wrongLine = train.progress().wrongLine();
        Fields fields = Fields.BLANK.with(Field.TRAIN, train.id()).with(Field.PASS_SIGNAL, home.id());
        boolean holdsIt = look.view().papersWith(train.id()).stream()
                .anyMatch(paper -> paper.fields().word(Field.PASS_SIGNAL).equals(home.id()));
        return (holdsIt
                ? look.await(clause, "await-arrival", "train", train.id())
                : look.act(
                                new IssueForm(Form.T_369_3B, fields),
                                clause,
                                wrongLine ? "write-pilot-in" : "write-optional",
                                "form",
                                Form.T_369_3B.key(),
                                "train",
                                train.id())
                        .map(Advice.alsoServing("GR 14.08")));
    }

    /** To a free line: the platform for passengers who stop here, and otherwise the one for which the points lie. */
    static Optional<Routes.Way> wayIn(Outlook look, String id, Optional<Train> seen, Direction road) {
        StationView view = look.view();
        Direction running = look.outward().opposite();
        boolean platform = seen.filter(train ->
                        train.kind().carriesPassengers() && !train.booking().runsThrough())
                .isPresent();
        boolean through = view.booking(id).runsThrough();
        Optional<Boolean> main = Emergencies.first(look, procedure -> procedure.wantsTheMainLine(look, id));
        boolean anyLine = look.latitude().takes("any free line", id);
        Predicate<RunningLine> signalled =
                line -> Routes.starter(view, line, running).kind() == SignalKind.STARTER;
        return look
                .latitude()
                .inAnyOrder("lines", id, view.layout().station(view.station()).lines())
                .stream()
                .filter(line -> view.trains().stream()
                        .noneMatch(train -> train.place().tracks().contains(line.track())))
                .map(line -> Routes.in(look, line, road))
                .max(Comparator.comparing((Routes.Way way) -> signalled.test(way.line()))
                        .thenComparing(way -> main.equals(Optional.of(way.line().main())))
                        .thenComparing(way -> (platform && way.line().platform())
                                || (through && way.line().main()))
                        .thenComparing(way -> !anyLine && Routes.liesFor(view, way))
                        .thenComparing(way ->
                                !anyLine && look.with().doubleLine && way.line().main()));
    }

    private static Optional<Advice> closeBehind(Outlook look) {
        Dealings with = look.with();
        if (with.cameIn.isEmpty()
                || with.suspension.inForce
                || Emergencies.any(look, procedure -> procedure.withholdsTrainOut(look))
                || (with.blockage.isKnown()
                        && with.blockage.closes(look.outward().opposite())
                        && !with.acceptedByTelephone)) {
            return Optional.empty();
        }
        if (with.acceptedByTelephone) {
            return look.say(
                    look.other(),
                    Message.TRAIN_ARRIVED,
                    Fields.BLANK.with(Field.TRAIN, with.cameIn),
                    "GR 14.05",
                    "train-arrived");
        }
        if (look.view().incoming(look.other()) == Position.LINE_CLOSED || with.dead.contains(Means.BLOCK_INSTRUMENT)) {
            return Optional.empty();
        }
        if (!look.view().tokenWith(look.other()).isEmpty()) {
            return look.act(new RestoreToken(look.other()), "GR 14.08", "restore-token")
                    .map(Advice.alsoServing("GR 14.05"));
        }
        return with.outSignalled
                ? look.act(new TurnInstrument(Position.LINE_CLOSED, look.other()), "GR 14.05", "close")
                : look.ring(BellSignal.TRAIN_OUT, "GR 14.05", "train-out")
                        .map(Advice.alsoServing(Emergencies.first(look, procedure -> procedure.closesUnder(look))
                                .orElse("GR 14.05")));
    }
}
