package in.lineclear.rulebook;

import in.lineclear.text.Typed;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns text into the terms by which it is searched, so that the ways of typing one thing come out the same. */
public final class Terms {
    private static final Pattern FORM = Pattern.compile(
            "\\b(?:form )?t ?[/.-]? ?([a-i])?[ /.-]{0,2}(\\d{3,4})(?: ?[(-]? ?3 ?[(-]? ?b\\b\\)?)?(?!\\d)");
    private static final Pattern TERM = Pattern.compile("\\d+(?:[.-]\\d+)*|[\\p{L}\\p{M}][\\p{L}\\p{M}\\d]*");
    private static final Set<String> FILLERS = Set.of(
            "a", "an", "the", "of", "to", "in", "is", "for", "and", "or", "what", "which", "when", "how", "do", "i",
            "rule");

    /** Other names, old names and abbreviations, and what the summaries call each. */
    private static final List<Map.Entry<Pattern, String>> SYNONYMS = Stream.of(
                    "train managers?|tmr=guard",
                    "drivers?|lp|locopilots?=loco pilot",
                    "alp=assistant loco pilot",
                    "a?sm|stationmasters?=station master",
                    "locomotives?=engine",
                    "pn|p\\.n|pvt\\.? no=private number",
                    "tsr=train signal register",
                    "tsl|tslw=single line working",
                    "tfc|total failure of communications?|total failure=total interruption",
                    "lss=last stop signal",
                    "fss=first stop signal",
                    "km/hr?|kph|kmph=kmph",
                    "meters?|mtrs?=metre",
                    "fog signals?=detonator",
                    "brakevans?=brake van",
                    "headlights?=head light",
                    "hot box|hotbox=hot axle",
                    "walkie[ -]?talkies?=vhf",
                    "phones?=telephone",
                    "lc gates?=gate",
                    "plct=line clear ticket")
            .map(pair -> pair.split("=", -1))
            .map(pair -> Map.entry(Pattern.compile("\\b(?:" + pair[0] + ")\\b"), pair[1]))
            .toList();

    private Terms() {}

    public static List<String> of(String words) {
        String plain = FORM.matcher(Typed.folded(words))
                .replaceAll(
                        form -> " t" + Objects.toString(form.group(1), "") + form.group(2) + " " + form.group(2) + " ");
        for (Map.Entry<Pattern, String> synonym : SYNONYMS) {
            plain = synonym.getKey().matcher(plain).replaceAll(synonym.getValue());
        }
        return TERM.matcher(plain.replaceAll("['’]s\\b", ""))
                .results()
                .map(MatchResult::group)
                .filter(term -> !FILLERS.contains(term))
                .map(Terms::stem)
                .toList();
    }

    /** Whether a term is the one sought, or goes on from it. A number or a form must be whole. */
    public static boolean matches(String sought, String term) {
        return term.equals(sought) || (sought.length() >= 3 && !endsInADigit(sought) && term.startsWith(sought));
    }

    /** Whether one letter too many, too few, wrong or out of turn separates two long words. */
    static boolean isOneSlipFrom(String sought, String term) {
        if (sought.length() < 5 || endsInADigit(sought)) {
            return false;
        }
        int at = Arrays.mismatch(sought.toCharArray(), term.toCharArray());
        String left = sought.substring(Math.max(0, at));
        String right = term.substring(Math.max(0, at));
        return from(left, 1).equals(from(right, 1))
                || from(left, 1).equals(right)
                || left.equals(from(right, 1))
                || (left.length() > 1 && right.equals("" + left.charAt(1) + left.charAt(0) + left.substring(2)));
    }

    private static String from(String word, int at) {
        return word.substring(Math.min(at, word.length()));
    }

    private static boolean endsInADigit(String term) {
        return Character.isDigit(term.charAt(term.length() - 1));
    }

    private static String stem(String word) {
        return word.replaceFirst("(?<=[a-z]{3})(?:(?<!s)s)$", "").replaceFirst("(?<=[a-z]{4})(?:ing|ed|e)$", "");
    }
}
