package in.lineclear.staff;

import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.Optional;

/** SR 4.65/5 and 15.06.10: sending track machines out together, and letting them in one at a time. */
final class Machines {
    private Machines() {}

    /** The Special Caution Order, signed. */
    static Optional<Advice> order(Affair block, Train lead) {
        Outlook look = block.look();
        Fields order = look.addressedTo(lead).and(block.fields().only(List.of(Field.UNITS, Field.AT_KM, Field.THEN)));
        String clause = sendingClause(block);
        return Outlook.first(
                        () -> Departure.paper(look, lead, Form.MACHINE_ORDER, order, clause, "write-machine-order"),
                        () -> look.paperWith(lead, Form.MACHINE_ORDER)
                                .filter(paper -> !paper.signed())
                                .flatMap(paper -> look.act(
                                        new HandleForm(paper.form(), Handling.GET_SIGNATURE, "", null),
                                        clause,
                                        "sign-machine-order")))
                .map(Advice.alsoServing("GR 8.01"));
    }

    /** Machines that are to come back go past the last stop signal at ON. */
    static Optional<Advice> sendOut(Affair block) {
        Outlook look = block.look();
        String clause = sendingClause(block);
        return look.view()
                .train(block.train())
                .filter(lead -> lead.is(Phase.STANDING) && !block.saw(Pages.of(Started.class, lead.id())))
                .flatMap(lead -> Outlook.first(
                        () -> order(block, lead),
                        () -> Departure.paper(
                                look,
                                lead,
                                Form.T_369_3B,
                                Departure.pastTheLastStopSignal(look, lead)
                                        .only(List.of(Field.TRAIN, Field.PASS_SIGNAL)),
                                clause,
                                "write-pass-last-stop"),
                        () -> Cautioning.serve(look, lead),
                        () -> Departure.start(look, lead, look.outward(), clause, "start-machines")));
    }

    static Optional<Advice> receive(Affair block) {
        Outlook look = block.look();
        StationView view = look.view();
        Optional<Train> next = Reception.approaching(look).filter(unit -> unit.kind() == TrainKind.TRACK_MACHINE);
        if (next.isEmpty() || view.trains().stream().anyMatch(train -> train.is(Phase.ARRIVING))) {
            return Optional.empty();
        }
        Train unit = next.get();
        boolean wrongLine = unit.progress().wrongLine();
        Direction road = wrongLine ? look.outward() : unit.facing();
        Signal home = look.signal(SignalKind.HOME, unit.facing());
        Optional<RunningLine> begun = view.trains().stream()
                .filter(train -> train.kind() == TrainKind.TRACK_MACHINE && train.is(Phase.STANDING))
                .flatMap(train -> Routes.lineOf(view, train).stream())
                .findFirst();
        Optional<Routes.Way> way =
                begun.map(line -> Routes.in(look, line, road)).or(() -> Reception.wayIn(look, unit.id(), next, road));
        boolean waiting = !unit.progress().running()
                && unit.place().head() == view.layout().node(home.node()).metres()
                && view.papersWith(unit.id()).stream()
                        .noneMatch(
                                paper -> paper.fields().word(Field.PASS_SIGNAL).equals(home.id()));
        boolean outside =
                (view.layout().node(home.node()).metres() - unit.place().head())
                                        * unit.facing().sign()
                                > 0
                        || waiting;
        String clause = wrongLine ? "SR 15.06.10(2)" : "SR 15.06.10(1)";
        return way.flatMap(in -> {
                    if (begun.isEmpty() && !wrongLine) {
                        return outside && !view.isOff(home)
                                ? Routes.clear(look, home, in, clause, "clear-home")
                                : Optional.<Advice>empty();
                    }
                    return waiting ? admit(block, unit, in, clause) : Optional.<Advice>empty();
                })
                .map(Advice.alsoServing(clause, "GR 5.09", "SR 4.02/1", "GR 4.35(4)"));
    }

    private static Optional<Advice> admit(Affair block, Train unit, Routes.Way way, String clause) {
        Outlook look = block.look();
        StationView view = look.view();
        Signal home = look.signal(SignalKind.HOME, unit.facing());
        boolean wrongLine = unit.progress().wrongLine();
        Optional<Signal> callingOn = view.layout()
                .callingOn(home)
                .filter(any -> !wrongLine && !look.latitude().takes("T/509 for a unit", unit.id()));
        if (callingOn.isPresent()) {
            return view.isOff(callingOn.get())
                    ? Optional.empty()
                    : Routes.prepare(
                            look,
                            way,
                            () -> look.act(
                                    new SetSignal(callingOn.get().id(), true),
                                    clause,
                                    "call-on",
                                    "signal",
                                    callingOn.get().id(),
                                    "train",
                                    unit.id()));
        }
        Fields permit = Fields.BLANK
                .with(Field.TRAIN, unit.id())
                .with(Field.PASS_SIGNAL, home.id())
                .with(Field.LINE, way.line().id());
        return Routes.prepare(
                look,
                way,
                () -> Outlook.first(
                        () -> (wrongLine
                                        ? view.layout().facing(way.tracks(), way.running()).stream()
                                                .filter(Points::isCrossover)
                                        : view.layout().over(way.tracks()).stream())
                                .filter(points -> !view.isClamped(points))
                                .findFirst()
                                .flatMap(points -> look.act(
                                        new Clamp(points.id(), true),
                                        clause,
                                        "clamp-for-units",
                                        "points",
                                        points.number())),
                        Affair.when(
                                wrongLine && !unit.progress().piloted(),
                                () -> look.order(Order.PILOT, unit, clause, "pilot-in")),
                        () -> wrongLine
                                ? Reception.pilotIn(look, unit, home, clause)
                                : look.act(
                                                new IssueForm(Form.T_509, permit),
                                                clause,
                                                "write-obstructed-line",
                                                "train",
                                                unit.id())
                                        .map(Advice.alsoServing("GR 14.08"))));
    }

    private static String sendingClause(Affair block) {
        boolean through = block.fields().says(Field.THEN, Term.PROCEED);
        return block.look().with().doubleLine
                ? through ? "SR 4.65/5(iii)(e)" : "SR 4.65/5(iii)(f)"
                : through ? "SR 4.65/5(iii)(c)" : "SR 4.65/5(iii)(d)";
    }
}
