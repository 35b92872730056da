package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.by;
import static in.lineclear.server.Requests.refused;
import static in.lineclear.server.TestCentre.fiveQuestions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.batch.Intake;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Issuing;
import in.lineclear.certificate.Verifier;
import in.lineclear.exam.Reviews;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.print.Printed;
import in.lineclear.records.Audit;
import in.lineclear.records.Competency;
import in.lineclear.records.CompetencyRegister;
import in.lineclear.records.Returns;
import in.lineclear.server.TestCentre.Sitting;
import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Worksheets;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The register, the return and the trail. */
class RecordsTest {
    private static final Blueprint RENEWING = fiveQuestions(true, new Blueprint.Task(null, "protect-train"));

    private final TestCentre centre = TestCentre.shared();
    private final String division = "Sample " + UUID.randomUUID().toString().substring(0, 4);
    private final Person examiner = centre.person(Role.EXAMINER);
    private final Person office =
            centre.person(Role.DIVISIONAL_OFFICE, "Sample Office", division.toUpperCase(Locale.ROOT) + " Division");
    private final Person ours = centre.person(Role.TRAINEE, "=Sample(\"Ours\"), कीर्ति", division);
    private final Person theirs = centre.person(Role.TRAINEE, "Sample Theirs", "Sample Elsewhere");
    private final CompetencyRegister register = centre.bean(CompetencyRegister.class);
    private final Returns returns = centre.bean(Returns.class);
    private final Audit audit = centre.bean(Audit.class);
    private final LocalDate today = IndianTime.dateOf(Instant.now());

    @Test
    void aDivisionalOfficeSeesOnlyItsOwnDivision() throws IOException {
        Sitting sitting = centre.passed(examiner, RENEWING, ours, theirs);
        by(examiner, () -> centre.bean(Reviews.class).viva(sitting.place(theirs).id(), 77, "A remark on theirs"));
        Certificate foreign = sitting.issue().stream()
                .filter(certificate -> certificate.holder().is(theirs))
                .findFirst()
                .orElseThrow();
        Certificates certificates = centre.bean(Certificates.class);
        assertThat(as(office, register::lines))
                .extracting(line -> line.holder().name())
                .containsExactly(ours.name());
        assertThat(as(office, certificates::register))
                .extracting(Certificate::holderLabel)
                .containsExactly(ours.label());
        refused(() -> as(office, () -> certificates.pdf(foreign.id())), "page.not-found");
        refused(
                () -> as(office, () -> returns.make(sitting.id, Optional.of("Sample Elsewhere"), part -> {})),
                "page.not-found");
        Map<String, byte[]> files =
                Printed.unzipped(as(office, () -> returns.make(sitting.id, Optional.empty(), part -> {})));
        assertThat(files).hasSize(4);
        assertThat(Printed.words(files.get("result-sheet.pdf"))
                        + new String(files.get("competency-register.csv"), UTF_8))
                .contains("Ours")
                .doesNotContain("Theirs", "theirs", "Elsewhere");

        Person unplaced = centre.person(Role.DIVISIONAL_OFFICE);
        centre.passed(examiner, fiveQuestions(false), centre.person(Role.TRAINEE))
                .issue();
        assertThat(Stream.<Supplier<List<?>>>of(register::lines, certificates::register, returns::available)
                        .map(list -> as(unplaced, list)))
                .allMatch(List::isEmpty);
        Stream.<Runnable>of(
                        register::lines,
                        returns::available,
                        () -> returns.make(sitting.id, Optional.empty(), part -> {}),
                        () -> audit.latest(Optional.empty(), ""))
                .forEach(request -> refused(() -> by(ours, request), "page.denied"));
        refused(() -> as(office, () -> audit.export(Optional.empty())), "page.denied");
    }

