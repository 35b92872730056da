package in.lineclear.rules;

import static in.lineclear.drill.Script.has;
import static in.lineclear.drill.Script.with;
import static in.lineclear.rules.Probe.order;
import static in.lineclear.rules.ReliefProbes.handle;
import static in.lineclear.rules.Severity.CRITICAL;
import static in.lineclear.rules.Severity.MAJOR;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Route;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.railway.TrainKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** SR 6.02.05(g). */
final class WrongDirectionProbes {
    static final String AGAINST = "write-wrong-direction";
    static final Supplier<Script> SENDER =
            () -> Script.of("wrong-direction-movement", has(TrainKind.LIGHT_ENGINE), AGAINST);
    static final Supplier<Script> RECEIVER =
            () -> Script.of("wrong-direction-movement", any -> any.job().size() == 1, "keep-block-ticket");
    private static final Supplier<Script> GOODS =
            () -> Script.of("wrong-direction-movement", has(TrainKind.GOODS), AGAINST);

    static final List<Probe> ALL = List.of(
            Probe.of("line-blocked-first", CRITICAL, "SR 6.02.05(g)(i)")
                    .brokenBy(
                            "the ticket is handed over before the message",
                            SENDER,
                            s -> s.moving("block-line", AGAINST))
                    .keptBy(
                            "only the points are set before the message",
                            SENDER,
                            s -> s.moving("set-points", "obstructed-control")),
            Probe.of("blocked-line-is-free", CRITICAL, "SR 6.02.05(g)(i)")
                    .brokenBy(
                            "the obstructed line is named",
                            SENDER,
                            s -> s.writing("block-line", Field.ON_LINE, Term.line(s.outward())))
                    .keptBy(
                            "the right line is named on another telephone",
                            SENDER,
                            s -> s.instead("block-line", byStationPhone(s.action("block-line")))),
            Probe.of("blocking-acknowledged", MAJOR, "SR 6.02.05(g)(i)")
                    .brokenBy("no answer", RECEIVER, s -> s.stoppingAt("acknowledge-message"))
                    .keptBy("an answer after two minutes", RECEIVER, s -> s.modelAfter(120, "acknowledge-message")),
            Probe.of("blocked-line-kept-clear", CRITICAL, "SR 6.02.05(g)(i)")
                    .brokenBy(
                            "Line Clear is asked for on the blocked line",
                            RECEIVER,
                            s -> s.after(
                                            "acknowledge-message",
                                            new Call(
                                                    Means.BLOCK_PHONE,
                                                    s.other(),
                                                    Message.ASK_LINE_CLEAR,
                                                    Fields.BLANK.with(Field.TRAIN, passengerTrain(s))))
                                    .modelFrom("pilot-in"),
                            "controller-permits",
                            "attention-called")
                    .keptBy(
                            "the road is made ready for the movement at once",
                            RECEIVER,
                            s -> s.moving("set-points", "acknowledge-message")),
            Probe.of("wrong-direction-instructions", MAJOR, "SR 6.02.05(g)(i)")
                    .brokenBy(
                            "no report on the other line is asked for",
                            SENDER,
                            s -> s.writing(AGAINST, Field.TASKS, List.of(Term.LOOK_OUT)))
                    .keptBy(
                            "both are given, the other way round",
                            SENDER,
                            s -> s.writing(AGAINST, Field.TASKS, List.of(Term.REPORT_OTHER_LINE, Term.LOOK_OUT))),
            Probe.of("no-passengers-against-the-traffic", CRITICAL, "SR 6.02.05(g)(iv)")
                    .brokenBy(
                            "the passenger train goes in place of the engine",
                            SENDER,
                            WrongDirectionProbes::sendThePassengers,
                            "assistance-sent")
                    .keptBy(
                            "a goods train goes, at 10 km/h",
                            GOODS,
                            s -> s.writing(AGAINST, Field.SPEED, 10).modelFrom("write-departure")),
            Probe.of("one-movement-against-the-traffic", CRITICAL, "SR 6.02.05(g)(iv)")
                    .brokenBy(
                            "the line is blocked again for a second engine",
                            SENDER,
                            WrongDirectionProbes::sendASecond,
                            "block-working-resumed",
                            "movement-recorded")
                    .keptBy(
                            "a second ticket replaces one that is cancelled",
                            SENDER,
                            s -> s.after(AGAINST, handle(Handling.CANCEL), s.action(AGAINST))));

    private WrongDirectionProbes() {}

    static String passengerTrain(Script s) {
        return s.scenario().start().trains().values().stream()
                .filter(train -> train.kind().carriesPassengers())
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static Action byStationPhone(Action action) {
        Call call = (Call) action;
        return new Call(Means.STATION_PHONE, call.to(), call.message(), call.fields());
    }

    /** Sets every set of points between a train's line and one line of the section. */
    static Action[] road(Script s, String train, Direction road) {
        Layout layout = s.scenario().start().layout();
        List<String> way =
                Route.throat(layout, s.scenario().start().train(train).place().headTrack(), s.outward(), road);
        return layout.points().values().stream()
                .filter(points -> !points.isTrap() && (way.contains(points.normal()) || way.contains(points.reverse())))
                .map(points -> new SetPoints(points.id(), way.contains(points.reverse())))
                .toArray(Action[]::new);
    }

    static String starter(Script s, String train) {
        State start = s.scenario().start();
        return start.layout()
                .stopSignalAtEndOf(start.train(train).place().headTrack(), s.outward())
                .orElseThrow()
                .id();
    }

    /** Blocks the line, and pilots out a crew from the passenger train's line. */
    private static Action[] despatch(Script s, String crew, int number) {
        String train = passengerTrain(s);
        return Stream.of(
                        Stream.of(with(with(s.action("block-line"), Field.TRAIN, crew), Field.PRIVATE_NUMBER, number)),
                        Arrays.stream(road(s, train, s.outward().opposite())),
                        Stream.of(
                                with(s.action(AGAINST), Field.TRAIN, crew),
                                with(
                                        with(s.action("write-pilot-out"), Field.TRAIN, crew),
                                        Field.PASS_SIGNAL,
                                        starter(s, train)),
                                order(Order.PILOT, crew),
                                order(Order.START, crew)))
                .<Action>flatMap(actions -> actions)
                .toArray(Action[]::new);
    }

    private static Script sendThePassengers(Script s) {
        int number = s.scenario().start().nextPrivateNumber(s.scenario().post());
        return s.after("obstructed-control", 900, despatch(s, passengerTrain(s), number))
                .modelFrom("block-line");
    }

    private static Script sendASecond(Script s) {
        int number = s.play().state().nextPrivateNumber(s.scenario().post());
        String engine =
                s.scenario().start().train(passengerTrain(s)).stock().engine().id();
        return s.after("resume-block", 120, despatch(s, engine, number))
                .after("resume-block", order(Order.DETACH, passengerTrain(s)));
    }
}
