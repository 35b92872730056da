package in.lineclear.staff;

import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.Optional;

/** GR 6.04: a train that does not come. */
final class LateTrains implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        Pages pages = look.pages();
        return Outlook.first(
                () -> watchTheClock(look),
                () -> look.affair(pages.told(Message.OVERDUE).or(Pages.said(look.other(), Message.OVERDUE)))
                        .filter(late -> !late.saw(pages.closed()))
                        .flatMap(late -> Outlook.first(
                                Affair.when(
                                        !pages.told(Message.OVERDUE).test(late.first()),
                                        () -> late.tellControl(Message.OVERDUE, late.fields(), "GR 6.04(1)")),
                                () -> late.arrange(Measure.SEARCH, "SR 6.04.01(i)"))),
                () -> look.affair(pages.reported(Report.TRAIN_FOUND))
                        .flatMap(found -> look.inAnyOrder(
                                "news of a late train",
                                () -> found.tellNeighbour(Message.TRAIN_FOUND, found.fields(), "SR 6.04.01(i)"),
                                () -> found.tellControl(Message.TRAIN_FOUND, found.fields(), "SR 6.04.01(i)"))));
    }

    @Override
    public Optional<Warning> warning(Outlook look, String train) {
        return Warning.lookOut(
                look.with().doubleLine
                        && isAwaited(look)
                        && look.affair(Pages.said(look.other(), Message.OVERDUE)
                                        .and(page -> page.coming().equals(look.with().accepted)))
                                .isPresent(),
                "GR 6.04(1)");
    }

    private static Optional<Advice> watchTheClock(Outlook look) {
        Dealings with = look.with();
        boolean explained = with.blockage.isKnown()
                || with.suspension.inForce
                || with.interrupted
                || with.isByTelephone()
                || look.affair(page -> page.other().equals(look.other())
                                && !(page.event() instanceof Misrung)
                                && (page.coming().equals(with.accepted)
                                        || page.fields().word(Field.TRAIN).equals(with.accepted)
                                        || page.fields().has(Field.UNITS)
                                        || page.fields().has(Field.SUSPICION)))
                        .isPresent();
        if (!isAwaited(look) || explained) {
            return Optional.empty();
        }
        TrainKind kind = look.view().kindOf(with.accepted).orElse(TrainKind.GOODS);
        int due = with.enteredAt
                + 60
                        * (look.view()
                                        .layout()
                                        .runningMinutes(
                                                look.other(), look.view().station(), kind)
                                + look.book()
                                        .figure(
                                                kind.carriesPassengers()
                                                        ? Figure.OVERDUE_PASSENGER_MINUTES
                                                        : Figure.OVERDUE_GOODS_MINUTES));
        return look.view().now() < due
                ? look.awaitUntil(due, "GR 6.04(1)", "await-train", "train", with.accepted, "time", due)
                : look.say(
                                look.other(),
                                Message.OVERDUE,
                                Fields.BLANK.with(Field.TRAIN, with.accepted),
                                "GR 6.04(1)",
                                "tell-overdue")
                        .map(Advice.alsoServing("GR 6.07(1)"));
    }

    private static boolean isAwaited(Outlook look) {
        return look.with().entered
                && look.with().enteredAt > 0
                && Reception.approaching(look).isEmpty();
    }
}
