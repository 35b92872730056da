package in.lineclear.batch;

import static in.lineclear.text.Texts.text;

import in.lineclear.people.Person;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The trainees who attend a course together. */
@Entity
public class Batch {
    /** What is typed about a batch. */
    public record Details(String name, String course, LocalDate beginsOn, LocalDate endsOn) {
        public Details {
            name = Typed.required(text("batch.name"), name, 120);
            course = Typed.required(text("batch.course"), course, 120);
            NotAllowed.unless(!endsOn.isBefore(beginsOn), "batch.ends-first");
            NotAllowed.unless(beginsOn.getYear() >= 2000 && endsOn.getYear() < 2200, "batch.year");
        }

        public String dates() {
            return text("batch.from-to", "from", IndianTime.shortDay(beginsOn), "to", IndianTime.shortDay(endsOn));
        }
    }

    @Id
    private UUID id;

    private String name;
    private String course;
    private LocalDate beginsOn;
    private LocalDate endsOn;

    @ManyToMany
    @JoinTable(
            name = "batch_member",
            joinColumns = @JoinColumn(name = "batch_id"),
            inverseJoinColumns = @JoinColumn(name = "person_id"))
    private Set<Person> members;

    protected Batch() {}

    Batch(Details details) {
        this.id = UUID.randomUUID();
        this.members = new HashSet<>();
        describe(details);
    }

    public UUID id() {
        return id;
    }

    public Details details() {
        return new Details(name, course, beginsOn, endsOn);
    }

    /** By name. */
    public List<Person> members() {
        return members.stream().sorted(Comparator.comparing(Person::label)).toList();
    }

    final void describe(Details details) {
        name = details.name();
        course = details.course();
        beginsOn = details.beginsOn();
        endsOn = details.endsOn();
    }

    boolean join(Person person) {
        return members.add(person);
    }

    boolean leave(Person person) {
        return members.remove(person);
    }
}
