package in.lineclear.attempt;

import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A person's turn of duty. Its moves and, once it is over, its record are stored beside it. */
@Entity
public class Attempt {
    /** An interrupted attempt is one that can no longer be carried on. It has no mark. */
    public enum Status {
        OPEN,
        FINISHED,
        INTERRUPTED
    }

    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Person person;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private Mode mode;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private Status status;

    private String drill;
    private String title;
    private String seed;
    private String contentVersion;
    private Instant startedAt;
    private @Nullable Instant finishedAt;
    private int clockSeconds;
    private int moveCount;
    private int eventCount;
    private int revision;
    private int helpCount;
    private int mark;
    private boolean passed;
    private boolean withheld;
    private @Nullable UUID tutorId;

    /** Those of a pair, this person's first, with commas between. Empty for a duty worked alone. */
    private String posts;

    private boolean cutShort;

    protected Attempt() {}

    Attempt(Person person, Mode mode, Run run, String contentVersion) {
        Scenario scenario = run.scenario();
        this.posts = String.join(",", run.pair());
        this.id = UUID.randomUUID();
        this.person = person;
        this.mode = mode;
        this.status = Status.OPEN;
        this.drill = scenario.drill().id();
        this.title = scenario.drill().title();
        this.seed = scenario.seed();
        this.contentVersion = contentVersion;
        this.startedAt = Instant.now();
        this.withheld = mode == Mode.EXAMINATION;
    }

    public UUID id() {
        return id;
    }

    public Person person() {
        return person;
    }

    public Mode mode() {
        return mode;
    }

    public Status status() {
        return status;
    }

    public String title() {
        return title;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public Optional<Instant> finishedAt() {
        return Optional.ofNullable(finishedAt);
    }

    /** How many times a hint was taken or the duty was wound back. */
    public int helpCount() {
        return helpCount;
    }

    public int mark() {
        return mark;
    }

    public boolean passed() {
        return passed;
    }

    /** Whether the drill and the result are still kept from the candidate. */
    public boolean isWithheld() {
        return withheld;
    }

    public boolean isInClass() {
        return tutorId != null;
    }

    public boolean isPaired() {
        return !posts.isEmpty();
    }

    /** Whether a pair's duty ended unfinished through no fault of this post's. It is then neither passed nor failed. */
    public boolean isCutShort() {
        return cutShort;
    }

    public List<String> posts() {
        return isPaired() ? List.of(posts.split(",", -1)) : List.of();
    }

    boolean wasSetBy(Person person) {
        return person.id().equals(tutorId);
    }

    void setBy(Person tutor) {
        tutorId = tutor.id();
    }

    String drill() {
        return drill;
    }

    String seed() {
        return seed;
    }

    String contentVersion() {
        return contentVersion;
    }

    int clockSeconds() {
        return clockSeconds;
    }

    int moveCount() {
        return moveCount;
    }

    int eventCount() {
        return eventCount;
    }

    int revision() {
        return revision;
    }

    void catchUpWith(Run run) {
        clockSeconds = run.t();
        moveCount = run.moves().size();
        eventCount = run.log().size();
        revision++;
        run.result().ifPresent(result -> {
            status = Status.FINISHED;
            finishedAt = Instant.now();
            mark = result.mark();
            passed = result.passed();
            cutShort = run.isCutShort();
        });
    }

    void noteHelp() {
        helpCount++;
    }

    void interrupt() {
        status = Status.INTERRUPTED;
        finishedAt = Instant.now();
    }

    void release() {
        withheld = false;
    }
}
