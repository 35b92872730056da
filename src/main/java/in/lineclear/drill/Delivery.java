package in.lineclear.drill;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Booking;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;

/**
 * A train's coming in to a station, clear of the block section. A trip to open communication does not count. A train
 * whose engine has failed, or that has been pushed back, is delivered wherever it is brought in. One that has
 * parted and stopped short is accounted for when its Line Clear is cancelled.
 */
public record Delivery(String train, String at) {
    boolean isMadeBy(State before, Event event) {
        if (isCalledOffBy(before, event)) {
            return true;
        }
        if (!(event instanceof ClearedSection arrived)
                || !before.train(arrived.train()).includes(train)) {
            return false;
        }
        return before.train(arrived.train()).stock().lacks().contains(Lack.POWER)
                || (before.train(arrived.train()).progress().fromSite()
                        && before.train(arrived.train()).booking().equals(Booking.NONE)
                        && before.train(arrived.train()).kind().isHauled())
                || (arrived.station().equals(at)
                        && before.paperwork().liveWith(arrived.train()).stream()
                                .noneMatch(paper -> paper.form() == Form.T_B_602
                                        && (paper.fields().has(Field.RETURN_AS)
                                                || paper.fields().has(Field.ENQUIRY_FOR))));
    }

    /** Whether the train is at a station or in one of its sections, or has still to come that way. */
    boolean stillConcerns(String station, State state) {
        Layout layout = state.layout();
        return state.trains().values().stream()
                .filter(any -> any.includes(train))
                .allMatch(any -> {
                    String where = state.stationOf(any);
                    return at.equals(station)
                            || where.equals(station)
                            || layout.neighbours(station).stream()
                                    .anyMatch(other ->
                                            state.trainsBetween(station, other).contains(any))
                            || (any.place().head() < layout.station(station).metres())
                                    != (layout.station(at).metres()
                                            < layout.station(station).metres());
                });
    }

    private boolean isCalledOffBy(State before, Event event) {
        Train front = before.trains().get(train);
        if (front == null || !front.is(Phase.STANDING) || !before.has(front, Condition.PARTED)) {
            return false;
        }
        String where = before.stationOf(front);
        return (event instanceof Spoke spoke
                        && spoke.message() == Message.CANCEL_LINE_CLEAR
                        && spoke.from().equals(where)
                        && spoke.to().equals(at))
                || (event instanceof InstrumentTurned turned
                        && turned.position() == Position.LINE_CLOSED
                        && turned.from().equals(at)
                        && turned.to().equals(where));
    }
}
