package in.lineclear.study;

import in.lineclear.bank.Listed;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One question of a round, in the version that was asked, with the answer and how it was marked. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the other fields
class QuizItem {
    @Id
    private UUID id;

    private UUID quizId;
    private int place;
    private UUID versionId;
    private String questionId;
    private String given;
    private boolean correct;
    private @Nullable Instant answeredAt;

    protected QuizItem() {}

    QuizItem(Quiz quiz, int place, Listed question) {
        this.id = UUID.randomUUID();
        this.quizId = quiz.id();
        this.place = place;
        this.versionId = question.version();
        this.questionId = question.question().id();
        this.given = StoredJson.write(List.of());
    }

    UUID versionId() {
        return versionId;
    }

    List<String> given() {
        return List.of(StoredJson.read(given, String[].class));
    }

    boolean isCorrect() {
        return correct;
    }

    void answer(List<String> answer, boolean right) {
        given = StoredJson.write(answer);
        correct = right;
        answeredAt = answer.isEmpty() ? null : Instant.now();
    }
}
