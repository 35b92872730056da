package in.lineclear.authoring;

import static in.lineclear.text.Texts.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.content.YamlFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.RailwayJson;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes a sketch's stations and gradient as a layout file. */
final class LayoutWriter {
    private static final int STEEPEST = 30;
    private static final int GENTLEST = 2000;

    private LayoutWriter() {}

    static String write(String id, Sketch sketch, Library library) {
        List<JsonNode> borrowed = stationsOf(sketch.layout(), library);
        NotAllowed.unless(borrowed.size() == sketch.stations().size(), "sketch.no-layout");
        ObjectNode layout = RailwayJson.MAPPER.createObjectNode().put("id", id);
        ArrayNode stations = layout.putArray("stations");
        Set<String> taken = new HashSet<>();
        for (Sketch.Stop stop : sketch.stations()) {
            int number = stations.size() + 1;
            String name = Typed.required(text("sketch.name-of", "number", number), stop.name(), 24);
            String hindi = Typed.optional(text("sketch.hindi-of", "number", number), stop.hindiName(), 30);
            String code = Typed.evened(stop.code()).toUpperCase(Locale.ROOT);
            NotAllowed.unless(code.matches("[A-Z]{2,5}"), "sketch.code", "name", name);
            NotAllowed.unless(
                    taken.add("code " + code) && taken.add(Typed.folded(name)), "sketch.same-station", "name", name);
            stations.add(borrowed.get(number - 1)
                    .<ObjectNode>deepCopy()
                    .put("id", code)
                    .put("name", name)
                    .put("hindiName", hindi.isEmpty() ? name : hindi)
                    .put("km", km(text("sketch.km-of", "number", number), stop.km())));
        }
        Sketch.Slope slope = sketch.gradient();
        if (!slope.oneIn().isBlank()) {
            int oneIn = Typed.count(slope.oneIn())
                    .orElseThrow(() -> new NotAllowed("typed.not-a-count", "label", text("sketch.one-in")));
            Typed.within(text("sketch.one-in"), oneIn, STEEPEST, GENTLEST);
            BigDecimal one = km(text("sketch.from-km"), slope.fromKm());
            BigDecimal other = km(text("sketch.to-km"), slope.toKm());
            NotAllowed.unless(one.compareTo(other) != 0, "sketch.gradient-length");
            layout.putArray("landmarks")
                    .addObject()
                    .put("kind", "gradient")
                    .put("name", text(slope.fallsGoingUp() ? "sketch.falls-up" : "sketch.falls-down", "value", oneIn))
                    .put("fromKm", one.min(other))
                    .put("toKm", one.max(other))
                    .put("upFallsOneIn", slope.fallsGoingUp() ? oneIn : -oneIn);
        }
        return YamlFile.write(layout);
    }

    private static BigDecimal km(String label, String typed) {
        String figures = Typed.folded(typed).replaceAll("^km\\.? ?| ?km$", "");
        NotAllowed.unless(figures.matches("[0-9]{1,4}(\\.[0-9]{1,3})?"), "sketch.km-unreadable", "label", label);
        return new BigDecimal(figures);
    }

    /** As the borrowed layout's file has them, with their yards and fittings. */
    private static List<JsonNode> stationsOf(String layout, Library library) {
        List<JsonNode> stations = new ArrayList<>();
        library.files().texts().entrySet().stream()
                .filter(file ->
                        file.getKey().startsWith("layouts/") && file.getValue().contains(layout))
                .map(file -> new YamlFile(file.getKey(), "layouts", file.getValue()).as(JsonNode.class))
                .filter(tree -> tree.path("id").asText().equals(layout))
                .forEach(tree -> tree.path("stations").forEach(stations::add));
        return stations;
    }
}
