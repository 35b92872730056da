package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.RowLock;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Starting a class, joining one, and who may see which. */
@Service
@Transactional
public class Classes {
    /** No letter or figure that could be taken for another from the back of a room. */
    private static final String SIGNS = "ACDEFHJKMNPRTUVWXY34679";

    private static final int CODE_LENGTH = 6;
    private static final int MOST_PUPILS = 60;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Attempts attempts;

    Classes(EntityManager store, SignedIn signedIn, Attempts attempts) {
        this.store = store;
        this.signedIn = signedIn;
        this.attempts = attempts;
    }

    public Classroom start(String name) {
        Person instructor = signedIn.as(Role.INSTRUCTOR);
        String code = Stream.generate(() -> RANDOM.ints(CODE_LENGTH, 0, SIGNS.length())
                        .mapToObj(i -> SIGNS.substring(i, i + 1))
                        .collect(joining()))
                .filter(drawn -> withCode(drawn).isEmpty())
                .findFirst()
                .orElseThrow();
        Classroom classroom = new Classroom(Typed.required(text("class.name"), name, 120), code, instructor);
        store.persist(classroom);
        return classroom;
    }

    /** The code may be typed in any case and spacing. Joining twice changes nothing. */
    public Classroom join(String typed) {
        Person trainee = attempts.student();
        NotAllowed.unless(trainee.role() == Role.TRAINEE, "page.denied");
        Classroom classroom = withCode(Typed.squeezed(typed).toUpperCase(Locale.ROOT))
                .orElseThrow(() -> new NotAllowed("class.no-such-code"));
        requireOpen(classroom);
        if (placeOf(classroom, trainee).isEmpty()) {
            NotAllowed.unless(pupilsOf(classroom).size() < MOST_PUPILS, "class.full", "limit", MOST_PUPILS);
            store.persist(new Pupil(classroom, trainee));
        }
        return classroom;
    }

    /** One's own classes as an instructor, newest first. */
    public List<Classroom> taught() {
        return store.createQuery("from Classroom where instructor = :me order by startedAt desc", Classroom.class)
                .setParameter("me", signedIn.as(Role.INSTRUCTOR))
                .getResultList();
    }

    public Classroom taught(UUID id) {
        Person instructor = signedIn.as(Role.INSTRUCTOR);
        Classroom classroom = store.find(Classroom.class, id);
        NotAllowed.unless(classroom != null && classroom.instructor().is(instructor), "page.not-found");
        return classroom;
    }

    /** One's own places in classes that have not ended, newest first. */
    public List<Pupil> joined() {
        return store.createQuery(
                        "from Pupil p where p.person = :me and p.classroom.endedAt is null order by p.joinedAt desc",
                        Pupil.class)
                .setParameter("me", attempts.student())
                .getResultList();
    }

    /** In the order of joining. */
    List<Pupil> pupilsOf(Classroom classroom) {
        return store.createQuery(
                        "from Pupil p join fetch p.person where p.classroom = :class order by p.joinedAt", Pupil.class)
                .setParameter("class", classroom)
                .getResultList();
    }

    Optional<Pupil> placeOf(Classroom classroom, Person person) {
        return store
                .createQuery("from Pupil where classroom = :class and person = :person", Pupil.class)
                .setParameter("class", classroom)
                .setParameter("person", person)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** It stays open, and its pupils and assignments as they are, until the transaction ends. */
    void requireOpen(Classroom classroom) {
        NotAllowed.unless(
                RowLock.take(store, classroom, "classroom", classroom.id()).isOpen(), "class.ended");
    }

    private Optional<Classroom> withCode(String code) {
        return store
                .createQuery("from Classroom where code = :code", Classroom.class)
                .setParameter("code", code)
                .getResultList()
                .stream()
                .findFirst();
    }
}
