package in.lineclear.attempt;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.people.Person;
import in.lineclear.rules.Finding;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What an examination does to its candidates and their attempts. The examination decides who may; this joins its transaction. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Invigilation {
    private final EntityManager store;
    private final Journal journal;

    Invigilation(EntityManager store, Journal journal) {
        this.store = store;
        this.journal = journal;
    }

    /** Shuts the person out of practice, study and the rule book. */
    public void seat(Person person) {
        store.lock(person, LockModeType.PESSIMISTIC_WRITE);
        NotAllowed.unless(store.find(Seat.class, person.id()) == null, "desk.sitting");
        store.persist(new Seat(person));
    }

    public void unseat(Person person) {
        Optional.ofNullable(store.find(Seat.class, person.id())).ifPresent(store::remove);
    }

    public Attempt begin(Person person, Library library, Scenario scenario) {
        return journal.lock(journal.begin(person, Mode.EXAMINATION, library, new Run(scenario, library.book()))
                .id());
    }

    /** Empty if the attempt is over. */
    public Optional<Duty> resume(Attempt attempt) {
        return journal.resume(journal.lock(attempt.id()));
    }

    public Duty work(Duty duty, Consumer<Run> step) {
        return journal.work(journal.lock(duty.id()), duty, step);
    }

    /** Marks the attempt as it stands, if it is still open. Returns whether it was, and had been safe until then. */
    public boolean finish(Attempt attempt) {
        Optional<Duty> open = resume(attempt);
        boolean safe =
                open.filter(duty -> !Finding.anyCritical(duty.run().findings())).isPresent();
        open.ifPresent(duty -> work(duty, Run::runOut));
        return safe;
    }

    /** Lets the candidate see the debrief. */
    public void release(Attempt attempt) {
        journal.lock(attempt.id()).release();
    }

    /** Empty if the attempt has no mark. */
    public Optional<DutyRecord> record(Attempt attempt) {
        return stored(attempt).map(StoredRecord::record);
    }

    /** Of the record as it is stored: every action, event and finding. */
    public String digest(Attempt attempt) {
        return stored(attempt).map(StoredRecord::digest).orElse("");
    }

    private Optional<StoredRecord> stored(Attempt attempt) {
        return Optional.ofNullable(store.find(StoredRecord.class, attempt.id()));
    }
}
