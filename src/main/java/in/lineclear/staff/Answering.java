package in.lineclear.staff;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Covers;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.rulebook.BellSignal;
import java.util.Optional;
import java.util.function.BiFunction;

/** Answering the bell and the telephone, and giving Line Clear. */
final class Answering {
    private Answering() {}

    static Optional<Advice> bell(Outlook look) {
        Optional<BellCode> heard = look.view().bellHeard(look.other());
        if (heard.isEmpty() || look.with().dead.contains(Means.BLOCK_INSTRUMENT) || BellErrors.isUnaware(look)) {
            return Optional.empty();
        }
        boolean unwanted = look.with().accepted.isEmpty()
                || look.with().isByTelephone()
                || look.view().incoming(look.other()) != Position.LINE_CLOSED;
        if (heard.get().equals(look.book().code(BellSignal.IS_LINE_CLEAR)) && unwanted) {
            return look.say(look.other(), Message.REFUSE_LINE_CLEAR, Fields.BLANK, "GR 8.01", "refuse-unnamed");
        }
        return look.act(new RingBell(heard.get(), look.other()), "GR 14.06", "acknowledge", "code", heard.get())
                .map(Advice.alsoServing("GR 14.05"));
    }

    static Optional<Advice> telephone(Outlook look) {
        Dealings with = look.with();
        Spoke call = with.call;
        if (call == null || with.dead.contains(call.means())) {
            return Optional.empty();
        }
        BiFunction<Message, Fields, Action> reply =
                (message, fields) -> new Call(call.means(), look.other(), message, fields);
        if (call.message() == Message.HELLO) {
            return look.act(reply.apply(Message.HEARING_YOU, Fields.BLANK), "GR 14.05", "answer");
        }
        String train = call.fields().word(Field.TRAIN);
        Covers.Row row = new Covers.Row(look.other(), train);
        boolean byTelephone = with.isByTelephone() || call.fields().has(Field.IDENTIFICATION);
        String theirs = look.view().identification(look.other(), look.other(), row);
        if (byTelephone
                && (theirs.isEmpty()
                        || !call.fields().word(Field.IDENTIFICATION).equals(theirs))) {
            return look.act(reply.apply(Message.NOT_IDENTIFIED, Fields.BLANK), "SR 6.02.06(4)", "not-identified")
                    .map(Advice.alsoServing("SR 4.02/1"));
        }
        if (train.isEmpty()
                || !isLineClear(look)
                || Emergencies.any(look, procedure -> procedure.refuses(look, train))) {
            return look.act(reply.apply(Message.REFUSE_LINE_CLEAR, Fields.BLANK), "GR 8.03", "refuse")
                    .map(Advice.alsoServing("GR 8.01", "SR 4.02/1", "BWM 3.2(a)"));
        }
        Optional<Advice> stale = look.isOneLine() ? Departure.withdrawFromOthers(look, train) : Optional.empty();
        if (stale.isPresent()) {
            return stale;
        }
        int number = look.view().nextPrivateNumber();
        Fields fields = Fields.BLANK
                .with(Field.TRAIN, train)
                .with(Field.PRIVATE_NUMBER, number)
                .with(
                        Field.IDENTIFICATION,
                        byTelephone
                                ? look.view()
                                        .identification(
                                                look.other(), look.view().station(), row)
                                : "");
        return look.act(
                        reply.apply(Message.GIVE_LINE_CLEAR, fields),
                        "GR 8.03",
                        byTelephone ? "give-by-telephone" : "give-line-clear",
                        "train",
                        train,
                        "number",
                        number)
                .map(
                        byTelephone
                                ? Advice.alsoServing("GR 8.01", "SR 4.02/1", "SR 6.02.06(4)", "SR 6.02.06(5)")
                                : Advice.alsoServing("GR 8.01", "SR 4.02/1"));
    }

    static Optional<Advice> instrument(Outlook look) {
        Dealings with = look.with();
        Position position = look.view().incoming(look.other());
        if (with.cancelled && position != Position.LINE_CLOSED) {
            return look.act(new TurnInstrument(Position.LINE_CLOSED, look.other()), "GR 14.05", "close");
        }
        if (with.mayRelease && !with.accepted.isEmpty() && position == Position.LINE_CLOSED) {
            return look.act(new TurnInstrument(Position.LINE_CLEAR, look.other()), "GR 14.05", "turn-line-clear")
                    .map(Advice.alsoServing("SR 4.02/1"));
        }
        if (with.entered && position == Position.LINE_CLEAR) {
            return look.act(new TurnInstrument(Position.TRAIN_ON_LINE, look.other()), "GR 14.05", "turn-train-on-line");
        }
        return Optional.empty();
    }

    private static boolean isLineClear(Outlook look) {
        Dealings with = look.with();
        boolean opposed = look.isOneLine()
                && (with.granted || !with.sent.isEmpty() || look.view().outgoing(look.other()) != Position.LINE_CLOSED);
        return look.view().incoming(look.other()) == Position.LINE_CLOSED
                && !opposed
                && !look.isBarred(look.singleLine().orElse(look.outward().opposite()))
                && !(with.acceptedByTelephone && (with.entered || !with.cameIn.isEmpty()))
                && Reception.approaching(look).isEmpty()
                && with.lastArrived.stream().noneMatch(look.memory().unchecked::contains);
    }
}
