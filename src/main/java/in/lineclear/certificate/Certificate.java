package in.lineclear.certificate;

import in.lineclear.attempt.Attempt;
import in.lineclear.people.Person;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/** A line in the register of certificates. The page itself is stored beside it. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the attempt and the moment of issue
public class Certificate {
    @Id
    private UUID id;

    private String serial;
    private UUID attemptId;

    @ManyToOne(optional = false)
    private Person holder;

    private String holderName;
    private String employeeNumber;
    private String examinerName;
    private String subject;
    private int mark;
    private LocalDate issuedOn;
    private LocalDate validUntil;
    private Instant issuedAt;

    protected Certificate() {}

    Certificate(Attempt attempt, Certified facts) {
        this.id = UUID.randomUUID();
        this.serial = facts.serial();
        this.attemptId = attempt.id();
        this.holder = attempt.person();
        this.holderName = facts.holder().name();
        this.employeeNumber = facts.holder().employeeNumber();
        this.examinerName = facts.examiner().name();
        this.subject = facts.subject();
        this.mark = facts.mark();
        this.issuedOn = facts.issuedOn();
        this.validUntil = facts.validUntil();
        this.issuedAt = Instant.now();
    }

    public UUID id() {
        return id;
    }

    public String serial() {
        return serial;
    }

    public String holderName() {
        return holderName;
    }

    public String employeeNumber() {
        return employeeNumber;
    }

    public String examinerName() {
        return examinerName;
    }

    public String subject() {
        return subject;
    }

    public int mark() {
        return mark;
    }

    public LocalDate issuedOn() {
        return issuedOn;
    }

    public LocalDate validUntil() {
        return validUntil;
    }

    Person holder() {
        return holder;
    }
}
