package in.lineclear.bank;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import in.lineclear.attempt.Libraries;
import in.lineclear.people.Person;
import in.lineclear.questions.Question;
import in.lineclear.rulebook.Corrections;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads and adds the wordings of questions. It checks no permission, and its callers hold a transaction. */
@Service
public class Versions {
    private final EntityManager store;
    private final Libraries libraries;
    private final Map<UUID, Question> read = new ConcurrentHashMap<>();

    Versions(EntityManager store, Libraries libraries) {
        this.libraries = libraries;
        this.store = store;
    }

    public Question wording(UUID version) {
        return read.computeIfAbsent(
                version, any -> store.find(QuestionVersion.class, version).question());
    }

    /** What may be asked in self-study. */
    public List<Listed> forStudy() {
        return forExaminations().stream().filter(listed -> !listed.reserved()).toList();
    }

    /** The ids of the questions that a candidate may see again. A correction slip does not hide one from an old script. */
    public Set<String> notSecret() {
        return rows().stream()
                .filter(row -> !row.isReserved() && !row.isRetired())
                .map(StoredQuestion::id)
                .collect(toSet());
    }

    /** What may be asked in an examination. */
    public List<Listed> forExaminations() {
        return rows().stream()
                .map(row -> listed(row, false))
                .filter(listed -> !listed.retired() && !listed.flagged())
                .toList();
    }

    List<StoredQuestion> rows() {
        return store.createQuery("from StoredQuestion order by id", StoredQuestion.class)
                .getResultList();
    }

    Listed listed(StoredQuestion row, boolean outdated) {
        return new Listed(
                row.versionId(),
                wording(row.versionId()),
                row.isReserved(),
                row.isRetired(),
                row.isShipped(),
                outdated,
                isFlagged(row));
    }

    /** It is flagged again if a slip for which it was reviewed is withdrawn. */
    boolean isFlagged(StoredQuestion row) {
        return !row.isReviewedFor(slipsOn(row));
    }

    void noteReviewed(StoredQuestion row) {
        row.reviewFor(slipsOn(row));
    }

    private String slipsOn(StoredQuestion row) {
        Corrections corrections = libraries.current().book().corrections();
        if (corrections.slips().isEmpty()) {
            return "";
        }
        Question question = wording(row.versionId());

        return corrections.bearingOn(question.clause(), question.allWords()).stream()
                .map(entered -> entered.slip().key())
                .collect(joining(" "));
    }

    /** Makes other writers wait until this transaction ends. */
    void lock() {
        store.createNativeQuery("select id from bank_lock for update").getResultList();
    }

    StoredQuestion add(Question question, boolean reserved, @Nullable Person author) {
        StoredQuestion row = new StoredQuestion(question.id(), write(question, 1, author), reserved);
        if (author != null) {
            noteReviewed(row);
        }
        store.persist(row);
        return row;
    }

    /** Adds a version, unless nothing has changed. */
    void revise(StoredQuestion row, Question question, @Nullable Person author) {
        if (!wording(row.versionId()).equals(question)) {
            row.moveTo(write(question, current(row).number() + 1, author));
        }
    }

    QuestionVersion current(StoredQuestion row) {
        return store.find(QuestionVersion.class, row.versionId());
    }

    private UUID write(Question question, int number, @Nullable Person author) {
        QuestionVersion version = new QuestionVersion(question, number, author);
        store.persist(version);
        read.put(version.id(), question);
        return version.id();
    }
}
