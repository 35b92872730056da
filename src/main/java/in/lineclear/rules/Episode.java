package in.lineclear.rules;

import static in.lineclear.rules.Occasions.HEARS;
import static in.lineclear.rules.Occasions.code;

import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Fields;
import in.lineclear.rulebook.BellSignal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The moments from one at which something began until now. {@code coming} and {@code going} are the trains then in hand on its section. */
record Episode(List<Moment> moments, String coming, String going) {
    Moment first() {
        return moments.get(0);
    }

    Fields facts() {
        return first().fields();
    }

    boolean saw(Predicate<Moment> what) {
        return moments.stream().anyMatch(what);
    }

    /** Whether it happened on the section where the episode began. */
    boolean sawThere(Predicate<Moment> what) {
        return saw(what.and(first()::sameSection));
    }

    boolean sawFor(String train, Predicate<Moment> what) {
        return saw(m -> m.trainId().equals(train) && what.test(m));
    }

    Optional<Episode> fromLast(Predicate<Moment> what) {
        return IntStream.iterate(moments.size() - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> what.test(moments.get(i)))
                .mapToObj(i -> new Episode(moments.subList(i, moments.size()), coming, going))
                .findFirst();
    }

    /** Whether it began with a signal that the neighbour cancelled with the next. */
    boolean isWithdrawn() {
        return first().event() instanceof BellRung
                && moments.stream()
                        .skip(1)
                        .filter(HEARS.and(first()::sameSection))
                        .findFirst()
                        .filter(code(BellSignal.CANCEL))
                        .isPresent();
    }
}
