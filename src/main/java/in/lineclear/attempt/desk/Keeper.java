package in.lineclear.attempt.desk;

import in.lineclear.attempt.Duty;
import in.lineclear.drill.Run;
import in.lineclear.text.NotAllowed;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Stores the steps taken at a desk, and knows where the trainee goes afterwards. Unless it says otherwise it gives no help. */
public interface Keeper {
    Duty work(Duty duty, Consumer<Run> step);

    /** Empty if the attempt is over. */
    Optional<Duty> resume(UUID attempt);

    void leave();

    /** Whether a partner or an instructor has moved the duty on. */
    default boolean hasNews(Duty duty) {
        return false;
    }

    /** Throws if no step would be taken now. It is asked before anything that was written is given up. */
    default void requireWorkable(Duty duty) {}

    default void noteHint(Duty duty) {
        throw new NotAllowed("page.denied");
    }

    default Duty goBack(Duty duty, int t) {
        throw new NotAllowed("page.denied");
    }
}
