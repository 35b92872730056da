package in.lineclear.drill;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Which of the people on one section are busy or waiting. The clock may move only while all of them are. */
final class SharedClock {
    private final Set<String> held;
    private final Map<String, Integer> busy = new HashMap<>();
    private final Map<String, Integer> waiting = new HashMap<>();

    /** The set is the run's own, which loses a post when the model takes it. */
    SharedClock(Set<String> held) {
        this.held = held;
    }

    void occupy(String post, int until) {
        busy.put(post, until);
        wake(post);
    }

    void await(String post, int until) {
        waiting.put(post, until);
    }

    void wake(String post) {
        waiting.remove(post);
    }

    int busyUntil(String post) {
        return busy.getOrDefault(post, 0);
    }

    int freeAt(String post) {
        return Math.max(busyUntil(post), waiting.getOrDefault(post, 0));
    }

    /** {@link Physics#NEVER} if everyone waits with no end. */
    int firstFree() {
        return held.stream().mapToInt(this::freeAt).min().orElseThrow();
    }
}
