package in.lineclear.drill;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import in.lineclear.railway.Action;
import in.lineclear.railway.Event;
import in.lineclear.railway.Fields;
import in.lineclear.railway.ground.Deed;
import in.lineclear.railway.ground.Occurrence;
import in.lineclear.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Actions and events as JSON, under their explicit type names. */
public final class RailwayJson {
    static final List<Class<?>> ACTIONS = recordsOf(Action.class, Deed.class, Intervention.class);

    public static final JsonMapper MAPPER = Json.builder()
            .registerSubtypes(ACTIONS)
            .registerSubtypes(recordsOf(Event.class, Occurrence.class))
            .addModule(new SimpleModule().addDeserializer(Fields.class, new FieldsReader()))
            .build();

    private RailwayJson() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads what the product itself has written. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Class<?>> recordsOf(Class<?>... kinds) {
        return Stream.of(kinds)
                .<Class<?>>flatMap(kind -> Stream.of(kind.getPermittedSubclasses()))
                .filter(Class::isRecord)
                .toList();
    }

    /** Fields that are left out altogether are all blank. */
    private static final class FieldsReader extends JsonDeserializer<Fields> {
        @Override
        public Fields deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return new Fields(context.readValue(
                    parser, context.getTypeFactory().constructMapType(Map.class, String.class, Object.class)));
        }

        @Override
        public Fields getNullValue(DeserializationContext context) {
            return Fields.BLANK;
        }
    }
}
