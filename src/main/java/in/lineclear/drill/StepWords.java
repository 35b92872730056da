package in.lineclear.drill;

import static in.lineclear.text.Texts.text;

import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Action.TurnInstrument;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names an action at a station in a few words, with no reason for it. */
final class StepWords {
    private StepWords() {}

    /** Empty for an action that has no such words. */
    static Optional<String> of(Action action, Names names) {
        return Optional.ofNullable(onThePanel(action, names)).or(() -> Optional.ofNullable(atTheDesk(action, names)));
    }

    private static @Nullable String onThePanel(Action action, Names names) {
        if (action instanceof RingBell bell) {
            return text("next.bell", "code", bell.code().beats(), "other", names.station(bell.to()));
        }
        if (action instanceof TurnInstrument turn) {
            return text(
                    "next.instrument",
                    "position",
                    text("position." + turn.position().key()),
                    "other",
                    names.station(turn.to()));
        }
        if (action instanceof SetSignal signal) {
            return text(signal.off() ? "next.signal-off" : "next.signal-on", "signal", names.signal(signal.signal()));
        }
        if (action instanceof SetPoints points) {
            return text(
                    points.reversed() ? "next.points-reverse" : "next.points-normal",
                    "number",
                    names.points(points.points()));
        }
        if (action instanceof Action.Clamp clamp) {
            return text(clamp.clamped() ? "next.clamp" : "next.unclamp", "number", names.points(clamp.points()));
        }
        if (action instanceof Action.LockInstrument lock) {
            return text(lock.locked() ? "next.lock" : "next.unlock", "other", names.station(lock.to()));
        }
        if (action instanceof GiveToken token) {
            return text("next.give-token", "train", names.train(token.train()));
        }
        return action instanceof RestoreToken ? text("next.restore-token") : null;
    }

    private static @Nullable String atTheDesk(Action action, Names names) {
        if (action instanceof Call call) {
            return text(
                    "next.call",
                    "means",
                    text("means." + call.means().key()),
                    "message",
                    text("say." + call.message().key()));
        }
        if (action instanceof IssueForm issue) {
            return text("next.form", "form", issue.form().key());
        }
        if (action instanceof HandleForm handle) {
            return handle.form().key() + ": " + text("handling." + handle.how().key());
        }
        if (action instanceof MakeEntry entry) {
            return text("next.entry", "entry", text("entry." + entry.entry().key()));
        }
        if (action instanceof GiveOrder order && order.target().isEmpty()) {
            return Names.capitalised(names.train(order.train())) + ": "
                    + text("order." + order.order().key());
        }
        return action instanceof HandOver ? text("clock.hand-over") : null;
    }
}
