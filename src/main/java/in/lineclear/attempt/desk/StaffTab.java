package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.drill.Names;
import in.lineclear.page.Parts;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Figure;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders to the crews and the station staff, for each train in sight. */
final class StaffTab extends DeskTab {
    private static final Set<Order> AS_IT_MOVES = EnumSet.of(
            Order.START, Order.ALL_RIGHT, Order.CHECK_COMPLETE, Order.STOP_SIGNAL, Order.CALL_CREW, Order.PILOT);
    private static final Set<Order> FOR_A_FAULT =
            EnumSet.of(Order.EXAMINE, Order.PUT_RIGHT, Order.CUT_OFF, Order.FIGHT_FIRE, Order.POUR_WATER);
    private static final Set<Order> IN_THE_YARD = EnumSet.of(Order.DETACH, Order.DRAW_AHEAD, Order.SECURE);
    private static final Set<Order> WITH_A_TARGET = EnumSet.of(Order.ATTACH, Order.SHUNT, Order.ISOLATE);

    private String chosen = "";

    StaffTab() {
        super("staff");
    }

    void choose(String train) {
        chosen = train;
    }

    @Override
    boolean takes(Action action) {
        return action instanceof GiveOrder;
    }

    @Override
    void draw(Desk desk) {
        List<Train> trains = desk.view().trains();
        if (trains.isEmpty()) {
            add(para("empty", text("desk.no-trains")));
            return;
        }
        String wanted = desk.wanted(GiveOrder.class).map(GiveOrder::train).orElse("");
        if (desk.filledIn() && !wanted.isEmpty()) {
            chosen = wanted;
        }
        Div list = div("trains");
        for (Train train : trains) {
            NativeButton pick = Parts.pressed(
                    button(Names.capitalised(desk.names().train(train.id())), () -> {
                        chosen = train.id();
                        show(desk);
                    }),
                    train.id().equals(chosen));
            pick.getElement().setAttribute("data-note", describe(desk, train));
            list.add(Desk.lit(pick, train.id().equals(wanted) && !wanted.equals(chosen)));
        }
        add(div("", heading(text("desk.in-sight")), list));
        if (desk.view().train(chosen).isPresent()) {
            add(div(
                    "",
                    heading(text("desk.orders", "train", desk.names().train(chosen))),
                    buttons(desk, AS_IT_MOVES),
                    heading(text("desk.orders-crew")),
                    buttons(
                            desk,
                            EnumSet.complementOf(
                                    EnumSet.copyOf(Stream.of(AS_IT_MOVES, FOR_A_FAULT, IN_THE_YARD, WITH_A_TARGET)
                                            .flatMap(Set::stream)
                                            .toList()))),
                    heading(text("desk.orders-fault")),
                    faults(desk),
                    heading(text("desk.orders-yard")),
                    shunts(desk)));
        } else {
            add(para("muted", text("desk.pick-train")));
        }
    }

    private Div buttons(Desk desk, Set<Order> which) {
        Div orders = div("orders");
        which.forEach(
                order -> orders.add(desk.control(text("order." + order.key()), new GiveOrder(order, chosen, ""))));
        return orders;
    }

    /** The book's gap is offered among others. */
    private Div faults(Desk desk) {
        Div orders = buttons(desk, FOR_A_FAULT);
        IntStream.of(15, 30, 100, desk.book().figure(Figure.FIRE_GAP_METRES))
                .sorted()
                .distinct()
                .mapToObj(String::valueOf)
                .forEach(metres -> orders.add(desk.control(
                        text("desk.isolate", "value", metres), new GiveOrder(Order.ISOLATE, chosen, metres))));
        return orders;
    }

    private Div shunts(Desk desk) {
        Div orders = buttons(desk, IN_THE_YARD);
        desk.view().trains().stream()
                .map(Train::id)
                .filter(other -> !other.equals(chosen))
                .forEach(other -> orders.add(desk.control(
                        text("desk.attach", "train", desk.names().train(other)),
                        new GiveOrder(Order.ATTACH, chosen, other))));
        desk.view()
                .layout()
                .station(desk.view().station())
                .lines()
                .forEach(line -> orders.add(desk.control(
                        text("desk.shunt", "line", line.name()), new GiveOrder(Order.SHUNT, chosen, line.id()))));
        return orders;
    }

    private static String describe(Desk desk, Train train) {
        List<String> parts = new ArrayList<>();
        parts.add(text(
                train.progress().running()
                        ? "phase.running"
                        : "phase." + train.progress().phase().key()));
        desk.view()
                .layout()
                .lineOn(train.place().headTrack())
                .filter(any -> !train.is(Phase.SHUNTING))
                .ifPresent(line -> parts.add(line.name()));
        Optional.ofNullable(train.attached())
                .ifPresent(extra ->
                        parts.add(text("desk.with", "train", desk.names().train(extra.id()))));
        if (!train.powered()) {
            parts.add(text("desk.no-engine"));
        }
        if (!train.stock().lacks().isEmpty() && !train.kind().isLoose()) {
            parts.add(Briefing.lacks(train));
        }
        return String.join(" · ", parts);
    }
}
