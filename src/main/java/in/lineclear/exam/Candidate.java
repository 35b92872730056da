package in.lineclear.exam;

import in.lineclear.attempt.Attempt;
import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A trainee's place in an examination, and the one attempt that it allows. */
@Entity
public class Candidate {
    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Examination examination;

    @ManyToOne(optional = false)
    private Person person;

    @ManyToOne
    private @Nullable Attempt attempt;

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

    public Optional<Attempt> attempt() {
        return Optional.ofNullable(attempt);
    }

    public boolean hasFinished() {
        return attempt != null && attempt.status() != Attempt.Status.OPEN;
    }

    void sit(Attempt begun) {
        attempt = begun;
    }
}
