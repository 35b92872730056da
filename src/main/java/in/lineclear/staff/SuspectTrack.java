package in.lineclear.staff;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.List;
import java.util.Optional;

/** SR 6.07.01 and 6.07.02: a lurch, or word of sabotage. */
final class SuspectTrack implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        on(look, look.outward())
                .filter(doubt -> isConfirmed(doubt) || (hasGoneToLook(doubt) && !isPassable(doubt)))
                .ifPresent(doubt -> look.await(isConfirmed(doubt) ? "SR 6.07.01(f)" : "SR 6.07.01(d)", "await-track"));
        return doubt(look)
                .filter(doubt -> doubt.first().event() instanceof Reported)
                .flatMap(doubt -> Outlook.first(
                        () -> doubt.tellNeighbour(Message.TRACK_SUSPECT, doubt.fields(), "SR 6.07.01(c)"),
                        () -> look.inAnyOrder(
                                "telling of the track",
                                () -> doubt.tell(
                                        Party.ENGINEERS, Message.TRACK_SUSPECT, doubt.fields(), "SR 6.07.01(c)"),
                                () -> doubt.tellControl(Message.TRACK_SUSPECT, doubt.fields(), "SR 6.07.01(c)"))));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return on(look, look.outward()).flatMap(doubt -> {
            if (isConfirmed(doubt) || isPassable(doubt)) {
                return Optional.of("SR 6.07.01(f)").filter(any -> isConfirmed(doubt));
            }
            boolean unfit = isSabotage(doubt)
                    ? !goesFirst(look).equals(Optional.of(train))
                    : goesFirst(look).filter(vehicle -> !vehicle.equals(train)).isPresent();
            return Optional.of(isSabotage(doubt) ? "SR 6.07.02" : "SR 6.07.01(d)")
                    .filter(any -> unfit || hasGoneToLook(doubt));
        });
    }

    @Override
    public boolean refuses(Outlook look, String train) {
        return on(look, look.outward().opposite())
                .filter(doubt -> isConfirmed(doubt)
                        || (isSabotage(doubt)
                                && look.view()
                                        .kindOf(train)
                                        .filter(TrainKind::isSingleVehicle)
                                        .isEmpty()))
                .isPresent();
    }

    @Override
    public Optional<String> goesFirst(Outlook look) {
        return on(look, look.outward())
                .filter(doubt ->
                        hasAnEngineer(look) && !hasGoneToLook(doubt) && !isConfirmed(doubt) && !isPassable(doubt))
                .flatMap(any -> look.view().trains().stream()
                        .filter(train -> train.is(Phase.STANDING)
                                && train.facing() == look.outward()
                                && (train.kind() == TrainKind.LIGHT_ENGINE || train.kind() == TrainKind.TOWER_WAGON))
                        .map(Train::id)
                        .findFirst());
    }

    @Override
    public Optional<Warning> warning(Outlook look, String train) {
        return on(look, look.outward()).map(doubt -> {
            Fields place = doubt.fields().only(List.of(Field.AT_KM));
            Fields slow = place.with(Field.LIMIT, look.book().figure(Figure.SUSPECT_TRACK_KMPH));
            return isPassable(doubt)
                    ? new Warning(slow, "SR 6.07.01(e)")
                    : new Warning(
                            (hasAnEngineer(look) ? place : slow).with(Field.TASKS, List.of(Term.STOP_DEAD)),
                            hasAnEngineer(look) ? "SR 6.07.01(d)" : "SR 6.07.01(e)");
        });
    }

    @Override
    public Optional<Advice> papers(Outlook look, Train train) {
        return on(look, look.outward())
                .filter(doubt -> hasAnEngineer(look) && !isPassable(doubt))
                .flatMap(doubt -> doubt.order(Order.SEND_ENGINEER, train, "SR 6.07.01(d)", "send-engineer"));
    }

    private static Optional<Affair> doubt(Outlook look) {
        return look.affair(look.pages()
                        .reported(Report.TRACK_SUSPECT)
                        .or(look.pages().told(Message.TRACK_SUSPECT)))
                .filter(doubt -> !doubt.saw(look.pages().reported(Report.TRACK_SAFE)));
    }

    private static Optional<Affair> on(Outlook look, Direction road) {
        return doubt(look)
                .filter(doubt -> isSabotage(doubt)
                        || !look.with().doubleLine
                        || doubt.fields().road().orElse(road) == road);
    }

    private static boolean hasAnEngineer(Outlook look) {
        return look.affair(look.pages().reported(Report.ENGINEER_AT_HAND)).isPresent();
    }

    private static boolean hasGoneToLook(Affair doubt) {
        return doubt.saw(page -> page.event() instanceof EnteredSection
                && page.other().equals(doubt.look().other()));
    }

    private static boolean isSabotage(Affair doubt) {
        return doubt.fields().says(Field.SUSPICION, Term.SABOTAGE);
    }

    private static boolean isConfirmed(Affair doubt) {
        return doubt.saw(doubt.look().pages().reported(Report.DEFECT_CONFIRMED));
    }

    private static boolean isPassable(Affair doubt) {
        return doubt.saw(doubt.look().pages().reported(Report.NOTHING_FOUND));
    }
}
