package in.lineclear.railway;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Spoke;
import java.util.ArrayList;
import java.util.List;

/** Calls between stations, and with the Section Controller. */
final class Telephones {
    private Telephones() {}

    static List<Event> call(State state, String post, Call call) {
        NotPossible.unless(call.means() != Means.BLOCK_INSTRUMENT, Refusal.NOT_A_TELEPHONE);
        boolean withControl = post.equals(Railway.CONTROL) || call.to().equals(Railway.CONTROL);
        NotPossible.unless(!withControl || call.means() == Means.CONTROL_PHONE, Refusal.CONTROL_PHONE_ONLY);
        String other = withControl ? call.to() : Railway.neighbour(state, post, call.to());
        if (!state.works(call.means(), post, other)) {
            return List.of(new NoAnswer(post, other, call.means(), null));
        }
        List<Event> events =
                new ArrayList<>(List.of(new Spoke(post, other, call.means(), call.message(), call.fields())));
        if (call.message() == Message.GIVE_LINE_CLEAR) {
            events.addAll(FormBook.strikeNumber(
                    state, post, call.fields(), call.fields().word(Field.TRAIN)));
        }
        return events;
    }
}
