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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Orders to the crews and the station staff, for each train in sight. */
final class StaffTab extends DeskTab {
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
            add(div("", heading(text("desk.orders", "train", desk.names().train(chosen))), orders(desk)));
        } else {
            add(para("muted", text("desk.pick-train")));
        }
    }

    private Div orders(Desk desk) {
        Div orders = div("orders");
        for (Order order : Order.values()) {
            if (order != Order.ATTACH && order != Order.SHUNT) {
                orders.add(desk.control(text("order." + order.key()), new GiveOrder(order, chosen, "")));
            }
        }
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
        if (!train.stock().lacks().isEmpty()) {
            parts.add(Briefing.lacks(train));
        }
        return String.join(" · ", parts);
    }
}
