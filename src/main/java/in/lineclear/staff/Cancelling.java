package in.lineclear.staff;

import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.rulebook.BellSignal;
import java.util.Optional;

/** Giving up a Line Clear that has not been used. */
final class Cancelling {
    private Cancelling() {}

    /** Five beats cancel the last signal, and need a bell that works. */
    private static Optional<Advice> ring(Outlook look, String caption) {
        return look.with().lastSignalWasForATrain && !look.with().dead.contains(Means.BLOCK_INSTRUMENT)
                ? look.ringForAnswer(BellSignal.CANCEL, "GR 14.05", caption)
                : Optional.empty();
    }

    /** A Line Clear that can never be used is cancelled: on the bell once the instruments show it, and otherwise by telephone. */
    static Optional<Advice> callOff(Outlook look) {
        Dealings with = look.with();
        if (with.released) {
            return look.view().isSending(look.other()) ? ring(look, "cancel-divided") : Optional.empty();
        }
        return with.granted && with.rung == null
                ? look.say(
                        look.other(),
                        Message.CANCEL_LINE_CLEAR,
                        Fields.BLANK.with(Field.TRAIN, with.asking),
                        "GR 14.05",
                        "cancel-divided")
                : Optional.empty();
    }

    /** For a train that turns out not to be ready. */
    static Optional<Advice> whileHeld(Outlook look) {
        return look.view()
                .train(look.with().asking)
                .filter(train -> !look.with().withdrawn && train.is(Phase.PREPARING))
                .flatMap(train -> ring(look, "cancel-held"))
                .map(Advice.alsoServing("GR 14.08", "SR 4.02/1"));
    }

    static Optional<Advice> byChoice(Outlook look) {
        return mayCancel(look) ? ring(look, "cancel") : Optional.empty();
    }

    private static boolean mayCancel(Outlook look) {
        return !look.with().hasEverWithdrawn
                && look.with().toWrite.isEmpty()
                && !look.view().isOff(look.signal(SignalKind.ADVANCED_STARTER, look.outward()))
                && look.view()
                        .train(look.with().asking)
                        .filter(train -> train.is(Phase.STANDING))
                        .isPresent()
                && look.latitude().takes("cancels and asks again", look.with().asking);
    }

    /** The neighbour cannot close the section until the signal is back and the token in. */
    static Optional<Advice> giveUp(Outlook look) {
        Signal last = look.signal(SignalKind.ADVANCED_STARTER, look.outward());
        if (look.view().isOff(last)) {
            return look.act(new SetSignal(last.id(), false), "GR 14.05", "put-back", "signal", last.id());
        }
        return look.view().tokenWith(look.other()).isEmpty()
                ? look.await("GR 14.05", "await-closing")
                : look.act(new RestoreToken(look.other()), "GR 14.08", "restore-token");
    }
}
