package in.lineclear.authoring;

import in.lineclear.people.Person;
import in.lineclear.text.StoredJson;
import in.lineclear.text.Typed;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;

/** A drill that an instructor is writing. What trainees work is the pair of files that was last published from it. */
@Entity
public class OwnDrill {
    @Id
    private UUID id;

    private String sketch;

    /** Empty unless it is published. */
    private String publishedSketch;

    /** The id of its drill and of its layout. Empty until it is first published. */
    private String drill;

    private int revision;

    @ManyToOne(optional = false)
    private Person author;

    private Instant savedAt;

    protected OwnDrill() {}

    OwnDrill(Sketch sketch, Person author) {
        this.id = UUID.randomUUID();
        this.sketch = StoredJson.write(sketch);
        this.publishedSketch = "";
        this.drill = "";
        this.author = author;
        this.savedAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public Sketch sketch() {
        return StoredJson.read(sketch, Sketch.class);
    }

    public Person author() {
        return author;
    }

    public Instant savedAt() {
        return savedAt;
    }

    public int revision() {
        return revision;
    }

    public boolean isPublished() {
        return !publishedSketch.isEmpty();
    }

    public boolean hasUnpublishedChanges() {
        return isPublished() && !publishedSketch.equals(sketch);
    }

    /** Made from the title when it is first published, and the same ever after. */
    public String drill() {
        String words = Typed.folded(sketch().title()).replaceAll("[^a-z0-9]+", "-");
        return drill.isEmpty()
                ? (words.substring(0, Math.min(40, words.length())) + "-"
                                + id.toString().substring(0, 6))
                        .replaceAll("^-+|(?<=-)-+", "")
                : drill;
    }

    void change(Sketch changed, Person by) {
        sketch = StoredJson.write(changed);
        author = by;
        savedAt = Instant.now();
        revision++;
    }

    void publish() {
        drill = drill();
        publishedSketch = sketch;
    }

    void withdraw() {
        publishedSketch = "";
    }
}
