package in.lineclear.staff;

import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Speed;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** SR 6.02.04(2) to (6): choosing a vehicle and sending it to open communication, or sending an engine that runs on. */
final class Opening {
    private Opening() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        if (!with.away.isEmpty()) {
            return look.await("SR 6.02.04(5)", "await-return", "train", with.away);
        }
        if (!with.isCutOff()
                || !look.isOneLine()
                || with.suspension.inForce
                || with.suspension.engineWanted
                || with.blockage.closes(look.road())) {
            return Optional.empty();
        }
        List<Train> waiting = look.waiting().stream()
                .filter(train -> train.is(Phase.STANDING))
                .toList();
        boolean engaged = !with.visitor.isEmpty()
                || !with.promised.isEmpty()
                || look.view().trains().stream()
                        .anyMatch(train -> !train.is(Phase.STANDING) && !train.is(Phase.PREPARING));
        if (engaged
                || waiting.isEmpty()
                || look.waiting().stream().anyMatch(train -> with.cleared.contains(train.id()))) {
            return Optional.empty();
        }
        int due = with.lastRanOn ? with.lastLeftAt + 60 * look.book().figure(Figure.RUN_ON_MINUTES) : 0;
        if (look.view().now() < due) {
            return look.awaitUntil(
                    due,
                    "SR 6.02.04(4.4)",
                    "await-interval",
                    "train",
                    waiting.get(0).id(),
                    "time",
                    due + 59);
        }
        Optional<Train> runsOn = waiting.stream()
                .filter(train -> train.kind() == TrainKind.LIGHT_ENGINE)
                .findFirst();
        if (runsOn.isPresent()) {
            return prepare(look, runsOn.get(), List.of());
        }
        List<Train> asked = look.view().trainsExpectedFrom(look.other()) > 0 ? waiting.subList(0, 1) : waiting;
        return look.view().trains().stream()
                .filter(train -> train.is(Phase.STANDING)
                        && train.powered()
                        && !train.isDisabled()
                        && (train.facing() == look.outward() || !train.kind().isHauled() || train.attached() != null))
                .min(Comparator.comparing(Opening::rank).thenComparing(train -> !train.equals(waiting.get(0))))
                .flatMap(vehicle -> vehicle.kind().isHauled() || vehicle.attached() != null
                        ? look.order(Order.DETACH, vehicle, "SR 6.02.04(2)", "detach")
                                .map(Advice.alsoServing("SR 4.02/1", "SR 6.02.04(4.1)"))
                        : prepare(look, vehicle, asked.stream().map(Train::id).toList()));
    }

    /** The Caution Order for a crew under this working: any restrictions, the single line's particulars, and the speeds given. */
    static Optional<Advice> caution(Outlook look, Train train, Fields speeds) {
        Optional<Direction> single = look.singleLine();
        if (single.isPresent()) {
            return Cautioning.serve(
                            look,
                            train,
                            speeds.and(SingleLineWorking.particulars(look, single.get())),
                            "SR 6.02.02(2)",
                            "write-single-line-caution")
                    .map(Advice.alsoServing("SR 6.02.02(6)", "SR 6.02.04(18)"));
        }
        return speeds.equals(Fields.BLANK)
                ? Cautioning.serve(look, train)
                : Cautioning.serve(look, train, speeds, "SR 6.02.04(18)", "write-following-caution");
    }

    /** An engine that is already free comes before one that has still to be detached. */
    private static int rank(Train train) {
        if (train.kind() == TrainKind.LIGHT_ENGINE) {
            return train.stock().isTrainEngine() ? 2 : 0;
        }
        if (train.attached() != null && train.attached().kind() == TrainKind.LIGHT_ENGINE) {
            return 1;
        }
        return train.kind().isHauled() ? 3 : train.kind() == TrainKind.DIESEL_CAR ? 5 : 4;
    }

    /** With no train to ask for, the vehicle is an engine that runs on. */
    private static Optional<Advice> prepare(Outlook look, Train vehicle, List<String> asked) {
        TrainKind kind = vehicle.kind();
        boolean fog = look.view().weather() == Setting.Weather.FOG;
        Fields speeds = speeds(look, vehicle, fog);
        boolean plain = !look.with().doubleLine && !asked.isEmpty() && !Cautioning.stopsEveryTrain(look);
        Supplier<Optional<Advice>> preparations = () -> look.inAnyOrder(
                "preparations",
                () -> look.orderOnce(kind == TrainKind.DIESEL_CAR, Order.DETRAIN, vehicle, "SR 6.02.04(2)", "detrain"),
                () -> look.orderOnce(
                        kind == TrainKind.TOWER_WAGON || kind == TrainKind.MOTOR_TROLLEY,
                        Order.SEND_GUARD,
                        vehicle,
                        "SR 6.02.04(2)",
                        "send-guard"),
                () -> look.orderOnce(
                        true, Order.BRIEF, vehicle, "SR 6.02.04(3)", asked.isEmpty() ? "brief-run-on" : "brief"),
                () -> look.orderOnce(
                        look.memory().notConversant.contains(vehicle.stock().crew()),
                        Order.EXPLAIN_RULES,
                        vehicle,
                        "SR 6.02.04(3)",
                        "explain-rules"),
                () -> look.orderOnce(fog, Order.MEN_ON_FOOT, vehicle, "SR 6.02.04(6)(a)", "men-on-foot"),
                () -> authority(
                        look,
                        vehicle,
                        speeds.and(Departure.pastTheLastStopSignal(look, vehicle))
                                .and(messages(look, vehicle, asked))),
                () -> look.singleLine().isEmpty()
                                && Cautioning.ahead(look, look.road()).isEmpty()
                        ? Optional.empty()
                        : caution(look, vehicle, Fields.BLANK),
                () -> plain ? look.mayAlsoIssue(Form.T_409, vehicle, speeds, "SR 6.02.04(4.1)") : Optional.empty(),
                () -> plain
                        ? look.mayAlsoIssue(
                                Form.T_E_602,
                                vehicle,
                                look.addressedTo(vehicle).with(Field.ENQUIRY_FOR, asked),
                                "SR 6.02.04(4.1)")
                        : Optional.empty());
        return Outlook.first(
                () -> Departure.maySetTheRoadFirst(look, vehicle),
                preparations,
                () -> Departure.start(look, vehicle, look.road(), "SR 6.02.04(4.5)", "start-opening")
                        .map(Advice.alsoServing("SR 6.02.04(2)")));
    }

    /** Any speed below a limit is lawful. */
    private static Fields speeds(Outlook look, Train vehicle, boolean fog) {
        boolean walks = look.latitude().takes("walking pace", vehicle.id())
                && look.latitude().takes("walking pace throughout", vehicle.id());
        return look.addressedTo(vehicle)
                .with(Field.SPEED, walks ? Speed.WALKING_WORD : Departure.atMost(look, Figure.OPENING_KMPH, vehicle))
                .with(
                        Field.RESTRICTED_SPEED,
                        fog || walks
                                ? Speed.WALKING_WORD
                                : Departure.atMost(look, Figure.OPENING_RESTRICTED_KMPH, vehicle));
    }

    private static Fields messages(Outlook look, Train vehicle, List<String> asked) {
        if (asked.isEmpty()) {
            return Fields.BLANK;
        }
        ReturnAs back = vehicle.kind() == TrainKind.LIGHT_ENGINE
                ? ReturnAs.LIGHT_OR_ATTACHED
                : vehicle.kind() == TrainKind.MOTOR_TROLLEY ? ReturnAs.BY_ITSELF_OR_LOADED : ReturnAs.BY_ITSELF;
        return Fields.BLANK
                .with(Field.ENQUIRY_FOR, asked)
                .with(Field.INTERVAL, asked.size() > 1 ? look.book().figure(Figure.FOLLOWING_MINUTES) : "")
                .with(Field.RETURN_AS, back)
                .with(
                        Field.PRIVATE_NUMBER,
                        look.latitude().takes("no number on T/B 602", vehicle.id())
                                ? ""
                                : look.view().nextPrivateNumber());
    }

    private static Optional<Advice> authority(Outlook look, Train vehicle, Fields right) {
        boolean runsOn = !right.has(Field.RETURN_AS);
        String caption = runsOn
                ? "write-run-on"
                : right.has(Field.INTERVAL)
                        ? "write-authority-series"
                        : look.view().weather() == Setting.Weather.FOG ? "write-authority-fog" : "write-authority";
        return Outlook.first(
                () -> Departure.paper(
                                look,
                                vehicle,
                                Form.T_B_602,
                                right,
                                runsOn ? "SR 6.02.04(4.4)" : "SR 6.02.04(4.1)",
                                caption)
                        .map(Advice.alsoServing("SR 6.02.04(4.1)", "SR 6.02.04(6)(a)"))
                        .map(Advice.alsoServing(right.has(Field.INTERVAL) ? "SR 6.02.04(18)" : "SR 6.02.04(4.1)")),
                () -> look.paperWith(vehicle, Form.T_B_602)
                        .filter(paper -> !paper.signed())
                        .flatMap(paper -> look.act(
                                new HandleForm(Form.T_B_602, Handling.GET_SIGNATURE, "", null),
                                "SR 6.02.04(3)",
                                "get-signature",
                                "train",
                                vehicle.id()))
                        .map(Advice.alsoServing("SR 6.02.04(4.1)")));
    }
}
