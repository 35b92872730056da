package in.lineclear.staff;

import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;

/** Moving a vehicle that has been left in front of a train which is to leave. */
final class Makeway {
    private Makeway() {}

    static Optional<Advice> next(Outlook look) {
        StationView view = look.view();
        Optional<Train> inTheWay = inTheWay(look);
        Optional<RunningLine> free = view.layout().station(view.station()).lines().stream()
                .filter(line -> view.trains().stream()
                        .noneMatch(train -> train.place().tracks().contains(line.track())))
                .findFirst();
        if (inTheWay.isEmpty() || free.isEmpty()) {
            return Optional.empty();
        }
        GiveOrder shunt =
                new GiveOrder(Order.SHUNT, inTheWay.get().id(), free.get().id());
        return Routes.beforeShunting(
                look,
                Affair.when(
                        view.isFree(shunt),
                        () -> look.act(
                                shunt, "GR 4.35(4)", "make-way", "train", shunt.train(), "line", shunt.target())));
    }

    /** Whether the signal is the Starter of a line whose train is still shut in. */
    static boolean holdsUp(Outlook look, Signal signal) {
        return signal.kind() == SignalKind.STARTER
                && inTheWay(look)
                        .flatMap(vehicle -> Routes.lineOf(look.view(), vehicle))
                        .filter(line -> line.id().equals(signal.line()))
                        .isPresent();
    }

    private static Optional<Train> inTheWay(Outlook look) {
        List<Train> trains = look.view().trains();
        return trains.stream()
                .filter(train ->
                        train.is(Phase.STANDING) && look.memory().shutIn.contains(train.id()))
                .flatMap(train -> trains.stream().filter(other -> standsInFront(other, train)))
                .findFirst();
    }

    private static boolean standsInFront(Train vehicle, Train train) {
        return vehicle.is(Phase.STANDING)
                && vehicle.kind().isSingleVehicle()
                && vehicle.attached() == null
                && vehicle.place().headTrack().equals(train.place().headTrack())
                && (vehicle.place().head() - train.place().head())
                                * train.facing().sign()
                        > 0;
    }
}
