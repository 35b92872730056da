package in.lineclear.bank;

import in.lineclear.questions.Key;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One place on somebody's paper: the wording that was asked, the answer, and how the key marked it. */
@MappedSuperclass
@SuppressWarnings({"UnusedVariable", "NullAway.Init"}) // queries read the other fields, and Hibernate fills them
public abstract class AskedQuestion {
    @Id
    private UUID id;

    private int place;
    private UUID versionId;
    private String given;
    private boolean correct;
    private @Nullable Instant answeredAt;

    protected AskedQuestion() {}

    protected AskedQuestion(int place, UUID version) {
        this.id = UUID.randomUUID();
        this.place = place;
        this.versionId = version;
        this.given = StoredJson.write(List.of());
    }

    public UUID id() {
        return id;
    }

    public UUID versionId() {
        return versionId;
    }

    public List<String> given() {
        return List.of(StoredJson.read(given, String[].class));
    }

    public boolean isCorrect() {
        return correct;
    }

    /** What a seal covers. */
    public List<String> stored() {
        return List.of(versionId.toString(), given, String.valueOf(correct));
    }

    /** An empty answer takes an earlier one back. */
    public void answer(List<String> answer, Key key) {
        given = StoredJson.write(answer);
        correct = !answer.isEmpty() && key.accepts(answer);
        answeredAt = answer.isEmpty() ? null : Instant.now();
    }
}
