package in.lineclear.study;

import in.lineclear.people.Person;
import in.lineclear.rules.Result;
import in.lineclear.text.Keyed;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A round of questions. Its items are stored beside it. */
@Entity
public class Quiz {
    /** A mock examination, and the test that a class is set, are sealed. */
    public enum Kind implements Keyed {
        PRACTICE,
        REVIEW,
        MOCK,
        CLASS_TEST;

        /** Whether it says nothing of any answer until it is over. */
        public boolean isSealed() {
            return this == MOCK || this == CLASS_TEST;
        }
    }

    @Id
    private UUID id;

    private UUID personId;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private Kind kind;

    private String title;
    private Instant startedAt;
    private @Nullable Instant deadline;
    private @Nullable Instant finishedAt;
    private int asked;
    private int score;
    private boolean withheld;

    protected Quiz() {}

    Quiz(Person person, Kind kind, String title, int asked) {
        this.id = UUID.randomUUID();
        this.personId = person.id();
        this.kind = kind;
        this.title = title;
        this.startedAt = Instant.now();
        this.deadline = kind == Kind.MOCK ? startedAt.plus(Duration.ofMinutes(Papers.MOCK_MINUTES)) : null;
        this.asked = asked;
        this.withheld = kind == Kind.CLASS_TEST;
    }

    public UUID id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public Optional<Instant> deadline() {
        return Optional.ofNullable(deadline);
    }

    public boolean isOver() {
        return finishedAt != null;
    }

    public int asked() {
        return asked;
    }

    /** How many were right. It is 0 until the round is over. */
    public int score() {
        return score;
    }

    public boolean isPassed() {
        return 100 * score >= Result.PASS_MARK * asked;
    }

    /** Whether its answers are kept back, because others in the class may still be at it. */
    public boolean isWithheld() {
        return withheld;
    }

    void release() {
        withheld = false;
    }

    boolean belongsTo(Person person) {
        return personId.equals(person.id());
    }

    boolean isOutOfTime() {
        return !isOver() && deadline != null && !Instant.now().isBefore(deadline);
    }

    void finish(int right) {
        finishedAt = isOutOfTime() ? deadline : Instant.now();
        score = right;
    }
}
