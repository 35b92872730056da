package in.lineclear.staff;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.rulebook.BellSignal;
import java.util.Optional;

/** Answering the bell and the telephone, and giving Line Clear. */
final class Answering {
    private Answering() {}

    static Optional<Advice> next(Outlook look) {
        return Outlook.first(() -> bell(look), () -> telephone(look), () -> instrument(look));
    }

    private static Optional<Advice> bell(Outlook look) {
        Optional<BellCode> heard = look.view().bellHeard(look.other());
        if (heard.isEmpty() || look.with().dead.contains(Means.BLOCK_INSTRUMENT)) {
            return Optional.empty();
        }
        boolean unwanted =
                look.with().accepted.isEmpty() || look.view().instrument(look.other()) != Position.LINE_CLOSED;
        if (heard.get().equals(look.book().code(BellSignal.IS_LINE_CLEAR)) && unwanted) {
            return look.telephone()
                    .flatMap(means -> look.act(
                            new Call(means, look.other(), Message.REFUSE_LINE_CLEAR, Fields.BLANK),
                            "GR 8.01",
                            "refuse-unnamed"));
        }
        return look.act(new RingBell(heard.get(), look.other()), "GR 14.06", "acknowledge", "code", heard.get())
                .map(Advice.alsoServing("GR 14.05"));
    }

    private static Optional<Advice> telephone(Outlook look) {
        Spoke call = look.with().call;
        if (call == null || look.with().dead.contains(call.means())) {
            return Optional.empty();
        }
        if (call.message() == Message.HELLO) {
            return look.act(
                    new Call(call.means(), look.other(), Message.HEARING_YOU, Fields.BLANK), "GR 14.05", "answer");
        }
        String train = call.fields().word(Field.TRAIN);
        Fields about = Fields.BLANK.with(Field.TRAIN, train);
        if (train.isEmpty() || !isLineClear(look)) {
            return look.act(
                    new Call(call.means(), look.other(), Message.REFUSE_LINE_CLEAR, about), "GR 8.03", "refuse");
        }
        int number = look.view().nextPrivateNumber();
        return look.act(
                        new Call(
                                call.means(),
                                look.other(),
                                Message.GIVE_LINE_CLEAR,
                                about.with(Field.PRIVATE_NUMBER, number)),
                        "GR 8.03",
                        "give-line-clear",
                        "train",
                        train,
                        "number",
                        number)
                .map(Advice.alsoServing("GR 8.01"));
    }

    private static boolean isLineClear(Outlook look) {
        Dealings with = look.with();
        return look.view().instrument(look.other()) == Position.LINE_CLOSED
                && !with.interrupted
                && !with.dead.contains(Means.BLOCK_INSTRUMENT)
                && !with.granted
                && Reception.approaching(look).isEmpty()
                && with.lastArrived.stream().noneMatch(look.memory().unchecked::contains);
    }

    private static Optional<Advice> instrument(Outlook look) {
        Dealings with = look.with();
        Position position = look.view().instrument(look.other());
        if (with.cancelled && position != Position.LINE_CLOSED) {
            return look.act(new TurnInstrument(Position.LINE_CLOSED, look.other()), "GR 14.05", "close");
        }
        if (with.mayRelease && !with.accepted.isEmpty() && position == Position.LINE_CLOSED) {
            return look.act(new TurnInstrument(Position.LINE_CLEAR, look.other()), "GR 14.05", "turn-line-clear");
        }
        if (with.entered && position == Position.LINE_CLEAR) {
            return look.act(new TurnInstrument(Position.TRAIN_ON_LINE, look.other()), "GR 14.05", "turn-train-on-line");
        }
        return Optional.empty();
    }
}
