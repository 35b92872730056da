package in.lineclear.staff;

import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Covers;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.Optional;

/** SR 6.02.06: Line Clear by telephone, proved by Identification Numbers. Temporary single line working uses it too. */
final class TelephoneWorking {
    private static final int SECONDS_TO_OPEN_A_COVER = 300;

    private TelephoneWorking() {}

    /** Opening the cover that has been named, and sending its sheet back when the instrument is in use again. */
    static Optional<Advice> keepTheSheet(Outlook look) {
        Dealings with = look.with();
        StationView view = look.view();
        if (with.isByTelephone() && view.isSealed(look.other(), with.cover)) {
            return look.act(
                            new OpenCover(with.cover, look.other()),
                            "SR 6.02.06(4)",
                            "open-cover",
                            "number",
                            with.cover)
                    .map(Advice.alsoServing("SR 6.02.06(5)(ii)"));
        }
        boolean spent = view.coverInUse(look.other()).isPresent()
                && !with.isByTelephone()
                && !with.askedByTelephone
                && !with.acceptedByTelephone;
        return spent
                ? look.act(new ReturnSheet(look.other()), "SR 6.02.06(3)", "return-sheet")
                        .map(Advice.alsoServing("SR 6.02.06(5)(ii)"))
                : Optional.empty();
    }

    /** Naming the cover on each telephone in turn is also how every means is found dead. */
    static Optional<Advice> ask(Outlook look, String train) {
        Dealings with = look.with();
        StationView view = look.view();
        if (with.cover == 0) {
            int cover = view.coverInUse(look.other()).orElse(view.isSealed(look.other(), 1) ? 1 : Covers.EACH);
            return Outlook.first(
                    () -> with.telephones()
                            .filter(means -> !with.heardOn.contains(means)
                                    && look.latitude().takes("greets first", means))
                            .reduce((better, worse) -> worse)
                            .flatMap(means -> look.act(
                                    new Call(means, look.other(), Message.HELLO, Fields.BLANK),
                                    "SR 6.02.06(1)",
                                    "greet",
                                    "means",
                                    means.key())),
                    () -> look.say(
                                    look.other(),
                                    Message.OPEN_COVER,
                                    Fields.BLANK.with(Field.COVER, cover),
                                    "SR 6.02.06(1)",
                                    with.single.agreed ? "name-cover" : "try-means")
                            .map(Advice.alsoServing("SR 6.02.06(4)", "SR 6.02.04(1)", "SR 6.02.03(1)")));
        }
        if (!with.coverOpenThere && view.now() < with.coverNamedAt + SECONDS_TO_OPEN_A_COVER) {
            return look.awaitUntil(with.coverNamedAt + SECONDS_TO_OPEN_A_COVER, "SR 6.02.06(4)", "await-cover");
        }
        String number = view.identification(look.other(), view.station(), new Covers.Row(view.station(), train));
        return number.isEmpty()
                ? Optional.empty()
                : look.say(
                                look.other(),
                                Message.ASK_LINE_CLEAR,
                                Fields.BLANK.with(Field.TRAIN, train).with(Field.IDENTIFICATION, number),
                                "SR 6.02.06(4)",
                                "ask-by-telephone")
                        .map(Advice.alsoServing(
                                "GR 8.01",
                                with.single.agreed ? "SR 6.02.01(5)" : "SR 6.02.06(1)",
                                "SR 6.02.04(1)",
                                "SR 6.02.06(5)"));
    }

    static Optional<Advice> send(Outlook look) {
        Dealings with = look.with();
        Optional<Train> ready = look.view().train(with.asking).filter(train -> train.is(Phase.STANDING));
        if (ready.isEmpty()) {
            return look.awaitTheYard();
        }
        Train train = ready.get();
        Fields lineClear = Departure.pastTheLastStopSignal(look, train).and(with.lineClear);
        boolean single = with.single.agreed;
        return Outlook.first(
                () -> Departure.maySetTheRoadFirst(look, train),
                () -> single
                        ? SingleLineWorking.authority(look, train, lineClear)
                        : look.inAnyOrder(
                                "papers by telephone",
                                () -> Departure.paper(
                                                look,
                                                train,
                                                with.doubleLine
                                                        ? Form.PILOT_OUT_MEMO
                                                        : look.outward() == Direction.UP
                                                                ? Form.T_C_1425
                                                                : Form.T_D_1425,
                                                lineClear,
                                                "SR 6.02.06(4)",
                                                "write-paper-ticket")
                                        .map(Advice.alsoServing("SR 6.02.06(5)", "GR 8.01")),
                                () -> Cautioning.serve(look, train)),
                () -> Departure.start(
                        look, train, look.road(), single ? "SR 6.02.01(8)" : "SR 6.02.06(4)", "start-on-ticket"));
    }
}
