package in.lineclear.staff;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;

/** The model Section Controller, who has room for every train that is offered. */
public final class Controller {
    private Controller() {}

    public static Call answer(Spoke call) {
        Message reply = switch (call.message()) {
            case ASK_PERMISSION -> call.fields().has(Field.TRAIN) ? Message.GIVE_PERMISSION : Message.NOTED;
            case HELLO -> Message.HEARING_YOU;
            default -> Message.NOTED;
        };
        return new Call(
                call.means(), call.from(), reply, reply == Message.GIVE_PERMISSION ? call.fields() : Fields.BLANK);
    }
}
