package in.lineclear.attempt.panel;

import static java.util.Collections.nCopies;

import in.lineclear.attempt.panel.Frame.Vehicle;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.Detached;
import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Event.Parted;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.State;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The order of each train's vehicles. A train does not record at which end it was coupled to, so this remembers. */
final class Formations {
    private static final float METRES_A_VEHICLE = 100;

    private final Map<String, Direction> engineEnds = new HashMap<>();
    private final Set<String> shortened = new HashSet<>();
    private final Map<String, Direction> attachedEnds = new HashMap<>();

    /** The state is as the event found it. */
    void note(Event event, State before) {
        if (event instanceof Coupled coupled) {
            Train both = coupled.result();
            Train own = before.train(both.id());
            if (own.isDisabled()) {
                engineEnds.put(both.id(), own.facing());
            }
            attachedEnds.put(both.id(), own.isDisabled() ? both.facing().opposite() : both.facing());
        } else if (event instanceof LeftSite left
                && left.result().attached() == null
                && left.result().kind().isHauled()) {
            engineEnds.putIfAbsent(
                    left.result().id(), before.train(left.result().id()).facing());
        } else if (event instanceof Parted parted) {
            shortened.add(parted.front());
        } else if (event instanceof Detached detached) {
            attachedEnds.remove(detached.rest().id());
        } else if (event instanceof ShuntEnded ended && ended.result().attached() == null) {
            engineEnds.remove(ended.result().id());
        }
    }

    /** From head to tail. */
    List<Vehicle> of(Train train, boolean dead) {
        TrainKind kind = train.kind();
        int trailing = kind.isHauled()
                ? Math.round(kind.metres() / METRES_A_VEHICLE)
                        - (shortened.contains(train.id()) && kind.metres() > 2 * METRES_A_VEHICLE ? 2 : 0)
                : kind.isSingleVehicle() ? 0 : 2;
        List<Vehicle> vehicles = new ArrayList<>(nCopies(
                trailing,
                new Vehicle(kind.carriesPassengers() || kind == TrainKind.COACHES ? "coach" : "wagon", false, false)));
        if (train.powered() && !(kind.isLoose() && train.attached() != null)) {
            boolean behind = engineEnds.getOrDefault(train.id(), train.facing()) != train.facing();
            TrainKind engine = kind.isHauled() ? TrainKind.LIGHT_ENGINE : kind;
            vehicles.add(behind ? vehicles.size() : 0, new Vehicle(engine.key(), behind, dead));
        }
        Stock attached = train.attached();
        if (attached != null) {
            boolean behind = attachedEnds.getOrDefault(train.id(), train.facing()) != train.facing();
            vehicles.add(
                    behind ? vehicles.size() : 0, new Vehicle(attached.kind().key(), false, false));
        }
        return vehicles;
    }
}
