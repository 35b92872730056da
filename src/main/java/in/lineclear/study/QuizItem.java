package in.lineclear.study;

import in.lineclear.bank.AskedQuestion;
import in.lineclear.bank.Listed;
import jakarta.persistence.Entity;
import java.util.UUID;

/** One question of a round. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the fields
class QuizItem extends AskedQuestion {
    private UUID quizId;
    private String questionId;

    protected QuizItem() {}

    QuizItem(Quiz quiz, int place, Listed question) {
        super(place, question.version());
        this.quizId = quiz.id();
        this.questionId = question.question().id();
    }
}