    @Test
    void theReturnHoldsTheSheetTheRegisterAndTheCertificatesThatStandAndNamesStayText() throws IOException {
        Person absent = centre.person(Role.TRAINEE, "+Sample Absent 山", division);
        Sitting sitting = centre.set(examiner, RENEWING, ours, theirs, absent).admit();
        Stream.of(ours, theirs)
                .forEach(person ->
                        sitting.begin(person).answerRightly(4).passDrills().handIn());
        refused(() -> as(examiner, () -> returns.make(sitting.id, Optional.empty(), part -> {})), "review.still-open");
        sitting.close();
        by(examiner, () -> centre.bean(Reviews.class).viva(sitting.place(ours).id(), 70, "<b>=1+1</b> (sample)"));
        List<Certificate> issued = sitting.issue();
        by(examiner, () -> centre.bean(Issuing.class).revoke(issued.get(1).id(), "Sample"));
        List<Double> progress = new ArrayList<>();
        Map<String, byte[]> files =
                Printed.unzipped(as(examiner, () -> returns.make(sitting.id, Optional.empty(), progress::add)));

        String certificate = "certificates/" + issued.get(0).serial() + "_"
                + ours.particulars().employeeNumber() + ".pdf";
        assertThat(files.keySet())
                .containsExactly(
                        "result-sheet.pdf", "competency-register.xlsx", "competency-register.csv", certificate);
        assertThat(progress).containsExactly(0.25, 0.5, 0.75, 1.0);
        assertThat(files.get(certificate))
                .isEqualTo(as(
                        ours,
                        () -> centre.bean(Certificates.class).pdf(issued.get(0).id())));
        byte[] sheet = files.get("result-sheet.pdf");
        assertThat(Printed.faultsAsPdfA(sheet)).isEmpty();
        assertThat(Printed.signerOf(sheet)).isPresent();
        assertThat(Printed.words(sheet))
                .contains(
                        "Candidates: 3. Passed: 2. Failed: 0. Did not sit: 1.",
                        "<b>=1+1</b> (sample)",
                        "+Sample Absent ?",
                        issued.get(1).serial() + " Revoked",
                        "the certificates (1)");
        assertThat(centre.bean(Verifier.class).ofDigest(Digest.hex(sheet)).isGenuine())
                .isFalse();
        assertThat(new String(files.get("competency-register.csv"), UTF_8))
                .startsWith("\uFEFF\"Division\"")
                .contains("\"'=Sample(\"\"Ours\"\"), कीर्ति\"", "\"'+Sample Absent 山\"");
        assertThat(Worksheets.read("", files.get("competency-register.xlsx")).get("Competency register"))
                .anySatisfy(row -> assertThat(row.cells())
                        .contains(
                                ours.name(),
                                issued.get(0).serial(),
                                issued.get(0).validUntil().toString(),
                                "In date"));
        assertThat(new String(
                        Printed.unzipped(files.get("competency-register.xlsx")).get("xl/worksheets/sheet1.xml"), UTF_8))
                .doesNotContain("<f>");

        Matcher anchor =
                Pattern.compile("entry (\\d+), with the hash (\\w{64})").matcher(Printed.words(sheet));
        assertThat(anchor.find()).isTrue();
        assertThat(as(examiner, () -> audit.holds(Long.parseLong(anchor.group(1)), anchor.group(2))))
                .isTrue();
        assertThat(as(examiner, () -> audit.holds(Long.parseLong(anchor.group(1)) - 1, anchor.group(2))))
                .isFalse();
    }

    @Test
    void onlyAFullExaminationRenewsAndARevocationBringsNothingBack() {
        hold(today.minusDays(1));
        centre.passed(examiner, fiveQuestions(false), ours).issue();
        assertThat(standing()).containsExactly("Competency (GR 14.04) OVERDUE", "Sample subject VALID");
        hold(today);
        assertThat(standing()).first().isEqualTo("Competency (GR 14.04) DUE");
        hold(today.plusDays(91));
        assertThat(standing()).first().isEqualTo("Competency (GR 14.04) VALID");
        Certificate earlier = centre.passed(examiner, RENEWING, ours).issue().get(0);
        Certificate renewal = centre.passed(examiner, RENEWING, ours).issue().get(0);
        assertThat(as(office, register::lines).get(0).validUntil()).contains(renewal.validUntil());
        by(examiner, () -> centre.bean(Issuing.class).revoke(renewal.id(), "Sample"));
        assertThat(standing()).containsExactly("Competency (GR 14.04) OVERDUE", "Sample subject VALID");
        by(examiner, () -> centre.bean(Issuing.class).correct(earlier.id(), "Sample"));
        hold(renewal.validUntil().plusDays(1));
        assertThat(standing()).first().isEqualTo("Competency (GR 14.04) OVERDUE");
        centre.passed(examiner, RENEWING, ours).issue();
        assertThat(standing()).first().isEqualTo("Competency (GR 14.04) VALID");
    }

