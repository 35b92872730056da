package in.lineclear.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.lineclear.audit.Trail;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.security.MessageDigest;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The one-time link that creates the first administrator. It lasts until it is used or the server stops. */
@Service
public class FirstStart {
    private final EntityManager store;
    private final Trail trail;
    private final TransactionTemplate transaction;
    private final String secret = Passwords.random(7);

    FirstStart(EntityManager store, TransactionTemplate transaction, Trail trail) {
        this.trail = trail;
        this.store = store;
        this.transaction = transaction;
    }

    public boolean isNeeded() {
        return store.createQuery("select count(*) from Person", Long.class).getSingleResult() == 0;
    }

    /** The path of the link, for the server's console and nowhere else. */
    public String path() {
        return "first-start/" + secret;
    }

    public void check(String given) {
        NotAllowed.unless(
                MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8)) && isNeeded(), "first.spent");
    }

    public synchronized Person createAdministrator(String given, String employeeNumber, String name, String password) {
        check(given);
        Person administrator = new Person(
                new Particulars(employeeNumber, name, "", "", Role.ADMINISTRATOR),
                Passwords.hash(password),
                Person.PasswordState.OWN,
                false);
        transaction.executeWithoutResult(status -> {
            store.persist(administrator);
            trail.write(
                    administrator.label(),
                    administrator.id(),
                    "trail.added",
                    "person",
                    administrator.label(),
                    "role",
                    Role.ADMINISTRATOR.title());
        });
        return administrator;
    }
}
