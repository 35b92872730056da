package in.lineclear.drill;

import in.lineclear.railway.Event;
import in.lineclear.railway.State;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Events that come some seconds after a trigger or, with none, after the start. They are then put off until things
 * stand as they must, and {@code then} counts from that moment.
 *
 * @param quietBetween two stations that must have no train or request in hand between them, or none
 */
public record Happening(
        @Nullable BiPredicate<State, Event> trigger,
        int seconds,
        List<String> quietBetween,
        Predicate<State> possible,
        Function<State, List<Event>> events,
        List<Happening> then) {}
