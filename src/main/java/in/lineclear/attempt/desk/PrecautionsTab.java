package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import in.lineclear.page.Parts;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Measure;
import java.util.Optional;

/** What the station staff can be sent to do on either side of the station, and the collars and keys on the desk. */
final class PrecautionsTab extends DeskTab {
    private String other = "";

    PrecautionsTab() {
        super("precautions");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof Arrange;
    }

    @Override
    void draw(Desk desk) {
        Optional<String> wanted = desk.wanted(Arrange.class).map(Arrange::to);
        if (other.isEmpty() || desk.filledIn()) {
            other = wanted.orElse(desk.neighbours().get(0));
        }
        Div sides = div("row");
        for (String neighbour : desk.neighbours()) {
            sides.add(Desk.lit(
                    Parts.pressed(
                            button(text("desk.side", "other", desk.names().station(neighbour)), () -> {
                                other = neighbour;
                                show(desk);
                            }),
                            neighbour.equals(other)),
                    !neighbour.equals(other) && wanted.equals(Optional.of(neighbour))));
        }
        Div measures = div("orders");
        for (Measure measure : Measure.values()) {
            boolean inPlace = measure.lasts() && desk.view().isArranged(measure, other);
            String words = text("measure." + measure.key());
            measures.add(Parts.styled(
                    desk.control(
                            inPlace ? text("desk.take-off", "value", words) : words,
                            new Arrange(measure, !inPlace, other)),
                    inPlace ? "in-place" : "measure"));
        }
        add(sides, measures);
    }
}
