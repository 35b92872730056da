package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.drill.Move;
import in.lineclear.drill.RailwayJson;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Means;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Party;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Restriction;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Speed;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.WhistleSignal;
import in.lineclear.text.Keyed;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Every single change to an attempt. It works on the actions' JSON, so a new kind of action needs nothing here. */
final class Mutations {
    private static final Map<String, Keyed[]> CHOICES = Map.of(
            "order",
            Order.values(),
            "measure",
            Measure.values(),
            "message",
            Message.values(),
            "how",
            Handling.values(),
            "entry",
            Entry.values(),
            "position",
            Block.Position.values(),
            "returnAs",
            ReturnAs.values(),
            "means",
            Means.values(),
            "by",
            Means.values());
    private static final Map<String, Keyed[]> ON_THE_GROUND =
            Map.of("item", Item.values(), "road", Road.values(), "task", Task.values());

    private static final Set<Field.Kind> OWN_KINDS = EnumSet.of(
            Field.Kind.TIME,
            Field.Kind.CODE,
            Field.Kind.TERM,
            Field.Kind.TERMS,
            Field.Kind.RESTRICTIONS,
            Field.Kind.HUT);

    private final Worked worked;
    private final Map<Kind, List<List<String>>> families;
    private final List<Mutant> mutants = new ArrayList<>();

    private Mutations(Worked worked) {
        this.worked = worked;
        Things things = new Things(worked.scenario().start(), worked.scenario().post());
        families = new EnumMap<>(Map.of(
                Kind.FORM, List.of(keys(Form.values())),
                Kind.BELL, List.of(Things.codes().stream().map(BellCode::beats).toList()),
                Kind.TRAIN, List.of(things.trains()),
                Kind.STATION,
                        List.of(
                                Stream.concat(things.layout().stations().keySet().stream(), Stream.of(Railway.CONTROL))
                                        .toList(),
                                keys(Party.values())),
                Kind.LINE, List.of(things.signals(), things.points(), things.lines())));
    }

    static List<Mutant> of(Worked worked) {
        Mutations all = new Mutations(worked);
        for (int at = 0; at < worked.steps().size(); at++) {
            all.leaveOut(at);
            all.swap(at);
            all.shorten(at);
            ObjectNode action =
                    RailwayJson.MAPPER.valueToTree(worked.steps().get(at).action());
            all.alter(at, action, action);
            if (action.get("fields") instanceof ObjectNode fields) {
                all.alter(at, action, fields);
            }
        }
        return all.mutants;
    }

    private void leaveOut(int at) {
        List<Move> moves = worked.moves();
        moves.remove(at);
        mutants.add(new Mutant(worked, Kind.LEFT_OUT, "", "", worked.steps().subList(at, at + 1), moves));
    }

    /** The two actions change places, and the times stay where they were. */
    private void swap(int at) {
        List<Move> moves = worked.moves();
        if (at + 1 < moves.size()) {
            Move first = moves.get(at);
            Move second = moves.get(at + 1);
            boolean together = worked.steps().get(at + 1).idle() == 0;
            moves.set(at, new Move(first.t(), "", second.action()));
            moves.set(at + 1, new Move(together ? first.t() : second.t(), "", first.action()));
            mutants.add(new Mutant(worked, Kind.SWAPPED, "", "", worked.steps().subList(at, at + 2), moves));
        }
    }

    /** Cuts a wait to nothing, to half, and by a minute. The actions that follow it without a pause all come sooner. */
    private void shorten(int at) {
        List<Step> steps = worked.steps();
        int idle = steps.get(at).idle();
        int end = at + 1;
        while (end < steps.size() && steps.get(end).idle() == 0) {
            end++;
        }
        for (int cut : new TreeSet<>(List.of(idle, idle / 2, Math.min(idle, 60))).tailSet(1)) {
            List<Move> moves = worked.moves();
            moves.subList(at, end).replaceAll(move -> new Move(move.t() - cut, "", move.action()));
            mutants.add(new Mutant(worked, Kind.SOONER, "", String.valueOf(cut), steps.subList(at, end), moves));
        }
    }

    private void alter(int at, ObjectNode action, ObjectNode part) {
        for (String key : part.properties().stream().map(Map.Entry::getKey).toList()) {
            JsonNode was = part.get(key);
            if (was.isObject() || key.equals("action")) {
                continue;
            }
            BiConsumer<Kind, Object> put = (kind, value) -> {
                part.set(key, RailwayJson.MAPPER.valueToTree(value));
                List<Move> moves = worked.moves();
                moves.set(at, new Move(moves.get(at).t(), "", RailwayJson.read(action.toString(), Action.class)));
                mutants.add(new Mutant(
                        worked, kind, key, value.toString(), worked.steps().subList(at, at + 1), moves));
                part.set(key, was);
            };
            alternatives(key, was, put);
            if (part != action) {
                put.accept(Kind.BLANK, "");
            }
        }
    }

