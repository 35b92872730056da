package in.lineclear.railway;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.BrokeDown;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.Detached;
import in.lineclear.railway.Event.DrewOut;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.HeldBack;
import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Event.LegStarted;
import in.lineclear.railway.Event.MadeUp;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.Parted;
import in.lineclear.railway.Event.Reached;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Event.Stopped;
import in.lineclear.railway.Event.ThrownOff;
import in.lineclear.railway.Event.TrainReady;
import in.lineclear.railway.Progress.Phase;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** How events change the trains. */
final class Fleet {
    private Fleet() {}

    static Map<String, Train> after(Map<String, Train> trains, Event event) {
        if (event instanceof LegStarted leg) {
            return change(
                    trains,
                    leg.train(),
                    train -> train.with(leg.place()).with(train.progress().withRunning(true)));
        }
        if (event instanceof Reached reached) {
            return change(trains, reached.train(), train -> train.with(reached.place()));
        }
        if (event instanceof Detached detached) {
            return put(put(trains, detached.rest()), detached.vehicle());
        }
        if (event instanceof ShuntEnded ended) {
            return put(Copies.remove(trains, ended.train()), ended.result());
        }
        if (event instanceof Coupled coupled) {
            return put(Copies.remove(trains, coupled.vehicle()), coupled.result());
        }
        if (event instanceof BrokeDown failure) {
            return put(trains, failure.result());
        }
        if (event instanceof LeftSite left) {
            return put(trains, left.result());
        }
        if (event instanceof Parted parted) {
            return put(trains, parted.rear());
        }
        if (event instanceof ThrownOff gone) {
            return Copies.remove(trains, gone.train());
        }
        if (event instanceof DrewOut drawn) {
            return progress(trains, drawn.train(), was -> was.in(Phase.LEAVING));
        }
        if (event instanceof Followed e) {
            return progress(trains, e.train(), was -> Progress.entering(e.station(), e.to(), e.wrongLine()));
        }
        if (event instanceof MadeUp made) {
            return change(trains, made.train(), train -> train.lacking(List.of()));
        }
        return progressAfter(trains, event);
    }

    private static Map<String, Train> progressAfter(Map<String, Train> trains, Event event) {
        if (event instanceof Stopped e) {
            return progress(trains, e.train(), was -> was.withRunning(false));
        }
        if (event instanceof Ordered e && e.order() == Order.START) {
            return progress(trains, e.train(), was -> was.withStartOrder(true));
        }
        if (event instanceof Ordered e && e.order() == Order.PILOT) {
            return progress(trains, e.train(), Progress::withPilot);
        }
        if (event instanceof CrewDeclined e) {
            return progress(trains, e.train(), was -> was.withStartOrder(false));
        }
        if (event instanceof TrainReady e) {
            return progress(trains, e.train(), was -> was.in(Phase.STANDING));
        }
        if (event instanceof HeldBack e) {
            return progress(trains, e.train(), was -> was.in(Phase.PREPARING));
        }
        if (event instanceof ShuntStarted e) {
            return progress(trains, e.train(), was -> was.in(Phase.SHUNTING));
        }
        if (event instanceof Started e) {
            return progress(trains, e.train(), was -> was.in(Phase.LEAVING));
        }
        if (event instanceof EnteredSection e) {
            return progress(trains, e.train(), was -> Progress.entering(e.from(), e.to(), e.wrongLine()));
        }
        if (event instanceof ClearedSection e) {
            return progress(trains, e.train(), was -> was.in(Phase.ARRIVING));
        }
        return event instanceof Arrived e ? progress(trains, e.train(), was -> was.in(Phase.STANDING)) : trains;
    }

    private static Map<String, Train> progress(Map<String, Train> trains, String id, UnaryOperator<Progress> how) {
        return change(trains, id, train -> train.with(how.apply(train.progress())));
    }

    private static Map<String, Train> change(Map<String, Train> trains, String id, UnaryOperator<Train> how) {
        return put(trains, how.apply(requireNonNull(trains.get(id), id)));
    }

    private static Map<String, Train> put(Map<String, Train> trains, Train train) {
        return Copies.put(trains, train.id(), train);
    }
}
