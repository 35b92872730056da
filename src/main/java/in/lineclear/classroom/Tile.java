package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;
import java.util.Optional;
import java.util.UUID;

/** One trainee on the wall. {@code detail} is their last finding, or whom they work with. */
public record Tile(
        UUID pupil,
        String name,
        Standing standing,
        int percent,
        int findings,
        boolean critical,
        Optional<Integer> mark,
        String detail) {
    /** Those that want the instructor come first. */
    public enum Standing implements Keyed {
        HAND_UP,
        STUCK,
        AWAY,
        PAUSED,
        HELD,
        WORKING,
        NOT_BEGUN,
        FAILED,
        PASSED,
        ENDED;

        public String title() {
            return text("wall." + key());
        }
    }
}
