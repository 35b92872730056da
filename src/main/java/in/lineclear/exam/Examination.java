package in.lineclear.exam;

import in.lineclear.drill.Drill;
import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A drill set for some trainees. The name is all that they are told of it. */
@Entity
public class Examination {
    @Id
    private UUID id;

    private String name;
    private String drill;
    private String drillTitle;
    private String contentVersion;

    @ManyToOne(optional = false)
    private Person examiner;

    private Instant setAt;
    private @Nullable Instant closedAt;

    protected Examination() {}

    Examination(String name, Drill drill, String contentVersion, Person examiner) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.drill = drill.id();
        this.drillTitle = drill.title();
        this.contentVersion = contentVersion;
        this.examiner = examiner;
        this.setAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String drillTitle() {
        return drillTitle;
    }

    public Person examiner() {
        return examiner;
    }

    public Instant setAt() {
        return setAt;
    }

    public boolean isOpen() {
        return closedAt == null;
    }

    String drill() {
        return drill;
    }

    String contentVersion() {
        return contentVersion;
    }

    void close() {
        closedAt = Instant.now();
    }
}
