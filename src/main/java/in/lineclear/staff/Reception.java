package in.lineclear.staff;

import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import java.util.Comparator;
import java.util.Optional;

/** Letting a train in, seeing it complete and closing the section behind it. */
final class Reception {
    private Reception() {}

    /** What cannot wait while a train is passing. */
    static Optional<Advice> watch(Outlook look) {
        for (Train train : look.view().trains()) {
            if (look.memory().unchecked.contains(train.id())) {
                return look.order(Order.CHECK_COMPLETE, train, "GR 4.17(1)", "check-complete")
                        .map(Advice.alsoServing("SR 4.56/1(c)"));
            }
            boolean passing = train.is(Phase.ARRIVING)
                    && train.facing() == look.outward()
                    && train.booking().runsThrough()
                    && look.view().isOff(look.signal(SignalKind.ADVANCED_STARTER, look.outward()));
            if (passing && !look.memory().hasOrdered(Order.ALL_RIGHT, train)) {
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
        if (seen.isEmpty() && !with.entered) {
            return with.accepted.isEmpty() || !with.cameIn.isEmpty()
                    ? Optional.empty()
                    : look.await("GR 14.05", "await-neighbour", "train", with.accepted);
        }
        String id = seen.map(Train::id).orElse(with.accepted);
        boolean inside = seen.filter(train -> train.place().leg() != null
                        && !train.place().headTrack().equals(view.layout().approachTo(home)))
                .isPresent();
        if (inside || view.isOff(home)) {
            return look.await("GR 4.17(1)", "await-arrival", "train", id);
        }
        boolean onPaper = with.accepted.isEmpty();
        String clause = !onPaper ? "SR 4.02/1" : with.interrupted ? "SR 6.02.04(14)" : "SR 6.02.04(8)";
        if (onPaper
                && seen.filter(train -> train.progress().running()).isPresent()
                && !look.latitude().takes("early Home", id)) {
            return look.await(clause, "await-stop", "train", id);
        }
        Optional<Train> piloted =
                seen.filter(train -> onPaper && look.latitude().takes("piloted in", id));
        if (piloted.isPresent()) {
            return pilotIn(look, piloted.get(), home, clause);
        }
        return lineFor(look, id, seen)
                .flatMap(line -> Routes.clear(look, home, line, clause, "clear-home"))
                .map(Advice.alsoServing("GR 5.09"));
    }

    private static Optional<Advice> pilotIn(Outlook look, Train train, Signal home, String clause) {
        if (train.progress().running() || look.paperWith(train, Form.T_369_3B).isPresent()) {
            return look.await(clause, "await-stop", "train", train.id());
        }
        Fields fields = Fields.BLANK.with(Field.TRAIN, train.id()).with(Field.PASS_SIGNAL, home.id());
        return lineFor(look, train.id(), Optional.of(train))
                .flatMap(line -> Routes.liesFor(look.view(), line, look.outward())
                        ? look.act(
                                new IssueForm(Form.T_369_3B, fields),
                                clause,
                                "write-optional",
                                "form",
                                Form.T_369_3B.key(),
                                "train",
                                train.id())
                        : Routes.clear(look, home, line, clause, "clear-home"));
    }

    /** A free line: the platform for passengers who stop here, and otherwise the one for which the points lie. */
    private static Optional<RunningLine> lineFor(Outlook look, String id, Optional<Train> seen) {
        StationView view = look.view();
        boolean platform = seen.filter(train ->
                        train.kind().carriesPassengers() && !train.booking().runsThrough())
                .isPresent();
        boolean through = view.booking(id).runsThrough();
        boolean anyLine = look.latitude().takes("any free line", id);
        return look
                .latitude()
                .inAnyOrder("lines", id, view.layout().station(view.station()).lines())
                .stream()
                .filter(line -> view.trains().stream()
                        .noneMatch(train -> train.place().tracks().contains(line.track())))
                .max(Comparator.comparing(
                                (RunningLine line) -> (platform && line.platform()) || (through && line.main()))
                        .thenComparing(line -> !anyLine && Routes.liesFor(view, line, look.outward())));
    }

    private static Optional<Advice> closeBehind(Outlook look) {
        Dealings with = look.with();
        if (with.cameIn.isEmpty()
                || look.view().instrument(look.other()) == Position.LINE_CLOSED
                || with.dead.contains(Means.BLOCK_INSTRUMENT)) {
            return Optional.empty();
        }
        if (!look.view().tokenWith(look.other()).isEmpty()) {
            return look.act(new RestoreToken(look.other()), "GR 14.08", "restore-token")
                    .map(Advice.alsoServing("GR 14.05"));
        }
        return with.outSignalled
                ? look.act(new TurnInstrument(Position.LINE_CLOSED, look.other()), "GR 14.05", "close")
                : look.ring(BellSignal.TRAIN_OUT, "GR 14.05", "train-out");
    }
}
