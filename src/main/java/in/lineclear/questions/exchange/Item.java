package in.lineclear.questions.exchange;

import in.lineclear.questions.Question;
import in.lineclear.text.Typed;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One item of a question file: taken, with any remarks on what was changed, or left out, with the reason as its one
 * remark. The line is where it begins, or its row.
 */
public record Item(int line, String opening, @Nullable Question question, boolean reserved, List<String> remarks) {
    public static Item leftOut(int line, String words, String reason) {
        return new Item(line, Typed.opening(words), null, false, List.of(reason));
    }

    public Item leftOut(String reason) {
        return leftOut(line, opening, reason);
    }

    public Optional<Question> taken() {
        return Optional.ofNullable(question);
    }
}
