package in.lineclear.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a person typed into a one-line box. */
public final class Typed {
    private static final Pattern UNSEEN = Pattern.compile(
            "[\\uFEFF\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069\\p{Cs}\\p{IsNoncharacter_Code_Point}]");
    private static final Pattern SPACING = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Pattern DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\d]");
    private static final int OPENING = 80;

    private Typed() {}

    /** One line, with single spaces and no invisible characters. */
    public static String evened(String typed) {
        String seen = Normalizer.normalize(UNSEEN.matcher(typed).replaceAll(""), Normalizer.Form.NFC);
        return SPACING.matcher(seen).replaceAll(" ").strip();
    }

    /** Without the spaces at its ends, the non-breaking ones too. */
    public static String stripped(String typed) {
        return typed.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }

    /** For comparing: in lower case, with plain quotes, dashes and digits. */
    public static String folded(String typed) {
        return inAsciiDigits(Normalizer.normalize(evened(typed), Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT)
                .replace('‘', '\'')
                .replace('’', '\'')
                .replace('“', '"')
                .replace('”', '"')
                .replace('–', '-')
                .replace('—', '-');
    }

    /** For comparing headings: folded, and with only its letters and digits. */
    public static String squeezed(String typed) {
        return PUNCTUATION.matcher(folded(typed)).replaceAll("");
    }

    /** Enough of the words to know them by, on one line. */
    public static String opening(String typed) {
        String even = evened(typed);
        return even.length() > OPENING ? evened(even.substring(0, OPENING)) + "…" : even;
    }

    public static String inAsciiDigits(String typed) {
        return DIGIT.matcher(typed)
                .replaceAll(
                        digit -> String.valueOf(Character.digit(digit.group().codePointAt(0), 10)));
    }

    /** The words with their spacing evened out. They are refused if they are too long. */
    public static String optional(String label, String typed, int longest) {
        String words = evened(typed);
        NotAllowed.unless(words.length() <= longest, "typed.too-long", "label", label, "limit", longest);
        return words;
    }

    public static String required(String label, String typed, int longest) {
        String words = optional(label, typed, longest);
        NotAllowed.unless(!words.isEmpty(), "typed.missing", "label", label);
        return words;
    }

    /** A whole number, in any script's digits. */
    public static Optional<Integer> count(String typed) {
        return Optional.of(typed.strip())
                .filter(digits -> digits.matches("\\p{Nd}{1,5}"))
                .map(Integer::parseInt);
    }

    /** Whole metres, with or without the unit and a comma after the thousands. */
    public static Optional<Integer> metres(String typed) {
        return count(typed.strip()
                .replaceFirst("(?i)\\s*(m|mtrs?|metres?|meters?)\\.?$", "")
                .replaceFirst(",(?=\\p{Nd}{3}$)", ""));
    }

    /** Why somebody did something that goes on record. */
    public static String reason(String typed) {
        return required(Texts.text("exam.reason"), typed, 500);
    }

    public static void within(String label, int value, int least, int most) {
        NotAllowed.unless(
                value >= least && value <= most, "typed.out-of-range", "label", label, "least", least, "most", most);
    }
}
