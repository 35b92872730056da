package in.lineclear.authoring;

import static in.lineclear.text.Texts.text;

import in.lineclear.content.YamlFile;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Means;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a sketch's trains and faults as a drill file, on the layout of the same id. */
final class DrillWriter {
    private static final int LIMIT_MINUTES = 900;
    private static final int LATEST_DUE = 240;
    private static final String OWN = "own";

    private final Sketch sketch;
    private final boolean doubleLine;
    private final Set<String> clauses = new LinkedHashSet<>();

    private DrillWriter(Sketch sketch, boolean doubleLine) {
        this.sketch = sketch;
        this.doubleLine = doubleLine;
    }

    static String write(String id, Sketch sketch, boolean doubleLine) {
        return new DrillWriter(sketch, doubleLine).write(id);
    }

    private String write(String id) {
        List<Integer> booked = IntStream.range(0, sketch.trains().size())
                .filter(i -> !sketch.trains().get(i).isSpare())
                .boxed()
                .toList();
        NotAllowed.unless(!booked.isEmpty(), "sketch.no-train");
        NotAllowed.unless(!sketch.weather().isEmpty(), "sketch.no-weather");
        NotAllowed.unless(
                booked.stream().map(sketch.trains()::get).anyMatch(this::touchesOwn), "sketch.nothing-for-the-trainee");
        List<Object> trains = IntStream.range(0, sketch.trains().size())
                .<Object>mapToObj(this::train)
                .toList();
        List<Object> happenings =
                sketch.faults().stream().distinct().flatMap(this::happenings).toList();
        return YamlFile.write(ordered(
                "id", id,
                "title", Typed.required(text("sketch.title"), sketch.title(), 80),
                "summary", Typed.required(text("sketch.summary"), sketch.summary(), 300),
                "clauses", clauses.isEmpty() ? List.of("GR 8.01") : List.copyOf(clauses),
                "layouts", List.of(id),
                "stations",
                        IntStream.range(0, sketch.stations().size())
                                .mapToObj(this::role)
                                .toList(),
                "inLayoutOrder", true,
                "limitMinutes", LIMIT_MINUTES,
                "weather", sketch.weather(),
                "instruments", doubleLine ? List.of() : List.of("tokenless", "token"),
                "cases", List.of(Map.of("trains", trains)),
                "happenings", happenings,
                "job", booked.stream().map(this::arrival).toList()));
    }

    private Object train(int index) {
        Sketch.Runner train = sketch.trains().get(index);
        NotAllowed.unless(train.at() != train.towards(), "sketch.no-way", "number", index + 1);
        NotAllowed.unless(
                sketch.trains().subList(0, index).stream()
                        .noneMatch(other -> other.at() == train.at()
                                && other.line().equals(train.line())
                                && (!doubleLine || (other.towards() > other.at()) == (train.towards() > train.at()))),
                "sketch.line-taken",
                "number",
                index + 1);
        List<Integer> due = List.of();
        if (!train.isSpare() && !train.dueMinutes().isBlank()) {
            String label = text("sketch.due-of", "number", index + 1);
            int minutes = Typed.count(train.dueMinutes())
                    .orElseThrow(() -> new NotAllowed("typed.not-a-count", "label", label));
            Typed.within(label, minutes, 0, LATEST_DUE);
            due = List.of(minutes, minutes + 3);
        }
        // A train that is to be seen faulty as it passes must not stop on the way.
        boolean passes = sketch.faults().stream()
                .anyMatch(fault -> fault.train() == index
                        && (fault.kind() == Sketch.Trouble.Kind.HOT_AXLE
                                || fault.kind() == Sketch.Trouble.Kind.NO_TAIL));
        return ordered(
                "role",
                name(index),
                "kinds",
                List.of(train.kind()),
                "at",
                role(train.at()),
                "line",
                train.line(),
                train.isSpare() ? "facing" : "for",
                role(train.towards()),
                "dueMinutes",
                due,
                "runsThrough",
                passes && train.towards() != sketch.own() ? true : "");
    }

