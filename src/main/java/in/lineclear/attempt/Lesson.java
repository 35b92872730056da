package in.lineclear.attempt;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/**
 * What a finished duty shows of what somebody knows: the rules kept and broken, each with its clause. It is unaided if
 * it was worked with no guidance, hint, partner or going back. The seed of an examination is left empty.
 */
public record Lesson(
        UUID attempt,
        String drill,
        String seed,
        Mode mode,
        Instant at,
        boolean unaided,
        boolean passed,
        Map<String, String> kept,
        Map<String, String> broken) {}
