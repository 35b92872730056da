package in.lineclear.staff;

import in.lineclear.text.Digest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * How a model Station Master chooses where the books leave a choice. The first option is always the one that is taught.
 * A choice depends only on the seed, what it is about and its occasion, so asking again gives the same answer.
 */
public final class Latitude {
    /** Always does as it teaches. */
    public static final Latitude NONE = new Latitude("", choice -> {});

    private final String seed;
    private final Consumer<String> departures;

    /** {@code departures} is told the name of each choice in which the taught way is left. */
    public Latitude(String seed, Consumer<String> departures) {
        this.seed = seed;
        this.departures = departures;
    }

    boolean takes(String alternative, Object occasion) {
        return oneOf(alternative, occasion, List.of(false, true));
    }

    <T> T oneOf(String what, Object occasion, List<T> options) {
        return inAnyOrder(what, occasion, options).get(0);
    }

    <T> List<T> inAnyOrder(String what, Object occasion, List<T> options) {
        if (seed.isEmpty() || options.size() < 2) {
            return options;
        }
        List<T> shuffled = new ArrayList<>(options);
        Collections.shuffle(shuffled, Digest.random(seed + "\n" + what + "\n" + occasion));
        if (!shuffled.get(0).equals(options.get(0))) {
            departures.accept(what);
        }
        return shuffled;
    }
}
