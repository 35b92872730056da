package in.lineclear.attempt;

import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** Says that a person is sitting an examination. There is at most one for each person. */
@Entity
class Seat {
    @Id
    private UUID personId;

    protected Seat() {}

    Seat(Person person) {
        this.personId = person.id();
    }
}
