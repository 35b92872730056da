package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Message;
import in.lineclear.railway.Physics;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is still to happen to the railway, and the answers that are on their way. */
final class Agenda {
    private record Due(int time, Happening happening) {}

    private final List<Happening> untriggered = new ArrayList<>();
    private final List<Due> due = new ArrayList<>();

    /** Each station that has asked for Line Clear, with the one that it asked, until that business is over. */
    private final Set<List<String>> requests = new HashSet<>();

    void add(List<Happening> happenings, int now) {
        for (Happening happening : happenings) {
            if (happening.trigger() == null) {
                due.add(new Due(now + happening.seconds(), happening));
            } else {
                untriggered.add(happening);
            }
        }
    }

    void addAt(int time, Function<State, List<Event>> events) {
        due.add(new Due(time, new Happening(null, 0, List.of(), any -> true, events, List.of())));
    }

    /** What has been put off is looked at again whenever anything else happens. */
    int nextTime(int now) {
        return due.stream().mapToInt(Due::time).filter(time -> time > now).min().orElse(Physics.NEVER);
    }

    /** Takes off the first thing that can happen now. */
    Optional<List<Event>> take(State state) {
        for (Due next : due) {
            if (next.time() <= state.now()
                    && next.happening().possible().test(state)
                    && isQuiet(state, next.happening().quietBetween())) {
                due.remove(next);
                add(next.happening().then(), state.now());
                return Optional.of(next.happening().events().apply(state));
            }
        }
        return Optional.empty();
    }

    void note(State before, Event event) {
        if (event instanceof Spoke spoke && spoke.message() == Message.ASK_LINE_CLEAR) {
            requests.add(List.of(spoke.from(), spoke.to()));
        } else if (event instanceof Spoke spoke
                && (spoke.message() == Message.REFUSE_LINE_CLEAR || spoke.message() == Message.TRAIN_ARRIVED)) {
            requests.remove(List.of(spoke.to(), spoke.from()));
        } else if (event instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED) {
            requests.remove(List.of(turned.to(), turned.from()));
        }
        for (Iterator<Happening> waiting = untriggered.iterator(); waiting.hasNext(); ) {
            Happening happening = waiting.next();
            if (requireNonNull(happening.trigger()).test(before, event)) {
                waiting.remove();
                due.add(new Due(before.now() + happening.seconds(), happening));
            }
        }
    }

    private boolean isQuiet(State state, List<String> ends) {
        return ends.isEmpty()
                || (state.trainsBetween(ends.get(0), ends.get(1)).isEmpty()
                        && state.trains().values().stream().noneMatch(train -> train.is(Phase.LEAVING))
                        && Stream.of(ends, List.of(ends.get(1), ends.get(0)))
                                .allMatch(way -> !requests.contains(way)
                                        && state.block(way.get(0), way.get(1)).position() == Position.LINE_CLOSED));
    }
}
