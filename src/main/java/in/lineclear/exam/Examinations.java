package in.lineclear.exam;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.DutyEnded;
import in.lineclear.attempt.Invigilation;
import in.lineclear.attempt.Libraries;
import in.lineclear.drill.Library;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Examiners set and close examinations; trainees sit them. */
@Service
@Transactional
public class Examinations {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Libraries libraries;
    private final Invigilation invigilation;
    private final Disk disk;

    Examinations(EntityManager store, SignedIn signedIn, Libraries libraries, Invigilation invigilation, Disk disk) {
        this.store = store;
        this.signedIn = signedIn;
        this.libraries = libraries;
        this.invigilation = invigilation;
        this.disk = disk;
    }

    public Examination set(String name, String drill, Collection<Person> trainees) {
        Person examiner = signedIn.as(Role.EXAMINER);
        Library library = libraries.current();
        NotAllowed.unless(library.drills().containsKey(drill), "exam.no-drill");
        NotAllowed.unless(!trainees.isEmpty(), "exam.no-candidates");
        Examination examination = new Examination(
                Typed.required(text("exam.name"), name, 120), library.drill(drill), library.version(), examiner);
        store.persist(examination);
        trainees.stream()
                .map(Person::id)
                .distinct()
                .map(id -> store.find(Person.class, id))
                .forEach(person -> {
                    NotAllowed.unless(person.role() == Role.TRAINEE, "exam.not-a-trainee", "name", person.name());
                    store.persist(new Candidate(examination, person));
                });
        return examination;
    }

    /** Newest first. */
    public List<Examination> all() {
        signedIn.as(Role.EXAMINER);
        return store.createQuery("from Examination e join fetch e.examiner order by e.setAt desc", Examination.class)
                .getResultList();
    }

    public Examination find(UUID id) {
        signedIn.as(Role.EXAMINER);
        Examination examination = store.find(Examination.class, id);
        NotAllowed.unless(examination != null, "page.not-found");
        return examination;
    }

    public List<Candidate> candidates(UUID id) {
        return candidatesOf(find(id));
    }

    /** One's own places in the examinations that are still open. */
    public List<Candidate> awaitingMe() {
        return store.createQuery(
                        "from Candidate where person = :me and examination.closedAt is null order by examination.setAt",
                        Candidate.class)
                .setParameter("me", signedIn.person())
                .getResultList();
    }

    /** The examination's candidate who made this attempt. */
    public Optional<Candidate> candidateOf(UUID attempt) {
        signedIn.as(Role.EXAMINER);
        return withAttempt(attempt);
    }

    /** Begins the candidate's attempt, or returns the one that has been begun. */
    public Attempt sit(UUID place) {
        Candidate candidate = store.find(Candidate.class, place);
        NotAllowed.unless(candidate != null && candidate.person().is(signedIn.as(Role.TRAINEE)), "page.not-found");
        Examination examination = lock(candidate.examination());
        store.refresh(candidate);
        if (candidate.attempt().isEmpty()) {
            NotAllowed.unless(examination.isOpen(), "exam.already-closed");
            Library library =
                    libraries.at(examination.contentVersion()).orElseThrow(() -> new NotAllowed("exam.outdated"));
            candidate.sit(invigilation.seat(library, examination.drill()));
        }
        return candidate.attempt().orElseThrow();
    }

    /** Whoever is still working is marked as things stand. */
    public void close(UUID id) {
        end(lock(find(id)));
    }

    /** A sitting closes by itself when its last candidate has finished. */
    @EventListener
    public void afterDuty(DutyEnded ended) {
        List<Examination> sittings = store.createQuery(
                        "select c.examination from Candidate c where c.attempt.id = :id", Examination.class)
                .setParameter("id", ended.attempt())
                .getResultList();
        for (Examination examination : sittings) {
            if (candidatesOf(lock(examination)).stream().allMatch(Candidate::hasFinished)) {
                end(examination);
            }
        }
    }

    private void end(Examination examination) {
        if (examination.isOpen()) {
            candidatesOf(examination)
                    .forEach(candidate -> candidate.attempt().ifPresent(attempt -> invigilation.close(attempt.id())));
            examination.close();
            disk.forceAfterCommit();
        }
    }

    private Examination lock(Examination examination) {
        store.refresh(examination, LockModeType.PESSIMISTIC_WRITE);
        return examination;
    }

    private Optional<Candidate> withAttempt(UUID attempt) {
        return store
                .createQuery("from Candidate where attempt.id = :id", Candidate.class)
                .setParameter("id", attempt)
                .getResultList()
                .stream()
                .findFirst();
    }

    private List<Candidate> candidatesOf(Examination examination) {
        return store.createQuery(
                        "from Candidate c join fetch c.person p left join fetch c.attempt where c.examination = :examination order by p.name",
                        Candidate.class)
                .setParameter("examination", examination)
                .getResultList();
    }
}
