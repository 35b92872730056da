package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.by;
import static in.lineclear.server.Requests.refused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.batch.Intake;
import in.lineclear.people.Held;
import in.lineclear.people.Particulars;
import in.lineclear.people.Passwords;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.print.Printed;
import in.lineclear.study.Study;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Staff lists, batches and first passwords. */
class IntakeTest {
    private final TestCentre centre = TestCentre.shared();
    private final Person examiner = centre.person(Role.EXAMINER);
    private final Intake intake = centre.bean(Intake.class);
    private final Batches batches = centre.bean(Batches.class);
    private final People people = centre.bean(People.class);
    private final UUID batch = as(
                    examiner,
                    () -> batches.add(new Batch.Details(
                            "Sample batch", "Sample course", LocalDate.of(2027, 1, 4), LocalDate.of(2027, 1, 15))))
            .id();

    @Test
    void importingAgainUpdatesAndNeverDuplicatesOrBlanks() {
        byte[] first = list(
                "00412345601,Sample One,ASM,Sample Road,31-03-2027",
                "00412345602,Sample Two,SM,Sample Road,",
                "5.08E+10,Sample Three,,,");
        assertThat(as(examiner, () -> intake.preview("list", first)))
                .extracting(line -> line.outcome().key())
                .containsExactly("new", "new", "left-out");
        assertThat(members()).isEmpty();
        take(first);
        assertThat(take(first)).containsExactly("unchanged", "unchanged", "left-out");
        byte[] second = list(
                "00412345601,Sample One,,Sample Junction,",
                "412345602,Sample Two,,,",
                examiner.particulars().employeeNumber() + ",Sample,,,1-1-2060");
        assertThat(as(examiner, () -> intake.preview("list", second)))
                .extracting(line -> line.remarks().get(0))
                .satisfiesExactly(
                        remark -> assertThat(remark).isEqualTo("Station from “Sample Road” to “Sample Junction”."),
                        remark -> assertThat(remark).contains("only in its leading zeros", "00412345602"),
                        remark -> assertThat(remark).contains("only the administrator"));
        assertThat(take(second)).containsExactly("updated", "left-out", "left-out");
        assertThat(members())
                .extracting(person -> person.label() + " "
                        + person.particulars().posting() + " " + person.held().map(Held::validUntil))
                .containsExactly(
                        "Sample One (00412345601) ASM, Sample Junction Optional[2027-03-31]",
                        "Sample Two (00412345602) SM, Sample Road Optional.empty");
    }

    @Test
    void aTraineeChangesNobodysParticulars() {
        Person trainee = centre.person(Role.TRAINEE);
        Particulars renamed = new Particulars("X-1", "Sample Other", "", "", Role.TRAINEE);
        Stream.<Runnable>of(
                        () -> people.correct(trainee.id(), renamed),
                        () -> intake.take(
                                "list",
                                list(trainee.particulars().employeeNumber() + ",Sample Other,,,"),
                                Optional.empty()),
                        () -> batches.join(batch, List.of(trainee)),
                        () -> batches.slips(batch, true, "", part -> {}),
                        () -> people.resetPassword(examiner.id()))
                .forEach(request -> refused(() -> by(trainee, request), "page.denied"));
        refused(() -> as(examiner, () -> people.resetPassword(trainee.id())), "page.denied");
    }

    @Test
    void aSlipsPasswordOpensNothingButItsOwnChange() throws IOException {
        take(list("SLIP-1,कीर्ति (Sample),,,", "SLIP-2,Sample 山,,,"));
        Person person = members().get(1);
        byte[] pdf = slips(false);
        assertThat(Printed.words(pdf)).contains("कीर्ति (Sample)", "Sample ?", "https://centre.example/");
        String password = Printed.passwordsOn(pdf).get("SLIP-1");
        assertThat(Passwords.ENCODER.matches(
                        password, people.loadUserByUsername("slip-1").getPassword()))
                .isTrue();
        refused(() -> slips(false), "batch.no-slips");
        Runnable study = centre.bean(Study.class)::history;
        refused(() -> by(person, study), "password.choose-first");
        refused(() -> by(person, () -> people.changeOwnPassword(password, password)), "password.same");
        by(person, () -> people.changeOwnPassword(password, TestCentre.PASSWORD));
        by(person, study);
        assertThat(Printed.passwordsOn(slips(true))).containsOnlyKeys("SLIP-2");

        String reset = as(centre.administrator, () -> people.resetPassword(person.id()));
        refused(() -> by(person, study), "password.choose-first");
        refused(
                () -> by(person, () -> people.changeOwnPassword(TestCentre.PASSWORD, "another long phrase")),
                "password.wrong");
        assertThat(centre.database().queryForList("select words from trail_entry", String.class))
                .noneMatch(words -> words.contains(password) || words.contains(reset));
    }

    private byte[] slips(boolean again) {
        return as(examiner, () -> batches.slips(batch, again, "https://centre.example/", part -> {}));
    }

    private static byte[] list(String... rows) {
        return ("Employee No,Name,Designation,Station,Valid until\n" + String.join("\n", rows)).getBytes(UTF_8);
    }

    private List<String> take(byte[] file) {
        return as(examiner, () -> intake.take("list", file, Optional.of(batch))).stream()
                .map(line -> line.outcome().key())
                .toList();
    }

    private List<Person> members() {
        return as(examiner, () -> batches.find(batch)).members();
    }
}
