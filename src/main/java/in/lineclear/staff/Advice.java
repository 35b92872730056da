package in.lineclear.staff;

import in.lineclear.railway.Action;
import in.lineclear.railway.Physics;
import in.lineclear.text.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a Station Master should do now, and why. With no action it is to wait: until something happens, or until the
 * railway time {@code until} if that comes first.
 *
 * @param serves the clauses that the step serves, the chief one first
 */
public record Advice(@Nullable Action action, int until, List<String> serves, Phrase caption) {
    public Advice(@Nullable Action action, int until, String clause, Phrase caption) {
        this(action, until, List.of(clause), caption);
    }

    public String clause() {
        return serves.get(0);
    }

    static UnaryOperator<Advice> alsoServing(String... clauses) {
        return advice -> new Advice(
                advice.action,
                advice.until,
                Stream.concat(advice.serves.stream(), Stream.of(clauses))
                        .distinct()
                        .toList(),
                advice.caption);
    }

    static Optional<Advice> act(Action action, String clause, String caption, Object... namesAndValues) {
        return Optional.of(new Advice(action, Physics.NEVER, clause, Phrase.of("advice." + caption, namesAndValues)));
    }

    static Advice await(int until, String clause, String caption, Object... namesAndValues) {
        return new Advice(null, until, clause, Phrase.of("advice." + caption, namesAndValues));
    }
}
