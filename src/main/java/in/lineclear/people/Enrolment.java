package in.lineclear.people;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.audit.Trail;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes people in by the listful, and gives them their first passwords. An examiner may do this for trainees only. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Enrolment {
    /** A first password, which is not kept anywhere. */
    public record Slip(Particulars holder, String password) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Trail trail;

    /** Of a password that nobody knows. */
    private final String unknown = Passwords.hash(Passwords.random(7));

    Enrolment(EntityManager store, SignedIn signedIn, Trail trail) {
        this.store = store;
        this.signedIn = signedIn;
        this.trail = trail;
    }

    public Person clerk() {
        return signedIn.as(Role.EXAMINER, Role.ADMINISTRATOR);
    }

    public List<Person> everyone() {
        clerk();
        return store.createQuery("from Person", Person.class).getResultList();
    }

    public boolean mayChange(Person person) {
        return person.role() == Role.TRAINEE || clerk().role() == Role.ADMINISTRATOR;
    }

    public Person add(Particulars particulars, Optional<Held> held) {
        Person clerk = clerk();
        NotAllowed.unless(particulars.role() == Role.TRAINEE, "page.denied");
        Person person = new Person(particulars, unknown, Person.PasswordState.NONE, false);
        held.ifPresent(person::hold);
        store.persist(person);
        trail.write(
                clerk.label(),
                person.id(),
                "trail.imported",
                "person",
                person.label(),
                "changes",
                Stream.concat(Stream.of(particulars.posting()), held.map(Enrolment::inWords).stream())
                        .filter(part -> !part.isEmpty())
                        .collect(joining("; ")));
        return person;
    }

    /** What {@link #update} would change, in words. */
    public static List<String> changes(Person person, Particulars particulars, Optional<Held> held) {
        return Stream.concat(
                        particulars.changesFrom(person.particulars()).stream(),
                        held
                                .filter(now -> !person.held().equals(held))
                                .map(now -> text(
                                        "people.change",
                                        "label",
                                        text("people.held"),
                                        "from",
                                        person.held().map(Enrolment::inWords).orElse(""),
                                        "to",
                                        inWords(now)))
                                .stream())
                .toList();
    }

    public void update(Person person, Particulars particulars, Optional<Held> held) {
        Person clerk = clerk();
        NotAllowed.unless(mayChange(person) && particulars.role() == person.role(), "page.denied");
        trail.write(
                clerk.label(),
                person.id(),
                "trail.corrected",
                "person",
                person.label(),
                "changes",
                String.join("; ", changes(person, particulars, held)));
        person.correct(particulars);
        held.ifPresent(person::hold);
    }

    /** For the trainees who have never had a password and, if asked, for those who have not yet changed their first. */
    public List<Slip> slips(List<Person> people, boolean again, DoubleConsumer progress) {
        Person clerk = clerk();
        List<Person> wanting =
                people.stream().filter(person -> wantsASlip(person, again)).toList();
        NotAllowed.unless(!wanting.isEmpty(), "batch.no-slips");
        List<Slip> slips = wanting.stream()
                .map(person -> new Slip(person.particulars(), Passwords.random(3)))
                .toList();
        AtomicInteger done = new AtomicInteger();
        List<String> hashes = slips.parallelStream()
                .map(slip -> {
                    String hash = Passwords.hash(slip.password());
                    progress.accept((double) done.incrementAndGet() / slips.size());
                    return hash;
                })
                .toList();
        List<Slip> made = new ArrayList<>();
        for (int i = 0; i < wanting.size(); i++) {
            Person person = wanting.get(i);
            // Hashing takes a while, in which somebody may have chosen their own password.
            store.refresh(person, LockModeType.PESSIMISTIC_WRITE);
            if (wantsASlip(person, again)) {
                person.changePassword(hashes.get(i), Person.PasswordState.FIRST);
                trail.write(clerk.label(), person.id(), "trail.slip", "person", person.label());
                made.add(slips.get(i));
            }
        }
        return made;
    }

    public static boolean wantsASlip(Person person, boolean again) {
        return person.role() == Role.TRAINEE
                && (person.passwordState() == Person.PasswordState.NONE
                        || (again && person.passwordState() == Person.PasswordState.FIRST));
    }

    private static String inWords(Held held) {
        return text("people.held-until", "number", held.number(), "date", IndianTime.shortDay(held.validUntil()))
                .strip();
    }
}
