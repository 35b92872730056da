package in.lineclear.exam;

import in.lineclear.attempt.Attempt;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.UUID;

/** The one attempt that a candidate has at one of the blueprint's drills. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the other fields
class CandidateDrill {
    @Id
    private UUID id;

    private UUID candidateId;
    private int place;

    @ManyToOne(optional = false)
    private Attempt attempt;

    private boolean cutShort;

    protected CandidateDrill() {}

    CandidateDrill(Candidate candidate, int place, Attempt attempt) {
        this.id = UUID.randomUUID();
        this.candidateId = candidate.id();
        this.place = place;
        this.attempt = attempt;
    }

    int place() {
        return place;
    }

    Attempt attempt() {
        return attempt;
    }

    /** Whether the sitting ended with the duty still open and no critical finding made. What follows, unattended, is no unsafe act. */
    boolean isCutShort() {
        return cutShort;
    }

    void cutShort() {
        cutShort = true;
    }
}