    private Stream<Object> happenings(Sketch.Trouble fault) {
        int index = fault.train();
        NotAllowed.unless(
                index >= 0
                        && index < sketch.trains().size()
                        && !sketch.trains().get(index).isSpare(),
                "sketch.fault-needs-train");
        Sketch.Runner train = sketch.trains().get(index);
        NotAllowed.unless(touchesOwn(train), "sketch.fault-elsewhere", "number", index + 1);
        int way = Integer.signum(train.towards() - train.at());
        List<String> section = List.of(OWN, role(train.at() == sketch.own() ? sketch.own() + way : sketch.own() - way));
        return switch (fault.kind()) {
            case TOTAL_INTERRUPTION ->
                cutOff(doubleLine ? "SR 6.02.03" : "SR 6.02.04", index, section, "fail", List.of(Means.values()));
            case PARTIAL_INTERRUPTION ->
                cutOff(
                        "SR 6.02.06",
                        index,
                        section,
                        "failDownToOneOf",
                        List.of(Means.BLOCK_INSTRUMENT, Means.BLOCK_PHONE, Means.STATION_PHONE));
            case ENGINE_FAILS ->
                inTheSection(
                        "SR 6.02.05",
                        index,
                        "breakDown",
                        name(index),
                        ordered(
                                "afterMinutes",
                                List.of(3, 6),
                                "between",
                                section,
                                "reports",
                                List.of(ordered("report", "disabled", "at", List.of(OWN)))));
            case STALLS ->
                inTheSection(
                        "GR 6.04",
                        index,
                        "mishaps",
                        List.of(mishap("stall", index)),
                        ordered("afterMinutes", List.of(45, 55), "mishaps", List.of(mishap("release", index))));
            case HOT_AXLE -> onNearing("SR 4.29/2", index, Condition.HOT_AXLE);
            case NO_TAIL -> onNearing("GR 4.17", index, Condition.NO_TAIL);
        };
    }

    /** From the start, until the train has been got through. */
    private Stream<Object> cutOff(String clause, int index, List<String> section, String how, List<Means> means) {
        clauses.add(clause);
        return Stream.of(
                ordered("between", section, how, means),
                ordered(
                        "when",
                        Map.of("arrives", arrival(index)),
                        "afterMinutes",
                        List.of(8, 14),
                        "between",
                        section,
                        "restore",
                        List.of(Means.values())));
    }

    private Stream<Object> inTheSection(String clause, int index, String how, Object what, Object then) {
        clauses.add(clause);
        NotAllowed.unless(
                Math.abs(sketch.trains().get(index).at() - sketch.own()) <= 1,
                "sketch.fault-elsewhere",
                "number",
                index + 1);
        return Stream.of(ordered(
                "when",
                Map.of("enters", name(index)),
                "afterMinutes",
                List.of(3, 3),
                how,
                what,
                "then",
                List.of(then)));
    }

    private Stream<Object> onNearing(String clause, int index, Condition condition) {
        clauses.add(clause);
        NotAllowed.unless(
                sketch.trains().get(index).at() != sketch.own(), "sketch.fault-needs-arrival", "number", index + 1);
        return Stream.of(ordered(
                "when", Map.of("nears", ordered("train", name(index), "at", OWN)),
                "mishaps", List.of(ordered("kind", "befall", "train", name(index), "also", List.of(condition)))));
    }

    private boolean touchesOwn(Sketch.Runner train) {
        return sketch.own() >= Math.min(train.at(), train.towards())
                && sketch.own() <= Math.max(train.at(), train.towards());
    }

    private Object arrival(int index) {
        return ordered(
                "train", name(index), "at", role(sketch.trains().get(index).towards()));
    }

    private String role(int station) {
        return station == sketch.own() ? OWN : "station-" + (station + 1);
    }

    private static Object mishap(String kind, int index) {
        return ordered("kind", kind, "train", name(index));
    }

    private static String name(int index) {
        return "train-" + (index + 1);
    }

    /** Keys and values in turn. An empty value is left out. */
    private static Map<Object, Object> ordered(Object... keysAndValues) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        map.values().removeIf(value -> value.equals("") || value.equals(List.of()));
        return map;
    }
}
