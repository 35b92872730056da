package in.lineclear.audit;

import in.lineclear.text.Digest;
import java.time.Instant;
import java.util.List;

/**
 * One line of the trail. {@code about} is the id of the examination or person concerned. Where the line seals a script or
 * a certificate, {@code sealed} is that thing's id and {@code seal} its digest; otherwise both are empty.
 */
public record Entry(
        long number,
        Instant at,
        String actor,
        String act,
        String words,
        String about,
        String sealed,
        String seal,
        String hash) {
    /** What this line's hash must be, if it follows that one. */
    String hashAfter(String previous) {
        return Digest.hexOfAll(
                List.of(previous, String.valueOf(number), at.toString(), actor, act, words, about, sealed, seal));
    }

    Entry placedAfter(Link previous, Instant now) {
        Entry placed = new Entry(previous.number() + 1, now, actor, act, words, about, sealed, seal, "");
        return new Entry(placed.number, now, actor, act, words, about, sealed, seal, placed.hashAfter(previous.hash()));
    }
}
