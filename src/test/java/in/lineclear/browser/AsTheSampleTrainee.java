package in.lineclear.browser;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Serves a sample centre to each class of tests, and signs a fresh visitor in for each test. */
abstract class AsTheSampleTrainee {
    @TempDir
    static Path folder;

    static Centre centre;
    Visitor trainee;

    @BeforeAll
    static void serve() throws Exception {
        centre = new Centre(folder, "--demo");
    }

    @AfterAll
    static void stop() throws Exception {
        centre.close();
    }

    @BeforeEach
    void signIn() {
        trainee = new Visitor(centre);
        trainee.signInAsSample("Trainee");
        trainee.follow("Drills");
    }

    @AfterEach
    void leave() {
        trainee.close();
    }
}
