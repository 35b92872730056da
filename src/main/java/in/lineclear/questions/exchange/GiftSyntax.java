package in.lineclear.questions.exchange;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GIFT's escapes. While a text is being taken apart, an escaped character stands as one that no text may hold. */
final class GiftSyntax {
    private static final String SPECIAL = "\\~=#{}:>";
    private static final char FIRST_STAND_IN = '\uFDD0';
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\~=#{}:>n])");
    private static final Pattern STAND_IN = Pattern.compile("[\uFDD0-\uFDD8]");

    private GiftSyntax() {}

    static String mask(String source) {
        return ESCAPE.matcher(STAND_IN.matcher(source).replaceAll(""))
                .replaceAll(escape -> Character.toString(FIRST_STAND_IN + (SPECIAL + "n").indexOf(escape.group(1))));
    }

    static String unmask(String masked) {
        return STAND_IN.matcher(masked)
                .replaceAll(found -> Matcher.quoteReplacement(
                        String.valueOf((SPECIAL + "\n").charAt(found.group().charAt(0) - FIRST_STAND_IN))));
    }

    static String escape(String words) {
        return words.replaceAll("[\\\\~=#{}:]", "\\\\$0").replace("->", "-\\>").replace("\n", "\\n");
    }
}
