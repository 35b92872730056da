package in.lineclear.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The correction slips in force, oldest first, and what they put in doubt.
 *
 * @param wordings each clause's wording before its figures are filled in
 * @param figures the figures that each clause fixes
 */
public record Corrections(
        List<Entered> slips, Map<String, CorrectionSlip.Wording> wordings, Map<String, List<Figure>> figures) {
    /** A slip, with the name of its file and the figures that it replaced. */
    public record Entered(String file, CorrectionSlip slip, Map<Figure, Integer> was) {
        /**
         * Whether words that are filed under a clause may have been made wrong. They may if they belong to the slip's clause
         * or cite it, or if they belong to the same rule and give a figure that it replaced.
         */
        public boolean bearsOn(String clause, String words) {
            return Stream.concat(
                                    Stream.of(clause),
                                    ClauseId.IN_TEXT.matcher(words).results().map(MatchResult::group))
                            .anyMatch(cited -> !cited.isEmpty()
                                    && (ClauseId.covers(cited, slip.clause()) || ClauseId.covers(slip.clause(), cited)))
                    || (ClauseId.ruleOf(clause).equals(ClauseId.ruleOf(slip.clause()))
                            && was.values().stream().anyMatch(figure -> gives(words, figure)));
        }

        private static boolean gives(String words, int figure) {
            return Pattern.compile("(?<![\\d.:])" + figure + "(?![.:]?\\d)")
                    .matcher(ClauseId.IN_TEXT.matcher(words).replaceAll("").replaceAll("(?<=\\d),(?=\\d{3})", ""))
                    .find();
        }
    }

    public List<Entered> bearingOn(String clause, String words) {
        return slips.stream().filter(entered -> entered.bearsOn(clause, words)).toList();
    }

    /** The slips that change this very clause. */
    public List<Entered> of(String clause) {
        return slips.stream()
                .filter(entered -> entered.slip().clause().equals(clause))
                .toList();
    }

    /** The slips in whose light a clause's summary has still to be read. */
    public List<Entered> unreviewed(String clause) {
        return bearingOn(clause, wording(clause).words()).stream()
                .filter(entered -> entered.slip().reviewed().stream()
                        .noneMatch(review -> review.clause().equals(clause)))
                .toList();
    }

    /** The clauses whose summaries await review. */
    public List<String> flagged() {
        return wordings.keySet().stream()
                .filter(clause -> !unreviewed(clause).isEmpty())
                .toList();
    }

    public CorrectionSlip.Wording wording(String clause) {
        return requireNonNull(wordings.get(clause), clause);
    }

    public List<Figure> figuresOf(String clause) {
        return figures.getOrDefault(clause, List.of());
    }
}
