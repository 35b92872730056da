package in.lineclear.records;

import static in.lineclear.text.Texts.text;

import in.lineclear.audit.Entry;
import in.lineclear.audit.Link;
import in.lineclear.audit.Trail;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Scripts;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Spreadsheet;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads the trail, and checks it and all that it has sealed. */
@Service
@Transactional(readOnly = true)
public class Audit {
    public static final int MOST_LISTED = 500;

    /** What a check found. It is sound if there are no faults. */
    public record Check(Link head, int sealed, List<String> faults) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Trail trail;
    private final Scripts scripts;
    private final Certificates certificates;

    Audit(EntityManager store, SignedIn signedIn, Trail trail, Scripts scripts, Certificates certificates) {
        this.store = store;
        this.signedIn = signedIn;
        this.trail = trail;
        this.scripts = scripts;
        this.certificates = certificates;
    }

    public List<Entry> latest(Optional<UUID> about, String sought) {
        return entries(about, Typed.evened(sought), MOST_LISTED);
    }

    /** Oldest first, with all that is needed to work the hashes out again. */
    public Spreadsheet export(Optional<UUID> about) {
        return new Spreadsheet(
                text("nav.audit"),
                List.of("number", "at", "actor", "act", "words", "about", "sealed", "seal", "hash"),
                entries(about, "", Integer.MAX_VALUE).stream()
                        .sorted(Comparator.comparingLong(Entry::number))
                        .map(entry -> List.of(
                                String.valueOf(entry.number()),
                                entry.at().toString(),
                                entry.actor(),
                                entry.act(),
                                entry.words(),
                                entry.about(),
                                entry.sealed(),
                                entry.seal(),
                                entry.hash()))
                        .toList());
    }

    /** Whether the trail still has the hash that a result sheet quotes for one of its entries. */
    public boolean holds(long number, String typedHash) {
        requireReader();
        String hash = Typed.folded(typedHash).replace(" ", "");
        NotAllowed.unless(hash.matches("[0-9a-f]{16,64}"), "audit.hash-unreadable");
        return trail.at(number).filter(entry -> entry.hash().startsWith(hash)).isPresent()
                && trail.walk(trail.head(), entry -> {})
                        .filter(broken -> broken <= number)
                        .isEmpty();
    }

    /** It reads one moment of the database, so work that goes on meanwhile is not taken for tampering. */
    @Transactional(readOnly = true, isolation = org.springframework.transaction.annotation.Isolation.SERIALIZABLE)
    public Check check(DoubleConsumer progress) {
        requireReader();
        Link head = trail.head();
        Map<String, Entry> seals = new LinkedHashMap<>();
        Optional<Long> broken = trail.walk(head, entry -> seals.put(entry.sealed(), entry));
        seals.remove("");
        if (broken.isPresent()) {
            return new Check(head, 0, List.of(text("audit.broken", "number", broken.get())));
        }
        List<String> faults = new ArrayList<>();
        int done = 0;
        for (Entry entry : seals.values()) {
            if (!entry.seal().equals(sealOf(UUID.fromString(entry.sealed())))) {
                faults.add(text("audit.changed", "number", entry.number(), "words", entry.words()));
            }
            store.clear();
            progress.accept((double) ++done / seals.size());
        }
        Stream.of(
                        "select id, person.name from Candidate where marks is not null",
                        "select id, serial from Certificate where signed")
                .flatMap(query -> store.createQuery(query, Object[].class).getResultList().stream())
                .filter(row -> !seals.containsKey(row[0].toString()))
                .forEach(row -> faults.add(text("audit.unsealed", "what", row[1])));
        return new Check(head, seals.size(), faults);
    }

    private String sealOf(UUID id) {
        Candidate candidate = store.find(Candidate.class, id);
        return candidate != null
                ? scripts.sealOf(candidate)
                : Optional.ofNullable(store.find(Certificate.class, id))
                        .map(certificates::sealOf)
                        .orElse("");
    }

    private List<Entry> entries(Optional<UUID> about, String sought, int most) {
        requireReader();
        return trail.latest(about.map(UUID::toString).orElse(""), sought, most);
    }

    private void requireReader() {
        signedIn.as(Role.EXAMINER, Role.ADMINISTRATOR);
    }
}
