package in.lineclear.text;

import java.util.Optional;

/** What a person typed into a one-line box. */
public final class Typed {
    private Typed() {}

    /** The words with their spacing evened out. They are refused if they are too long. */
    public static String optional(String label, String typed, int longest) {
        String words = java.text.Normalizer.normalize(typed, java.text.Normalizer.Form.NFC)
                .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]", "")
                .replaceAll("[\\p{Z}\\p{Cc}]+", " ")
                .strip();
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
}
