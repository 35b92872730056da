package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar, copied alone into an empty folder and run there. */
final class Centre implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Duration LONGEST_START = Duration.ofMinutes(3);

    private final Path folder;
    private final List<String> flags;
    private Process process;
    private int port;

    Centre(Path folder, String... flags) throws IOException, InterruptedException {
        this.folder = folder;
        this.flags = List.of(flags);
        Files.copy(Path.of("target/lineclear.jar"), folder.resolve("lineclear.jar"));
        start();
    }

    String address() {
        return "http://127.0.0.1:" + port + "/";
    }

    /** Of a sample centre. */
    Path dataFolder() {
        return folder.resolve("lineclear-data/demo");
    }

    String console() throws IOException {
        return Files.readString(folder.resolve("console.txt"));
    }

    /** Another run of the same jar in the same folder. */
    ProcessBuilder command(List<String> arguments) {
        List<String> line = new ArrayList<>(List.of(
                System.getProperty("lineclear.java", JAVA),
                "-XX:TieredStopAtLevel=1",
                "-Xmx512m",
                "-jar",
                "lineclear.jar"));
        line.addAll(arguments);
        return new ProcessBuilder(line).directory(folder.toFile()).redirectErrorStream(true);
    }

    void start() throws IOException, InterruptedException {
        process = command(Stream.concat(flags.stream(), Stream.of("--port", String.valueOf(port)))
                        .toList())
                .redirectOutput(folder.resolve("console.txt").toFile())
                .start();
        Instant deadline = Instant.now().plus(LONGEST_START);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Thread.sleep(200);
            Matcher running =
                    Pattern.compile("running at http://127\\.0\\.0\\.1:(\\d+)/").matcher(console());
            if (running.find()) {
                port = Integer.parseInt(running.group(1));
                return;
            }
        }
        kill();
        throw new AssertionError("The server did not start:\n" + console());
    }

    /** As a power switch would, with no time to tidy up. */
    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** Restarts the server to reach its database. Returns the first value that a query finds. */
    String whileStopped(String... statements) throws IOException, InterruptedException, SQLException {
        kill();
        String found = "";
        try (Connection database = DriverManager.getConnection(
                        "jdbc:h2:file:"
                                + folder.resolve(
                                        flags.contains("--demo")
                                                ? "lineclear-data/demo/lineclear"
                                                : "lineclear-data/lineclear")
                                + ";IFEXISTS=TRUE",
                        "lineclear",
                        "");
                Statement statement = database.createStatement()) {
            for (String sql : statements) {
                if (statement.execute(sql)) {
                    ResultSet rows = statement.getResultSet();
                    rows.next();
                    found = rows.getString(1);
                }
            }
        }
        start();
        return found;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        kill();
        assertThat(console()).doesNotContain("ERROR", "Exception");
    }
}
