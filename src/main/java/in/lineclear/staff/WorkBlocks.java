package in.lineclear.staff;

import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Party;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.Optional;

/** A traffic block for track machines or for work on a rail: granting it, keeping trains off the line, and cancelling it. */
final class WorkBlocks implements Procedure {
    @Override
    public Optional<Advice> atOnce(Outlook look) {
        return asked(look)
                .filter(WorkBlocks::isCancelled)
                .flatMap(block -> block.takeOff(Measure.LINE_BLOCKED_COLLAR, "SR 15.06.11(2)"));
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return asked(look).flatMap(block -> {
            if (isRefused(block)) {
                return block.tell(
                        Party.ENGINEERS,
                        Message.REFUSE_BLOCK,
                        Fields.BLANK,
                        hasMachines(block) ? "SR 4.65/1(i)" : "GR 15.07");
            }
            if (isCancelled(block)) {
                return block.takeOff(Measure.GREEN_HAND_SIGNAL, "SR 15.06.10(1)");
            }
            return Outlook.first(
                    () -> isOwn(block) ? grant(block) : agree(block),
                    () -> Machines.receive(block),
                    () -> cancel(block),
                    () -> look.await(clause(block), "await-block"));
        });
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return inForce(look, look.outward())
                .filter(block -> !goesFirst(look).equals(Optional.of(train))
                        && !(isOwn(block)
                                && !isUrgent(block)
                                && look.with().asking.equals(train)
                                && !block.saw(Pages.said(look.other(), Message.BLOCK_TAKEN))))
                .map(WorkBlocks::clause);
    }

    @Override
    public boolean refuses(Outlook look, String train) {
        return inForce(look, look.outward().opposite())
                .filter(block -> !block.fields().list(Field.UNITS).contains(train))
                .isPresent();
    }

    @Override
    public boolean holdsOutside(Outlook look, String train) {
        return look.view().kindOf(train).equals(Optional.of(TrainKind.TRACK_MACHINE))
                && asked(look).isPresent();
    }

    @Override
    public boolean withholdsTrainOut(Outlook look) {
        return asked(look)
                .filter(block -> block.fields().list(Field.UNITS).contains(look.with().cameIn)
                        && !block.saw(look.pages().reported(Report.SAFETY_CERTIFICATE)))
                .isPresent();
    }

    @Override
    public Optional<String> goesFirst(Outlook look) {
        return asked(look)
                .filter(block -> isOwn(block)
                        && goesThrough(block)
                        && isGranted(block)
                        && !block.saw(Pages.of(EnteredSection.class, block.train())))
                .map(Affair::train);
    }

    @Override
    public Optional<Advice> papers(Outlook look, Train train) {
        return asked(look)
                .filter(block -> goesFirst(look).equals(Optional.of(train.id())))
                .flatMap(block -> Machines.order(block, train));
    }

    private static Optional<Affair> asked(Outlook look) {
        return look.affair(look.pages().reported(Report.BLOCK_WANTED, Report.RAIL_WORK_WANTED))
                .or(() -> look.affair(look.pages().told(Message.BLOCK_TAKEN)));
    }

    private static Optional<Affair> inForce(Outlook look, Direction road) {
        return asked(look)
                .filter(block -> !isRefused(block)
                        && !isCancelled(block)
                        && (!look.with().doubleLine || block.fields().road().orElse(road) == road));
    }

    /** Only an emergency is reason to work in fog. */
    private static boolean isRefused(Affair block) {
        return isOwn(block) && !isUrgent(block) && block.look().view().weather() == Setting.Weather.FOG;
    }