    private void alternatives(String key, JsonNode was, BiConsumer<Kind, Object> put) {
        String word = was.isArray() ? was.get(0).asText() : was.asText();
        if (key.endsWith("Kmph")) {
            double limit = was.isNumber() ? was.asDouble() : Speed.WALKING.kmph();
            List.of(limit + 0.5, limit + 1, limit * 2, limit * 10).forEach(speed -> put.accept(Kind.SPEED, speed));
        } else if (key.endsWith("Km")) {
            List.of(was.asDouble() - 1, was.asDouble() + 1)
                    .forEach(km -> put.accept(Kind.FIGURE, Math.round(km * 10) / 10.0));
        } else if (Field.find(key)
                .filter(field -> OWN_KINDS.contains(field.kind()))
                .isPresent()) {
            variants(Field.named(key), was).forEach(other -> put.accept(Kind.CHOICE, other));
        } else if (key.equals("target") && word.matches("[0-9]{1,3}")) {
            put.accept(Kind.FIGURE, String.valueOf(Integer.parseInt(word) - 1));
        } else if (key.equals("at")) {
            List.of(was.asInt() - 60, was.asInt() + 60, was.asInt() / 2, -was.asInt()).stream()
                    .distinct()
                    .filter(at -> at != was.asInt())
                    .forEach(at -> put.accept(Kind.FIGURE, at));
        } else if (key.equals("wagons")) {
            put.accept(Kind.FIGURE, Math.abs(was.asInt() - 1));
        } else if (key.equals("blasts")) {
            others(
                            Stream.of(WhistleSignal.values())
                                    .map(signal -> Worked.LIBRARY
                                            .book()
                                            .whistle(signal)
                                            .blasts())
                                    .toList(),
                            word)
                    .forEach(other -> put.accept(Kind.CHOICE, other));
        } else if (ON_THE_GROUND.containsKey(key)) {
            others(keys(ON_THE_GROUND.get(key)), word).forEach(other -> put.accept(Kind.CHOICE, other));
        } else if (key.equals("cover")) {
            put.accept(Kind.FIGURE, was.asInt() + 1);
        } else if (was.isNumber()) {
            List.of(was.asInt() / 10, was.asInt() * 10).forEach(figure -> put.accept(Kind.FIGURE, figure));
        } else if (was.isBoolean()) {
            put.accept(Kind.CHOICE, !was.asBoolean());
        } else if (CHOICES.containsKey(key)) {
            others(keys(CHOICES.get(key)), word).forEach(other -> put.accept(Kind.CHOICE, other));
        } else {
            assertThat(families.values().stream().flatMap(List::stream).flatMap(List::stream))
                    .as("what %s may be", key)
                    .contains(word);
            families.forEach((kind, lists) -> lists.stream()
                    .filter(family -> family.contains(word))
                    .flatMap(family -> others(family, word))
                    .forEach(other -> put.accept(kind, other)));
        }
        if (was.size() > 1) {
            List<String> items = items(was);
            items.forEach(item -> put.accept(Kind.CHOICE, others(items, item).toList()));
        }
    }

    /** Other values for a blank that names no part of the railway. */
    private Stream<Object> variants(Field field, JsonNode was) {
        List<String> items = items(was);
        return switch (field.kind()) {
            case TIME ->
                Stream.of(-10, 10)
                        .map(minutes -> LocalTime.parse(was.asText())
                                .plusMinutes(minutes)
                                .toString());
            case CODE -> Stream.of(was.asText() + "1");
            case TERM, TERMS ->
                field.terms().stream()
                        .map(Keyed::key)
                        .filter(term -> !items.contains(term))
                        .map(Object.class::cast);
            case RESTRICTIONS ->
                Stream.concat(
                        worked.scenario().start().setting().restrictions().stream()
                                .map(Restriction::id)
                                .filter(id -> !items.contains(id)),
                        items.size() > 1
                                ? Stream.of(items.stream()
                                        .sorted(Comparator.comparing(item -> -items.indexOf(item)))
                                        .toList())
                                : Stream.empty());
            default -> Stream.empty();
        };
    }

    private static List<String> items(JsonNode value) {
        return value.isArray() ? value.valueStream().map(JsonNode::asText).toList() : List.of(value.asText());
    }

    private static Stream<String> others(List<String> family, String word) {
        return family.stream().filter(other -> !other.equals(word));
    }

    private static List<String> keys(Keyed[] values) {
        return Arrays.stream(values).map(Keyed::key).toList();
    }
}
