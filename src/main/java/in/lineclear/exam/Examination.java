package in.lineclear.exam;

import in.lineclear.batch.Batch;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.people.Person;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A blueprint set for some trainees. The name and the size are all that they are told of it. */
@Entity
public class Examination {
    @Id
    private UUID id;

    private String name;
    private String blueprint;
    private String contentVersion;

    @ManyToOne
    private @Nullable Batch batch;

    @ManyToOne(optional = false)
    private Person examiner;

    private Instant setAt;
    private @Nullable Instant closedAt;

    protected Examination() {}

    Examination(String name, Blueprint blueprint, @Nullable Batch batch, String contentVersion, Person examiner) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.blueprint = StoredJson.write(blueprint);
        this.batch = batch;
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

    /** As it was when the examination was set. */
    public Blueprint blueprint() {
        return StoredJson.read(blueprint, Blueprint.class);
    }

    public Optional<Batch.Details> batch() {
        return Optional.ofNullable(batch).map(Batch::details);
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

    public Optional<Instant> closedAt() {
        return Optional.ofNullable(closedAt);
    }

    String storedBlueprint() {
        return blueprint;
    }

    String contentVersion() {
        return contentVersion;
    }

    void moveTo(String version) {
        contentVersion = version;
    }

    void close() {
        closedAt = Instant.now();
    }
}
