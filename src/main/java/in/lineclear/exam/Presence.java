package in.lineclear.exam;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Service;

/** When each candidate's browser was last heard from. It is not stored: after a restart nobody has been heard. */
@Service
class Presence {
    /** A browser calls every three seconds. */
    private static final Duration SILENCE = Duration.ofSeconds(10);

    private final Map<UUID, Instant> heard = new ConcurrentHashMap<>();
    private final Set<UUID> reported = ConcurrentHashMap.newKeySet();

    /** Returns whether the candidate had been reported lost. */
    boolean hear(UUID candidate) {
        heard.put(candidate, Instant.now());
        return reported.remove(candidate);
    }

    Optional<Instant> lastHeard(UUID candidate) {
        return Optional.ofNullable(heard.get(candidate));
    }

    boolean isLost(UUID candidate) {
        return lastHeard(candidate)
                .filter(last -> last.plus(SILENCE).isAfter(Instant.now()))
                .isEmpty();
    }

    /** Those who have fallen silent since this was last asked. */
    List<UUID> newlyLost() {
        return heard.keySet().stream()
                .filter(this::isLost)
                .filter(reported::add)
                .toList();
    }

    void forget(UUID candidate) {
        heard.remove(candidate);
        reported.remove(candidate);
    }
}
