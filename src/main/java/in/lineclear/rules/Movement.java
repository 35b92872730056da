package in.lineclear.rules;

import in.lineclear.railway.Train;
import java.util.List;

/**
 * A train's leaving or coming in, under its own name and that of anything attached. A departure begins with the start and
 * ends at the last stop signal. An arrival begins as the train clears the section and ends as it comes to a stand.
 */
record Movement(List<String> names, int began, int ended) {
    static final Movement NONE = new Movement(List.of(), 0, 0);

    static List<String> names(Train train) {
        return train.attached() == null
                ? List.of(train.id())
                : List.of(train.id(), train.attached().id());
    }

    boolean isNone() {
        return names.isEmpty();
    }

    /** A blank is the right way to name none. */
    boolean isNamedBy(String written) {
        return isNone() ? written.isEmpty() : names.contains(written);
    }

    /** An interval may be timed from start to start, or from one entry into the section to the next. */
    boolean isFollowedAfter(int minutes, int nextStarted, int nextEntered) {
        return isNone() || Math.max(nextStarted - began, nextEntered - ended) >= 60 * minutes;
    }
}
