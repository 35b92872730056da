package in.lineclear.bank;

import in.lineclear.people.Person;
import in.lineclear.questions.Question;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One wording of a question. It is never changed, since results refer to it. A shipped wording has no author. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the other fields
@org.hibernate.annotations.Immutable
class QuestionVersion {
    @Id
    private UUID id;

    private String questionId;
    private int number;
    private String body;
    private String fingerprint;

    @ManyToOne
    private @Nullable Person author;

    private Instant writtenAt;

    protected QuestionVersion() {}

    QuestionVersion(Question question, int number, @Nullable Person author) {
        this.id = UUID.randomUUID();
        this.questionId = question.id();
        this.number = number;
        this.body = StoredJson.write(question);
        this.fingerprint = question.fingerprint();
        this.author = author;
        this.writtenAt = Instant.now();
    }

    UUID id() {
        return id;
    }

    int number() {
        return number;
    }

    Question question() {
        return StoredJson.read(body, Question.class);
    }

    Optional<Person> author() {
        return Optional.ofNullable(author);
    }

    Instant writtenAt() {
        return writtenAt;
    }
}
