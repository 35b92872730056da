package in.lineclear.content;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Error;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import in.lineclear.text.InputFault;
import in.lineclear.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** One content file that has passed its schema. Places in it are named by JSON Pointer. */
public final class YamlFile {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final JsonMapper BINDER = Json.builder().build();
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().locale(Locale.ENGLISH).build()));
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private final String name;
    private final Map<String, Integer> lines = new HashMap<>();
    private final JsonNode root;

    /** The kind is the name of the file's folder and of its schema. */
    public YamlFile(String name, String kind, String yaml) {
        this.name = name;
        this.root = parse(yaml);
        Schema schema = SCHEMAS.computeIfAbsent(
                kind, any -> REGISTRY.getSchema(ContentFiles.resource("schemas/" + kind + ".json"), InputFormat.JSON));
        for (Error error : schema.validate(root.toString(), InputFormat.JSON).stream()
                .sorted(Comparator.comparing(any -> !any.getKeyword().equals("additionalProperties")))
                .toList()) {
            String place = error.getInstanceLocation().toString();
            String where =
                    error.getKeyword().equals("additionalProperties") ? place + "/" + error.getProperty() : place;
            throw fault(where, (place.isEmpty() ? "" : place.substring(1) + ": ") + error.getMessage());
        }
    }

    /** As a file would hold it. Whatever is empty is left out. */
    public static String write(Object value) {
        try {
            return YAML.copy()
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                    .disable(YAMLGenerator.Feature.SPLIT_LINES)
                    .setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY)
                    .writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String name() {
        return name;
    }

    public <T> T as(Class<T> type) {
        try {
            return BINDER.treeToValue(root, type);
        } catch (JsonMappingException e) {
            throw fault(
                    e.getPath().stream()
                            .map(step -> "/" + (step.getFieldName() == null ? step.getIndex() : step.getFieldName()))
                            .collect(joining()),
                    Json.cause(e));
        } catch (JsonProcessingException e) {
            throw fault("", e.getOriginalMessage());
        }
    }

    public void require(boolean holds, String pointer, String key, Object... namesAndValues) {
        if (!holds) {
            throw fault(pointer, text(key, namesAndValues));
        }
    }

    /** Refuses a name that is not among those known. */
    public void requireKnown(Collection<String> known, String value, String pointer) {
        require(
                known.contains(value),
                pointer,
                "fault.unknown-name",
                "value",
                value,
                "known",
                String.join(", ", known));
    }

    public InputFault fault(String pointer, String cause) {
        String at = pointer;
        while (!at.isEmpty() && !lines.containsKey(at)) {
            at = at.substring(0, at.lastIndexOf('/'));
        }
        return new InputFault(name, lines.getOrDefault(at, 1), cause);
    }

    private JsonNode parse(String yaml) {
        try (JsonParser parser = YAML.createParser(yaml)) {
            while (parser.nextToken() != null) {
                if (parser.getParsingContext().inRoot()
                        && parser.getParsingContext().getEntryCount() > 1) {
                    throw new InputFault(
                            name, parser.currentTokenLocation().getLineNr(), text("fault.second-document"));
                }
                lines.putIfAbsent(
                        parser.getParsingContext().pathAsPointer().toString(),
                        parser.currentTokenLocation().getLineNr());
            }
            JsonNode tree = YAML.readTree(yaml);
            require(tree.isObject(), "", "fault.empty");
            return tree;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                throw new InputFault(
                        name, marked.getProblemMark().getLine() + 1, text("fault.yaml", "cause", marked.getProblem()));
            }
            throw new InputFault(
                    name,
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    text("fault.yaml", "cause", e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
