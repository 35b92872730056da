package in.lineclear.attempt;

import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finding attempts, and who may see which. */
@Service
@Transactional(readOnly = true)
public class Attempts {
    public static final int MOST_LISTED = 500;

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Libraries libraries;

    Attempts(EntityManager store, SignedIn signedIn, Libraries libraries) {
        this.store = store;
        this.signedIn = signedIn;
        this.libraries = libraries;
    }

    /** One's own attempts, newest first. An instructor also gets the trainees' finished practice. */
    public List<Attempt> recent() {
        Person person = signedIn.person();
        return store.createQuery("""
                from Attempt a join fetch a.person p
                where p = :me or (:teaches = true and p.role = TRAINEE and a.mode <> EXAMINATION and a.status = FINISHED)
                order by a.startedAt desc""", Attempt.class)
                .setParameter("me", person)
                .setParameter("teaches", person.role() == Role.INSTRUCTOR)
                .setMaxResults(MOST_LISTED)
                .getResultList();
    }

    /** One's own attempts that can be carried on, newest first. */
    public List<Attempt> unfinished() {
        return store.createQuery(
                        "from Attempt where person = :me and status = OPEN and (tutorId is null or withheld = false) order by startedAt desc",
                        Attempt.class)
                .setParameter("me", signedIn.person())
                .getResultList();
    }

    public boolean isSitting() {
        return store.find(Seat.class, signedIn.person().id()) != null;
    }

    public Attempt find(UUID id) {
        Person viewer = signedIn.person();
        Attempt attempt = store.find(Attempt.class, id);
        NotAllowed.unless(
                attempt != null && (attempt.person().is(viewer) || oversees(viewer, attempt)), "page.not-found");
        return attempt;
    }

    public boolean isOwn(Attempt attempt) {
        return attempt.person().is(signedIn.person());
    }

    /** Whether the viewer is a candidate who must wait for the sitting to close. */
    public boolean mustWaitFor(Attempt attempt) {
        return attempt.isWithheld() && isOwn(attempt);
    }

    public boolean canRetry(Attempt attempt) {
        return isOwn(attempt)
                && attempt.mode() != Mode.EXAMINATION
                && !attempt.isPaired()
                && libraries
                        .stillGoodFor(attempt.drill(), attempt.contentVersion())
                        .isPresent();
    }

    public DutyRecord record(UUID id) {
        Attempt attempt = find(id);
        requireNotSitting();
        NotAllowed.unless(!mustWaitFor(attempt), "debrief.withheld");
        NotAllowed.unless(attempt.status() == Attempt.Status.FINISHED, "debrief.unmarked");
        return store.find(StoredRecord.class, id).record();
    }

    /** The person signed in, if they may study now. Nobody may during their examination. */
    public Person student() {
        requireNotSitting();
        return signedIn.as(Role.TRAINEE, Role.INSTRUCTOR, Role.EXAMINER);
    }

    void requireNotSitting() {
        NotAllowed.unless(!isSitting(), "desk.sitting");
    }

    private static boolean oversees(Person viewer, Attempt attempt) {
        if (attempt.isInClass() && attempt.mode() == Mode.EXAMINATION) {
            return attempt.wasSetBy(viewer);
        }
        return attempt.mode() == Mode.EXAMINATION
                ? viewer.role() == Role.EXAMINER
                : viewer.role() == Role.INSTRUCTOR && attempt.person().role() == Role.TRAINEE;
    }
}
