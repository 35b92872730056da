package in.lineclear.drill;

import in.lineclear.railway.Action;
import in.lineclear.railway.State;
import in.lineclear.staff.Advice;
import in.lineclear.staff.Latitude;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Everything in a duty that no person plays. What happens in it does not depend on how the passing of time is cut up. */
interface Simulation {
    State state();

    boolean isWrecked();

    /** What the model would do at a post. Empty when nothing is to be done and nothing is awaited. */
    Optional<Advice> advice(String post, Latitude latitude);

    void act(String post, Action action);

    /** Runs to a time, or to the end of the second in which {@code stop} comes true. */
    void runTo(int time, BooleanSupplier stop);

    int nextTime();

    /** Adds to what is in store. Only stations have room for it. */
    default void plan(List<Happening> happenings) {
        throw new UnsupportedOperationException();
    }

    /** The model begins to work a post that no person holds any longer. */
    default void relieve(String post) {
        throw new UnsupportedOperationException();
    }

    /** Whether something is due that the duty should stay for. */
    boolean isAnythingToCome();

    /** Whether the last action is still being walked to. */
    default boolean isUnderWay() {
        return false;
    }

    /** Whether the job has a part, other than getting trains to stations, that is not yet done. */
    default boolean hasWorkLeft() {
        return false;
    }
}
