package in.lineclear.text;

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
}
