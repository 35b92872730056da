package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.attempt.Mode;
import in.lineclear.text.IndianTime;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A drill or a quiz that a class has been set. */
@Entity
public class Assignment {
    /**
     * What is set.
     *
     * @param subject a drill's id, or for a quiz a topic's
     * @param questions how many a quiz has, or 0 for a drill
     * @param due the ISO date by which homework is wanted, or empty for work in class
     */
    public record Plan(String subject, int questions, Mode mode, boolean oneSeed, boolean paired, String due) {
        public boolean isQuiz() {
            return questions > 0;
        }

        /** Whether it is for now, and not homework. */
        public boolean isInClass() {
            return due.isEmpty();
        }

        public Optional<LocalDate> dueOn() {
            return due.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(due));
        }
    }

    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Classroom classroom;

    private String title;
    private String plan;

    /** Empty if each trainee has a seed of their own. */
    private String seed;

    private Instant setAt;
    private @Nullable Instant closedAt;

    protected Assignment() {}

    Assignment(Classroom classroom, String title, Plan plan, String seed) {
        this.id = UUID.randomUUID();
        this.classroom = classroom;
        this.title = title;
        this.plan = StoredJson.write(plan);
        this.seed = seed;
        this.setAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public Classroom classroom() {
        return classroom;
    }

    public String title() {
        return title;
    }

    /** In Examination mode a drill is not named until it is closed. */
    public String titleForTrainees() {
        return isOpen() && !plan().isQuiz() && plan().mode() == Mode.EXAMINATION ? text("class.unnamed-duty") : title;
    }

    public Plan plan() {
        return StoredJson.read(plan, Plan.class);
    }

    public Instant setAt() {
        return setAt;
    }

    public boolean isOpen() {
        return closedAt == null;
    }

    /** How it is to be worked, and by when. */
    public String terms() {
        Plan set = plan();
        return Stream.of(
                        set.isQuiz() ? text("class.quiz-of", "count", set.questions()) : "",
                        set.mode().title(),
                        set.paired() ? text("class.in-pairs") : "",
                        set.dueOn()
                                .map(day -> text("class.due", "date", IndianTime.shortDay(day)))
                                .orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
    }

    String seed() {
        return seed;
    }

    void close() {
        closedAt = Instant.now();
    }
}
