package in.lineclear.records;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.groupingBy;

import in.lineclear.blueprint.Blueprint;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Standing;
import in.lineclear.people.Held;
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
        Map<String, Certificate> latest = new TreeMap<>();
        issued.stream()
                .sorted(Comparator.comparing(
                        certificate -> certificate.candidate().endedAt().orElseThrow()))
                .forEach(certificate -> latest.put(certificate.renews() ? "" : certificate.subject(), certificate));
        Competency first = general(person, Optional.ofNullable(latest.remove("")));
        boolean inDate =
                first.validUntil().filter(last -> !last.isBefore(today)).isPresent();
        return Stream.concat(
                Stream.of(first),
                latest.values().stream()
                        .map(certificate -> lineOf(certificate, certificate.subject()))
                        .filter(line -> !inDate || line.stateOn(today) != Competency.State.OVERDUE));
    }

    /** After a revocation, a staff list counts only if its certificate can have been issued since. */
    private static Competency general(Person person, Optional<Certificate> ours) {
        String subject = text("competency.general");
        Optional<Held> held = person.held()
                .filter(listed -> ours.flatMap(Certificate::revokedOn)
                        .filter(day -> !listed.validUntil()
                                .minusMonths(Blueprint.USUAL_MONTHS)
                                .isAfter(day))
                        .isEmpty());
        return Stream.concat(
                        ours.map(certificate -> lineOf(certificate, subject)).stream(),
                        held
                                .map(listed -> new Competency(
                                        person.particulars(),
                                        subject,
                                        listed.number(),
                                        text("competency.from-list"),
                                        Optional.of(listed.validUntil())))
                                .stream())
                .max(Comparator.comparing(line -> line.validUntil().orElseThrow()))
                .orElse(new Competency(person.particulars(), subject, "", "", Optional.empty()));
    }

    /** A revoked certificate lapsed on the day before its revocation, so its holder is overdue. */
    private static Competency lineOf(Certificate certificate, String subject) {
        LocalDate last = certificate
                .revokedOn()
                .map(day -> day.minusDays(1))
                .filter(certificate.validUntil()::isAfter)
                .orElse(certificate.validUntil());
        return new Competency(
                certificate.holder().particulars(),
                subject,
                certificate.serial(),
                certificate.stands() ? text("competency.from-centre") : Standing.REVOKED.title(),
                Optional.of(last));
    }
}
