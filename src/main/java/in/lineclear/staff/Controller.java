package in.lineclear.staff;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import java.util.Optional;

/** The model Section Controller, who has room for every train that is offered. */
public final class Controller {
    private Controller() {}

    /** The reply to a call, or the control order that follows a Line Clear given on the control telephone. */
    public static Optional<Call> answer(Spoke call) {
        if (!call.to().equals(Railway.CONTROL)) {
            boolean heard = call.means() == Means.CONTROL_PHONE
                    && call.message() == Message.GIVE_LINE_CLEAR
                    && call.onlyAt().isEmpty()
                    && call.fields().has(Field.IDENTIFICATION);
            return heard
                    ? Optional.of(new Call(call.means(), call.to(), Message.CONTROL_ORDER, call.fields()))
                    : Optional.empty();
        }
        Message reply = switch (call.message()) {
            case ASK_PERMISSION -> call.fields().has(Field.TRAIN) ? Message.GIVE_PERMISSION : Message.NOTED;
            case ASK_BLOCK -> Message.GRANT_BLOCK;
            case HELLO -> Message.HEARING_YOU;
            default -> Message.NOTED;
        };
        return Optional.of(new Call(call.means(), call.from(), reply, call.fields()));
    }
}
