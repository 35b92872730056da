package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.attempt.Libraries;
import in.lineclear.audit.Trail;
import in.lineclear.bank.Listed;
import in.lineclear.batch.Batches;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.drill.Library;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Examiners set examinations and look them up. */
@Service
@Transactional
public class Examinations {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Libraries libraries;
    private final Blueprints blueprints;
    private final Batches batches;
    private final Scripts scripts;
    private final Trail trail;

    Examinations(
            EntityManager store,
            SignedIn signedIn,
            Libraries libraries,
            Blueprints blueprints,
            Batches batches,
            Scripts scripts,
            Trail trail) {
        this.store = store;
        this.signedIn = signedIn;
        this.libraries = libraries;
        this.blueprints = blueprints;
        this.batches = batches;
        this.scripts = scripts;
        this.trail = trail;
    }

    /** Deals the papers. Nobody can begin until admitted. The batch gives the certificates their course and its dates. */
    public Examination set(String name, Blueprint asked, Optional<UUID> batch, Collection<Person> trainees) {
        Person examiner = signedIn.as(Role.EXAMINER);
        Blueprint blueprint = blueprints.checked(asked);
        List<Person> people = trainees.stream()
                .map(Person::id)
                .distinct()
                .map(id -> store.find(Person.class, id))
                .toList();
        NotAllowed.unless(!people.isEmpty(), "exam.no-candidates");
        Examination examination = new Examination(
                Typed.required(text("exam.name"), name, 120),
                blueprint,
                batch.map(batches::find).orElse(null),
                libraries.current().version(),
                examiner);
        store.persist(examination);
        List<Candidate> candidates = new ArrayList<>();
        for (Person person : people) {
            NotAllowed.unless(person.role() == Role.TRAINEE, "exam.not-a-trainee", "name", person.name());
            Candidate candidate = new Candidate(examination, person);
            store.persist(candidate);
            candidates.add(candidate);
        }
        deal(blueprint, candidates);
        trail.write(
                examiner.label(),
                examination.id(),
                "trail.set",
                "name",
                examination.name(),
                "subject",
                blueprint.subject(),
                "outline",
                blueprint.outline(),
                "people",
                people.stream()
                        .map(person -> person.particulars().employeeNumber())
                        .collect(joining(", ")));
        return examination;
    }

    /** If the correction slips have changed since it was set, and nobody has been let in, it is dealt again under them. */
    void followSlips(Examination examination, List<Candidate> all) {
        Library now = libraries.current();
        Function<Library, List<String>> slipsOf = library -> library.book().corrections().slips().stream()
                .map(entered -> entered.slip().key())
                .toList();
        List<Candidate> waiting = all.stream()
                .filter(candidate -> candidate.stage() == Stage.WAITING)
                .toList();
        if (all.stream().anyMatch(candidate -> candidate.begunAt().isPresent() || candidate.stage() == Stage.ADMITTED)
                || libraries.at(examination.contentVersion()).map(slipsOf).equals(Optional.of(slipsOf.apply(now)))) {
            return;
        }
        blueprints.checked(examination.blueprint());
        store.createQuery("delete from CandidateAnswer where candidateId in :waiting")
                .setParameter("waiting", waiting.stream().map(Candidate::id).toList())
                .executeUpdate();
        deal(examination.blueprint(), waiting);
        examination.moveTo(now.version());
        trail.write(signedIn.person().label(), examination.id(), "trail.dealt-again", "name", examination.name());
    }

    private void deal(Blueprint blueprint, List<Candidate> candidates) {
        Iterator<List<Listed>> papers =
                blueprints.dealer().papers(blueprint, candidates.size(), RANDOM).iterator();
        for (Candidate candidate : candidates) {
            List<Listed> paper = papers.next();
            IntStream.range(0, paper.size())
                    .forEach(place -> store.persist(new CandidateAnswer(
                            candidate, place, paper.get(place).version())));
        }
    }

    /** Newest first. */
    public List<Examination> all() {
        signedIn.as(Role.EXAMINER);
        return store.createQuery(
                        "from Examination e join fetch e.examiner left join fetch e.batch order by e.setAt desc",
                        Examination.class)
                .getResultList();
    }

    public Examination find(UUID id) {
        signedIn.as(Role.EXAMINER);
        Examination examination = store.find(Examination.class, id);
        NotAllowed.unless(examination != null, "page.not-found");
        return examination;
    }

    public List<Candidate> candidates(UUID id) {
        return scripts.candidatesOf(find(id));
    }

    /** Locks an examination for the examiner who is signed in. One who is among its candidates may do nothing to it. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Examination conduct(UUID id) {
        Examination examination = scripts.lock(find(id));
        NotAllowed.unless(
                store.createQuery(
                                        "select count(*) from Candidate where examination = :examination and person = :me",
                                        Long.class)
                                .setParameter("examination", examination)
                                .setParameter("me", signedIn.person())
                                .getSingleResult()
                        == 0,
                "exam.own");
        return examination;
    }
}
