package in.lineclear.staff;

import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Report;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Figure;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** BWM 3.5 to 3.7: vehicles that are loose in a section, at the station that they left and the one that they make for. */
final class Runaways implements Procedure {
    /** The time by which loose vehicles must have come to rest, and before which no engine may go after them. */
    static int reliefNotBefore(Outlook look) {
        return alarm(look)
                .filter(alarm -> !isDivision(alarm) || !isOver(alarm))
                .map(alarm -> alarm.first().time()
                        + 60
                                * (look.book().figure(Figure.RUNAWAY_MINUTES)
                                        + look.view()
                                                .layout()
                                                .runningMinutes(look.view().station(), look.other(), TrainKind.GOODS)))
                .orElse(0);
    }

    @Override
    public Optional<Advice> atOnce(Outlook look) {
        return loose(look)
                .filter(alarm -> alarm.first().event() instanceof Escaped)
                .flatMap(alarm -> {
                    Escaped away = (Escaped) alarm.first().event();
                    Fields aboard = Fields.BLANK.with(Field.ABOARD, away.aboard());
                    boolean rightLine = isOnTheRightLine(alarm);
                    return Outlook.first(
                            () -> alarm.ring(
                                    rightLine ? BellSignal.RUNAWAY_RIGHT_LINE : BellSignal.RUNAWAY_WRONG_LINE,
                                    rightLine ? "BWM 3.7(a)" : "BWM 3.6(a)",
                                    "running-away"),
                            Affair.when(
                                    away.aboard() != Term.NOBODY,
                                    () -> alarm.tellNeighbour(
                                            Message.RUNAWAY, aboard, rightLine ? "BWM 3.7(e)" : "BWM 3.6(e)")),
                            () -> alarm.tellControl(Message.RUNAWAY, aboard, "GR 6.11"));
                });
    }

    @Override
    public Optional<Advice> next(Outlook look) {
        return alarm(look)
                .flatMap(alarm -> isOver(alarm)
                        ? Affair.when(hasCaught(alarm), () -> report(alarm)).get()
                        : Outlook.first(
                                Affair.when(
                                        isComing(alarm) && look.view().now() < reliefNotBefore(look),
                                        () -> prepare(alarm)),
                                Affair.when(
                                        !(alarm.first().event() instanceof Escaped) && !isOnTheRightLine(alarm),
                                        () -> warnTheCrewOutside(alarm)),
                                () -> look.await(barring(alarm), "await-runaway")));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return loose(look)
                .filter(alarm -> !isOnTheRightLine(alarm) || alarm.first().event() instanceof Escaped)
                .map(Runaways::barring);
    }

    @Override
    public boolean refuses(Outlook look, String train) {
        return look.beyond()
                        .flatMap(Runaways::loose)
                        .filter(alarm -> !(alarm.first().event() instanceof Escaped))
                        .isPresent()
                || loose(look)
                        .filter(alarm -> !(look.with().doubleLine && isDivision(alarm))
                                && !(isOnTheRightLine(alarm) && alarm.first().event() instanceof Escaped))
                        .isPresent();
    }

    @Override
    public boolean holdsOutside(Outlook look, String train) {
        return look.view().train(train).filter(seen -> !seen.powered()).isPresent()
                || Stream.concat(Stream.of(look), look.beyond().stream())
                        .anyMatch(side -> loose(side).filter(Runaways::isComing).isPresent());
    }

    private static Optional<Affair> alarm(Outlook look) {
        Pages pages = look.pages();
        return look.affair(pages.heard(BellSignal.TRAIN_DIVIDED)
                        .or(pages.heard(BellSignal.RUNAWAY_WRONG_LINE))
                        .or(pages.heard(BellSignal.RUNAWAY_RIGHT_LINE))
                        .or(page -> page.event() instanceof Escaped away
                                && away.to().equals(look.other())))
                .filter(alarm -> !alarm.isWithdrawn()
                        && SuspectTrains.withoutAuthority(look).isEmpty());
    }

    private static Optional<Affair> loose(Outlook look) {
        return alarm(look).filter(alarm -> !isOver(alarm));
    }

