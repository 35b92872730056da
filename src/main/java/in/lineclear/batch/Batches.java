package in.lineclear.batch;

import static in.lineclear.text.Texts.text;

import in.lineclear.audit.Trail;
import in.lineclear.people.Enrolment;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Examiners and the administrator keep the batches. */
@Service
@Transactional
public class Batches {
    private final EntityManager store;
    private final Enrolment enrolment;
    private final Trail trail;

    Batches(EntityManager store, Enrolment enrolment, Trail trail) {
        this.store = store;
        this.enrolment = enrolment;
        this.trail = trail;
    }

    /** The latest first. */
    public List<Batch> all() {
        enrolment.clerk();
        return store.createQuery("from Batch b left join fetch b.members order by b.beginsOn desc, b.name", Batch.class)
                .getResultList();
    }

    /** The usual courses, and any others that the centre has run. */
    public List<String> courses() {
        return Stream.concat(
                        Stream.of(text("batch.initial"), text("batch.refresher")),
                        all().stream().map(batch -> batch.details().course()))
                .distinct()
                .toList();
    }

    public Batch find(UUID id) {
        enrolment.clerk();
        return store
                .createQuery("from Batch b left join fetch b.members where b.id = :id", Batch.class)
                .setParameter("id", id)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(() -> new NotAllowed("page.not-found"));
    }

    public Batch add(Batch.Details details) {
        Batch batch = new Batch(details);
        note(batch);
        store.persist(batch);
        return batch;
    }

    public void describe(UUID id, Batch.Details details) {
        Batch batch = find(id);
        batch.describe(details);
        note(batch);
    }

    /** Whoever is in it already stays in it once. */
    public void join(UUID id, Collection<Person> people) {
        String clerk = enrolment.clerk().label();
        Batch batch = store.find(Batch.class, id, LockModeType.PESSIMISTIC_WRITE);
        NotAllowed.unless(batch != null, "page.not-found");
        for (Person given : people) {
            Person person = store.find(Person.class, given.id());
            NotAllowed.unless(person.role() == Role.TRAINEE, "exam.not-a-trainee", "name", person.name());
            if (batch.join(person)) {
                trail.write(
                        clerk,
                        person.id(),
                        "trail.joined",
                        "person",
                        person.label(),
                        "batch",
                        batch.details().name());
            }
        }
    }

    public void leave(UUID id, UUID personId) {
        Batch batch = find(id);
        Person person = store.find(Person.class, personId);
        if (batch.leave(person)) {
            trail.write(
                    enrolment.clerk().label(),
                    personId,
                    "trail.left",
                    "person",
                    person.label(),
                    "batch",
                    batch.details().name());
        }
    }

    /** A PDF of first passwords. With {@code again}, slips printed earlier and not yet changed stop working. */
    public byte[] slips(UUID id, boolean again, String address, DoubleConsumer progress) {
        Batch batch = find(id);
        return SlipSheet.pdf(batch.details().name(), address, enrolment.slips(batch.members(), again, progress));
    }

    private void note(Batch batch) {
        Batch.Details details = batch.details();
        trail.write(
                enrolment.clerk().label(),
                batch.id(),
                "trail.batch",
                "batch",
                details.name(),
                "course",
                details.course(),
                "dates",
                details.dates());
    }
}
