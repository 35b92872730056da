package in.lineclear.classroom;

import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An instructor's class. It lasts for a course, and its code works until it is ended. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the other fields
public class Classroom {
    @Id
    private UUID id;

    private String name;
    private String code;

    @ManyToOne(optional = false)
    private Person instructor;

    private Instant startedAt;
    private @Nullable Instant endedAt;

    protected Classroom() {}

    Classroom(String name, String code, Person instructor) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.code = code;
        this.instructor = instructor;
        this.startedAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String code() {
        return code;
    }

    public Person instructor() {
        return instructor;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public boolean isOpen() {
        return endedAt == null;
    }

    void end() {
        endedAt = Instant.now();
    }
}
