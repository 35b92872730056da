package in.lineclear.staff;

import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Equipment;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Figure;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Optional;

/** What is done about each fault that an examination of a train has found. */
final class Remedies {
    private Remedies() {}

    /** Nothing that a station can do makes a divided train whole. */
    static boolean isDone(Affair examined) {
        return signs(examined).stream().allMatch(sign -> switch (sign) {
            case HOT_AXLE, FIRE -> examined.saw(Pages.ordered(Order.CUT_OFF, examined.train()));
            case HANGING_PART ->
                examined.saw(Pages.ordered(Order.CUT_OFF, examined.train())
                        .or(Pages.ordered(Order.PUT_RIGHT, examined.train())));
            case UNLIT_ENGINE, NO_TAIL, TAIL_UNLIT -> examined.saw(Pages.ordered(Order.PUT_RIGHT, examined.train()));
            default -> sign != Condition.PARTED;
        });
    }

    /** {@code advised} says that the station in rear gave the warning. */
    static Optional<Advice> next(Affair examined, Train train, boolean advised) {
        return signs(examined).stream()
                .flatMap(sign -> remedy(examined, train, sign, advised).stream())
                .findFirst();
    }

    static Optional<Advice> fightFire(Affair fire, Train train) {
        Outlook look = fire.look();
        int gap = look.book().figure(Figure.FIRE_GAP_METRES);
        boolean isolated = fire.saw(Pages.ordered(Order.ISOLATE, train.id())
                .and(page -> Integer.parseInt(((Ordered) page.event()).target()) >= gap));
        return Outlook.first(
                Affair.when(
                        train.kind().carriesPassengers(),
                        () -> fire.order(Order.DETRAIN, train, "SR 6.10.02(b)", "passengers-first")),
                () -> TractionFire.callHelp(fire),
                Affair.when(
                        look.view().layout().equipment().contains(Equipment.OVERHEAD_WIRES),
                        () -> fire.tell(
                                Party.TRACTION_POWER,
                                Message.SWITCH_OFF,
                                Fields.BLANK.with(Field.TRAIN, train.id()),
                                "SR 6.10.05(a)")),
                Affair.when(
                        !isolated,
                        () -> look.act(
                                new GiveOrder(Order.ISOLATE, train.id(), String.valueOf(gap)),
                                "SR 6.10.02(a)",
                                "isolate",
                                "train",
                                train.id(),
                                "number",
                                gap)),
                () -> fire.order(Order.FIGHT_FIRE, train, "SR 6.10.02(a)", "fight-fire"));
    }

    private static Optional<Advice> remedy(Affair examined, Train train, Condition sign, boolean advised) {
        Fields words = Fields.BLANK
                .with(Field.TRAIN, train.id())
                .with(Field.TROUBLE, sign.term().map(Keyed::key).orElse(""));
        return switch (sign) {
            case HOT_AXLE ->
                Outlook.first(
                                () -> examined.order(Order.CUT_OFF, train, "SR 4.29/2", "cut-off"),
                                () -> examined.tell(Party.TRAIN_EXAMINER, Message.TRAIN_UNSAFE, words, "SR 4.29/2"))
                        .map(Advice.alsoServing("BWM 3.3(c)"));
            case FIRE -> examined.order(Order.CUT_OFF, train, "BWM 3.3(c)", "cut-off");
            case HANGING_PART, UNLIT_ENGINE, NO_TAIL, TAIL_UNLIT ->
                isDone(examined)
                        ? Optional.empty()
                        : examined.order(
                                Order.PUT_RIGHT,
                                train,
                                sign == Condition.HANGING_PART
                                        ? "BWM 3.3(c)"
                                        : sign == Condition.UNLIT_ENGINE ? "SR 4.14/3" : "BWM 3.4(c)",
                                "put-right");
            case PARTED ->
                Outlook.first(
                        () -> examined.tellControl(Message.TRAIN_UNSAFE, words, "SR 4.17/1(d)"),
                        Affair.when(
                                advised, () -> examined.tellNeighbour(Message.TRAIN_UNSAFE, words, "SR 4.17/1(d)")));
            case CREW_SILENT -> examined.tellControl(Message.ALL_RIGHT, words, "SR 4.42/4(iii)");
            default -> Optional.empty();
        };
    }

    private static List<Condition> signs(Affair examined) {
        return ((Seen) examined.first().event()).signs();
    }
}
