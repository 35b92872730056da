package in.lineclear.text;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The JSON settings that every file and stored record shares: a missing text, list or map reads as an empty one. */
public final class Json {
    private Json() {}

    public static JsonMapper.Builder builder() {
        JsonMapper.Builder builder = JsonMapper.builder()
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                        DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
        for (Class<?> type : List.of(String.class, List.class, Map.class)) {
            builder.withConfigOverride(
                    type, override -> override.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)));
        }
        return builder;
    }

    /** Why a value could not be read, in words for whoever wrote it. */
    public static String cause(JsonMappingException fault) {
        String key = fault.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse("");
        if (fault.getCause() instanceof IllegalArgumentException reason) {
            return String.valueOf(reason.getMessage());
        }
        if (fault instanceof UnrecognizedPropertyException) {
            return text("fault.unknown-key", "key", key);
        }
        if (fault instanceof InvalidFormatException format
                && format.getTargetType().isEnum()) {
            return text(
                    "fault.not-one-of",
                    "key",
                    key,
                    "value",
                    format.getValue(),
                    "known",
                    Arrays.stream(format.getTargetType().getEnumConstants())
                            .map(value -> ((Keyed) value).key())
                            .collect(joining(", ")));
        }
        boolean missing = fault.getOriginalMessage().startsWith("Missing required");
        return text(missing ? "fault.missing-key" : "fault.wrong-type", "key", key);
    }
}
