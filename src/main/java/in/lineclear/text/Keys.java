package in.lineclear.text;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Spells each enum constant's key once, since the simulation asks for them all the time. */
final class Keys {
    private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

    private Keys() {}

    static String of(String name) {
        return BY_NAME.computeIfAbsent(
                name, any -> name.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
