package in.lineclear.people;

import in.lineclear.audit.Trail;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The centre's list of people. */
@Service
@Transactional
public class People implements UserDetailsService {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Trail trail;

    People(EntityManager store, SignedIn signedIn, Trail trail) {
        this.trail = trail;
        this.store = store;
        this.signedIn = signedIn;
    }

    @Override
    public UserDetails loadUserByUsername(String typed) {
        return withNumber(typed.strip().toUpperCase(Locale.ROOT))
                .map(SignedIn::detailsOf)
                .orElseThrow(() -> new UsernameNotFoundException("No such employee number"));
    }

    public List<Person> all() {
        signedIn.as(Role.ADMINISTRATOR);
        return store.createQuery("from Person order by name", Person.class).getResultList();
    }

    public List<Person> trainees() {
        signedIn.as(Role.EXAMINER, Role.ADMINISTRATOR);
        return store.createQuery("from Person where role = :role order by name", Person.class)
                .setParameter("role", Role.TRAINEE)
                .getResultList();
    }

    /** Returns the first password, which is not kept anywhere. */
    public String add(Particulars particulars) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        requireFree(particulars, null);
        String password = Passwords.random(3);
        Person person = new Person(particulars, Passwords.hash(password), Person.PasswordState.FIRST, false);
        store.persist(person);
        trail.write(
                administrator.label(),
                person.id(),
                "trail.added",
                "person",
                person.label(),
                "role",
                person.role().title());
        return password;
    }

    public void correct(UUID id, Particulars particulars) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        NotAllowed.unless(
                !administrator.id().equals(id) || particulars.role() == Role.ADMINISTRATOR, "people.own-role");
        requireFree(particulars, id);
        Person person = store.find(Person.class, id);
        List<String> changes = particulars.changesFrom(person.particulars());
        if (!changes.isEmpty()) {
            trail.write(
                    administrator.label(),
                    id,
                    "trail.corrected",
                    "person",
                    person.label(),
                    "changes",
                    String.join("; ", changes));
        }
        person.correct(particulars);
    }

    /** Returns the new password, which is not kept anywhere. */
    public String resetPassword(UUID id) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        String password = Passwords.random(3);
        Person person = store.find(Person.class, id);
        // Their own page would close before the new password had been read.
        NotAllowed.unless(!person.is(administrator), "password.own-reset");
        person.changePassword(Passwords.hash(password), Person.PasswordState.FIRST);
        trail.write(administrator.label(), id, "trail.password-reset", "person", person.label());
        return password;
    }

    public void changeOwnPassword(String present, String chosen) {
        Person person = signedIn.evenWithAFirstPassword();
        NotAllowed.unless(Passwords.ENCODER.matches(present, person.passwordHash()), "password.wrong");
        NotAllowed.unless(!chosen.equals(present), "password.same");
        person.changePassword(Passwords.hash(chosen), Person.PasswordState.OWN);
        trail.write(person.label(), person.id(), "trail.password-chosen");
    }

    private void requireFree(Particulars particulars, @Nullable UUID except) {
        withNumber(particulars.employeeNumber())
                .filter(holder -> !holder.id().equals(except))
                .ifPresent(holder -> {
                    throw new NotAllowed(
                            "people.number-taken", "number", particulars.employeeNumber(), "name", holder.name());
                });
    }

    private Optional<Person> withNumber(String number) {
        return store
                .createQuery("from Person where employeeNumber = :number", Person.class)
                .setParameter("number", number)
                .getResultList()
                .stream()
                .findFirst();
    }
}
