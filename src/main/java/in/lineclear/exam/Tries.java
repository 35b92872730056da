package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.IndianTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which try a sitting is since its candidate last passed in the subject. After two failures, tries are six months apart (Master Circular 44). */
public record Tries(int number, int failures, Optional<LocalDate> notBefore) {
    private static final int FREE_TRIES = 2;
    private static final int MONTHS_APART = 6;

    /** {@code all} holds the person's places in any examinations. An absence or an annulled sitting is no try. */
    static Tries of(Candidate candidate, List<Candidate> all) {
        String series = candidate.examination().blueprint().series();
        Instant began = candidate.begunAt().orElseGet(Instant::now);
        List<Instant> failed = new ArrayList<>();
        all.stream()
                .filter(other -> other.counts()
                        && other.begunAt().orElseThrow().isBefore(began)
                        && other.examination().blueprint().series().equals(series))
                .sorted(Comparator.comparing(other -> other.begunAt().orElseThrow()))
                .forEach(other -> {
                    if (other.hasPassed()) {
                        failed.clear();
                    } else {
                        failed.add(other.begunAt().orElseThrow());
                    }
                });
        boolean failedNow = candidate.marks().filter(Marksheet::isFailed).isPresent();
        return new Tries(
                failed.size() + 1,
                failedNow ? failed.size() + 1 : 0,
                failed.size() < FREE_TRIES
                        ? Optional.empty()
                        : Optional.of(IndianTime.dateOf(failed.get(failed.size() - 1))
                                        .plusMonths(MONTHS_APART))
                                .filter(day -> day.isAfter(IndianTime.dateOf(began))));
    }

    public boolean isFlagged() {
        return failures >= FREE_TRIES || notBefore.isPresent();
    }

    /** Empty for a first try. */
    public String inWords() {
        return Stream.of(
                        number == 1 ? "" : text("tries.number", "number", number),
                        failures < FREE_TRIES
                                ? ""
                                : text(
                                        failures == FREE_TRIES ? "tries.second-failure" : "tries.failures",
                                        "count",
                                        failures),
                        notBefore
                                .map(day -> text("tries.too-soon", "date", IndianTime.shortDay(day)))
                                .orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }
}
