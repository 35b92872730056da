package in.lineclear.questions;

import in.lineclear.questions.Key.Option;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.Digest;
import in.lineclear.text.NotAllowed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of the question-bank folder, as it is written. */
record TopicFile(String topic, String title, List<String> rules, List<Written> questions) {
    record Written(
            String id,
            String clause,
            Difficulty difficulty,
            boolean situation,
            QuestionType type,
            String text,
            @Nullable Picture picture,
            List<String> right,
            List<String> wrong,

            @com.fasterxml.jackson.annotation.JsonProperty("isTrue") @Nullable
            Boolean truth,

            @Nullable BigDecimal value,
            String unit,
            @Nullable Figure figure,
            List<List<String>> pairs,
            List<String> steps,
            String explanation) {

        Question toQuestion(Rulebook book) {
            NotAllowed.unless(book.clauses().containsKey(clause), "fault.unknown-clause", "value", clause);
            if (figure != null) {
                int inTheBook = book.figure(figure);
                NotAllowed.unless(
                        value != null && value.compareTo(BigDecimal.valueOf(inTheBook)) == 0,
                        "fault.figure-differs",
                        "name",
                        figure.key(),
                        "value",
                        inTheBook);
            }
            return Soundness.checked(
                    new Question(id, clause, difficulty, situation, text, picture, key(), explanation));
        }

        private Key key() {
            return switch (type) {
                case CHOICE, MULTIPLE -> choice();
                case TRUE_FALSE -> new Key.Truth(given(truth));
                case NUMBER -> new Key.Quantity(given(value), BigDecimal.ZERO, unit);
                case SHORT -> new Key.Words(right);
                case MATCHING ->
                    new Key.Matching(
                            pairs.stream()
                                    .map(pair -> new Key.Pair(pair.get(0), pair.get(1)))
                                    .toList(),
                            wrong);
                case ORDER -> new Key.Sequence(steps);
            };
        }

        /** The right options are written first, so they are mixed for every listing and export. */
        private Key choice() {
            List<Option> options = new ArrayList<>();
            right.forEach(words -> options.add(new Option(words, true, "")));
            wrong.forEach(words -> options.add(new Option(words, false, "")));
            Collections.shuffle(options, Digest.random(id));
            return new Key.Choice(options, type == QuestionType.MULTIPLE);
        }

        private static <T> T given(@Nullable T answer) {
            if (answer == null) {
                throw new NotAllowed("unsound.no-right-answer");
            }
            return answer;
        }
    }
}
