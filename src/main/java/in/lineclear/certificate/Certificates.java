package in.lineclear.certificate;

import static java.util.Objects.requireNonNull;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Disk;
import in.lineclear.exam.Examinations;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Issues certificates, and hands them to those who may have them. */
@Service
@Transactional
public class Certificates {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Examinations examinations;
    private final Attempts attempts;
    private final SamplePeople samples;
    private final JdbcTemplate database;
    private final Disk disk;

    Certificates(
            EntityManager store,
            SignedIn signedIn,
            Examinations examinations,
            Attempts attempts,
            SamplePeople samples,
            JdbcTemplate database,
            Disk disk) {
        this.store = store;
        this.signedIn = signedIn;
        this.examinations = examinations;
        this.attempts = attempts;
        this.samples = samples;
        this.database = database;
        this.disk = disk;
    }

    /** An attempt has one certificate, however often this is called. */
    public Certificate issue(UUID attemptId) {
        Person examiner = signedIn.as(Role.EXAMINER);
        Candidate candidate =
                examinations.candidateOf(attemptId).orElseThrow(() -> new NotAllowed("certificate.not-examined"));
        Attempt attempt = candidate.attempt().orElseThrow();
        NotAllowed.unless(attempt.passed(), "certificate.not-passed");
        NotAllowed.unless(!attempt.person().is(examiner), "certificate.own");
        // Issuers take turns at this row, so serial numbers have no gaps and no attempt is certified twice.
        int last = requireNonNull(
                database.queryForObject("select last_number from certificate_counter for update", Integer.class));
        return of(attemptId).orElseGet(() -> {
            database.update("update certificate_counter set last_number = ?", last + 1);
            LocalDate today = IndianTime.dateOf(Instant.now());
            Certified facts = new Certified(
                    String.format(Locale.ROOT, "LC-%d-%05d", today.getYear(), last + 1),
                    attempt.person().particulars(),
                    examiner.particulars(),
                    candidate.examination().name(),
                    attempt.title(),
                    attempts.record(attemptId).examined(),
                    attempt.mark(),
                    IndianTime.dateOf(attempt.finishedAt().orElseThrow()),
                    today,
                    samples.isDemo() || examiner.isSample() || attempt.person().isSample());
            Certificate certificate = new Certificate(attempt, facts);
            store.persist(certificate);
            store.persist(new StoredPdf(certificate.id(), CertificatePage.pdf(facts)));
            disk.forceAfterCommit();
            return certificate;
        });
    }

    public Optional<Certificate> of(UUID attemptId) {
        signedIn.as(Role.EXAMINER);
        return store
                .createQuery("from Certificate where attemptId = :id", Certificate.class)
                .setParameter("id", attemptId)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Newest first: all of them for an examiner or the divisional office, and for anyone else their own. */
    public List<Certificate> register() {
        Person viewer = signedIn.person();
        return store.createQuery(
                        "from Certificate c join fetch c.holder h where h = :me or :all = true order by c.issuedAt desc",
                        Certificate.class)
                .setParameter("me", viewer)
                .setParameter("all", keepsRecords(viewer))
                .getResultList();
    }

    public byte[] pdf(UUID id) {
        Person viewer = signedIn.person();
        Certificate certificate = store.find(Certificate.class, id);
        NotAllowed.unless(
                certificate != null
                        && (keepsRecords(viewer) || certificate.holder().is(viewer)),
                "page.not-found");
        return store.find(StoredPdf.class, id).bytes();
    }

    private static boolean keepsRecords(Person person) {
        return person.role() == Role.EXAMINER || person.role() == Role.DIVISIONAL_OFFICE;
    }
}
