package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.refused;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Mode;
import in.lineclear.certificate.Certificates;
import in.lineclear.content.ContentFiles;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Examinations;
import in.lineclear.people.FirstStart;
import in.lineclear.people.Particulars;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.railway.Action.HandOver;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** The services keep their own guards, whatever a page offers. */
class ServicesTest {
    private static final String DRILL = "single-line-interruption";

    @TempDir
    static Path folder;

    private static Server server;
    private static Person administrator;
    private static People people;
    private static Duties duties;
    private static Attempts attempts;
    private static Examinations examinations;
    private static Certificates certificates;

    private final Person trainee = person(Role.TRAINEE);
    private final Person other = person(Role.TRAINEE);
    private final Person examiner = person(Role.EXAMINER);

    @BeforeAll
    static void start() {
        server = Server.start(folder, InetAddress.getLoopbackAddress(), 0, false);
        people = bean(People.class);
        duties = bean(Duties.class);
        attempts = bean(Attempts.class);
        examinations = bean(Examinations.class);
        certificates = bean(Certificates.class);
        String secret = server.firstStartLink().orElseThrow().replaceAll(".*/", "");
        refused(
                () -> bean(FirstStart.class).createAdministrator("guess", "A", "Sample", "a long enough phrase"),
                "first.spent");
        administrator = bean(FirstStart.class).createAdministrator(secret, "A", "Sample", "a long enough phrase");
        refused(
                () -> bean(FirstStart.class).createAdministrator(secret, "B", "Sample", "a long enough phrase"),
                "first.spent");
    }

    @AfterAll
    static void stop() {
        server.context().close();
    }

    @Test
    void aFailedAttemptCannotBeCertified() {
        Duty duty = sit(trainee, set(trainee));
        as(trainee, () -> duties.work(duty, run -> run.act(new HandOver())));
        refused(() -> as(examiner, () -> certificates.issue(duty.id())), "certificate.not-passed");
    }

    @Test
    void neitherPracticeNorAnUnfinishedAttemptCanBeCertified() {
        UUID practice = pass(trainee, as(trainee, () -> duties.start(DRILL, Mode.PRACTICE, "1")));
        refused(() -> as(examiner, () -> certificates.issue(practice)), "certificate.not-examined");
        Duty open = sit(trainee, set(trainee));
        refused(() -> as(examiner, () -> certificates.issue(open.id())), "certificate.not-passed");
    }

    @Test
    void onlyAnExaminerCertifiesAndOnlyOnce() {
        UUID passed = pass(trainee, sit(trainee, set(trainee)));
        for (Person person : List.of(trainee, administrator, person(Role.INSTRUCTOR), person(Role.DIVISIONAL_OFFICE))) {
            refused(() -> as(person, () -> certificates.issue(passed)), "page.denied");
            refused(() -> as(person, () -> examinations.set("Mine", DRILL, List.of(trainee))), "page.denied");
        }
        UUID certificate = as(examiner, () -> certificates.issue(passed)).id();
        assertThat(as(examiner, () -> certificates.issue(passed)).id()).isEqualTo(certificate);
        assertThat(as(person(Role.DIVISIONAL_OFFICE), () -> certificates.pdf(certificate)))
                .isEqualTo(as(trainee, () -> certificates.pdf(certificate)));
        refused(() -> as(other, () -> certificates.pdf(certificate)), "page.not-found");
        assertThat(as(other, certificates::register)).isEmpty();
    }

    @Test
    void theDebriefWaitsForTheSittingToCloseAndClosingMarksWhoeverIsStillWorking() {
        Examination examination = set(trainee, other);
        UUID early = pass(trainee, sit(trainee, examination));
        Duty late = sit(other, examination);
        refused(() -> as(trainee, () -> attempts.record(early)), "debrief.withheld");
        as(examiner, () -> {
            examinations.close(examination.id());
            return null;
        });
        assertThat(as(trainee, () -> attempts.record(early)).result().mark()).isEqualTo(100);
        assertThat(as(other, () -> attempts.record(late.id())).result().passed())
                .isFalse();
        refused(() -> pass(other, late), "desk.already-over");
    }

    @Test
    void aCandidateGetsNoHelpAndOneAttempt() {
        Examination examination = set(trainee);
        Duty duty = sit(trainee, examination);
        assertThat(sit(trainee, examination).id()).isEqualTo(duty.id());
        refused(() -> as(trainee, () -> duties.goBack(duty, 0)), "page.denied");
        refused(() -> as(trainee, () -> duties.start(DRILL, Mode.WATCH, "")), "desk.sitting");
    }

