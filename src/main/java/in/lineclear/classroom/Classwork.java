package in.lineclear.classroom;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import in.lineclear.study.Quiz;
import in.lineclear.text.IndianTime;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One person's try at an assignment. It has the id of its attempt, or of its quiz. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the other fields
public class Classwork {
    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Assignment assignment;

    @ManyToOne(optional = false)
    private Person person;

    @ManyToOne
    private @Nullable Attempt attempt;

    @ManyToOne
    private @Nullable Quiz quiz;

    /** The same for all who work one duty: the id of the first of them. */
    private UUID bench;

    /** How many duties the model meets at the post. */
    private int par;

    private String tally;
    private Instant begunAt;
    private Instant progressedAt;

    protected Classwork() {}

    Classwork(Assignment assignment, Attempt attempt, UUID bench, int par) {
        this(attempt.id(), assignment, attempt.person(), bench, par);
        this.attempt = attempt;
    }

    Classwork(Assignment assignment, Person person, Quiz quiz) {
        this(quiz.id(), assignment, person, quiz.id(), quiz.asked());
        this.quiz = quiz;
    }

    private Classwork(UUID id, Assignment assignment, Person person, UUID bench, int par) {
        this.id = id;
        this.assignment = assignment;
        this.person = person;
        this.bench = bench;
        this.par = par;
        this.tally = StoredJson.write(Tally.NONE);
        this.begunAt = Instant.now();
        this.progressedAt = begunAt;
    }

    public UUID id() {
        return id;
    }

    public Assignment assignment() {
        return assignment;
    }

    public Person person() {
        return person;
    }

    public Optional<Attempt> attempt() {
        return Optional.ofNullable(attempt);
    }

    public Optional<Quiz> quiz() {
        return Optional.ofNullable(quiz);
    }

    public boolean isOpen() {
        return attempt != null
                ? attempt.status() == Attempt.Status.OPEN
                : !quiz().orElseThrow().isOver();
    }

    /** Out of 100. Empty while it is open, and if it was watched, closed unmarked or cut short. */
    public Optional<Integer> mark() {
        return attempt()
                .filter(any -> any.status() == Attempt.Status.FINISHED && !any.isCutShort() && any.mode() != Mode.WATCH)
                .map(Attempt::mark)
                .or(() -> quiz().filter(Quiz::isOver).map(over -> 100 * over.score() / over.asked()));
    }

    public boolean isPassed() {
        return attempt != null ? attempt.passed() : quiz().orElseThrow().isPassed();
    }

    public Tally tally() {
        return StoredJson.read(tally, Tally.class);
    }

    /** Whether it was begun, or handed in, after the day on which it was due. */
    boolean isLate() {
        LocalDate done =
                IndianTime.dateOf(attempt().flatMap(Attempt::finishedAt).orElse(begunAt));
        return assignment.plan().dueOn().filter(done::isAfter).isPresent();
    }

    UUID bench() {
        return bench;
    }

    int par() {
        return par;
    }

    Instant begunAt() {
        return begunAt;
    }

    Instant progressedAt() {
        return progressedAt;
    }

    void note(Run run) {
        Tally before = tally();
        Tally now = Tally.of(run);
        if (now.met() > before.met() || before.held()) {
            startAfresh();
        }
        tally = StoredJson.write(now);
    }

    /** The time until now is not to count as being stuck. */
    void startAfresh() {
        progressedAt = Instant.now();
    }
}
