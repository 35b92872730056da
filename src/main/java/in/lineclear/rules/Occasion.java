package in.lineclear.rules;

import in.lineclear.railway.Event;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A test that only some kinds of event can pass, so that a rule which begins with it need not be shown the others. */
final class Occasion implements Predicate<Moment> {
    private final List<Class<?>> kinds;
    private final Predicate<Moment> test;

    private Occasion(List<Class<?>> kinds, Predicate<Moment> test) {
        this.kinds = kinds;
        this.test = test;
    }

    static <E> Predicate<Moment> of(Class<E> kind, BiPredicate<Moment, E> test) {
        return new Occasion(List.of(kind), m -> kind.isInstance(m.event()) && test.test(m, kind.cast(m.event())));
    }

    /** Any other predicate may hold at any event. */
    static boolean mayHold(Predicate<Moment> predicate, Class<? extends Event> kind) {
        return !(predicate instanceof Occasion occasion)
                || occasion.kinds.stream().anyMatch(any -> any.isAssignableFrom(kind));
    }

    @Override
    public boolean test(Moment m) {
        return test.test(m);
    }

    @Override
    public Predicate<Moment> and(Predicate<? super Moment> other) {
        return new Occasion(kinds, test.and(other));
    }

    @Override
    public Predicate<Moment> or(Predicate<? super Moment> other) {
        return other instanceof Occasion second
                ? new Occasion(
                        Stream.concat(kinds.stream(), second.kinds.stream()).toList(), test.or(second.test))
                : test.or(other);
    }
}