    @Test
    void anAttemptIsNobodyElsesToWorkOrRead() {
        Duty duty = as(trainee, () -> duties.start(DRILL, Mode.PRACTICE, "1"));
        refused(() -> pass(other, duty), "page.not-found");
        UUID done = pass(trainee, duty);
        refused(() -> as(other, () -> attempts.record(done)), "page.not-found");
        assertThat(as(person(Role.INSTRUCTOR), () -> attempts.record(done))
                        .result()
                        .passed())
                .isTrue();
        refused(() -> as(examiner, people::all), "page.denied");
    }

    @Test
    void theStoredRecordHoldsTheWholeDuty() {
        for (String drill : Library.shipped().drills().keySet()) {
            Duty duty = as(trainee, () -> duties.start(drill, Mode.PRACTICE, "4"));
            DutyRecord record = as(trainee, () -> attempts.record(pass(trainee, duty)));
            assertThat(record.events()).isEqualTo(duty.run().log());
            assertThat(record.result()).isEqualTo(duty.run().result().orElseThrow());
            assertThat(record.start()).isEqualTo(duty.run().scenario().start());
            assertThat(record.file().moves()).isEqualTo(duty.run().moves());
        }
    }

    @Test
    void everyDrillCanBeExaminedAndItsCertificateHoldsItsTitleAndClauses() throws IOException {
        for (Drill drill : Library.shipped().drills().values()) {
            Person candidate = person(Role.TRAINEE);
            Examination examination = as(examiner, () -> examinations.set("Sample", drill.id(), List.of(candidate)));
            UUID passed = pass(candidate, sit(candidate, examination));
            byte[] pdf = as(
                    examiner, () -> certificates.pdf(certificates.issue(passed).id()));
            try (PDDocument page = Loader.loadPDF(pdf)) {
                assertThat(page.getNumberOfPages()).isOne();
                assertThat(new PDFTextStripper().getText(page).replaceAll("\\s+", " "))
                        .contains(drill.title(), "100 out of 100")
                        .contains(drill.clauses());
            }
            Files.write(
                    Files.createDirectories(Path.of("target/screens")).resolve("certificate-" + drill.id() + ".pdf"),
                    pdf);
        }
    }

    @Test
    void afterACorrectionSlipASittingKeepsItsContentAndPracticeIsInterrupted() {
        Duty practice = as(other, () -> duties.start(DRILL, Mode.PRACTICE, "1"));
        Duty sitting = sit(trainee, set(trainee));
        TreeMap<String, String> files = new TreeMap<>(Library.shipped().files().texts());
        files.replaceAll((path, yaml) -> yaml + "# before the slip\n");
        ContentFiles earlier = new ContentFiles(files);
        JdbcTemplate database = bean(JdbcTemplate.class);
        database.update(
                "insert into stored_content (version, files) values (?, ?)",
                earlier.version(),
                RailwayJson.write(earlier));
        database.update(
                "update attempt set content_version = ? where id in (?, ?)",
                earlier.version(),
                practice.id(),
                sitting.id());

        assertThat(as(trainee, () -> duties.resume(sitting.id()))
                        .orElseThrow()
                        .library()
                        .version())
                .isEqualTo(earlier.version());
        assertThat(as(other, () -> duties.resume(practice.id()))).isEmpty();
        assertThat(as(other, () -> attempts.find(practice.id())).status()).isEqualTo(Attempt.Status.INTERRUPTED);
    }

    @Test
    void aRealCentreOffersNoOneClickSignIn() {
        assertThat(bean(SamplePeople.class).offered()).isEmpty();
        assertThat(server.firstStartLink()).isEmpty();
    }

    private Examination set(Person... candidates) {
        return as(examiner, () -> examinations.set("Sample", DRILL, List.of(candidates)));
    }

    private static Duty sit(Person who, Examination examination) {
        return as(
                who,
                () -> duties.resume(examinations
                                .sit(examinations.awaitingMe().stream()
                                        .filter(place ->
                                                place.examination().id().equals(examination.id()))
                                        .findFirst()
                                        .orElseThrow()
                                        .id())
                                .id())
                        .orElseThrow());
    }

    private static UUID pass(Person who, Duty duty) {
        return as(who, () -> duties.work(duty, run -> Solver.solve(run).act(new HandOver())))
                .id();
    }

    private static Person person(Role role) {
        return as(administrator, () -> {
            Particulars particulars = new Particulars("S-" + people.all().size(), "Sample", "", "", role);
            people.add(particulars);
            return people.all().stream()
                    .filter(person -> person.particulars().equals(particulars))
                    .findFirst()
                    .orElseThrow();
        });
    }

    private static <T> T bean(Class<T> type) {
        return server.context().getBean(type);
    }
}
