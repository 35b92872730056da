package in.lineclear.questions.exchange;

import in.lineclear.text.Row;
import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a table's headings put each part of a question. */
final class Columns {
    /** A column, with the headings that people give it. Exports use the first. */
    enum Part {
        ID("Id", "id"),
        TYPE("Type", "(question)?type|प्रकार"),
        QUESTION("Question", "questions?(text)?|text|stem|प्रश्न"),
        ANSWER("Answer", "(correct|right)?(answers?|ans)(key)?|(correct|right)(options?|choice)?|key|(सही)?उत्तर"),
        UNIT("Unit", "units?"),
        TOLERANCE("Tolerance", "tolerance"),
        EXPLANATION("Explanation", "explanation|(general)?feedback|व्याख्या"),
        CLAUSE("Clause", "clause|rule(no|number)?|reference|नियम"),
        DIFFICULTY("Difficulty", "difficulty|level"),
        SITUATION("Situation", "situation"),
        USE("Use", "use");

        final String heading;
        private final String spellings;

        Part(String heading, String spellings) {
            this.heading = heading;
            this.spellings = spellings;
        }
    }

    private static final Pattern LETTERED =
            Pattern.compile("(option|opt|choice|answer|विकल्प|feedback)?([a-zकखगघ]|[1-9]\\d?)");

    private final List<String> headings;

    private Columns(Row row) {
        headings = row.cells().stream().map(Typed::squeezed).toList();
    }

    /** Present if the row is the headings of a table of questions. */
    static Optional<Columns> headedBy(Row row) {
        return Optional.of(new Columns(row))
                .filter(columns -> columns.placeOf(Part.QUESTION) >= 0 && columns.placeOf(Part.ANSWER) >= 0);
    }

    String cell(Row row, Part part) {
        return row.cell(placeOf(part));
    }

    /** Whether the row runs on past the last heading, as when a comma in a text has not been quoted. */
    boolean isOverrunBy(Row row) {
        return row.runsPast(headings.size());
    }

    /** The options, or else their feedback, from A to the last, with an empty text for any that the row lacks. */
    List<String> lettered(Row row, boolean feedback) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            Matcher heading = LETTERED.matcher(headings.get(column));
            if (heading.matches() && "feedback".equals(heading.group(1)) == feedback) {
                int place = heading.group(2).matches("\\d+")
                        ? Integer.parseInt(heading.group(2)) - 1
                        : Lettering.placeOf(heading.group(2));
                cells.addAll(Collections.nCopies(Math.max(0, place + 1 - cells.size()), ""));
                cells.set(place, row.cell(column));
            }
        }
        return cells;
    }

    private int placeOf(Part part) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).matches(part.spellings))
                .findFirst()
                .orElse(-1);
    }
}
