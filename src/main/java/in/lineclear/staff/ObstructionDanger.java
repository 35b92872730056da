package in.lineclear.staff;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.rulebook.BellSignal;
import java.util.Optional;

/** BWM 3.2: keeping a train away from a danger, at the station that knows of it and at the one that is warned. */
final class ObstructionDanger implements Procedure {
    /** How long the station in rear is given to cancel before its train is taken to be coming. */
    private static final int SECONDS_TO_CANCEL = 120;

    @Override
    public Optional<Advice> atOnce(Outlook look) {
        Dealings with = look.with();
        boolean asked = with.call != null && with.call.message() == Message.ASK_LINE_CLEAR;
        Optional<Advice> warning = known(look)
                .filter(danger -> !isRemoved(danger))
                .flatMap(danger -> asked
                        ? danger.since(look.pages().told(Message.ASK_LINE_CLEAR))
                                .orElse(danger)
                                .ring(BellSignal.OBSTRUCTION_DANGER, "BWM 3.2(a)", "refuse-by-bell")
                        : Affair.when(
                                        !with.accepted.isEmpty() && with.cameIn.isEmpty(),
                                        () -> danger.ring(
                                                BellSignal.OBSTRUCTION_DANGER, "BWM 3.2(b)", "obstruction-danger"))
                                .get());
        return warning.or(() -> warned(look)
                .filter(any -> !with.sent.isEmpty())
                .flatMap(alarm -> alarm.tellNeighbour(
                        Message.TOO_LATE, Fields.BLANK.with(Field.TRAIN, with.sent), "BWM 3.2 Note")));
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        return Outlook.first(
                () -> known(look)
                        .flatMap(danger -> isRemoved(danger)
                                ? Affair.when(
                                                mustSignalRemoval(danger)
                                                        && look.view().incoming(look.other()) == Position.LINE_CLOSED,
                                                () -> removal(danger)
                                                        .ring(
                                                                BellSignal.TRAIN_OUT,
                                                                "BWM 3.2(b)",
                                                                "obstruction-removed"))
                                        .get()
                                : Outlook.first(
                                        () -> protect(danger), () -> look.await("BWM 3.2(b)", "await-danger-removed"))),
                () -> look.affair(look.pages().rang(BellSignal.OBSTRUCTION_DANGER))
                        .filter(any -> known(look).isEmpty()
                                && !with.blockage.isKnown()
                                && !with.entered
                                && !Emergencies.any(look, procedure -> procedure.refuses(look, "")))
                        .flatMap(refusal -> refusal.ring(BellSignal.TRAIN_OUT, "BWM 3.2(b)", "obstruction-removed")),
                () -> warned(look)
                        .filter(any -> with.sent.isEmpty())
                        .flatMap(alarm -> look.view().isSending(look.other()) && !with.withdrawn
                                ? alarm.ring(BellSignal.CANCEL, "BWM 3.2(b)", "cancel-for-danger")
                                : look.await("BWM 3.2(b)", "await-removal-signal")));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        boolean closed = warned(look).isPresent() || (!look.with().doubleLine && refuses(look, train));
        return Optional.of("BWM 3.2(b)").filter(any -> closed);
    }

    @Override
    public boolean refuses(Outlook look, String train) {
        return known(look)
                .filter(danger -> !isRemoved(danger) || mustSignalRemoval(danger))
                .isPresent();
    }

    private static Optional<Advice> protect(Affair danger) {
        Outlook look = danger.look();
        Dealings with = look.with();
        int inDoubtFrom = danger.first().time() + SECONDS_TO_CANCEL;
        if (!with.entered && (with.accepted.isEmpty() || with.cancelled)) {
            return Optional.empty();
        }
        return with.entered || look.view().now() >= inDoubtFrom
                ? danger.arrange(Measure.PROTECT_SITE, "BWM 3.2 Note")
                : look.awaitUntil(inDoubtFrom, "BWM 3.2(b)", "await-danger-removed");
    }

    private static Optional<Affair> known(Outlook look) {
        return look.affair(look.pages().reported(Report.DANGER));
    }

    /** Where an obstruction has been reported, that procedure keeps the trains away. */
    private static Optional<Affair> warned(Outlook look) {
        return look.affair(look.pages().heard(BellSignal.OBSTRUCTION_DANGER))
                .filter(alarm -> !alarm.saw(look.pages()
                                .heard(BellSignal.TRAIN_OUT)
                                .or(look.pages().told(Message.OBSTRUCTED)))
                        && !look.with().blockage.isKnown());
    }

    private static boolean isRemoved(Affair danger) {
        return danger.saw(danger.look().pages().reported(Report.DANGER_REMOVED));
    }

    private static Affair removal(Affair danger) {
        return danger.since(danger.look().pages().reported(Report.DANGER_REMOVED))
                .orElseThrow();
    }

    /** Behind a train that was already in the section, Train Out says the same. */
    private static boolean mustSignalRemoval(Affair danger) {
        Pages pages = danger.look().pages();
        return danger.saw(pages.rang(BellSignal.OBSTRUCTION_DANGER))
                && !danger.look().with().entered
                && !removal(danger).saw(pages.rang(BellSignal.TRAIN_OUT));
    }
}
