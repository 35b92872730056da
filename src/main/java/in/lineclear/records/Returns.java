package in.lineclear.records;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import in.lineclear.audit.Link;
import in.lineclear.audit.Trail;
import in.lineclear.centre.CentreOffice;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Retakes;
import in.lineclear.exam.Ruling;
import in.lineclear.exam.Scripts;
import in.lineclear.exam.Tries;
import in.lineclear.people.Particulars;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Spreadsheet;
import jakarta.persistence.EntityManager;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes the return of an examination for the Divisional Railway Manager. A divisional office gets only its own division's. */
@Service
@Transactional
public class Returns {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Scripts scripts;
    private final Retakes retakes;
    private final Certificates certificates;
    private final CompetencyRegister register;
    private final CentreOffice office;
    private final SamplePeople samples;
    private final Trail trail;

    Returns(
            EntityManager store,
            SignedIn signedIn,
            Scripts scripts,
            Retakes retakes,
            Certificates certificates,
            CompetencyRegister register,
            CentreOffice office,
            SamplePeople samples,
            Trail trail) {
        this.store = store;
        this.signedIn = signedIn;
        this.scripts = scripts;
        this.retakes = retakes;
        this.certificates = certificates;
        this.register = register;
        this.office = office;
        this.samples = samples;
        this.trail = trail;
    }

    /** The closed examinations with a candidate whose records the viewer keeps, newest first. */
    public List<Examination> available() {
        Person viewer = signedIn.as(Role.EXAMINER, Role.DIVISIONAL_OFFICE);
        return store
                .createQuery(
                        "from Candidate c join fetch c.person join fetch c.examination e where e.closedAt is not null order by e.closedAt desc",
                        Candidate.class)
                .getResultList()
                .stream()
                .filter(candidate -> viewer.keepsRecordsOf(candidate.person()))
                .map(Candidate::examination)
                .distinct()
                .toList();
    }

    /** A zip of the result sheet, the register of the divisions concerned, and the certificates that stand. */
    public byte[] make(UUID id, Optional<String> division, DoubleConsumer progress) {
        Person viewer = signedIn.as(Role.EXAMINER, Role.DIVISIONAL_OFFICE);
        Examination examination = store.find(Examination.class, id);
        NotAllowed.unless(examination != null, "page.not-found");
        Link head = trail.head();
        List<Candidate> candidates = scripts.candidatesOf(examination).stream()
                .filter(candidate -> viewer.keepsRecordsOf(candidate.person())
                        && division.map(candidate.person().particulars()::isOf).orElse(true))
                .sorted(Comparator.comparing(candidate ->
                        Particulars.divisionKey(candidate.person().particulars().division())))
                .toList();
        NotAllowed.unless(!candidates.isEmpty(), "page.not-found");
        NotAllowed.unless(!examination.isOpen(), "review.still-open");
        Map<UUID, Tries> tries = retakes.of(examination);
        Map<UUID, Certificate> issued = certificates.of(examination);
        List<ResultSheet.Line> lines = candidates.stream()
                .map(candidate -> new ResultSheet.Line(
                        candidate,
                        requireNonNull(tries.get(candidate.id())),
                        Optional.ofNullable(issued.get(candidate.id()))))
                .toList();
        List<String> divisions = Particulars.divisionsOf(
                candidates.stream().map(candidate -> candidate.person().particulars()));
        Set<Ruling> bearing = candidates.stream()
                .flatMap(candidate -> scripts.rulingsOn(candidate).stream())
                .collect(toSet());
        ResultSheet sheet = new ResultSheet(
                examination,
                divisions.stream().filter(name -> !name.isEmpty()).collect(joining(", ")),
                lines,
                scripts.rulingsOf(examination).stream()
                        .filter(bearing::contains)
                        .toList(),
                head,
                viewer.label(),
                Instant.now());
        Spreadsheet table = Competency.sheetOf(
                register.lines().stream()
                        .filter(line -> divisions.stream().anyMatch(line.holder()::isOf))
                        .toList(),
                IndianTime.dateOf(sheet.madeAt()));
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        files.put("result-sheet.pdf", () -> sheet.pdf(office.stationery(), samples.isDemo()));
        files.put("competency-register.xlsx", table::xlsx);
        files.put("competency-register.csv", table::csv);
        lines.stream()
                .flatMap(line -> line.certificate().stream())
                .filter(Certificate::stands)
                .forEach(certificate -> files.put(
                        "certificates/" + certificate.serial() + "_"
                                + certificate
                                        .holder()
                                        .particulars()
                                        .employeeNumber()
                                        .replaceAll("[^A-Z0-9]", "-") + ".pdf",
                        () -> certificates.pdf(certificate.id())));
        byte[] zip = zipped(files, progress);
        trail.write(
                viewer.label(),
                id,
                "trail.return",
                "name",
                examination.name(),
                "count",
                lines.size(),
                "digest",
                Digest.hex(zip));
        return zip;
    }

    private static byte[] zipped(Map<String, Supplier<byte[]>> files, DoubleConsumer progress) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            int done = 0;
            for (Map.Entry<String, Supplier<byte[]>> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(IndianTime.zoned(Instant.now()).toLocalDateTime());
                zip.putNextEntry(entry);
                zip.write(file.getValue().get());
                progress.accept((double) ++done / files.size());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
