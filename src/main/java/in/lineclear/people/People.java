package in.lineclear.people;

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

    People(EntityManager store, SignedIn signedIn) {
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
        signedIn.as(Role.EXAMINER);
        return store.createQuery("from Person where role = :role order by name", Person.class)
                .setParameter("role", Role.TRAINEE)
                .getResultList();
    }

    /** Returns the first password, which is not kept anywhere. */
    public String add(Particulars particulars) {
        signedIn.as(Role.ADMINISTRATOR);
        requireFree(particulars, null);
        String password = Passwords.random(3);
        store.persist(new Person(particulars, Passwords.hash(password), false));
        return password;
    }

    public void correct(UUID id, Particulars particulars) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        NotAllowed.unless(
                !administrator.id().equals(id) || particulars.role() == Role.ADMINISTRATOR, "people.own-role");
        requireFree(particulars, id);
        store.find(Person.class, id).correct(particulars);
    }

    /** Returns the new password, which is not kept anywhere. */
    public String resetPassword(UUID id) {
        signedIn.as(Role.ADMINISTRATOR);
        String password = Passwords.random(3);
        store.find(Person.class, id).changePassword(Passwords.hash(password));
        return password;
    }

    public void changeOwnPassword(String present, String chosen) {
        Person person = signedIn.person();
        NotAllowed.unless(Passwords.ENCODER.matches(present, person.passwordHash()), "password.wrong");
        person.changePassword(Passwords.hash(chosen));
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
