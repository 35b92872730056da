package in.lineclear.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The message bundles. A message names its arguments in braces. */
public final class Texts {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\w+)}");
    private static final Map<String, String> MESSAGES = load(
            "faults",
            "railway",
            "rules",
            "advice",
            "pages",
            "panel",
            "codes",
            "ground",
            "ground-rules",
            "exams",
            "records",
            "questions",
            "roster",
            "study",
            "classes",
            "own-content");

    private Texts() {}

    public static String text(String key, Object... namesAndValues) {
        return fill(Phrase.of(key, namesAndValues), (name, value) -> value);
    }

    /** A message whose argument is "count". For one thing, its key ends in ".one". */
    public static String counted(String key, long count) {
        return text(count == 1 ? key + ".one" : key, "count", count);
    }

    /** Puts a phrase into words, passing each argument's name and value through {@code wording}. */
    public static String fill(Phrase phrase, BinaryOperator<String> wording) {
        String message = MESSAGES.get(phrase.key());
        if (message == null) {
            throw new IllegalArgumentException("No message has the key " + phrase.key());
        }
        return ARGUMENT.matcher(message).replaceAll(match -> {
            String value = phrase.args().get(match.group(1));
            if (value == null) {
                throw new IllegalArgumentException(phrase.key() + " needs the argument " + match.group(1));
            }
            return Matcher.quoteReplacement(wording.apply(match.group(1), value));
        });
    }

    /** The names of the arguments that a message takes. */
    public static List<String> arguments(String key) {
        return ARGUMENT.matcher(MESSAGES.getOrDefault(key, ""))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    public static boolean has(String key) {
        return MESSAGES.containsKey(key);
    }

    private static Map<String, String> load(String... bundles) {
        Map<String, String> messages = new HashMap<>();
        for (String name : bundles) {
            ResourceBundle bundle = ResourceBundle.getBundle("text." + name, Locale.ROOT);
            bundle.keySet().forEach(key -> messages.put(key, bundle.getString(key)));
        }
        return Map.copyOf(messages);
    }
}
