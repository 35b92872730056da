package in.lineclear.drill;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Railway;
import in.lineclear.railway.State;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The names of one run's stations, offices, trains, signals, points and lines, however an attempt file types them. */
final class Spelling {
    private static final Set<String> NAMING_KEYS = Set.of(
            "post",
            "to",
            "issuer",
            "train",
            "target",
            "signal",
            "points",
            "passSignal",
            "line",
            "enquiryFor",
            "lineClearFor",
            "lastArrived",
            "lastSent",
            "disabledTrain",
            "preceding",
            "following",
            "lastTrain",
            "despatched",
            "arrived",
            "hut");

    private final Map<String, String> known = new HashMap<>();

    Spelling(State start) {
        Layout layout = start.layout();
        Stream.of(
                        Stream.of("", Railway.CONTROL),
                        Stream.of(Party.values()).map(Party::key),
                        Stream.ofNullable(start.setting().scene())
                                .flatMap(scene -> Stream.of(
                                        scene.post().key(), scene.load().train())),
                        layout.stations().keySet().stream(),
                        layout.signals().keySet().stream(),
                        layout.points().keySet().stream(),
                        layout.landmarks().stream().map(Layout.Landmark::name),
                        layout.stations().values().stream()
                                .flatMap(station -> station.lines().stream())
                                .map(Layout.RunningLine::id),
                        start.trains().values().stream()
                                .flatMap(train -> Stream.of(
                                        train.id(),
                                        train.stock().engine().id(),
                                        train.stock().rearPortion().id())))
                .flatMap(ids -> ids)
                .forEach(id -> known.put(folded(id), id));
    }

    /** A name that matches nothing is reported and left as it is, to be marked as a wrong answer. */
    void correct(ObjectNode line, Consumer<String> unknown) {
        for (Map.Entry<String, JsonNode> entry : line.properties()) {
            if (entry.getValue() instanceof ObjectNode fields) {
                correct(fields, unknown);
            } else if (NAMING_KEYS.contains(entry.getKey()) && !isADistance(line, entry.getKey())) {
                entry.setValue(corrected(entry.getValue(), unknown));
            }
        }
    }

    /** The target of an order to isolate a vehicle is the gap to be left, in metres. */
    private static boolean isADistance(ObjectNode line, String key) {
        return key.equals("target") && folded(line.path("order").asText()).equals(Order.ISOLATE.key());
    }

    private JsonNode corrected(JsonNode value, Consumer<String> unknown) {
        if (value instanceof ArrayNode list) {
            ArrayNode all = list.arrayNode();
            list.forEach(item -> all.add(corrected(item, unknown)));
            return all;
        }
        String id = value.isTextual() || value.isNumber() ? known.get(folded(value.asText())) : null;
        if (id == null && !value.isNull()) {
            unknown.accept(value.asText());
        }
        return id == null ? value : TextNode.valueOf(id);
    }

    private static String folded(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Cf}]|\\.\\s*$", "");
    }
}
