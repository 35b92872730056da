package in.lineclear.staff;

import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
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
import java.util.stream.Stream;

/** SR 6.02.04(2) to (6): choosing a vehicle and sending it to open communication. */
final class Opening {
    private Opening() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        if (!with.away.isEmpty()) {
            return look.await("SR 6.02.04(5)", "await-return", "train", with.away);
        }
        Optional<Train> waiting = look.waiting().stream()
                .filter(train -> train.is(Phase.STANDING))
                .findFirst();
        boolean engaged = !with.visitor.isEmpty()
                || !with.promised.isEmpty()
                || look.view().trains().stream()
                        .anyMatch(train -> !train.is(Phase.STANDING) && !train.is(Phase.PREPARING));
        if (!with.isCutOff()
                || engaged
                || waiting.isEmpty()
                || look.waiting().stream().anyMatch(train -> with.cleared.contains(train.id()))) {
            return Optional.empty();
        }
        return look.view().trains().stream()
                .filter(train -> train.is(Phase.STANDING) && train.powered())
                .min(Comparator.comparing(Opening::rank).thenComparing(train -> !train.equals(waiting.get())))
                .flatMap(vehicle -> vehicle.kind().isHauled() || vehicle.attached() != null
                        ? look.order(Order.DETACH, vehicle, "SR 6.02.04(2)", "detach")
                        : prepare(look, vehicle, waiting.get()));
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

    private static Optional<Advice> prepare(Outlook look, Train vehicle, Train waiting) {
        TrainKind kind = vehicle.kind();
        boolean fog = look.view().weather() == Setting.Weather.FOG;
        Fields caution = speeds(look, vehicle, fog);
        Supplier<Optional<Advice>> preparations = () -> look.inAnyOrder(
                "preparations",
                () -> look.orderOnce(kind == TrainKind.DIESEL_CAR, Order.DETRAIN, vehicle, "SR 6.02.04(2)", "detrain"),
                () -> look.orderOnce(
                        kind == TrainKind.TOWER_WAGON || kind == TrainKind.MOTOR_TROLLEY,
                        Order.SEND_GUARD,
                        vehicle,
                        "SR 6.02.04(2)",
                        "send-guard"),
                () -> look.orderOnce(true, Order.BRIEF, vehicle, "SR 6.02.04(3)", "brief"),
                () -> look.orderOnce(
                        look.memory().notConversant.contains(vehicle.stock().crew()),
                        Order.EXPLAIN_RULES,
                        vehicle,
                        "SR 6.02.04(3)",
                        "explain-rules"),
                () -> look.orderOnce(fog, Order.MEN_ON_FOOT, vehicle, "SR 6.02.04(6)(a)", "men-on-foot"),
                () -> authority(look, vehicle, fill(look, vehicle, waiting, caution)),
                () -> look.mayAlsoIssue(Form.T_409, vehicle, caution, "SR 6.02.04(4.1)"),
                () -> look.mayAlsoIssue(
                        Form.T_E_602,
                        vehicle,
                        look.addressedTo(vehicle).with(Field.ENQUIRY_FOR, waiting.id()),
                        "SR 6.02.04(4.1)"));
        return Outlook.first(
                () -> Routes.maySetTheRoadFirst(look, vehicle),
                preparations,
                () -> Routes.startOnPaper(look, vehicle, "SR 6.02.04(4.5)", "start-opening")
                        .map(Advice.alsoServing("SR 6.02.04(2)")));
    }

    /** Any speed below a limit is lawful. */
    private static Fields speeds(Outlook look, Train vehicle, boolean fog) {
        int clear = look.book().figure(Figure.OPENING_KMPH);
        int restricted = look.book().figure(Figure.OPENING_RESTRICTED_KMPH);
        return look.addressedTo(vehicle)
                .with(
                        Field.SPEED,
                        look.latitude()
                                .oneOf(
                                        "speed",
                                        vehicle.id(),
                                        List.of(clear, clear - 1, restricted, Speed.WALKING_WORD)))
                .with(
                        Field.RESTRICTED_SPEED,
                        fog
                                ? Speed.WALKING_WORD
                                : look.latitude()
                                        .oneOf(
                                                "restricted speed",
                                                vehicle.id(),
                                                List.of(restricted, restricted - 1, Speed.WALKING_WORD)));
    }

    private static Fields fill(Outlook look, Train vehicle, Train waiting, Fields caution) {
        ReturnAs back = vehicle.kind() == TrainKind.LIGHT_ENGINE
                ? ReturnAs.LIGHT_OR_ATTACHED
                : vehicle.kind() == TrainKind.MOTOR_TROLLEY ? ReturnAs.BY_ITSELF_OR_LOADED : ReturnAs.BY_ITSELF;
        return caution.with(
                        Field.PASS_SIGNAL,
                        look.signal(SignalKind.ADVANCED_STARTER, look.outward()).id())
                .with(Field.ENQUIRY_FOR, waiting.id())
                .with(Field.RETURN_AS, back)
                .with(
                        Field.PRIVATE_NUMBER,
                        look.latitude().takes("no number on T/B 602", vehicle.id())
                                ? ""
                                : look.view().nextPrivateNumber());
    }

    private static Optional<Advice> authority(Outlook look, Train vehicle, Fields right) {
        Optional<Paper> held = look.paperWith(vehicle, Form.T_B_602);
        if (held.isEmpty()) {
            return look.act(
                            new IssueForm(Form.T_B_602, right),
                            "SR 6.02.04(4.1)",
                            look.view().weather() == Setting.Weather.FOG ? "write-authority-fog" : "write-authority",
                            "train",
                            vehicle.id())
                    .map(Advice.alsoServing("SR 6.02.04(6)(a)"));
        }
        Paper paper = held.get();
        if (!servesAsWell(paper.fields(), right)) {
            return ConditionalWorking.withdraw(look, paper);
        }
        return paper.signed()
                ? Optional.empty()
                : look.act(
                                new HandleForm(Form.T_B_602, Handling.GET_SIGNATURE, "", null),
                                "SR 6.02.04(3)",
                                "get-signature",
                                "train",
                                vehicle.id())
                        .map(Advice.alsoServing("SR 6.02.04(4.1)"));
    }

    private static boolean servesAsWell(Fields written, Fields right) {
        return Stream.of(Field.TO, Field.PASS_SIGNAL, Field.ENQUIRY_FOR, Field.RETURN_AS)
                        .allMatch(field -> written.word(field).equals(right.word(field)))
                && Stream.of(Field.SPEED, Field.RESTRICTED_SPEED)
                        .allMatch(field -> written.speed(field)
                                .filter(speed -> speed.kmph()
                                        <= right.speed(field).orElseThrow().kmph())
                                .isPresent());
    }
}
