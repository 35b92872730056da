package in.lineclear.drill;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Form;
import in.lineclear.railway.State;

/** A train's coming in to a station, clear of the block section. A trip to open communication does not count. */
public record Delivery(String train, String at) {
    boolean isMadeBy(State before, Event event) {
        return event instanceof ClearedSection arrived
                && arrived.station().equals(at)
                && before.train(arrived.train()).includes(train)
                && before.paperwork().liveWith(arrived.train()).stream()
                        .noneMatch(paper -> paper.form() == Form.T_B_602);
    }
}
