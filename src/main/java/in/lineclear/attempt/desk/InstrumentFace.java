package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.drill.Names;
import in.lineclear.drill.RailwayJson;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The instrument itself: its dial, its bell, and the plunger on which a code is tapped out. */
@Tag("block-instrument")
@JsModule("context://ui/elements.js")
final class InstrumentFace extends Component {
    private static final List<String> WORDS = List.of("plunger", "tap", "send", "clear", "sound");

    InstrumentFace(Desk desk, String other) {
        Position position = desk.view().outgoing(other);
        String name = desk.names().station(other);
        Map<String, String> words = new TreeMap<>();
        WORDS.forEach(word -> words.put(word, text("instrument." + word)));
        Stream.of(Position.values()).forEach(any -> words.put(any.key(), text("position." + any.key())));
        words.put("station", name);
        words.put(
                "train",
                position == Position.LINE_CLOSED
                        ? ""
                        : text(desk.view().isSending(other) ? "instrument.going" : "instrument.coming", "other", name));
        words.put(
                "heard",
                desk.seen().stream()
                        .filter(logged -> logged.event() instanceof BellRung bell
                                && bell.from().equals(other))
                        .reduce((earlier, later) -> later)
                        .map(logged -> text(
                                "instrument.heard",
                                "code",
                                ((BellRung) logged.event()).code(),
                                "time",
                                Names.clock(logged.time())))
                        .orElse(text("instrument.silent")));
        getElement().setAttribute("position", position.key()).setAttribute("words", RailwayJson.write(words));
        getElement()
                .addEventListener(
                        "ring",
                        event -> desk.act()
                                .accept(new RingBell(
                                        new BellCode(event.getEventData().getString("event.detail")), other)))
                .addEventData("event.detail");
    }
}