    /** Once they are known to be at a stand in the section, they are an obstruction like any other. */
    private static boolean isOver(Affair alarm) {
        Pages pages = alarm.look().pages();
        return hasCaught(alarm)
                || alarm.saw(pages.told(Message.RUNAWAY_STOPPED)
                        .or(pages.told(Message.OBSTRUCTED)
                                .or(pages.told(Message.SUSPEND_BLOCK))
                                .and(page -> page.fields().namesAKilometre()))
                        .or(pages.reported(Report.DISABLED)))
                || ((isDivision(alarm) || alarm.first().going().isEmpty())
                        && alarm.saw(pages.heard(BellSignal.TRAIN_OUT)));
    }

    /** They have stopped in the yard, or have been derailed and cleared away. */
    private static boolean hasCaught(Affair alarm) {
        Outlook look = alarm.look();
        return alarm.saw(look.pages()
                .reported(Report.DANGER_REMOVED)
                .or(page -> page.event() instanceof Arrived in
                        && in.from().equals(look.other())
                        && look.view()
                                .train(in.train())
                                .filter(train -> !train.powered())
                                .isPresent()));
    }

    private static boolean isDivision(Affair alarm) {
        return alarm.look().pages().heard(BellSignal.TRAIN_DIVIDED).test(alarm.first());
    }

    private static boolean isOnTheRightLine(Affair alarm) {
        return alarm.look().with().doubleLine
                && (alarm.first().event() instanceof Escaped away
                        ? !away.wrongLine()
                        : alarm.look()
                                .pages()
                                .heard(BellSignal.RUNAWAY_RIGHT_LINE)
                                .test(alarm.first()));
    }

    /** A rear portion comes back only down a gradient. */
    private static boolean isComing(Affair alarm) {
        Outlook look = alarm.look();
        return !(alarm.first().event() instanceof Escaped)
                && (!isDivision(alarm)
                        || look.view()
                                .layout()
                                .fallsFrom(look.other(), look.view().station()));
    }

    private static String barring(Affair alarm) {
        return isDivision(alarm) ? "BWM 3.5(b)" : isOnTheRightLine(alarm) ? "BWM 3.7(c)" : "BWM 3.6(c)";
    }

    /** Sand, and a road into a free loop whose far points lie against it. */
    private static Optional<Advice> prepare(Affair alarm) {
        Outlook look = alarm.look();
        StationView view = look.view();
        Direction running = look.outward().opposite();
        Direction road = isOnTheRightLine(alarm) ? running : look.outward();
        Optional<RunningLine> refuge = view.layout().station(view.station()).lines().stream()
                .filter(line -> view.trains().stream()
                        .noneMatch(train -> train.place().tracks().contains(line.track())
                                && !train.progress().running()))
                .max(Comparator.comparing((RunningLine line) -> !line.main())
                        .thenComparing(line -> Routes.starter(view, line, road).kind() == SignalKind.STARTER));
        Optional<Signal> opposing = look.beyond()
                .map(far -> far.signal(SignalKind.HOME, look.outward()))
                .filter(view::isOff);
        return Outlook.first(
                () -> opposing.flatMap(home ->
                        look.act(new SetSignal(home.id(), false), "BWM 3.5(b)", "hold-outside", "signal", home.id())),
                () -> alarm.arrange(Measure.SAND, "BWM 3.5(b)").map(Advice.alsoServing("SR 6.11.01")),
                () -> refuge.flatMap(line -> Routes.prepare(
                                look,
                                Routes.in(look, line, road),
                                () -> Routes.setAgainst(look, line, running, "BWM 3.5(b)")))
                        .map(Advice.alsoServing("BWM 3.5(b)", "BWM 3.5(e)")));
    }

    /** A train from the other side that has stopped at the Home stands in their path. */
    private static Optional<Advice> warnTheCrewOutside(Affair alarm) {
        return alarm.look()
                .beyond()
                .flatMap(Reception::approaching)
                .filter(train -> !train.progress().running())
                .flatMap(train -> alarm.order(Order.CALL_CREW, train, "BWM 3.5(b)", "warn-of-the-runaway"));
    }

    /** After a division it is for the station ahead to signal the section clear. */
    private static Optional<Advice> report(Affair alarm) {
        String clause = isDivision(alarm) ? "BWM 3.5(g)" : isOnTheRightLine(alarm) ? "BWM 3.7(f)" : "BWM 3.6(f)";
        return isDivision(alarm)
                ? alarm.tellNeighbour(Message.RUNAWAY_STOPPED, Fields.BLANK, clause)
                : alarm.ring(BellSignal.TRAIN_OUT, clause, "obstruction-removed");
    }
}
