package in.lineclear.text;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Optional;

/** An enum whose constants are written in files and message keys as lower-case words joined by hyphens. */
public interface Keyed {
    String name();

    @JsonValue
    default String key() {
        return Keys.of(name());
    }

    static <E extends Enum<E> & Keyed> Optional<E> find(Class<E> type, String key) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.key().equals(key))
                .findFirst();
    }
}
