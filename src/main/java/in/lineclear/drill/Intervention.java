package in.lineclear.drill;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import in.lineclear.railway.Action;
import in.lineclear.railway.Means;
import in.lineclear.text.Keyed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of an attempt file that only a class has. None of them takes any railway time. */
public sealed interface Intervention extends Action.InClass {
    @Override
    default int seconds() {
        return 0;
    }

    /** Whether the model works a pair's post after this line of that post's. */
    static boolean leavesThePostToTheModel(Action action) {
        return action instanceof Action.HandOver || action.equals(new TakeOver(Relief.MODEL));
    }

    /** What an instructor can make go wrong. */
    enum Fault implements Keyed {
        MEANS_FAIL,
        FOG,
        ENGINE_FAILS,
        TRAIN_STALLS
    }

    /** Who takes a post that its holder has left. */
    enum Relief implements Keyed {
        MODEL,
        INSTRUCTOR
    }

    /**
     * A fault in the section between two stations. A train fails once it is in a section and out of sight. Means come
     * back, and a stalled train goes on, after {@code minutes}. With none, they do not.
     */
    @JsonTypeName("throw-in")
    record ThrowIn(
            @JsonProperty(required = true) Fault fault,
            List<String> between,
            List<Means> means,
            String train,

            @com.fasterxml.jackson.annotation.JsonInclude(
                    com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT)
            int minutes)
            implements Intervention {}

    /** The post's holder leaves it, and is marked no further. */
    @JsonTypeName("take-over")
    record TakeOver(@JsonProperty(required = true) Relief by) implements Intervention {}

    /** On a shared clock, the post waits until it observes something or, if one is given, until a time. */
    @JsonTypeName("wait")
    record Wait(@Nullable Integer until) implements Intervention {}
}
