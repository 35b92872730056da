package in.lineclear.proof;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import in.lineclear.drill.Move;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The model's attempt with one change.
 *
 * @param key the part of the action that was changed, if a part was
 * @param touched the steps that the change concerns
 */
record Mutant(Worked original, Kind kind, String key, String value, List<Worked.Step> touched, List<Move> moves) {
    enum Kind {
        LEFT_OUT,
        SWAPPED,
        SOONER,
        FORM,
        BELL,
        TRAIN,
        LINE,
        STATION,
        SPEED,
        FIGURE,
        BLANK,
        CHOICE
    }

    Worked.Step step() {
        return touched.get(0);
    }

    /** The clauses that the model was serving with the steps concerned. */
    Set<String> clauses() {
        return Stream.concat(
                        touched.stream().map(Worked.Step::advice),
                        Stream.ofNullable(kind == Kind.SOONER ? step().awaited() : null))
                .flatMap(advice -> advice.serves().stream())
                .collect(toCollection(TreeSet::new));
    }

    /** The moves up to the point at which the change has had its effect: after a swap, or else at the next wait. */
    List<Move> opening() {
        int end = original.steps().indexOf(touched.get(touched.size() - 1)) + 1;
        while (kind != Kind.SWAPPED
                && end < original.steps().size()
                && original.steps().get(end).idle() == 0) {
            end++;
        }
        return moves.subList(0, kind == Kind.LEFT_OUT ? end - 1 : end);
    }

    /** The same for every seed. */
    String shape() {
        return kind + " " + touched.stream().map(Worked.Step::name).collect(joining(" + "))
                + (key.isEmpty() ? "" : " " + key);
    }

    @Override
    public String toString() {
        return original + ", t=" + step().move().t() + ": " + shape() + " " + value;
    }
}
