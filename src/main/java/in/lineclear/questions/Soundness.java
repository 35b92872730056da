package in.lineclear.questions;

import static java.util.stream.Collectors.joining;

import in.lineclear.questions.Key.Option;
import in.lineclear.questions.Key.Pair;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a question can be asked and marked. Shipped, typed and imported questions all pass through here. */
public final class Soundness {
    public static final int MOST_OPTIONS = 26;
    private static final int LONGEST_TEXT = 4000;
    private static final int LONGEST_OPTION = 1000;
    private static final int LONGEST_UNIT = 30;

    /** What is left of Hindi after a program has saved it in a Western encoding. */
    private static final Pattern LOST_LETTERS = Pattern.compile("\\?{2,} \\?{2,}|\uFFFD");

    private Soundness() {}

    /** The question with its spacing evened out. Throws {@link NotAllowed} with the reason if it is not sound. */
    public static Question checked(Question question) {
        String asked = tidy(question.text(), LONGEST_TEXT);
        NotAllowed.unless(!asked.isEmpty(), "unsound.no-text");
        NotAllowed.unless(!LOST_LETTERS.matcher(asked).find(), "unsound.lost-letters");
        Picture picture = question.picture();
        if (picture != null) {
            check(picture);
        }
        return new Question(
                question.id(),
                question.clause().strip(),
                question.difficulty(),
                question.situation(),
                asked,
                picture,
                checked(question.key()),
                tidy(question.explanation(), LONGEST_TEXT));
    }

    private static Key checked(Key key) {
        if (key instanceof Key.Choice choice) {
            List<Option> options = choice.options().stream()
                    .map(option ->
                            new Option(line(option.text()), option.correct(), tidy(option.feedback(), LONGEST_TEXT)))
                    .toList();
            requireSeveral(options.stream().map(Option::text).toList(), "unsound.few-options");
            NotAllowed.unless(options.stream().anyMatch(Option::correct), "unsound.no-right-answer");
            NotAllowed.unless(
                    choice.several() || !options.stream().allMatch(Option::correct), "unsound.no-wrong-answer");
            return new Key.Choice(options, choice.several());
        }
        if (key instanceof Key.Quantity quantity) {
            NotAllowed.unless(quantity.tolerance().signum() >= 0, "unsound.tolerance");
            return new Key.Quantity(
                    quantity.value(), quantity.tolerance(), tidy(quantity.unit().replace('\n', ' '), LONGEST_UNIT));
        }
        if (key instanceof Key.Words words) {
            List<String> accepted = lines(words.accepted());
            NotAllowed.unless(!accepted.isEmpty(), "unsound.no-right-answer");
            requireFew(accepted.size());
            return new Key.Words(accepted);
        }
        if (key instanceof Key.Matching matching) {
            List<Pair> pairs = matching.pairs().stream()
                    .map(pair -> new Pair(line(pair.left()), line(pair.right())))
                    .toList();
            requireSeveral(pairs.stream().map(Pair::left).toList(), "unsound.few-pairs");
            NotAllowed.unless(pairs.stream().noneMatch(pair -> pair.right().isEmpty()), "unsound.unmatched");
            requireFew(pairs.size() + matching.spare().size());
            return new Key.Matching(pairs, lines(matching.spare()));
        }
        if (key instanceof Key.Sequence sequence) {
            List<String> steps = sequence.steps().stream().map(Soundness::line).toList();
            requireSeveral(steps, "unsound.few-steps");
            return new Key.Sequence(steps);
        }
        return key;
    }

    private static void check(Picture picture) {
        boolean section = picture.stations().size() >= 2
                && picture.stations().size() <= 3
                && !picture.line().isEmpty();
        NotAllowed.unless(section == picture.formation().isEmpty(), "unsound.picture");
        NotAllowed.unless(
                Stream.concat(
                                picture.marks().stream().map(Picture.Mark::at),
                                picture.spans().stream().flatMap(span -> Stream.of(span.from(), span.to())))
                        .allMatch(place -> place >= 0 && place <= 100),
                "unsound.picture-place");
    }

    private static void requireSeveral(List<String> texts, String tooFew) {
        NotAllowed.unless(texts.size() >= 2, tooFew);
        requireFew(texts.size());
        NotAllowed.unless(!texts.contains(""), "unsound.empty-option");
        Set<String> seen = new HashSet<>();
        texts.forEach(one -> NotAllowed.unless(seen.add(one), "unsound.repeated", "value", one));
    }

    private static void requireFew(int count) {
        NotAllowed.unless(count <= MOST_OPTIONS, "unsound.many-options", "limit", MOST_OPTIONS);
    }

    private static List<String> lines(List<String> all) {
        return all.stream()
                .map(Soundness::line)
                .filter(one -> !one.isEmpty())
                .distinct()
                .toList();
    }

    private static String line(String words) {
        return tidy(words.replace('\n', ' '), LONGEST_OPTION);
    }

    private static String tidy(String words, int longest) {
        String even =
                words.lines().map(Typed::evened).filter(line -> !line.isEmpty()).collect(joining("\n"));
        NotAllowed.unless(
                even.length() <= longest,
                "unsound.too-long",
                "limit",
                longest,
                "value",
                even.substring(0, Math.min(20, even.length())));
        return even;
    }
}
