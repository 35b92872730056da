package in.lineclear.text;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Something to be said, kept as a key and its arguments so that it can be put into words later. */
public record Phrase(String key, Map<String, String> args) {
    public Phrase {
        args = Collections.unmodifiableMap(new TreeMap<>(args));
    }

    /** Takes the arguments as name, value, name, value. */
    public static Phrase of(String key, Object... namesAndValues) {
        Map<String, String> args = new TreeMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            args.put(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
        return new Phrase(key, args);
    }
}
