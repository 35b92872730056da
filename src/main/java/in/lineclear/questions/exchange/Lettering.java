package in.lineclear.questions.exchange;

import in.lineclear.questions.Key;
import in.lineclear.questions.Key.Option;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of some lettered options an answer names: by letter, by number, or in full. */
final class Lettering {
    private static final String HINDI = "कखगघ";

    private Lettering() {}

    static String letter(int place) {
        return Character.toString('A' + place);
    }

    /** Counts from 0. It is -1 for what is not a letter. */
    static int placeOf(String letter) {
        return letter.matches("[A-Za-z]")
                ? Character.toUpperCase(letter.charAt(0)) - 'A'
                : letter.length() == 1 ? HINDI.indexOf(letter) : -1;
    }

    /** An empty option is a column that this row does not use. */
    static Key choice(List<String> options, List<String> feedback, String answer, boolean several) {
        List<Integer> right = named(options, answer);
        return new Key.Choice(
                IntStream.range(0, options.size())
                        .filter(i -> !options.get(i).isBlank())
                        .mapToObj(i -> new Option(
                                options.get(i), right.contains(i), i < feedback.size() ? feedback.get(i) : ""))
                        .toList(),
                several || (right.size() > 1 && !Typed.folded(answer).contains(" or ")));
    }

    /** Letters come first. A number that could be a place or an option's text is not guessed at. */
    static List<Integer> named(List<String> options, String answer) {
        String said = Typed.folded(answer);
        NotAllowed.unless(!said.isEmpty(), "unsound.no-right-answer");
        List<Integer> inFull = IntStream.range(0, options.size())
                .filter(i -> !options.get(i).isBlank())
                .filter(i -> said.replaceFirst("^\\(?" + letter(i).toLowerCase(Locale.ROOT) + "[.)] ", "")
                        .equals(Typed.folded(options.get(i))))
                .boxed()
                .toList();
        List<Integer> byPlace = Stream.of(
                        said.replaceAll("\\b(options?|and|or)\\b", " ").split("[\\s,;&+|/().]+", -1))
                .filter(part -> !part.isEmpty())
                .map(part -> part.matches("\\d{1,2}") ? Integer.parseInt(part) - 1 : placeOf(part))
                .distinct()
                .toList();
        if (byPlace.isEmpty()
                || byPlace.stream()
                        .anyMatch(i ->
                                i < 0 || i >= options.size() || options.get(i).isBlank())) {
            NotAllowed.unless(inFull.size() == 1, "import.no-such-option", "value", Typed.evened(answer));
            return inFull;
        }
        NotAllowed.unless(
                inFull.isEmpty() || inFull.equals(byPlace) || !said.matches(".*\\d.*"),
                "import.ambiguous",
                "value",
                said);
        return byPlace;
    }
}
