package in.lineclear.attempt;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What a class does to its trainees' attempts. The class decides who may; this joins its transaction. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Tuition {
    private final EntityManager store;
    private final Journal journal;

    Tuition(EntityManager store, Journal journal) {
        this.store = store;
        this.journal = journal;
    }

    public Attempt begin(Person person, Person tutor, Mode mode, Library library, Run run) {
        Attempt attempt = journal.lock(journal.begin(person, mode, library, run).id());
        attempt.setBy(tutor);
        return attempt;
    }

    /** Empty if the attempt is over. */
    public Optional<Duty> resume(Attempt attempt) {
        return journal.resume(attempt);
    }

    /** Reads the attempt afresh, and keeps others from changing it. */
    public Attempt lock(Attempt attempt) {
        return journal.lock(attempt.id());
    }

    public boolean isCurrent(Attempt attempt, Duty duty) {
        return attempt.status() == Attempt.Status.OPEN && attempt.revision() == duty.revision();
    }

    public Duty work(Duty duty, Consumer<Run> step) {
        return journal.work(journal.lock(duty.id()), duty, step);
    }

    public void noteHelp(Attempt attempt) {
        lock(attempt).noteHelp();
    }

    public Duty goBack(Duty duty, int t) {
        return journal.goBack(journal.lock(duty.id()), duty, t);
    }

    /** Closes it with no mark, if it is open. */
    public void interrupt(Attempt attempt) {
        if (lock(attempt).status() == Attempt.Status.OPEN) {
            attempt.interrupt();
        }
    }

    public void release(Attempt attempt) {
        lock(attempt).release();
    }

    public DutyRecord record(Attempt finished) {
        return store.find(StoredRecord.class, finished.id()).record();
    }
}
