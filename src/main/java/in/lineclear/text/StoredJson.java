package in.lineclear.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;

/** Writes and reads small records that the database keeps, each with the version of its format. */
public final class StoredJson {
    private static final JsonMapper MAPPER = Json.builder().build();
    private static final int FORMAT = 1;

    private StoredJson() {}

    public static String write(Object value) {
        return MAPPER.createObjectNode()
                .put("format", FORMAT)
                .set("value", MAPPER.valueToTree(value))
                .toString();
    }

    public static <T> T read(String stored, Class<T> type) {
        try {
            JsonNode root = MAPPER.reader()
                    .with(com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(stored);
            NotAllowed.unless(root.path("format").asInt() == FORMAT, "page.later-release");
            return MAPPER.treeToValue(root.get("value"), type);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A stored " + type.getSimpleName() + " cannot be read", e);
        }
    }
}
