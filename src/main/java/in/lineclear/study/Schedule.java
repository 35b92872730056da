package in.lineclear.study;

import in.lineclear.text.IndianTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When something that was missed comes back: after ten minutes, and then, each time that it is got right once it is due,
 * after 1, 3, 7 and 21 days. A miss begins it afresh.
 */
final class Schedule {
    private static final Duration FIRST_GAP = Duration.ofMinutes(10);
    private static final List<Integer> DAYS = List.of(1, 3, 7, 21);

    private @Nullable Instant due;
    private int step;

    /** Takes each outcome in the order of time. */
    void note(boolean right, Instant at) {
        if (!right) {
            due = at.plus(FIRST_GAP);
            step = 0;
        } else if (due != null && !at.isBefore(due)) {
            due = step < DAYS.size() ? IndianTime.startOfDay(at.plus(DAYS.get(step++), ChronoUnit.DAYS)) : null;
        }
    }

    /** Empty if it was never missed, or has been learnt. */
    Optional<Instant> due() {
        return Optional.ofNullable(due);
    }
}
