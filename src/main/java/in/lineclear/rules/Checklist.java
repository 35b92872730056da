package in.lineclear.rules;

import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes through the blanks of a paper or message, and keeps those that are wrong or left empty. */
final class Checklist {
    private static final int METRES_OF_DOUBT = 50;
    private static final int MINUTES_A_DAY = 24 * 60;

    private final Fields written;
    private final List<Field> wrong = new ArrayList<>();

    Checklist(Fields written) {
        this.written = written;
    }

    List<Field> wrong() {
        return wrong;
    }

    Checklist that(Field field, boolean right) {
        if (!right) {
            wrong.add(field);
        }
        return this;
    }

    Checklist is(Field field, String right) {
        return that(field, written.word(field).equals(right));
    }

    Checklist is(Field field, Term right) {
        return that(field, written.says(field, right));
    }

    /** The blank says what the source does, if the source says anything. */
    Checklist asIn(Fields source, Field... fields) {
        for (Field field : fields) {
            that(
                    field,
                    !source.has(field)
                            || (field.kind() == Field.Kind.KILOMETRE
                                    ? isNear(written.metres(field), source.metres(field))
                                    : written.word(field).equals(source.word(field))));
        }
        return this;
    }

    /** The two ends of the site, in either order. */
    Checklist spans(Fields site) {
        boolean reversed = isNear(written.metres(Field.FROM_KM), site.metres(Field.TO_KM))
                && isNear(written.metres(Field.TO_KM), site.metres(Field.FROM_KM));
        return reversed ? this : asIn(site, Field.FROM_KM, Field.TO_KM);
    }

    /** Any kilometre within the site. */
    Checklist liesIn(Fields site) {
        List<Integer> ends = Stream.of(Field.FROM_KM, Field.TO_KM, Field.AT_KM)
                .flatMap(end -> site.metres(end).stream())
                .toList();
        return that(
                Field.AT_KM,
                ends.isEmpty()
                        || written.metres(Field.AT_KM)
                                .filter(at -> at >= Collections.min(ends) - METRES_OF_DOUBT
                                        && at <= Collections.max(ends) + METRES_OF_DOUBT)
                                .isPresent());
    }

    /** A movement takes a few minutes, and part of a minute may be counted as a whole one. */
    Checklist timed(Field field, Movement movement) {
        int first = movement.began() / 60;
        return that(
                field,
                written.minuteOfDay(field)
                        .filter(minute ->
                                Math.floorMod(minute - first, MINUTES_A_DAY) <= movement.ended() / 60 + 1 - first)
                        .isPresent());
    }

    private static boolean isNear(Optional<Integer> one, Optional<Integer> other) {
        return one.isPresent() && other.isPresent() && Math.abs(one.get() - other.get()) <= METRES_OF_DOUBT;
    }
}
