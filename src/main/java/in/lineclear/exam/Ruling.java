package in.lineclear.exam;

import in.lineclear.people.Person;
import in.lineclear.text.Typed;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** An examiner's decision that bears on marks. It changes nothing that the candidate did, and stays on record if withdrawn. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the examination
public class Ruling {
    /** The target is the question's version, the drill's and the finding's places, the viva mark, or empty. */
    public enum Kind {
        QUESTION,
        FINDING,
        VIVA,
        ANNULMENT
    }

    @Id
    private UUID id;

    private UUID examinationId;
    private @Nullable UUID candidateId;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private Kind kind;

    private String target;
    private String words;
    private String reason;
    private String examiner;
    private Instant madeAt;
    private @Nullable String withdrawal;

    protected Ruling() {}

    /** With no candidate it is for all of them. */
    Ruling(
            Examination examination,
            @Nullable Candidate candidate,
            Kind kind,
            String target,
            String words,
            String reason,
            Person examiner) {
        this.id = UUID.randomUUID();
        this.examinationId = examination.id();
        this.candidateId = candidate == null ? null : candidate.id();
        this.kind = kind;
        this.target = target;
        this.words = words;
        this.reason = Typed.reason(reason);
        this.examiner = examiner.label();
        this.madeAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public String words() {
        return words;
    }

    public String reason() {
        return reason;
    }

    public String examiner() {
        return examiner;
    }

    public Instant madeAt() {
        return madeAt;
    }

    /** Who withdrew it, when and why. */
    public Optional<String> withdrawal() {
        return Optional.ofNullable(withdrawal);
    }

    /** Whether it touches this candidate, who was asked these versions. */
    boolean bearsOn(Candidate candidate, Set<String> asked) {
        return kind == Kind.QUESTION ? asked.contains(target) : candidate.id().equals(candidateId);
    }

    /** The targets of those of a kind that have not been withdrawn, in order. */
    static List<String> standing(List<Ruling> rulings, Kind kind) {
        return rulings.stream()
                .filter(ruling -> ruling.kind == kind && ruling.withdrawal == null)
                .map(ruling -> ruling.target)
                .toList();
    }

    static String finding(int drill, int finding) {
        return drill + "/" + finding;
    }

    UUID examinationId() {
        return examinationId;
    }

    List<String> stored() {
        return List.of(
                kind.name(), target, words, reason, examiner, withdrawal().orElse(""));
    }

    void withdraw(String how) {
        withdrawal = how;
    }
}