    @Test
    void theChartCountsWhatIsStillToLapseByMonth() {
        List<Competency> lines = Stream.of("2027-01-14", "2027-01-15", "2027-01-31", "2027-03-01", "2027-04-01")
                .map(day -> new Competency(ours.particulars(), "", "", "", Optional.of(LocalDate.parse(day))))
                .toList();
        assertThat(Competency.dueByMonth(lines, LocalDate.of(2027, 1, 15), 3))
                .hasToString("{2027-01=2, 2027-02=0, 2027-03=1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trail_entry | words | concat(words, '.') | about = :exam and act = 'trail.admit' | The chain breaks at entry
            trail_entry | actor | concat(actor, '.') | about = :exam and act = 'trail.set' | The chain breaks at entry
            trail_entry | written_at | dateadd(second, 1, written_at) | about = :exam and act = 'trail.set' | The chain breaks at entry
            trail_entry | number | -number | about = :exam and act = 'trail.begun' | The chain breaks at entry
            trail_entry | number | -number | about = :exam and act = 'trail.issued' | The chain breaks at entry
            trail_head | number | number - 1 | true | The chain breaks at entry
            candidate_answer | correct | not correct | candidate_id = :place and place = 0 | has been changed since: Marked
            candidate | marks | replace(marks, '100', '99') | id = :place | has been changed since: Marked
            candidate | ended_at | dateadd(day, 1, ended_at) | id = :place | has been changed since: Marked
            ruling | target | concat(target, '0') | candidate_id = :place | has been changed since: Marked
            stored_record | body | concat(body, ' ') | attempt_id = (select attempt_id from candidate_drill where candidate_id = :place) | has been changed since: Marked
            certificate | valid_until | dateadd(year, 1, valid_until) | candidate_id = :place | has been changed since: Issued
            stored_pdf | bytes | substring(bytes, 2) | certificate_id = (select id from certificate where candidate_id = :place) | has been changed since: Issued
            """)
    void aChangeMadeBehindTheProductsBackIsFound(
            String table, String column, String change, String which, String found) {
        Sitting sitting = centre.passed(examiner, RENEWING, ours);
        by(examiner, () -> centre.bean(Reviews.class).viva(sitting.place(ours).id(), 70, "Sample"));
        sitting.issue();
        String where = " where "
                + which.replace(":exam", "'" + sitting.id + "'")
                        .replace(":place", "'" + sitting.place(ours).id() + "'");
        assertThat(faults()).isEmpty();
        Object before = centre.database().queryForObject("select " + column + " from " + table + where, Object.class);
        centre.database().update("update " + table + " set " + column + " = " + change + where);
        List<String> faults = faults();
        centre.database().update("update " + table + " set " + column + " = ?" + where, before);
        assertThat(faults).singleElement().asString().contains(found);
    }

    private List<String> faults() {
        return as(centre.administrator, () -> audit.check(part -> {})).faults();
    }

    private void hold(LocalDate until) {
        by(
                examiner,
                () -> centre.bean(Intake.class)
                        .take(
                                "list",
                                ("Employee No,Name,Valid until\n"
                                                + ours.particulars().employeeNumber() + ",Sample," + until)
                                        .getBytes(UTF_8),
                                Optional.empty()));
    }

    private List<String> standing() {
        return as(office, register::lines).stream()
                .map(line -> line.subject() + " " + line.stateOn(today))
                .toList();
    }
}
