package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;

import in.lineclear.exam.Candidate;
import in.lineclear.exam.Marksheet;
import in.lineclear.people.Person;
import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line in the register of certificates. The signed bytes are stored beside it. */
@Entity
@SuppressWarnings("UnusedVariable") // queries and the verifier read the other fields
public class Certificate {
    @Id
    private UUID id;

    private String serial;

    @ManyToOne(optional = false)
    private Candidate candidate;

    private int edition;

    @ManyToOne(optional = false)
    private Person holder;

    private String holderName;
    private String employeeNumber;
    private String posting;
    private String centre;
    private String examinerName;
    private String subject;
    private String marks;
    private boolean renews;
    private boolean signed;
    private boolean specimen;
    private LocalDate issuedOn;
    private LocalDate validUntil;
    private Instant issuedAt;
    private @Nullable String code;
    private @Nullable String digest;
    private @Nullable String supersededBy;
    private @Nullable LocalDate revokedOn;
    private String reason;

    protected Certificate() {}

    Certificate(Candidate candidate, int edition, Certified facts, String centre, String digest) {
        this.id = UUID.randomUUID();
        this.serial = facts.serial();
        this.candidate = candidate;
        this.edition = edition;
        this.holder = candidate.person();
        this.holderName = facts.holder().name();
        this.employeeNumber = facts.holder().employeeNumber();
        this.posting = facts.holder().posting();
        this.centre = centre;
        this.examinerName = facts.examiner().name();
        this.subject = facts.blueprint().subject();
        this.marks = facts.marks();
        this.renews = facts.blueprint().renews();
        this.signed = true;
        this.specimen = facts.specimen();
        this.issuedOn = facts.issuedOn();
        this.validUntil = facts.validUntil();
        this.issuedAt = Instant.now();
        this.code = facts.code();
        this.digest = digest;
        this.reason = "";
    }

    public UUID id() {
        return id;
    }

    public String serial() {
        return serial;
    }

    public Candidate candidate() {
        return candidate;
    }

    public Person holder() {
        return holder;
    }

    /** As it was printed. */
    public String holderLabel() {
        return text("exam.person", "name", holderName, "number", employeeNumber);
    }

    public String subject() {
        return subject;
    }

    /** Whether it stands in the register as the holder's competency certificate. */
    public boolean renews() {
        return renews;
    }

    public LocalDate issuedOn() {
        return issuedOn;
    }

    public LocalDate validUntil() {
        return validUntil;
    }

    /** Why it was superseded or revoked, or else empty. */
    public String reason() {
        return reason;
    }

    public Optional<LocalDate> revokedOn() {
        return Optional.ofNullable(revokedOn);
    }

    public Standing standing() {
        return Standing.of(revokedOn != null, supersededBy != null, validUntil, Instant.now());
    }

    /** Neither superseded nor revoked. */
    public boolean stands() {
        return revokedOn == null && supersededBy == null;
    }

    public boolean isLatest() {
        return supersededBy == null;
    }

    /** Whether the holder's name, number or marks have changed since it was printed. */
    public boolean isOutdated() {
        return signed
                && stands()
                && (!holderLabel().equals(holder.label())
                        || !marks.equals(
                                candidate.marks().map(Marksheet::inWords).orElse("")));
    }

    int edition() {
        return edition;
    }

    /** A digest of the signed bytes and of all that the register says of them. */
    String sealWith(byte[] pdf) {
        return Digest.hexOfAll(Stream.of(
                        Digest.hex(pdf),
                        digest,
                        code,
                        serial,
                        holder.id(),
                        holderName,
                        employeeNumber,
                        posting,
                        centre,
                        examinerName,
                        subject,
                        marks,
                        renews,
                        signed,
                        specimen,
                        issuedOn,
                        validUntil,
                        supersededBy,
                        revokedOn,
                        reason)
                .map(String::valueOf)
                .toList());
    }

    void identify(byte[] pdf) {
        digest = Digest.hex(pdf);
    }

    void supersede(String laterSerial, String why) {
        supersededBy = laterSerial;
        reason = why;
    }

    void revoke(String why) {
        revokedOn = IndianTime.dateOf(Instant.now());
        reason = why;
    }
}
