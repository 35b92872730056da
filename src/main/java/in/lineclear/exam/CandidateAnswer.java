package in.lineclear.exam;

import in.lineclear.bank.AskedQuestion;
import jakarta.persistence.Entity;
import java.util.UUID;

/** One question of a candidate's paper. Its id orders its options, and never reaches the browser. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the candidate
class CandidateAnswer extends AskedQuestion {
    private UUID candidateId;

    protected CandidateAnswer() {}

    CandidateAnswer(Candidate candidate, int place, UUID version) {
        super(place, version);
        this.candidateId = candidate.id();
    }
}
