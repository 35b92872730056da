package in.lineclear.drill;

import in.lineclear.text.Digest;
import java.util.List;
import java.util.Random;

/** Seeded chance, with a separate stream for each purpose so that a new draw never disturbs the others. */
record Dice(String seed) {
    Random stream(String purpose) {
        return Digest.random(seed + "\n" + purpose);
    }

    int between(String purpose, int least, int most) {
        return least + stream(purpose).nextInt(most - least + 1);
    }

    /** Seconds within a range of minutes, or none if there is no range. */
    int seconds(String purpose, List<Integer> minutes) {
        return minutes.isEmpty() ? 0 : 60 * between(purpose, minutes.get(0), minutes.get(1));
    }

    <T> T oneOf(String purpose, List<T> choices) {
        return choices.get(between(purpose, 0, choices.size() - 1));
    }
}
