package in.lineclear.classroom;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Service;

/** Whose browser has lately been heard from. A restart forgets it, and gives everyone time to come back. */
@Service
class Attendance {
    static final Duration AWAY_AFTER = Duration.ofSeconds(20);

    private final Map<UUID, Instant> heard = new ConcurrentHashMap<>();
    private final Instant started = Instant.now();

    /** The id is that of a piece of classwork. */
    void note(UUID work) {
        heard.put(work, Instant.now());
    }

    boolean isAway(Classwork work) {
        Instant last = heard.getOrDefault(work.id(), Collections.max(List.of(started, work.begunAt())));
        return last.plus(AWAY_AFTER).isBefore(Instant.now());
    }
}
