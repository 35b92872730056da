package in.lineclear.staff;

import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Figure;
import java.util.Optional;

/** SR 6.02.03: sending trains on T/C 602, one after another by the clock. */
final class DoubleLineInterruption {
    private DoubleLineInterruption() {}

    static Optional<Advice> next(Outlook look) {
        Dealings with = look.with();
        if (!with.doubleLine
                || !with.isCutOff()
                || with.blockage.isKnown()
                || look.view().trains().stream().anyMatch(train -> train.is(Phase.LEAVING))) {
            return Optional.empty();
        }
        return look.waiting().stream()
                .filter(train -> train.is(Phase.STANDING))
                .findFirst()
                .flatMap(train -> send(look, train));
    }

    private static Optional<Advice> send(Outlook look, Train train) {
        Dealings with = look.with();
        if (!train.powered()) {
            return ConditionalWorking.putTheEngineBack(look, train);
        }
        int due =
                with.lastSent.isEmpty() ? 0 : with.lastLeftAt + 60 * look.book().figure(Figure.DOUBLE_LINE_MINUTES);
        if (look.view().now() < due) {
            return look.awaitUntil(due, "SR 6.02.03(5)", "await-interval", "train", train.id(), "time", due + 59);
        }
        Fields fields = Departure.pastTheLastStopSignal(look, train)
                .with(Field.SPEED, Departure.atMost(look, Figure.DOUBLE_LINE_KMPH, train))
                .with(Field.RESTRICTED_SPEED, Departure.atMost(look, Figure.DOUBLE_LINE_RESTRICTED_KMPH, train))
                .with(Field.CAUTIONS, Cautioning.ahead(look, look.outward()));
        return Outlook.first(
                () -> Departure.maySetTheRoadFirst(look, train),
                () -> look.inAnyOrder(
                        "preparations",
                        () -> look.orderOnce(true, Order.BRIEF, train, "SR 6.02.03(2)", "advise-crew")
                                .map(Advice.alsoServing("SR 6.02.03(3)")),
                        () -> look.orderOnce(
                                look.memory()
                                        .notConversant
                                        .contains(train.stock().crew()),
                                Order.EXPLAIN_RULES,
                                train,
                                "SR 6.02.03(2)",
                                "explain-rules"),
                        () -> Departure.paper(look, train, Form.T_C_602, fields, "SR 6.02.03(3)", "write-double-line")
                                .map(Advice.alsoServing("SR 4.09/1(III)(6)", "SR 4.09/1(IV)"))),
                () -> Departure.start(look, train, look.outward(), "SR 6.02.03(3)", "start-double-line"));
    }
}
