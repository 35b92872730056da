package in.lineclear.drill;

import static in.lineclear.text.Texts.text;

import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.railway.Action;
import in.lineclear.railway.State;
import in.lineclear.rules.RuleModel;
import in.lineclear.text.InputFault;
import in.lineclear.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An attempt as JSON Lines. The first line names the run, and each later one is a move.
 *
 * @param posts those that people hold, the marked one first
 * @param paired whether they work side by side on a shared clock, and not in turn
 * @param content the version of the content with which it was made, or empty
 * @param release the release that made it, or empty
 */
public record AttemptFile(
        String drill,
        String seed,
        List<String> posts,
        boolean paired,
        String content,
        String release,
        List<Move> moves) {
    private static final int FORMAT = 1;
    private static final Set<String> HEADER_KEYS =
            Set.of("format", "drill", "seed", "posts", "pairedAt", "content", "release");
    private static final List<String> ACTIONS = RailwayJson.ACTIONS.stream()
            .map(type -> type.getAnnotation(JsonTypeName.class).value())
            .sorted()
            .toList();

    public static AttemptFile of(Run run, Library library) {
        return new AttemptFile(
                run.scenario().drill().id(),
                run.scenario().seed(),
                run.pair().isEmpty() ? List.of(run.scenario().post()) : run.pair(),
                !run.pair().isEmpty(),
                library.version(),
                Release.NAME,
                List.copyOf(run.moves()));
    }

    /** {@code warnings} hears of each name that the run does not have. */
    public static AttemptFile read(String name, String contents, Library library, Consumer<String> warnings) {
        List<String> lines = contents.lines().toList();
        AttemptFile header = null;
        Spelling spelling = null;
        State start = null;
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceAll("^[\\s\\p{Z}\\u200B]+|[\\s\\p{Z}\\u200B\\u001A]+$", "");
            try {
                if (!line.isEmpty() && header == null) {
                    header = header(object(line), library);
                    start = Scenario.of(library, header.drill, header.seed).start();
                    spelling = new Spelling(start);
                } else if (!line.isEmpty() && header != null && spelling != null && start != null) {
                    ObjectNode move = object(line);
                    List<String> unknown = new ArrayList<>();
                    spelling.correct(move, unknown::add);
                    moves.add(move(move, header.posts));
                    header.checkLast(moves, start);
                    for (String value : unknown) {
                        warnings.accept(text("cli.unknown-name", "file", name, "line", i + 1, "value", value));
                    }
                }
            } catch (JsonMappingException e) {
                throw new InputFault(name, i + 1, Json.cause(e));
            } catch (JsonProcessingException e) {
                throw new InputFault(
                        name,
                        i + 1,
                        text(
                                "fault.json",
                                "cause",
                                e.getOriginalMessage().replaceAll("(?s)\\s*\\((start marker|for |JSON String).*", "")));
            } catch (IllegalArgumentException e) {
                throw new InputFault(name, i + 1, String.valueOf(e.getMessage()));
            }
        }
        if (header == null) {
            throw new InputFault(name, 1, text("fault.no-header"));
        }
        return new AttemptFile(
                header.drill, header.seed, header.posts, header.paired, header.content, header.release, moves);
    }

    /** Makes the moves, and leaves the run where the last one ends. */
    public Run play(Library library) {
        Run run = begin(library);
        moves.forEach(run::play);
        return run;
    }

    Run begin(Library library) {
        Scenario scenario = Scenario.of(library, drill, seed);
        return paired
                ? Run.inAPair(scenario.heldAt(posts.get(0)), library.book(), posts)
                : new Run(scenario, library.book(), Set.copyOf(posts), RuleModel.RULES);
    }

    public String write() {
        ObjectNode header =
                RailwayJson.MAPPER.createObjectNode().put("format", FORMAT).put("drill", drill);
        if (seed.matches("0|[1-9][0-9]{0,14}")) {
            header.put("seed", Long.parseLong(seed));
        } else {
            header.put("seed", seed);
        }
        if (posts.size() > 1) {
            posts.forEach(header.putArray("posts")::add);
        }
        if (paired) {
            header.put("pairedAt", posts.get(0));
        }
        StringBuilder out = new StringBuilder(
                        header.put("content", content).put("release", release).toString())
                .append('\n');
        for (Move move : moves) {
            ObjectNode line = RailwayJson.MAPPER.createObjectNode().put("t", move.t());
            if (!move.post().isEmpty()) {
                line.put("post", move.post());
            }
            line.setAll(RailwayJson.MAPPER.<ObjectNode>valueToTree(move.action()));
            out.append(line).append('\n');
        }
        return out.toString();
    }

    private static ObjectNode object(String line) throws JsonProcessingException {
        JsonNode node;
        try {
            node = RailwayJson.MAPPER.readTree(line);
        } catch (MismatchedInputException e) {
            throw new IllegalArgumentException(text("fault.not-an-object"), e);
        }
        if (!(node instanceof ObjectNode object)) {
            throw new IllegalArgumentException(text("fault.not-an-object"));
        }
        return object.removeNulls();
    }

    private static AttemptFile header(ObjectNode line, Library library) {
        check(line.has("format") && !line.has("action"), "fault.no-header");
        check(
                line.get("format").asText().matches(FORMAT + "(\\.0+)?"),
                "fault.format",
                "value",
                line.get("format"),
                "known",
                FORMAT);
        line.fieldNames().forEachRemaining(key -> check(HEADER_KEYS.contains(key), "fault.unknown-key", "key", key));
        Stream.of("drill", "seed").forEach(key -> check(line.has(key), "fault.missing-key", "key", key));
        JsonNode given = line.get("seed");
        check(given.isNumber() || (given.isTextual() && !given.asText().isBlank()), "fault.seed");
        String seed = given.isNumber()
                ? given.decimalValue().stripTrailingZeros().toPlainString()
                : given.asText().strip();
        Scenario scenario = Scenario.of(library, line.get("drill").asText().strip(), seed);
        Set<String> stations = scenario.isOnTheGround()
                ? Set.of(scenario.post())
                : scenario.start().layout().stations().keySet();
        Set<String> posts = new LinkedHashSet<>(List.of(scenario.post()));
        check(!line.has("posts") || line.get("posts").isArray(), "fault.wrong-type", "key", "posts");
        line.path("posts").forEach(post -> {
            check(
                    stations.contains(post.asText()),
                    "fault.not-one-of",
                    "key",
                    "posts",
                    "value",
                    post.asText(),
                    "known",
                    String.join(", ", stations));
            posts.add(post.asText());
        });
        String marked = line.path("pairedAt").asText(scenario.post());
        check(!line.has("pairedAt") || (posts.size() == 2 && posts.contains(marked)), "fault.not-a-pair");
        return new AttemptFile(
                scenario.drill().id(),
                seed,
                Stream.concat(Stream.of(marked), posts.stream()).distinct().toList(),
                line.has("pairedAt"),
                line.path("content").asText(),
                line.path("release").asText(),
                List.of());
    }

    private static Move move(ObjectNode line, List<String> posts) throws JsonProcessingException {
        Stream.of("t", "action").forEach(key -> check(line.has(key), "fault.missing-key", "key", key));
        String t = line.remove("t").asText().strip();
        check(t.matches("[0-9]{1,30}(\\.[0-9]+)?([eE][+]?[0-9]{1,2})?"), "fault.time", "value", t);
        String action = line.get("action").asText();
        check(
                ACTIONS.contains(action),
                "fault.not-one-of",
                "key",
                "action",
                "value",
                action,
                "known",
                String.join(", ", ACTIONS));
        String post = line.has("post") ? line.remove("post").asText() : "";
        check(
                post.isEmpty() || posts.contains(post),
                "fault.post-not-held",
                "value",
                post,
                "known",
                String.join(", ", posts));
        return new Move(
                (int) Math.ceil(Double.parseDouble(t)), post, RailwayJson.MAPPER.treeToValue(line, Action.class));
    }

    /** Refuses a line that no run could take after those before it. */
    private void checkLast(List<Move> read, State start) {
        Move last = read.get(read.size() - 1);
        if (last.action() instanceof Intervention.ThrowIn fault) {
            Mischief.check(fault, start);
            return;
        }
        check(paired || !(last.action() instanceof Intervention), "fault.only-in-a-pair");
        check(
                !paired
                        || last.post().isEmpty()
                        || last.post().equals(posts.get(0))
                        || read.subList(0, read.size() - 1).stream()
                                .filter(move -> move.post().equals(last.post()))
                                .map(Move::action)
                                .noneMatch(Intervention::leavesThePostToTheModel),
                "fault.post-left",
                "value",
                last.post());
    }

    private static void check(boolean holds, String key, Object... namesAndValues) {
        if (!holds) {
            throw new IllegalArgumentException(text(key, namesAndValues));
        }
    }
}
