package in.lineclear.exam;

import static java.util.Objects.requireNonNull;

import in.lineclear.people.Person;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A trainee's place in an examination: their clock and, at the end, their marks. */
@Entity
public class Candidate {
    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Examination examination;

    @ManyToOne(optional = false)
    private Person person;

    private boolean admitted;
    private int extraMinutes;
    private @Nullable Instant begunAt;
    private @Nullable Instant deadline;
    private @Nullable Instant pausedAt;
    private @Nullable Instant endedAt;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private @Nullable Ending ending;

    private @Nullable UUID windowId;
    private @Nullable String firstMarks;
    private @Nullable String marks;

    protected Candidate() {}

    Candidate(Examination examination, Person person) {
        this.id = UUID.randomUUID();
        this.examination = examination;
        this.person = person;
    }

    public UUID id() {
        return id;
    }

    public Examination examination() {
        return examination;
    }

    public Person person() {
        return person;
    }

    /** A sitting is over from the moment of its deadline, whether or not it has been marked yet. */
    public Stage stage() {
        if (ending != null || isOutOfTime()) {
            return Stage.OVER;
        }
        if (begunAt == null) {
            return admitted ? Stage.ADMITTED : Stage.WAITING;
        }
        return pausedAt == null ? Stage.WORKING : Stage.PAUSED;
    }

    /** Empty before the start, after the end, and where there is no limit. */
    public Optional<Duration> timeLeft() {
        return Optional.ofNullable(deadline)
                .filter(any -> stage() != Stage.OVER)
                .map(end -> Duration.between(pausedAt == null ? Instant.now() : pausedAt, end));
    }

    public int extraMinutes() {
        return extraMinutes;
    }

    public Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    public Optional<Instant> begunAt() {
        return Optional.ofNullable(begunAt);
    }

    public Optional<Instant> endedAt() {
        return Optional.ofNullable(endedAt);
    }

    /** As they stand after every ruling. Empty until the sitting has ended, and for someone who did not sit. */
    public Optional<Marksheet> marks() {
        return Optional.ofNullable(marks).map(stored -> StoredJson.read(stored, Marksheet.class));
    }

    /** As they stood before any ruling. */
    public Optional<Marksheet> firstMarks() {
        return Optional.ofNullable(firstMarks).map(stored -> StoredJson.read(stored, Marksheet.class));
    }

    public boolean hasPassed() {
        return marks().filter(Marksheet::isPassed).isPresent();
    }

    /** Whether the sitting has been marked and not annulled. */
    boolean counts() {
        return marks().filter(sheet -> !sheet.annulled()).isPresent();
    }

    List<String> storedMarks() {
        return List.of(Objects.toString(firstMarks, ""), Objects.toString(marks, ""));
    }

    boolean isOutOfTime() {
        return ending == null
                && pausedAt == null
                && deadline != null
                && !Instant.now().isBefore(deadline);
    }

    boolean isAt(UUID window) {
        return window.equals(windowId);
    }

    void moveTo(UUID window) {
        windowId = window;
    }

    void admit() {
        admitted = true;
    }

    void begin() {
        int minutes = examination.blueprint().minutes();
        begunAt = Instant.now();
        deadline = minutes == 0 ? null : begunAt.plus(Duration.ofMinutes((long) minutes + extraMinutes));
    }

    void pause() {
        pausedAt = Instant.now();
    }

    void resume() {
        putBack(Duration.between(requireNonNull(pausedAt), Instant.now()));
        pausedAt = null;
    }

    void give(int minutes) {
        extraMinutes += minutes;
        putBack(Duration.ofMinutes(minutes));
    }

    /** Whatever was asked for, someone who never began is absent, and someone past the deadline ran out of time. */
    void end(Ending asked) {
        boolean late = isOutOfTime();
        // The database rounds finer times, which would change the seal.
        endedAt = late ? deadline : Instant.now().truncatedTo(ChronoUnit.MILLIS);
        ending = begunAt == null ? Ending.ABSENT : late ? Ending.TIME_UP : asked;
    }

    void mark(Marksheet sheet) {
        marks = StoredJson.write(sheet);
        if (firstMarks == null) {
            firstMarks = marks;
        }
    }

    void putBack(Duration by) {
        deadline = deadline == null ? null : deadline.plus(by);
    }
}
