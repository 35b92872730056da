package in.lineclear.questions.exchange;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Aiken: a question, its lettered options, and a line that names the right one. */
final class AikenReader {
    static final Pattern ANSWER = Pattern.compile("(?i)(?:(?:correct )?answer|ans|उत्तर) ?[:：.–-] ?(.*)");
    private static final Pattern OPTION = Pattern.compile("\\(?([A-Za-zकखगघ])[.)] ?(.*)");
    private static final Pattern EXPLANATION = Pattern.compile("(?i)(?:explanation|feedback|व्याख्या) ?: ?(.*)");
    private static final Pattern NUMBERING = Pattern.compile("(?i)(?:q(?:uestion)?\\.? ?)?\\p{Nd}{1,4}[.)] ");

    private final List<String> lines;
    private int at;

    private AikenReader(String file) {
        lines = file.lines().map(Typed::evened).toList();
    }

    static List<Item> read(String file) {
        AikenReader reader = new AikenReader(file);
        List<Item> items = new ArrayList<>();
        while (reader.skipBlanks()) {
            items.add(reader.item());
        }
        return items;
    }

    private Item item() {
        int began = at;
        List<String> stem = new ArrayList<>();
        while (at < lines.size() && !lines.get(at).isEmpty() && !isMarked(at, stem.isEmpty())) {
            stem.add(lines.get(at++));
        }
        List<String> options = new ArrayList<>();
        boolean inTurn = true;
        while (skipBlanks() && (placeOf(at) > 0 || (placeOf(at) == 0 && options.isEmpty()))) {
            inTurn &= placeOf(at) == options.size();
            StringBuilder option = new StringBuilder(take(OPTION, 2).orElse(""));
            while (wraps()) {
                option.append(' ').append(lines.get(at++));
            }
            options.add(option.toString());
        }
        Optional<String> answer = take(ANSWER, 1);
        String explanation =
                answer.isPresent() && skipBlanks() ? take(EXPLANATION, 1).orElse("") : "";
        boolean lettered = inTurn;
        return Draft.item(began + 1, lines.get(began), draft -> {
            Matcher numbering = NUMBERING.matcher(String.join("\n", stem));
            draft.text = numbering.lookingAt() ? numbering.replaceFirst("") : String.join("\n", stem);
            draft.explanation = explanation;
            NotAllowed.unless(!stem.isEmpty(), "unsound.no-text");
            NotAllowed.unless(!options.isEmpty(), "import.no-options");
            NotAllowed.unless(lettered, "import.letters");
            return Lettering.choice(
                    options, List.of(), answer.orElseThrow(() -> new NotAllowed("import.no-answer-line")), false);
        });
    }

    /** A question may begin like an option, as "A.C. coaches" and "I. Name ..." do, if its own option A follows. */
    private boolean isMarked(int line, boolean first) {
        return ANSWER.matcher(lines.get(line)).matches()
                || (first ? placeOf(line) >= 0 && placeOf(line + 1) != 0 : placeOf(line) == 0 || placeOf(line) == 1);
    }

    /** Whether the line goes on from an option, and is not the next question with no blank line before it. */
    private boolean wraps() {
        for (int next = at;
                next < Math.min(lines.size(), at + 10) && !lines.get(next).isEmpty();
                next++) {
            if (placeOf(next) >= 0 || ANSWER.matcher(lines.get(next)).matches()) {
                return next > at && placeOf(next) != 0;
            }
        }
        return false;
    }

    /** Which option the line is, counting from 0, or -1. */
    private int placeOf(int line) {
        Matcher option = OPTION.matcher(line < lines.size() ? lines.get(line) : "");
        return option.matches() ? Lettering.placeOf(option.group(1)) : -1;
    }

    private Optional<String> take(Pattern kind, int part) {
        Matcher found = kind.matcher(at < lines.size() ? lines.get(at) : "");
        if (!found.matches()) {
            return Optional.empty();
        }
        at++;
        return Optional.of(found.group(part));
    }

    private boolean skipBlanks() {
        while (at < lines.size() && lines.get(at).isEmpty()) {
            at++;
        }
        return at < lines.size();
    }
}
