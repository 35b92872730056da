package in.lineclear.records;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.groupingBy;

import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Standing;
import in.lineclear.people.Particulars;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who is competent, and until when. A divisional office reads only its own division. */
@Service
@Transactional(readOnly = true)
public class CompetencyRegister {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Certificates certificates;

    CompetencyRegister(EntityManager store, SignedIn signedIn, Certificates certificates) {
        this.store = store;
        this.signedIn = signedIn;
        this.certificates = certificates;
    }

    /** By division, station and name: every trainee, and anyone else who holds a certificate. */
    public List<Competency> lines() {
        Person viewer = signedIn.as(Role.EXAMINER, Role.DIVISIONAL_OFFICE);
        LocalDate today = IndianTime.dateOf(Instant.now());
        Map<UUID, List<Certificate>> issued = certificates.register().stream()
                .filter(Certificate::isLatest)
                .collect(groupingBy(certificate -> certificate.holder().id()));
        return store.createQuery("from Person", Person.class).getResultList().stream()
                .filter(person -> viewer.keepsRecordsOf(person)
                        && (person.role() == Role.TRAINEE
                                || person.held().isPresent()
                                || issued.containsKey(person.id())))
                .sorted(Comparator.comparing((Person person) ->
                                Particulars.divisionKey(person.particulars().division()))
                        .thenComparing(
                                person -> Typed.folded(person.particulars().station()))
                        .thenComparing(Person::label))
                .flatMap(person -> linesOf(person, issued.getOrDefault(person.id(), List.of()), today))
                .toList();
    }

    /** The competency certificate comes first. A lapsed certificate in another subject is left off once that one is in date. */
    private static Stream<Competency> linesOf(Person person, List<Certificate> issued, LocalDate today) {
        Particulars holder = person.particulars();
        String general = text("competency.general");
        Comparator<Competency> byLastDay =
                Comparator.comparing(line -> line.validUntil().orElseThrow());
        Optional<Certificate> revoked = issued.stream()
                .filter(certificate -> certificate.renews() && !certificate.stands())
                .max(Comparator.comparing(Certificate::validUntil));
        // A revocation must not bring back an earlier certificate, nor the same one as a staff list reports it.
        Competency first = Stream.concat(
                        issued.stream()
                                .filter(certificate -> certificate.renews()
                                        && certificate.stands()
                                        && revoked.filter(gone -> gone.serial().compareTo(certificate.serial()) > 0)
                                                .isEmpty())
                                .map(certificate -> lineOf(certificate, general)),
                        person
                                .held()
                                .filter(held -> revoked.filter(
                                                gone -> !held.validUntil().isAfter(gone.validUntil()))
                                        .isEmpty())
                                .map(held -> new Competency(
                                        holder,
                                        general,
                                        held.number(),
                                        text("competency.from-list"),
                                        Optional.of(held.validUntil())))
                                .stream())
                .max(byLastDay)
                .orElse(new Competency(
                        holder,
                        general,
                        revoked.map(Certificate::serial).orElse(""),
                        revoked.map(any -> Standing.REVOKED.title()).orElse(""),
                        Optional.empty()));
        boolean inDate =
                first.validUntil().filter(last -> !last.isBefore(today)).isPresent();
        return Stream.concat(
                Stream.of(first),
                issued.stream()
                        .filter(certificate -> !certificate.renews())
                        .collect(Collectors.toMap(
                                Certificate::subject,
                                certificate -> certificate,
                                (newer, older) -> newer,
                                TreeMap::new))
                        .values()
                        .stream()
                        .filter(Certificate::stands)
                        .map(certificate -> lineOf(certificate, certificate.subject()))
                        .filter(line -> !inDate || line.stateOn(today) != Competency.State.OVERDUE));
    }

    private static Competency lineOf(Certificate certificate, String subject) {
        return new Competency(
                certificate.holder().particulars(),
                subject,
                certificate.serial(),
                text("competency.from-centre"),
                Optional.of(certificate.validUntil()));
    }
}
