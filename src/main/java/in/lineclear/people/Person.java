package in.lineclear.people;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** Someone who can sign in. */
@Entity
@DynamicUpdate
public class Person {
    /** Someone who was imported has no password until a slip is printed. A first password opens only the page that changes it. */
    public enum PasswordState implements Keyed {
        NONE,
        FIRST,
        OWN
    }

    @Id
    private UUID id;

    private String employeeNumber;
    private String name;
    private String designation;
    private String station;
    private String fatherName;
    private String division;
    private String heldNumber;
    private @Nullable LocalDate heldUntil;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private PasswordState passwordState;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private Role role;

    private String passwordHash;
    private boolean sample;

    protected Person() {}

    Person(Particulars particulars, String passwordHash, PasswordState passwordState, boolean sample) {
        this.passwordState = passwordState;
        this.heldNumber = "";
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
        return new Particulars(employeeNumber, name, fatherName, designation, station, division, role);
    }

    public String label() {
        return particulars().label();
    }

    public PasswordState passwordState() {
        return passwordState;
    }

    /** The competency certificate that the person brought with them, if any. */
    public Optional<Held> held() {
        return Optional.ofNullable(heldUntil).map(until -> new Held(heldNumber, until));
    }

    void hold(Held certificate) {
        heldNumber = certificate.number();
        heldUntil = certificate.validUntil();
    }

    public boolean is(Person other) {
        return id.equals(other.id());
    }

    /** An examiner keeps everybody's records. A divisional office keeps its own division's, and none if it has no division. */
    public boolean keepsRecordsOf(Person other) {
        return role == Role.EXAMINER
                || (role == Role.DIVISIONAL_OFFICE
                        && !division.isEmpty()
                        && other.particulars().isOf(division));
    }

    /** For a divisional office, whose records it sees. Otherwise empty. */
    public String reach() {
        return role != Role.DIVISIONAL_OFFICE
                ? ""
                : text(division.isEmpty() ? "people.no-division" : "people.own-division", "division", division);
    }

    String passwordHash() {
        return passwordHash;
    }

    void changePassword(String hash, PasswordState state) {
        passwordState = state;
        passwordHash = hash;
    }

    final void correct(Particulars particulars) {
        employeeNumber = particulars.employeeNumber();
        name = particulars.name();
        designation = particulars.designation();
        station = particulars.station();
        fatherName = particulars.fatherName();
        division = particulars.division();
        role = particulars.role();
    }
}
