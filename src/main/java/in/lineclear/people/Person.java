package in.lineclear.people;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** Someone who can sign in. */
@Entity
public class Person {
    @Id
    private UUID id;

    private String employeeNumber;
    private String name;
    private String designation;
    private String station;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private Role role;

    private String passwordHash;
    private boolean sample;

    protected Person() {}

    Person(Particulars particulars, String passwordHash, boolean sample) {
        this.id = UUID.randomUUID();
        this.passwordHash = passwordHash;
        this.sample = sample;
        correct(particulars);
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    /** Whether this is one of the made-up people of the sample centre. */
    public boolean isSample() {
        return sample;
    }

    public Particulars particulars() {
        return new Particulars(employeeNumber, name, designation, station, role);
    }

    public boolean is(Person other) {
        return id.equals(other.id());
    }

    String passwordHash() {
        return passwordHash;
    }

    void changePassword(String hash) {
        passwordHash = hash;
    }

    final void correct(Particulars particulars) {
        employeeNumber = particulars.employeeNumber();
        name = particulars.name();
        designation = particulars.designation();
        station = particulars.station();
        role = particulars.role();
    }
}
