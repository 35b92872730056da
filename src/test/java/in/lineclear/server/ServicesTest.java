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
import in.lineclear.content.ContentFiles;
import in.lineclear.drill.Library;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Solver;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.railway.Action.HandOver;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** The services keep their own guards, whatever a page offers. */
class ServicesTest {
    private static final String DRILL = TestCentre.DRILL;

    private final TestCentre centre = TestCentre.shared();
    private final Person trainee = centre.person(Role.TRAINEE);
    private final Person other = centre.person(Role.TRAINEE);
    private final Person examiner = centre.person(Role.EXAMINER);
    private final Duties duties = centre.bean(Duties.class);
    private final Attempts attempts = centre.bean(Attempts.class);

    @Test
    void neitherAnUnfinishedSittingNorAnyoneButAnExaminerLeadsToACertificate() {
        TestCentre.Sitting sitting =
                centre.set(examiner, TestCentre.oneDrill(DRILL), trainee).admit();
        sitting.begin(trainee).drill(0);
        refused(sitting::issue, "review.still-open");
        for (Role role : List.of(Role.TRAINEE, Role.INSTRUCTOR, Role.DIVISIONAL_OFFICE, Role.ADMINISTRATOR)) {
            refused(() -> centre.set(centre.person(role), TestCentre.oneDrill(DRILL), trainee), "page.denied");
        }
    }

    @Test
    void theDebriefWaitsForTheSittingToCloseAndClosingMarksWhoeverIsStillWorking() {
        TestCentre.Sitting sitting =
                centre.set(examiner, TestCentre.oneDrill(DRILL), trainee, other).admit();
        TestCentre.Seated first = sitting.begin(trainee);
        UUID early = first.drill(0).id();
        first.passDrills();
        TestCentre.Seated second = sitting.begin(other);
        Duty late = second.drill(0);
        refused(() -> as(trainee, () -> attempts.record(early)), "debrief.withheld");
        sitting.close();
        assertThat(as(trainee, () -> attempts.record(early)).result().mark()).isEqualTo(100);
        assertThat(as(other, () -> attempts.record(late.id())).result().passed())
                .isFalse();
        refused(() -> second.work(late, Solver::solve), "sitting.over");
    }

    @Test
    void anAttemptIsNobodyElsesToWorkOrRead() {
        Duty duty = as(trainee, () -> duties.start(DRILL, Mode.PRACTICE, "1"));
        refused(() -> pass(other, duty), "page.not-found");
        UUID done = pass(trainee, duty);
        refused(() -> as(other, () -> attempts.record(done)), "page.not-found");
        assertThat(as(centre.person(Role.INSTRUCTOR), () -> attempts.record(done))
                        .result()
                        .passed())
                .isTrue();
        refused(() -> as(examiner, centre.bean(People.class)::all), "page.denied");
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
    void afterACorrectionSlipASittingKeepsItsContentAndPracticeIsInterrupted() {
        Duty practice = as(other, () -> duties.start(DRILL, Mode.PRACTICE, "1"));
        TestCentre.Seated seated = centre.set(examiner, TestCentre.oneDrill(DRILL), trainee)
                .admit()
                .begin(trainee);
        Duty sitting = seated.drill(0);
        TreeMap<String, String> files = new TreeMap<>(Library.shipped().files().texts());
        files.replaceAll((path, yaml) -> yaml.replace("{opening-kmph: 15,", "{opening-kmph: 20,"));
        ContentFiles earlier = new ContentFiles(files);
        JdbcTemplate database = centre.bean(JdbcTemplate.class);
        database.update(
                "insert into stored_content (version, files) values (?, ?)",
                earlier.version(),
                RailwayJson.write(earlier));
        database.update(
                "update attempt set content_version = ? where id in (?, ?)",
                earlier.version(),
                practice.id(),
                sitting.id());

        assertThat(seated.drill(0).library().version()).isEqualTo(earlier.version());
        assertThat(as(other, () -> duties.resume(practice.id()))).isEmpty();
        assertThat(as(other, () -> attempts.find(practice.id())).status()).isEqualTo(Attempt.Status.INTERRUPTED);
    }

    @Test
    void aRealCentreOffersNoOneClickSignIn() {
        assertThat(centre.bean(SamplePeople.class).offered()).isEmpty();
        assertThat(centre.server.firstStartLink()).isEmpty();
    }

    private UUID pass(Person who, Duty duty) {
        return as(who, () -> duties.work(duty, run -> Solver.solve(run).act(new HandOver())))
                .id();
    }
}
