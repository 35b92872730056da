package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duty;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Verdict;
import in.lineclear.certificate.Verifier;
import in.lineclear.drill.Library;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.Sittings;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.records.Audit;
import in.lineclear.text.Digest;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A centre from before there were blueprints opens whole. */
class UpgradeTest {
    private static final byte[] UNSIGNED = "%PDF-1.6 sample".getBytes(UTF_8);

    @TempDir
    Path folder;

    private final TestCentre source = TestCentre.shared();
    private final Person examiner = source.person(Role.EXAMINER);
    private final Person certified = source.person(Role.TRAINEE);
    private final Person absent = source.person(Role.TRAINEE);
    private final Person working = source.person(Role.TRAINEE);

    @Test
    void examinationsByOneDrillAndUnsignedCertificatesAreCarriedOver() {
        TestCentre.Sitting closed = source.passed(examiner, TestCentre.oneDrill(TestCentre.DRILL), certified);
        TestCentre.Sitting open = source.set(examiner, TestCentre.oneDrill(TestCentre.DRILL), working)
                .admit();
        TestCentre.Seated seated = open.begin(working);
        Duty begun = seated.work(seated.drill(0), Solver::step);
        UUID certificate = writeVersionTwo(closed, open, begun.id());

        Server server = Server.start(folder, InetAddress.getLoopbackAddress(), 0, false);
        try (org.springframework.context.ConfigurableApplicationContext centre = server.context()) {
            List<Candidate> candidates =
                    as(examiner, () -> centre.getBean(Examinations.class).candidates(closed.id));
            assertThat(candidates)
                    .extracting(candidate -> candidate.ending().orElseThrow() + " "
                            + candidate
                                    .marks()
                                    .map(marks -> marks.outcome() + " " + marks.inWords())
                                    .orElse(""))
                    .containsExactlyInAnyOrder("HANDED_IN Passed Drill 100", "ABSENT ");
            assertThat(candidates.get(0).examination().blueprint().subject()).isEqualTo("A \"quoted\" \\ title");
            assertThat(as(certified, () -> centre.getBean(Certificates.class).pdf(certificate)))
                    .isEqualTo(UNSIGNED);
            Verdict verdict = centre.getBean(Verifier.class).ofDigest(Digest.hex(UNSIGNED));
            assertThat(verdict.facts()).containsEntry("serial", "LC-2026-00001").containsEntry("marks", "Drill 100");
            assertThat(verdict.isGenuine()).isFalse();

            Sittings sittings = centre.getBean(Sittings.class);
            assertThat(as(working, centre.getBean(Attempts.class)::isSitting)).isTrue();
            Sittings.Window window = as(working, () -> sittings.takeUp("")).orElseThrow();
            assertThat(as(working, () -> sittings.overview(window)).timeLeft()).isEmpty();
            Duty resumed = as(working, () -> sittings.drill(window, 0)).orElseThrow();
            assertThat(resumed.run().log()).isEqualTo(begun.run().log());
            as(
                    working,
                    () -> sittings.work(
                            window, resumed, run -> Solver.solve(run).act(new HandOver())));
            assertThat(as(working, sittings::mine).get(0).marks().orElseThrow().isPassed())
                    .isTrue();
            assertThat(as(examiner, () -> centre.getBean(Audit.class).check(part -> {}))
                            .faults())
                    .isEmpty();
        }
    }

    /** Attempts are copied from the other centre, since their tables have not changed. Returns the certificate's id. */
    private UUID writeVersionTwo(TestCentre.Sitting closed, TestCentre.Sitting open, UUID unfinished) {
        SingleConnectionDataSource file =
                new SingleConnectionDataSource("jdbc:h2:file:" + folder.resolve("lineclear"), "lineclear", "", true);
        Flyway.configure()
                .dataSource("jdbc:h2:file:" + folder.resolve("lineclear"), "lineclear", "")
                .target("2")
                .load()
                .migrate();
        JdbcTemplate old = new JdbcTemplate(file);
        UUID finished =
                closed.script(certified).drills().get(0).attempt().orElseThrow().id();
        Stream.of(examiner, certified, absent, working)
                .forEach(person -> copy(
                        old,
                        "person",
                        "id, employee_number, name, designation, station, role, password_hash, sample",
                        "id",
                        person.id()));
        String version = Library.shipped().version();
        copy(old, "stored_content", "*", "version", version);
        for (UUID attempt : List.of(finished, unfinished)) {
            copy(
                    old,
                    "attempt",
                    "id, person_id, mode, status, drill, title, seed, content_version, started_at, finished_at, clock_seconds, move_count, event_count, revision, help_count, mark, passed, withheld",
                    "id",
                    attempt);
            Stream.of("stored_move", "stored_record").forEach(table -> copy(old, table, "*", "attempt_id", attempt));
        }
        // Records had no such key before there were pairs.
        assertThat(old.update(
                        "update stored_record set body = replace(body, ?1, '') where position(?1 in body) > 0",
                        "\"paired\":false,"))
                .isOne();
        old.execute("alter table stored_move alter column id restart with 1000000");
        String set = "insert into examination values (?, 'Sample', ?, 'A \"quoted\" \\ title', ?, ?, now(), ?)";
        old.update(set, closed.id, TestCentre.DRILL, version, examiner.id(), OffsetDateTime.now());
        old.update(set, open.id, TestCentre.DRILL, version, examiner.id(), null);
        String place = "insert into candidate values (random_uuid(), ?, ?, ?)";
        old.update(place, closed.id, certified.id(), finished);
        old.update(place, closed.id, absent.id(), null);
        old.update(place, open.id, working.id(), unfinished);
        UUID certificate = UUID.randomUUID();
        old.update(
                "insert into certificate values (?, 'LC-2026-00001', ?, ?, 'Sample', 'S', 'Sample', 'Sample', 100, '2026-12-01', '2029-11-30', now())",
                certificate,
                finished,
                certified.id());
        old.update("insert into stored_pdf values (?, ?)", certificate, UNSIGNED);
        file.destroy();
        return certificate;
    }

    private void copy(JdbcTemplate old, String table, String columns, String key, Object value) {
        source.database()
                .queryForList("select " + columns + " from " + table + " where " + key + " = ?", value)
                .forEach(row -> old.update(
                        "insert into " + table + " (" + String.join(", ", row.keySet()) + ") values ("
                                + String.join(", ", Collections.nCopies(row.size(), "?")) + ")",
                        row.values().toArray()));
    }
}
