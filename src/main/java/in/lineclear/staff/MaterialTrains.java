package in.lineclear.staff;

import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Fouling;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.Optional;
import java.util.stream.Stream;

/** GR 4.62 and 4.64: letting a material train work in the section, and stabling it. */
final class MaterialTrains implements Procedure {
    @Override
    public Optional<Advice> next(Outlook look) {
        Pages pages = look.pages();
        return Outlook.first(
                () -> wanted(look)
                        .flatMap(work -> isTooDark(work)
                                ? look.await("SR 4.62/1(f)", "await-night-authority", "train", work.train())
                                : work.tellNeighbour(Message.MATERIAL_TRAIN, work.fields(), "GR 4.62")),
                () -> look.affair(pages.told(Message.MATERIAL_TRAIN))
                        .flatMap(asked -> asked.tellNeighbour(Message.ACKNOWLEDGE, Fields.BLANK, "GR 4.62")),
                () -> look.affair(pages.reported(Report.STABLE_WANTED))
                        .flatMap(stabling -> look.view()
                                .train(stabling.train())
                                .filter(train -> train.is(Phase.STANDING))
                                .flatMap(train -> stable(stabling, train))));
    }

    @Override
    public Optional<String> keepsBack(Outlook look, String train) {
        return wanted(look)
                .filter(work -> work.train().equals(train))
                .flatMap(work -> isTooDark(work)
                        ? Optional.of("SR 4.62/1(f)")
                        : Optional.of("GR 4.62")
                                .filter(any -> !work.saw(look.pages().told(Message.ACKNOWLEDGE))));
    }

    @Override
    public Optional<Boolean> wantsTheMainLine(Outlook look, String train) {
        return look.view().kindOf(train).filter(TrainKind.MATERIAL::equals).map(any -> false);
    }

    private static Optional<Affair> wanted(Outlook look) {
        return look.affair(look.pages().reported(Report.MATERIAL_WANTED))
                .filter(work -> !work.saw(Pages.of(Started.class, work.train())));
    }

    private static boolean isTooDark(Affair work) {
        return Setting.isNight(work.look().view().now())
                && !work.saw(work.look().pages().reported(Report.NIGHT_WORK_ALLOWED));
    }

    private static Optional<Advice> stable(Affair stabling, Train train) {
        Outlook look = stabling.look();
        String clause = "GR 4.64(2)";
        return Routes.lineOf(look.view(), train)
                .flatMap(line -> Outlook.first(
                        () -> stabling.order(Order.SECURE, train, clause, "secure"),
                        () -> Stream.of(Direction.values())
                                .flatMap(end -> Routes.setAgainst(look, line, end, clause)
                                        .or(() -> {
                                            Points points = Fouling.innermost(
                                                    look.view().layout(), line.track(), end);
                                            return look.view().isClamped(points)
                                                            || Routes.leadsTo(look.view(), points, line, end)
                                                    ? Optional.empty()
                                                    : look.act(
                                                            new Clamp(points.id(), true),
                                                            clause,
                                                            "clamp-against",
                                                            "points",
                                                            points.number());
                                        })
                                        .stream())
                                .findFirst(),
                        () -> look.inAnyOrder(
                                "keys and collars",
                                () -> stabling.arrange(Measure.KEYS_KEPT, clause),
                                () -> stabling.arrange(Measure.SIGNAL_COLLARS, "SR 4.64/1"))));
    }
}
