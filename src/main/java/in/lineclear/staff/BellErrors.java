package in.lineclear.staff;

import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.rulebook.BellSignal;
import java.util.Optional;

/** BWM 3.1: wrong beats on the block bell. */
final class BellErrors implements Procedure {
    private static final int SECONDS_UNAWARE = 600;

    /** A Station Master who has rung wrongly does not know it, and waits for an answer. */
    static boolean isUnaware(Outlook look) {
        Optional<Affair> slip = look.affair(page ->
                        page.event() instanceof Misrung bell && bell.to().equals(look.other()))
                .filter(own -> look.view().now() < own.first().time() + SECONDS_UNAWARE
                        && !own.saw(page -> page.event() instanceof BellRung bell
                                && bell.from().equals(look.other())));
        slip.ifPresent(
                own -> look.awaitUntil(own.first().time() + SECONDS_UNAWARE, "GR 14.06", "await-acknowledgement"));
        return slip.isPresent();
    }

    @Override
    public Optional<Advice> atOnce(Outlook look) {
        return look.affair(page ->
                        page.event() instanceof Misrung bell && bell.from().equals(look.other()))
                .filter(any -> !look.with().dead.contains(Means.BLOCK_INSTRUMENT))
                .flatMap(BellErrors::putRight);
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return Optional.empty();
    }

    private static Optional<Advice> putRight(Affair slip) {
        Outlook look = slip.look();
        if (look.with().slipsRunning > 1) {
            return slip.tellNeighbour(Message.SUSPEND_INSTRUMENT, Fields.BLANK, "BWM 3.1(b)");
        }
        if (((Misrung) slip.first().event()).code().equals(look.book().code(BellSignal.CANCEL))) {
            return Outlook.first(
                    () -> slip.arrange(Measure.TOKEN_CHECKED, "BWM 3.1(c)"),
                    () -> slip.ring(BellSignal.TRAIN_OUT, "BWM 3.1(c)", "train-out-again"));
        }
        return look.with().inError ? slip.ring(BellSignal.CANCEL, "BWM 3.1(a)", "signal-in-error") : Optional.empty();
    }
}
