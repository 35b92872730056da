package in.lineclear.study;

import in.lineclear.questions.Question;
import in.lineclear.text.Digest;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A round of questions as it stands. In an unfinished mock examination no item is shown as right. */
public record Round(Quiz quiz, List<Asked> items) {
    /** The answer is empty until one is given. */
    public record Asked(Question question, List<String> given, boolean right) {}

    /** The first question with no answer, or else the last. */
    public int nextPlace() {
        return IntStream.range(0, items.size())
                .filter(i -> items.get(i).given().isEmpty())
                .findFirst()
                .orElse(items.size() - 1);
    }

    /** The same at every showing of an item, and different in another round. */
    public Random chanceFor(int place) {
        return Digest.random(quiz.id() + " " + place);
    }
}
