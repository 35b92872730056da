package in.lineclear.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.browser.Visitor;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.ClassDesks;
import in.lineclear.classroom.Classes;
import in.lineclear.drill.Solver;
import in.lineclear.people.Role;
import in.lineclear.questions.Key;
import in.lineclear.railway.Action;
import in.lineclear.railway.BellCode;
import in.lineclear.study.Round;
import in.lineclear.study.Study;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Sixty trainees work through the services as fast as they can, while an instructor's browser shows the wall. */
class WallIT {
    private static final int TRAINEES = 60;
    private static final int STEPS = 12;

    @TempDir
    Path folder;

    @Test
    void whatReachesTheBrowserDoesNotGrowWithTheirSteps() {
        TestCentre centre = new TestCentre(folder);
        try (var running = centre.server.context();
                Visitor instructor = new Visitor(centre.server.address())) {
            TestClass room = new TestClass(centre, TRAINEES);
            Assertions.assertThatThrownBy(() -> Requests.as(
                            centre.person(Role.TRAINEE),
                            () -> centre.bean(Classes.class).join(room.classroom.code())))
                    .hasMessageContaining("already has 60");
            UUID set = room.set("single-line-interruption", Mode.PRACTICE, "", false);
            List<Duty> duties = new ArrayList<>(IntStream.range(0, TRAINEES)
                    .mapToObj(i -> room.desk(i, set))
                    .toList());
            centre.database()
                    .update(
                            "update person set password_hash = ? where id = ?",
                            centre.bean(PasswordEncoder.class).encode(TestCentre.PASSWORD),
                            room.instructor.id());
            instructor.signIn(room.instructor.particulars().employeeNumber(), TestCentre.PASSWORD);
            instructor.sees("Sample class");
            instructor.open("class/" + room.classroom.id());
            assertThat(instructor.page.locator(".tile")).hasCount(TRAINEES);
            AtomicLong answers = new AtomicLong();
            instructor.page.onResponse(response -> answers.incrementAndGet());
            Instant from = Instant.now();

            for (int step = 0; step < STEPS; step++) {
                for (int i = 0; i < TRAINEES; i++) {
                    UUID work = duties.get(i).id();
                    room.as(i, ClassDesks.class, desks -> desks.notices(work));
                    duties.set(
                            i,
                            room.work(
                                    i,
                                    duties.get(i),
                                    step == 3 && i % 7 == 0
                                            ? run -> run.act(new Action.RingBell(new BellCode("6"), ""))
                                            : Solver::step));
                }
            }
            room.work(TRAINEES - 1, duties.get(TRAINEES - 1), run -> Solver.finish(List.of(run)));
            assertThat(instructor.page.locator(".tile.passed")).hasCount(1);
            assertThat(instructor.page.locator(".tile .found")).hasCount(9);
            long seconds = Duration.between(from, Instant.now()).toSeconds();

            System.out.printf(
                    Locale.ROOT,
                    "wall: %d steps in %d s reached the browser as %d updates%n",
                    TRAINEES * STEPS,
                    seconds,
                    answers.get());
            Assertions.assertThat(answers.get())
                    .as("at most one update in two seconds, however slow the machine")
                    .isBetween(1L, seconds / 2 + 3);
            instructor.photograph("wall-of-sixty");
            UUID quiz =
                    room.set(new Assignment.Plan("single-line-interruption", 25, Mode.PRACTICE, true, false, ""), "");
            IntStream.range(0, 4).forEach(i -> missSome(room, i, room.begin(i, quiz)));
            instructor.open("class-report/" + room.classroom.id());
            assertThat(instructor.page.locator(".heat tbody tr")).hasCount(TRAINEES);
            instructor.page.pdf(new com.microsoft.playwright.Page.PdfOptions()
                    .setFormat("A4")
                    .setPath(Path.of("target/screens/report-of-sixty.pdf")));
        }
    }

    /** Takes the wrong side of every choice. */
    private static void missSome(TestClass room, int trainee, UUID quiz) {
        List<Round.Asked> items =
                room.as(trainee, Study.class, study -> study.open(quiz)).items();
        for (int place = trainee; place < items.size(); place++) {
            int at = place;
            if (items.get(at).question().key() instanceof Key.Choice choice) {
                String wrong = choice.options().stream()
                        .filter(option -> !option.correct())
                        .findFirst()
                        .orElseThrow()
                        .text();
                room.as(trainee, Study.class, study -> study.answer(quiz, at, List.of(wrong)));
            }
        }
    }
}
