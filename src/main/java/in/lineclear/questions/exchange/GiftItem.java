package in.lineclear.questions.exchange;

import in.lineclear.questions.Amount;
import in.lineclear.questions.Key;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.exchange.Draft.Credit;
import in.lineclear.text.NotAllowed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One GIFT item, with its escapes masked. */
final class GiftItem {
    private static final Pattern FORMAT = Pattern.compile("\\s*\\[(html|moodle|plain|markdown)]");
    private static final Pattern WEIGHT = Pattern.compile("\\s*%(-?\\d{1,3}(?:\\.\\d+)?)%");
    private static final Pattern TITLE = Pattern.compile("(?s)::(.*?)::");

    private final Draft draft;
    private String format = "";

    GiftItem(Draft draft) {
        this.draft = draft;
    }

    Key read(String source) {
        Matcher title = TITLE.matcher(source);
        boolean titled = title.lookingAt();
        String body = titled ? source.substring(title.end()) : source;
        Matcher named = FORMAT.matcher(body);
        format = named.lookingAt() ? named.group(1) : "";
        int from = body.indexOf('{');
        int to = body.indexOf('}', Math.max(from, 0));
        draft.text = words(from < 0 ? body : body.substring(0, from));
        NotAllowed.unless(from >= 0, "import.no-answers");
        NotAllowed.unless(to >= 0 && body.lastIndexOf('{', to) == from, "import.brace-open");
        String after = body.substring(to + 1);
        NotAllowed.unless(!after.contains("{"), "import.cloze");
        NotAllowed.unless(!after.contains("}") && body.indexOf('}') == to, "import.brace-stray");
        if (after.codePoints().anyMatch(Character::isLetterOrDigit)
                || (after.strip().matches("[.?।]") && !draft.text.matches("(?s).*[.?।]\\s*"))) {
            draft.text = words(body.substring(0, from) + "_____" + after);
        } else if (draft.text.isBlank() && titled) {
            draft.text = words(title.group(1));
        }
        String[] parts = body.substring(from + 1, to).split("####", 2);
        draft.explanation = parts.length > 1 ? words(parts[1]) : "";
        return key(parts[0].strip());
    }

    private Key key(String answers) {
        NotAllowed.unless(!answers.isEmpty(), "import.essay");
        String[] truth = answers.split("#", -1);
        if (truth[0].strip().matches("(?i)t|true|f|false")) {
            Arrays.stream(truth).skip(1).map(this::words).forEach(draft::explainIfNeeded);
            return new Key.Truth(truth[0].matches("(?is)t.*"));
        }
        if (answers.startsWith("#")) {
            return quantity(draft.only(credits(answers.substring(1))).text());
        }
        if (answers.contains("~")) {
            List<Credit> credits = credits(answers);
            return draft.choice(
                    credits,
                    credits.stream().noneMatch(Credit::isFull)
                            || QuestionType.MULTIPLE.key().equals(draft.tags.get("type")));
        }
        if (answers.startsWith("=")
                && (answers.contains("->")
                        || (answers.contains("→") && !QuestionType.SHORT.key().equals(draft.tags.get("type"))))) {
            return draft.matching(Stream.of(answers.substring(1).split("=", -1))
                    .map(this::pair)
                    .toList());
        }
        return draft.words(credits(answers));
    }

    /** Word turns "->" into an arrow as it is typed. */
    private Key.Pair pair(String answer) {
        String[] sides = answer.split(answer.contains("->") ? "->" : "→", 2);
        NotAllowed.unless(sides.length == 2, "unsound.unmatched");
        return new Key.Pair(words(sides[0]), words(sides[1]));
    }

    private Key quantity(String answer) {
        String[] range = answer.split("\\.\\.|…", 2);
        if (range.length == 2) {
            BigDecimal low = Amount.bare(range[0]);
            BigDecimal half = Amount.bare(range[1]).subtract(low).divide(BigDecimal.valueOf(2));
            return draft.quantity(low.add(half), half.abs());
        }
        String[] parts = answer.split(":", 2);
        return draft.quantity(Amount.bare(parts[0]), parts.length > 1 ? Amount.bare(parts[1]) : BigDecimal.ZERO);
    }

    private List<Credit> credits(String answers) {
        List<Credit> credits = new ArrayList<>();
        for (String answer : answers.split("(?=[=~])", -1)) {
            if (!answer.isBlank()) {
                String rest = answer.replaceFirst("^[=~]", "");
                Matcher weight = WEIGHT.matcher(rest);
                boolean weighted = weight.lookingAt();
                String[] parts = rest.substring(weighted ? weight.end() : 0).split("#", 2);
                credits.add(new Credit(
                        words(parts[0]),
                        weighted ? Double.parseDouble(weight.group(1)) : answer.startsWith("~") ? 0 : 100,
                        parts.length > 1 ? words(parts[1]) : ""));
            }
        }
        return credits;
    }

    private String words(String masked) {
        Matcher named = FORMAT.matcher(masked);
        boolean own = named.lookingAt();
        return Markup.plain(own ? named.group(1) : format, GiftSyntax.unmask(masked.substring(own ? named.end() : 0)))
                .strip();
    }
}