    private static Optional<Advice> grant(Affair block) {
        Outlook look = block.look();
        Fields particulars = block.fields().only(Message.BLOCK_TAKEN.fields());
        boolean taken = block.saw(Pages.said(look.other(), Message.BLOCK_TAKEN));
        if (!taken
                && !isUrgent(block)
                && !(look.with().isIdle() && look.with().asking.isEmpty())) {
            return Optional.empty();
        }
        String clause = clause(block);
        if (!isGranted(block)) {
            return Outlook.first(
                    Affair.when(isUrgent(block), () -> block.tellNeighbour(Message.BLOCK_TAKEN, particulars, clause)),
                    () -> block.tellControl(Message.ASK_BLOCK, Fields.BLANK, clause),
                    Affair.when(
                            block.saw(page ->
                                    page.event() instanceof Spoke spoke && spoke.message() == Message.GRANT_BLOCK),
                            () -> Outlook.first(
                                    () -> block.tellNeighbour(Message.BLOCK_TAKEN, particulars, clause)
                                            .map(Advice.alsoServing("SR 4.09/1(VI)")),
                                    Affair.when(
                                            block.saw(look.pages().told(Message.ACKNOWLEDGE)),
                                            () -> look.act(new AnswerMemo(look.other()), clause, "confirm-block")
                                                    .map(Advice.alsoServing("SR 4.09/1(VI)"))))));
        }
        return Outlook.first(
                () -> warnAndCollar(block),
                Affair.when(hasMachines(block) && !goesThrough(block), () -> Machines.sendOut(block)));
    }

    private static Optional<Advice> agree(Affair block) {
        return Outlook.first(
                () -> block.tellNeighbour(Message.ACKNOWLEDGE, Fields.BLANK, clause(block)),
                () -> warnAndCollar(block));
    }

    /** Machines that go through need Line Clear, so the collar waits until they have had it. */
    private static Optional<Advice> warnAndCollar(Affair block) {
        boolean away = !goesThrough(block)
                || block.saw(block.look()
                        .pages()
                        .heard(BellSignal.TRAIN_ENTERING)
                        .or(page -> page.event() instanceof EnteredSection));
        return Outlook.first(
                Affair.when(
                        hasMachines(block),
                        () -> block.tell(
                                Party.GATEMEN,
                                Message.BLOCK_TAKEN,
                                block.fields().only(List.of(Field.UNITS)),
                                "SR 4.65/6(ii)")),
                Affair.when(away, () -> block.arrange(Measure.LINE_BLOCKED_COLLAR, "SR 15.06.11(2)")));
    }

    private static Optional<Advice> cancel(Affair block) {
        Pages pages = block.look().pages();
        Fields units = block.fields().only(List.of(Field.UNITS));
        boolean certified = block.saw(pages.reported(Report.SAFETY_CERTIFICATE));
        return block.since(pages.reported(Report.SAFETY_CERTIFICATE)
                        .or(pages.told(Message.BLOCK_CLEAR).and(any -> !certified)))
                .flatMap(done -> Outlook.first(
                        Affair.when(certified, () -> done.tellControl(Message.BLOCK_CLEAR, units, "SR 15.06.11(1)")),
                        () -> done.tellNeighbour(Message.BLOCK_CLEAR, units, "SR 15.06.11(2)")));
    }

    private static boolean isGranted(Affair block) {
        return block.saw(page -> page.event() instanceof MemoAnswered)
                && block.saw(block.look().pages().told(Message.ACKNOWLEDGE));
    }

    private static boolean isCancelled(Affair block) {
        Outlook look = block.look();
        return block.saw(look.pages().told(Message.BLOCK_CLEAR))
                && block.hasTold(
                        look.other(), Message.BLOCK_CLEAR, block.fields().only(List.of(Field.UNITS)));
    }

    private static boolean isOwn(Affair block) {
        return block.first().event() instanceof Reported;
    }

    private static boolean isUrgent(Affair block) {
        return block.fields().says(Field.URGENCY, Term.EMERGENCY);
    }

    private static boolean hasMachines(Affair block) {
        return block.fields().has(Field.UNITS);
    }

    private static boolean goesThrough(Affair block) {
        return hasMachines(block) && block.fields().says(Field.THEN, Term.PROCEED);
    }

    private static String clause(Affair block) {
        return hasMachines(block) ? "SR 4.65/5(iii)(a)" : isUrgent(block) ? "GR 15.08(3)" : "GR 15.08(2)";
    }
}
