package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.exam.Sittings;
import in.lineclear.exam.Stage;
import in.lineclear.exam.Timekeeper;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import java.net.InetAddress;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No clock runs while the server is down. */
class OutageTest {
    @TempDir
    Path folder;

    @Test
    void aDeadlineThatPassedDuringAnOutageIsPutBack() throws SQLException {
        TestCentre centre = new TestCentre(folder);
        Person trainee = centre.person(Role.TRAINEE);
        TestCentre.Seated seated = centre.set(centre.person(Role.EXAMINER), TestCentre.fiveQuestions(false), trainee)
                .admit()
                .begin(trainee)
                .answerRightly(2);
        centre.server.context().close();
        try (java.sql.Connection file = java.sql.DriverManager.getConnection(
                        "jdbc:h2:file:" + folder.resolve("lineclear"), "lineclear", "");
                java.sql.Statement sql = file.createStatement()) {
            // 35 of the 60 minutes had gone when the server stopped, a day ago.
            sql.execute("update server_alive set seen_at = dateadd(day, -1, current_timestamp)");
            sql.execute(
                    "update candidate set begun_at = (select dateadd(minute, -35, seen_at) from server_alive), deadline = (select dateadd(minute, 25, seen_at) from server_alive)");
        }
        Instant restarted = Instant.now();
        try (org.springframework.context.ConfigurableApplicationContext again =
                Server.start(folder, InetAddress.getLoopbackAddress(), 0, false).context()) {
            again.getBean(Timekeeper.class).round();
            Sittings.Overview now =
                    as(trainee, () -> again.getBean(Sittings.class).overview(seated.window));
            assertThat(now.stage()).isEqualTo(Stage.WORKING);
            assertThat(now.answered()).isEqualTo(2);
            Duration withTimeToSignIn = Duration.ofMinutes(25 + 5);
            assertThat(now.timeLeft().orElseThrow())
                    .isBetween(withTimeToSignIn.minus(Duration.between(restarted, Instant.now())), withTimeToSignIn);
        }
    }
}
