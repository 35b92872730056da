package in.lineclear.railway;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Event.BrokeDown;
import in.lineclear.railway.Event.Refused;
import java.util.List;

/** Decides what comes of an action. Only physics and the interlocking refuse one. */
public final class Railway {
    /** The Section Controller's post. A Station Master's post is the station's id, and a crew's the train's. */
    public static final String CONTROL = "control";

    private Railway() {}

    public static List<Event> decide(State state, String post, Action action) {
        try {
            NotPossible.unless(!(action instanceof Action.OnTheGround), Refusal.NOT_YOURS);
            if (state.trains().containsKey(post)) {
                return Driving.decide(state, state.train(post), action);
            }
            return action instanceof Call call ? Telephones.call(state, post, call) : atStation(state, post, action);
        } catch (NotPossible refusal) {
            return List.of(new Refused(post, action, refusal.why()));
        }
    }

    private static List<Event> atStation(State state, String station, Action action) {
        NotPossible.unless(state.layout().stations().containsKey(station), Refusal.NOT_YOURS);
        if (action instanceof SetSignal set) {
            return List.of(Interlocking.setSignal(state, station, set));
        }
        if (action instanceof SetPoints set) {
            return Interlocking.setPoints(state, station, set);
        }
        if (action instanceof Clamp clamp) {
            return List.of(Interlocking.clamp(state, station, clamp));
        }
        if (action instanceof RingBell bell) {
            return BlockInstrument.slip(state, station, bell)
                    .orElseGet(() -> List.of(BlockInstrument.work(state, station, bell)));
        }
        if (action instanceof IssueForm issue) {
            return FormBook.issue(state, station, issue);
        }
        if (action instanceof HandleForm handle) {
            return List.of(FormBook.handle(state, station, handle));
        }
        if (action instanceof GiveOrder order) {
            return Orders.give(state, station, order);
        }
        return List.of(
                Clerical.work(state, station, action).orElseGet(() -> BlockInstrument.work(state, station, action)));
    }

    /** The event by which a train's engine fails where it now is. */
    public static Event breakDown(State state, Train train) {
        return new BrokeDown(train.lacking(List.of(Lack.POWER))
                .with(Physics.reached(state, train).place())
                .with(train.progress().withRunning(false)));
    }

    static String neighbour(State state, String station, String named) {
        List<String> neighbours = state.layout().neighbours(station);
        if (named.isEmpty() && neighbours.size() == 1) {
            return neighbours.get(0);
        }
        NotPossible.unless(neighbours.contains(named), Refusal.NO_SUCH_STATION);
        return named;
    }

    static Train inSight(State state, String station, String id) {
        Train train = state.trains().get(id);
        if (train == null || !state.stationOf(train).equals(station)) {
            throw new NotPossible(Refusal.TRAIN_NOT_HERE);
        }
        return train;
    }

    /** A train whose crew can be spoken to and handed papers. */
    static Train withinReach(State state, String station, String id) {
        Train train = inSight(state, station, id);
        NotPossible.unless(!train.progress().running(), Refusal.TRAIN_MOVING);
        return train;
    }
}
