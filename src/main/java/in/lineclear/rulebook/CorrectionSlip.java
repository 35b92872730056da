package in.lineclear.rulebook;

import static java.util.stream.Collectors.joining;

import in.lineclear.text.Digest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One clause of a correction slip, as its file has it. The date is ISO.
 *
 * @param officialText the centre's copy of the clause as it now stands, or empty
 * @param reviewed the summaries that have been read again in its light
 */
public record CorrectionSlip(
        String number,
        String date,
        String clause,
        Map<Figure, Integer> figures,
        String officialText,
        List<Wording> reviewed) {
    /** A clause's summary and facts, with each figure as its name in braces. With no summary, the wording stands as it was. */
    public record Wording(String clause, String summary, List<Commentary.Fact> facts) {
        String words() {
            return facts.stream().map(fact -> fact.what() + " " + fact.is()).collect(joining(" ", summary + " ", ""));
        }
    }

    public LocalDate day() {
        return LocalDate.parse(date);
    }

    /** Tells it from any other slip, however much of its review has been done. */
    public String key() {
        return Digest.hexOfAll(List.of(number, date, clause, new TreeMap<>(figures).toString()))
                .substring(0, 12);
    }

    public CorrectionSlip with(Wording review) {
        return new CorrectionSlip(
                number,
                date,
                clause,
                figures,
                officialText,
                Stream.concat(reviewed.stream().filter(any -> !any.clause().equals(review.clause())), Stream.of(review))
                        .toList());
    }
}
