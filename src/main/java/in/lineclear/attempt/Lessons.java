package in.lineclear.attempt;

import in.lineclear.people.Person;
import in.lineclear.people.SignedIn;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What one's own finished duties show. A watched duty shows nothing, and an examination nothing until its sitting closes. */
@Service
@Transactional
public class Lessons {
    private final EntityManager store;
    private final SignedIn signedIn;

    Lessons(EntityManager store, SignedIn signedIn) {
        this.store = store;
        this.signedIn = signedIn;
    }

    /** Oldest first. */
    public List<Lesson> mine() {
        Person person = signedIn.person();
        // Two tabs must not both store the same lesson.
        store.lock(person, LockModeType.PESSIMISTIC_WRITE);
        Map<UUID, StoredLesson> stored = new HashMap<>();
        store.createQuery("from StoredLesson where personId = :me", StoredLesson.class)
                .setParameter("me", person.id())
                .getResultList()
                .forEach(lesson -> stored.put(lesson.attemptId(), lesson));
        return store
                .createQuery(
                        "from Attempt where person = :me and status = FINISHED and mode <> WATCH and withheld = false order by finishedAt",
                        Attempt.class)
                .setParameter("me", person)
                .getResultList()
                .stream()
                .map(attempt -> stored.computeIfAbsent(attempt.id(), any -> draw(attempt))
                        .of(attempt))
                .toList();
    }

    private StoredLesson draw(Attempt attempt) {
        StoredLesson lesson = new StoredLesson(
                attempt, store.find(StoredRecord.class, attempt.id()).record().result());
        store.persist(lesson);
        return lesson;
    }
}
