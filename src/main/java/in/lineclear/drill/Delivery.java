package in.lineclear.drill;

import in.lineclear.railway.Booking;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Lack;
import in.lineclear.railway.State;

/**
 * A train's coming in to a station, clear of the block section. A trip to open communication does not count. A train
 * whose engine has failed, or that has been pushed back, is delivered wherever it is brought in, and one that has
 * parted wherever it stops.
 */
public record Delivery(String train, String at) {
    boolean isMadeBy(State before, Event event) {
        if (event instanceof Arrived stopped && stopped.train().equals(train)) {
            return before.has(before.train(train), Condition.PARTED);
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
}
