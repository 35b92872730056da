package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.drill.Names;
import in.lineclear.drill.RailwayJson;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Beats;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Setting.Instruments;
import in.lineclear.railway.StationView;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The instrument itself: its indications, its handle and key, and the plunger on which a code is tapped out. */
@Tag("block-instrument")
@JsModule("context://ui/elements.js")
final class InstrumentFace extends Component {
    private static final List<String> WORDS = List.of(
            "plunger",
            "tap",
            "send",
            "clear",
            "sound",
            "train-going",
            "train-coming",
            "token-in",
            "token-out",
            "key-plate",
            "locked",
            "free");

    private record Reading(
            Instruments kind,
            Position outgoing,
            Position incoming,
            boolean sending,
            boolean locked,
            boolean tokenOut) {}

    InstrumentFace(Desk desk, String other) {
        StationView view = desk.view();
        boolean locked = view.isLocked(other);
        Reading reading = new Reading(
                view.instruments(),
                locked ? Position.TRAIN_ON_LINE : view.outgoing(other),
                locked ? Position.TRAIN_ON_LINE : view.incoming(other),
                view.isSending(other),
                locked,
                view.usesTokens() && isTokenOut(desk, other));
        getElement()
                .setAttribute("reading", RailwayJson.write(reading))
                .setAttribute("words", RailwayJson.write(words(desk, other)));
        getElement()
                .addEventListener(
                        "ring",
                        event -> desk.act()
                                .accept(new RingBell(
                                        new BellCode(event.getEventData().getString("event.detail")), other)))
                .addEventData("event.detail");
        getElement()
                .addEventListener(
                        "turn",
                        event -> Keyed.find(Position.class, event.getEventData().getString("event.detail"))
                                .ifPresent(position -> desk.act().accept(new TurnInstrument(position, other))))
                .addEventData("event.detail");
        getElement().addEventListener("key", event -> desk.act().accept(new LockInstrument(!locked, other)));
    }

    /** The post does not see a token drawn at the far end, so until one comes to hand it goes by Train On Line. */
    private static boolean isTokenOut(Desk desk, String other) {
        List<Logged> seen = desk.seen();
        for (int i = seen.size() - 1; i >= 0; i--) {
            if (seen.get(i).event() instanceof TokenMoved moved && moved.to().equals(other)) {
                return !moved.holder().isEmpty();
            }
            if (seen.get(i).event() instanceof InstrumentTurned turned
                    && turned.position() == Position.LINE_CLOSED
                    && turned.seenAt(other)) {
                break;
            }
        }
        return desk.view().incoming(other) == Position.TRAIN_ON_LINE;
    }

    private static Map<String, String> words(Desk desk, String other) {
        String name = desk.names().station(other);
        Map<String, String> words = new TreeMap<>();
        WORDS.forEach(word -> words.put(word, text("instrument." + word)));
        Stream.of("going", "coming", "dial-going", "dial-coming")
                .forEach(word -> words.put(word, text("instrument." + word, "other", name)));
        Stream.of(Position.values()).forEach(any -> words.put(any.key(), text("position." + any.key())));
        words.put("station", name);
        words.put(
                "heard",
                desk.seen().stream()
                        .filter(logged -> logged.event() instanceof Beats bell
                                && bell.from().equals(other))
                        .reduce((earlier, later) -> later)
                        .map(logged -> text(
                                "instrument.heard",
                                "code",
                                ((Beats) logged.event()).code(),
                                "time",
                                Names.clock(logged.time())))
                        .orElse(text("instrument.silent")));
        return words;
    }
}
