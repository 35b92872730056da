package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.by;
import static in.lineclear.server.Requests.refused;
import static in.lineclear.server.TestCentre.fiveQuestions;
import static in.lineclear.server.TestCentre.oneDrill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Issuing;
import in.lineclear.certificate.Standing;
import in.lineclear.certificate.Verdict;
import in.lineclear.certificate.Verifier;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.exam.Reviews;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.print.Printed;
import in.lineclear.rules.DutyMet;
import in.lineclear.server.TestCentre.Sitting;
import in.lineclear.text.Digest;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Issuing, correcting, revoking and verifying. */
class IssuingTest {
    private final TestCentre centre = TestCentre.shared();
    private final Person examiner = centre.person(Role.EXAMINER);
    private final Person trainee = centre.person(Role.TRAINEE, "Sample Holder", "");
    private final Issuing issuing = centre.bean(Issuing.class);
    private final Certificates certificates = centre.bean(Certificates.class);
    private final Verifier verifier = centre.bean(Verifier.class);

    @Test
    void twoExaminersAtOnceIssueEachCertificateOnceWithNoGapInTheNumbers() {
        Person[] batch =
                Stream.generate(() -> centre.person(Role.TRAINEE)).limit(4).toArray(Person[]::new);
        Sitting sitting = centre.passed(examiner, fiveQuestions(false), batch);
        for (Role role : List.of(Role.TRAINEE, Role.INSTRUCTOR, Role.DIVISIONAL_OFFICE, Role.ADMINISTRATOR)) {
            refused(
                    () -> as(centre.person(role), () -> issuing.issue(sitting.id, Optional.empty(), part -> {})),
                    "page.denied");
        }
        int last = centre.database().queryForObject("select last_number from certificate_counter", Integer.class);
        List<Certificate> issued = Stream.of(examiner, examiner, centre.person(Role.EXAMINER))
                .map(who -> CompletableFuture.supplyAsync(
                        () -> as(who, () -> issuing.issue(sitting.id, Optional.empty(), part -> {})),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .flatMap(run -> run.join().certificates().stream())
                .toList();
        assertThat(issued)
                .extracting(certificate -> Integer.parseInt(certificate.serial().substring(8)) - last)
                .containsExactly(1, 2, 3, 4);
        UUID first = issued.get(0).id();
        assertThat(pdf(issued.get(0))).isEqualTo(as(issued.get(0).holder(), () -> certificates.pdf(first)));
        refused(() -> as(trainee, () -> certificates.pdf(first)), "page.not-found");
        assertThat(as(trainee, certificates::register)).isEmpty();
    }

    @Test
    void aNameThatCannotBePrintedStopsOnlyItsOwnCertificate() {
        Person unprintable = centre.person(Role.TRAINEE, "Sample 山", "");
        Sitting sitting = centre.passed(examiner, fiveQuestions(false), trainee, unprintable);
        Issuing.Issued issued = as(examiner, () -> issuing.issue(sitting.id, Optional.empty(), part -> {}));
        assertThat(issued.certificates()).extracting(Certificate::holderLabel).containsExactly(trainee.label());
        assertThat(issued.refusals()).singleElement().asString().contains(unprintable.label(), "cannot print “山”");
        centre.correct(unprintable, "Sample Shan", Role.TRAINEE);
        assertThat(sitting.issue()).hasSize(1);
    }

    @Test
    void aCorrectionSupersedesAndARevocationTakesEveryEdition() throws IOException {
        Sitting sitting = centre.passed(examiner, fiveQuestions(false), trainee);
        Certificate first = sitting.issue().get(0);
        byte[] bytes = pdf(first);
        String code = Printed.codeOn(bytes);
        assertThat(verifier.ofCode(" " + code.toUpperCase(Locale.ROOT).replace("-", " ")))
                .isEqualTo(verifier.ofCode("https://centre.example/verify/" + code))
                .isEqualTo(verdictOn(bytes));
        assertThat(verdictOn(bytes).standing()).isEqualTo(Standing.VALID);
        assertThat(verdictOn(bytes).facts())
                .containsEntry("holderName", "Sample Holder")
                .containsEntry("serial", first.serial())
                .containsEntry("marks", "Questions 5/5 (100%)")
                .containsEntry("validUntil", first.validUntil().toString());
        assertThat(Stream.of(
                                verifier.ofCode(first.serial()),
                                verifier.ofCode("'%"),
                                verifier.ofCode(code.substring(1)),
                                verdictOn(Arrays.copyOf(bytes, bytes.length + 1)))
                        .map(Verdict::standing))
                .containsOnly(Standing.UNKNOWN);

        centre.correct(trainee, "Sample Corrected", Role.TRAINEE);
        assertThat(as(trainee, certificates::register).get(0).isOutdated()).isTrue();
        Certificate second = as(examiner, () -> issuing.correct(first.id(), "Misspelt"));
        assertThatThrownBy(() -> as(examiner, () -> issuing.correct(first.id(), "Twice")))
                .hasMessageContaining("already been superseded");
        assertThat(pdf(first)).isEqualTo(bytes);
        assertThat(verdictOn(bytes).standing()).isEqualTo(Standing.SUPERSEDED);
        assertThat(verdictOn(bytes).facts())
                .containsEntry("supersededBy", second.serial())
                .containsEntry("holderName", "Sample Holder");
        assertThat(Printed.words(pdf(second))).contains("Sample Corrected", "Supersedes", first.serial());
        assertThat(second.validUntil()).isEqualTo(first.validUntil());
        Printed.keep("certificate-corrected", pdf(second));

        assertThatThrownBy(() -> by(examiner, () -> issuing.revoke(second.id(), " ")))
                .hasMessageStartingWith("Reason is empty");
        refused(() -> by(trainee, () -> issuing.revoke(second.id(), "Mine")), "page.denied");
        by(examiner, () -> issuing.revoke(second.id(), "Impersonation"));
        assertThat(Stream.of(bytes, pdf(second)).map(this::verdictOn)).allSatisfy(verdict -> {
            assertThat(verdict.standing()).isEqualTo(Standing.REVOKED);
            assertThat(verdict.isGenuine()).isFalse();
            assertThat(verdict.toString()).doesNotContain("Impersonation");
        });
        assertThat(sitting.issue()).isEmpty();
    }

    @Test
    void validityRunsFromTheDayOfTheExaminationInIndia() {
        Sitting sitting = centre.set(examiner, fiveQuestions(false), trainee).admit();
        sitting.begin(trainee).answerRightly(5).handIn();
        sitting.close();
        centre.database()
                .update(
                        "update candidate set ended_at = '2020-03-31 18:30:00+00' where examination_id = ?",
                        sitting.id);
        by(
                examiner,
                () -> centre.bean(Reviews.class).viva(sitting.place(trainee).id(), 80, "Sample"));
        Certificate certificate = sitting.issue().get(0);
        assertThat(certificate.validUntil()).isEqualTo(LocalDate.of(2023, 3, 31));
        assertThat(verdictOn(pdf(certificate)).standing()).isEqualTo(Standing.EXPIRED);
        assertThat(Standing.of(false, false, certificate.validUntil(), Instant.parse("2023-03-31T18:29:59Z")))
                .isEqualTo(Standing.VALID);
        assertThat(Standing.of(false, false, certificate.validUntil(), Instant.parse("2023-03-31T18:30:00Z")))
                .isEqualTo(Standing.EXPIRED);
        assertThat(fiveQuestions(false).validUntil(LocalDate.of(2028, 2, 29))).isEqualTo(LocalDate.of(2031, 2, 28));
    }

    @ParameterizedTest
    @ValueSource(strings = {"initial", "refresher", "abnormal-working"})
    void aReadyBlueprintCanBePassedAndItsAnnexureHasTheClauses(String id) throws IOException {
        Blueprint blueprint = Blueprints.ready(id);
        Sitting sitting = centre.passed(examiner, blueprint, trainee);
        byte[] pdf = pdf(sitting.issue().get(0));
        Printed.keep("certificate-" + id, pdf);
        assertThat(Printed.faultsAsPdfA(pdf)).isEmpty();
        assertThat(Printed.words(pdf))
                .contains(blueprint.subject(), blueprint.subjectHindi(), "(100%)", "SR 6.02.04(")
                .doesNotContain("SPECIMEN")
                .contains(sitting.script(trainee).answers().stream()
                        .map(answer -> answer.question().clause())
                        .toList());
    }

    @Test
    void everyDrillCanBeExaminedAndItsAnnexureHasEachClauseKept() throws IOException {
        for (Drill drill : Library.shipped().drills().values()) {
            Sitting sitting = centre.passed(examiner, oneDrill(drill.id()), trainee);
            assertThat(Printed.words(pdf(sitting.issue().get(0))))
                    .contains(drill.title(), "100 of 100")
                    .contains(sitting.script(trainee).drills().get(0).result().orElseThrow().met().stream()
                            .map(DutyMet::clause)
                            .toList());
        }
    }

    private byte[] pdf(Certificate certificate) {
        return as(examiner, () -> certificates.pdf(certificate.id()));
    }

    private Verdict verdictOn(byte[] file) {
        return verifier.ofDigest(Digest.hex(file));
    }
}
