package in.lineclear.people;

import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The made-up people of the sample centre. They have no password that anyone knows. */
@Service
@Transactional
public class SamplePeople {
    private final EntityManager store;
    private final boolean demo;

    SamplePeople(EntityManager store, @Value("${lineclear.demo:false}") boolean demo) {
        this.store = store;
        this.demo = demo;
    }

    public boolean isDemo() {
        return demo;
    }

    /** Those who can be signed in as with one click: nobody, unless this is the sample centre. */
    public List<Person> offered() {
        return demo
                ? store.createQuery("from Person where sample order by employeeNumber", Person.class)
                        .getResultList()
                : List.of();
    }

    public Person add(Particulars particulars) {
        NotAllowed.unless(demo, "page.denied");
        Person person = new Person(particulars, Passwords.hash(Passwords.random(7)), Person.PasswordState.OWN, true);
        store.persist(person);
        return person;
    }
}
