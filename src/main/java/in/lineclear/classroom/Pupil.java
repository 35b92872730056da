package in.lineclear.classroom;

import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;

/** A trainee's place in a class. The instructor and the trainee change different parts of it at once. */
@Entity
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // queries read the other fields
public class Pupil {
    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Classroom classroom;

    @ManyToOne(optional = false)
    private Person person;

    private Instant joinedAt;
    private boolean paused;
    private boolean handUp;
    private String hint;

    protected Pupil() {}

    Pupil(Classroom classroom, Person person) {
        this.id = UUID.randomUUID();
        this.classroom = classroom;
        this.person = person;
        this.joinedAt = Instant.now();
        this.hint = "";
    }

    public UUID id() {
        return id;
    }

    public Classroom classroom() {
        return classroom;
    }

    public Person person() {
        return person;
    }

    public boolean isPaused() {
        return paused;
    }

    public boolean hasHandUp() {
        return handUp;
    }

    /** The instructor's last hint, until the trainee puts it away. */
    public String hint() {
        return hint;
    }

    void settle() {
        paused = false;
        handUp = false;
        hint = "";
    }

    void pause(boolean stopped) {
        paused = stopped;
    }

    void raiseHand(boolean up) {
        handUp = up;
    }

    void give(String words) {
        hint = words;
    }
}
