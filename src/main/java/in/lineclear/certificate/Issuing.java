package in.lineclear.certificate;

import static java.util.Objects.requireNonNull;

import in.lineclear.audit.Trail;
import in.lineclear.centre.CentreOffice;
import in.lineclear.centre.Stationery;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Disk;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.Retakes;
import in.lineclear.exam.Scripts;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Issues, corrects and revokes certificates. Issuers take turns, so serial numbers have no gaps and nobody is certified twice. */
@Service
public class Issuing implements SmartInitializingSingleton {
    /** What a run issued, and why any candidate who had passed got nothing. */
    public record Issued(List<Certificate> certificates, List<String> refusals) {}

    private record Draft(Candidate candidate, int edition, Certified facts) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Examinations examinations;
    private final Scripts scripts;
    private final Retakes retakes;
    private final Certificates certificates;
    private final CentreOffice office;
    private final SamplePeople samples;
    private final JdbcTemplate database;
    private final Trail trail;
    private final Disk disk;
    private final TransactionTemplate transaction;

    Issuing(
            EntityManager store,
            SignedIn signedIn,
            Examinations examinations,
            Scripts scripts,
            Retakes retakes,
            Certificates certificates,
            CentreOffice office,
            SamplePeople samples,
            JdbcTemplate database,
            Trail trail,
            Disk disk,
            TransactionTemplate transaction) {
        this.store = store;
        this.signedIn = signedIn;
        this.examinations = examinations;
        this.scripts = scripts;
        this.retakes = retakes;
        this.certificates = certificates;
        this.office = office;
        this.samples = samples;
        this.database = database;
        this.trail = trail;
        this.disk = disk;
        this.transaction = transaction;
    }

    /** Certificates from before there were signatures get their digests, so that their files can be verified. */
    @Override
    public void afterSingletonsInstantiated() {
        transaction.executeWithoutResult(status -> store.createQuery(
                        "from Certificate where digest is null", Certificate.class)
                .getResultList()
                .forEach(certificate -> certificate.identify(
                        store.find(StoredPdf.class, certificate.id()).bytes())));
    }

    /** For one candidate, or for all, who passed and have never had a certificate from this sitting. */
    public Issued issue(UUID examinationId, Optional<UUID> only, DoubleConsumer progress) {
        return inTurn(() -> {
            Examination examination = examinations.conduct(examinationId);
            NotAllowed.unless(!examination.isOpen(), "review.still-open");
            List<Candidate> passed = scripts.candidatesOf(examination).stream()
                    .filter(candidate -> only.map(candidate.id()::equals).orElse(true) && candidate.hasPassed())
                    .toList();
            NotAllowed.unless(!passed.isEmpty(), "certificate.not-passed");
            Set<UUID> certified = certificates.of(examination).keySet();
            List<Draft> drafts = new ArrayList<>();
            List<String> refusals = new ArrayList<>();
            for (Candidate candidate : passed) {
                try {
                    if (!certified.contains(candidate.id())) {
                        NotAllowed.unless(
                                only.isPresent()
                                        || !candidate.marks().orElseThrow().wantsALook(),
                                "review.wants-a-look");
                        NotAllowed.unless(!retakes.hasFailedSince(candidate), "certificate.failed-since");
                        drafts.add(draft(candidate, 1, ""));
                    }
                } catch (NotAllowed refusal) {
                    refusals.add(candidate.person().label() + ": " + refusal.getMessage());
                }
            }
            return new Issued(print(drafts, progress), refusals);
        });
    }

    /** Issues a new certificate, with today's particulars and marks and the same last day, in place of this one. */
    public Certificate correct(UUID id, String typedReason) {
        return inTurn(() -> {
            Certificate earlier = standing(id);
            String reason = Typed.reason(typedReason);
            Certificate later = print(
                            List.of(draft(earlier.candidate(), earlier.edition() + 1, earlier.serial())), part -> {})
                    .get(0);
            earlier.supersede(later.serial(), reason);
            seal(earlier, "trail.superseded");
            return later;
        });
    }

    /** The editions that it superseded are revoked with it. */
    public void revoke(UUID id, String typedReason) {
        inTurn(() -> {
            Certificate latest = standing(id);
            String reason = Typed.reason(typedReason);
            for (Certificate edition : store.createQuery(
                            "from Certificate where candidate = :candidate", Certificate.class)
                    .setParameter("candidate", latest.candidate())
                    .getResultList()) {
                edition.revoke(reason);
                seal(edition, "trail.revoked");
            }
            return latest;
        });
    }

    /** The wait is here and not in the database, where a lock held through a large batch would time out. */
    private synchronized <T> T inTurn(Supplier<T> work) {
        return requireNonNull(transaction.execute(status -> {
            T result = work.get();
            disk.forceAfterCommit();
            return result;
        }));
    }

    private Certificate standing(UUID id) {
        signedIn.as(Role.EXAMINER);
        Certificate certificate = store.find(Certificate.class, id);
        NotAllowed.unless(certificate != null, "page.not-found");
        examinations.conduct(certificate.candidate().examination().id());
        store.refresh(certificate);
        NotAllowed.unless(certificate.stands(), "certificate.withdrawn-already", "serial", certificate.serial());
        return certificate;
    }

    private Draft draft(Candidate candidate, int edition, String supersedes) {
        Person examiner = signedIn.person();
        Person holder = candidate.person();
        Examination examination = candidate.examination();
        Certified.requirePrintable(holder.particulars(), examiner.particulars(), examination.batch());
        LocalDate today = IndianTime.dateOf(Instant.now());
        int number = requireNonNull(database.queryForObject(
                        "select last_number from certificate_counter for update", Integer.class))
                + 1;
        database.update("update certificate_counter set last_number = ?", number);
        return new Draft(
                candidate,
                edition,
                new Certified(
                        String.format(Locale.ROOT, "LC-%d-%05d", today.getYear(), number),
                        Verifier.newCode(),
                        supersedes,
                        holder.particulars(),
                        examiner.particulars(),
                        examination.blueprint(),
                        examination.batch(),
                        candidate.marks().orElseThrow().inWords(),
                        IndianTime.dateOf(candidate.endedAt().orElseThrow()),
                        today,
                        Annexure.of(scripts.of(candidate)),
                        samples.isDemo() || examiner.isSample() || holder.isSample()));
    }

    /** Drawing and signing need no database, so every core shares them. */
    private List<Certificate> print(List<Draft> drafts, DoubleConsumer progress) {
        Stationery stationery = office.stationery();
        AtomicInteger done = new AtomicInteger();
        List<byte[]> files = drafts.parallelStream()
                .map(draft -> {
                    byte[] pdf = CertificatePage.pdf(draft.facts(), stationery);
                    progress.accept((double) done.incrementAndGet() / drafts.size());
                    return pdf;
                })
                .toList();
        List<Certificate> issued = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            Certificate certificate = new Certificate(
                    draft.candidate(),
                    draft.edition(),
                    draft.facts(),
                    stationery.letterhead().name(),
                    Digest.hex(files.get(i)));
            store.persist(certificate);
            store.persist(new StoredPdf(certificate.id(), files.get(i)));
            seal(certificate, "trail.issued");
            issued.add(certificate);
        }
        return issued;
    }

    private void seal(Certificate certificate, String act) {
        trail.seal(
                signedIn.person().label(),
                certificate.candidate().examination().id(),
                certificate.id(),
                certificates.sealOf(certificate),
                act,
                "serial",
                certificate.serial(),
                "person",
                certificate.holderLabel(),
                "date",
                IndianTime.shortDay(certificate.validUntil()),
                "reason",
                certificate.reason());
    }
}
