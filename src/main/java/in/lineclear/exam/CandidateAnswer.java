package in.lineclear.exam;

import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One question of a candidate's paper, in the wording that was asked, with the answer and how the key marked it. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the other fields
class CandidateAnswer {
    @Id
    private UUID id;

    private UUID candidateId;
    private int place;
    private UUID versionId;
    private String given;
    private boolean correct;
    private @Nullable Instant answeredAt;

    protected CandidateAnswer() {}

    CandidateAnswer(Candidate candidate, int place, UUID version) {
        this.id = UUID.randomUUID();
        this.candidateId = candidate.id();
        this.place = place;
        this.versionId = version;
        this.given = StoredJson.write(List.of());
    }

    UUID versionId() {
        return versionId;
    }

    List<String> given() {
        return List.of(StoredJson.read(given, String[].class));
    }

    boolean isCorrect() {
        return correct;
    }

    /** Orders the options. It never reaches the browser. */
    String secret() {
        return id.toString();
    }

    List<String> stored() {
        return List.of(versionId.toString(), given, String.valueOf(correct));
    }

    void answer(List<String> answer, boolean right) {
        given = StoredJson.write(answer);
        correct = right;
        answeredAt = answer.isEmpty() ? null : Instant.now();
    }
}
