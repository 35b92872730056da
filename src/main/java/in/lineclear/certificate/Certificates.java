package in.lineclear.certificate;

import static java.util.stream.Collectors.toMap;

import in.lineclear.attempt.Attempts;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Remarked;
import in.lineclear.people.Person;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The certificates that have been issued, and who may have them. */
@Service
@Transactional
public class Certificates {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Attempts attempts;

    Certificates(EntityManager store, SignedIn signedIn, Attempts attempts) {
        this.attempts = attempts;
        this.store = store;
        this.signedIn = signedIn;
    }

    /** Newest first: all of them for an examiner, its own division's for a divisional office, and for anyone else their own. */
    public List<Certificate> register() {
        Person viewer = signedIn.person();
        return store
                .createQuery(
                        "from Certificate c join fetch c.holder h join fetch c.candidate where h = :me or :all = true order by c.serial desc",
                        Certificate.class)
                .setParameter("me", viewer)
                .setParameter("all", viewer.role().keepsRecords())
                .getResultList()
                .stream()
                .filter(certificate -> mayHave(viewer, certificate))
                .toList();
    }

    /** Each candidate's latest, by the candidate's id, as far as the viewer may have them. */
    public Map<UUID, Certificate> of(Examination examination) {
        Person viewer = signedIn.person();
        return store
                .createQuery(
                        "from Certificate c join fetch c.holder join fetch c.candidate p where p.examination.id = :id and c.supersededBy is null",
                        Certificate.class)
                .setParameter("id", examination.id())
                .getResultList()
                .stream()
                .filter(certificate -> mayHave(viewer, certificate))
                .collect(toMap(certificate -> certificate.candidate().id(), certificate -> certificate));
    }

    public byte[] pdf(UUID id) {
        Person viewer = signedIn.person();
        Certificate certificate = store.find(Certificate.class, id);
        NotAllowed.unless(certificate != null && mayHave(viewer, certificate), "page.not-found");
        // An annexure lists duties and their figures.
        NotAllowed.unless(!attempts.isSitting(), "desk.sitting");
        return store.find(StoredPdf.class, id).bytes();
    }

    /** What the trail should hold for a certificate as it is stored now. */
    public String sealOf(Certificate certificate) {
        return certificate.sealWith(Optional.ofNullable(store.find(StoredPdf.class, certificate.id()))
                .map(StoredPdf::bytes)
                .orElse(new byte[0]));
    }

    /** No ruling may leave a standing certificate with somebody who has not passed. */
    @EventListener
    public void afterRuling(Remarked remarked) {
        Candidate candidate = remarked.candidate();
        Certificate held = of(candidate.examination()).get(candidate.id());
        if (held != null && held.stands()) {
            NotAllowed.unless(
                    candidate.hasPassed(),
                    "certificate.revoke-first",
                    "person",
                    candidate.person().label(),
                    "serial",
                    held.serial());
        }
    }

    private static boolean mayHave(Person viewer, Certificate certificate) {
        return certificate.holder().is(viewer) || viewer.keepsRecordsOf(certificate.holder());
    }
}
