package in.lineclear.rulebook;

import static java.util.stream.Collectors.joining;

import in.lineclear.text.Typed;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How clauses are numbered: {@code GR 6.03(1)(i)}, {@code SR 4.09/1(IV)}, {@code BWM 3.2 Note}, {@code SC 11/2023}. */
public final class ClauseId {
    /** A citation within a sentence. */
    public static final Pattern IN_TEXT =
            Pattern.compile("\\b(?:GR|SR|BWM|SC) \\d+(?:[./]\\d+)+(?:\\([\\w.]{1,5}\\))*(?: (?:Note|Chart)\\b)?");

    /** The order of the books: each General Rule followed by its Subsidiary Rules, then the manual and the circular. */
    public static final Comparator<String> BOOK_ORDER = Comparator.comparing(ClauseId::place);

    private static final Pattern RULE = Pattern.compile("\\S+ [\\d./]+");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private ClauseId() {}

    /** The numbered rule of which a clause is a paragraph, or which it is. */
    public static String ruleOf(String clause) {
        Matcher rule = RULE.matcher(clause);
        return rule.lookingAt() ? rule.group() : clause;
    }

    /** Whether the second clause is the first, or a paragraph of it. */
    public static boolean covers(String whole, String part) {
        return part.equals(whole) || part.startsWith(whole + "(") || part.startsWith(whole + " ");
    }

    /** A key that sorts rules, and with which the keys of a General Rule's Subsidiary Rules begin. */
    public static String place(String clause) {
        String book = clause.matches("[GS]R .*") ? "" : clause.split(" ", -1)[0];
        return book
                + NUMBER.matcher(ruleOf(clause))
                        .results()
                        .map(number -> "0".repeat(Math.max(0, 4 - number.group().length())) + number.group() + ".")
                        .collect(joining());
    }

    /**
     * The id of the clause that somebody has typed, in any case and spacing, with or without its book. A paragraph with no
     * entry gives the smallest part of the book that holds it.
     */
    public static Optional<String> read(String typed, Map<String, Clause> clauses) {
        if (typed.isBlank() || clauses.containsKey(typed)) {
            return Optional.of(typed).filter(clauses::containsKey);
        }
        String sought = bare(typed).replaceFirst("^([gs])\\.?r\\.?", "$1r");
        return clauses.keySet().stream()
                .filter(id -> covers(bare(id), sought) || covers(bare(id.substring(id.indexOf(' ') + 1)), sought))
                .max(Comparator.comparingInt(String::length));
    }

    private static String bare(String clause) {
        return Typed.inAsciiDigits(clause).toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
