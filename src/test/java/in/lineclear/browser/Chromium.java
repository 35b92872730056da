package in.lineclear.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a Chromium for the browser tests, and installs one if the machine has none. */
final class Chromium {
    private static final List<String> NAMES =
            List.of("chromium", "google-chrome", "google-chrome-stable", "microsoft-edge");
    private static final List<String> PLACES = List.of(
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "C:/Program Files/Google/Chrome/Application/chrome.exe",
            "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe");
    private static Browser shared;

    private Chromium() {}

    static synchronized Browser browser() {
        if (shared == null) {
            BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                    .setArgs(List.of(
                            "--disable-gpu",
                            "--disable-quic",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--no-first-run"));
            findOrInstall().ifPresent(options::setExecutablePath);
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            shared = playwright.chromium().launch(options);
        }
        return shared;
    }

    /** The tests run in two processes, and one must wait while the other installs. */
    private static Optional<Path> findOrInstall() {
        try (FileChannel turn =
                FileChannel.open(Path.of("target/browser.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            return find().or(Chromium::install);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("LINECLEAR_BROWSER"))
                .map(Path::of)
                .or(() -> Stream.concat(
                                NAMES.stream().flatMap(name -> onPath(name).stream()),
                                PLACES.stream().map(Path::of).filter(Files::isExecutable))
                        .findFirst());
    }

    /** Debian's package where that is allowed, and otherwise Playwright's own build, which it finds by itself. */
    private static Optional<Path> install() {
        boolean debian =
                onPath("apt-get").isPresent() && System.getProperty("user.name").equals("root");
        if (debian
                && run("apt-get", "update", "-qq")
                && run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium")
                && find().isPresent()) {
            return find();
        }
        if (!run(
                Centre.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                "com.microsoft.playwright.CLI",
                "install",
                "chromium")) {
            throw new IllegalStateException(
                    "No browser could be installed. Install Chromium or Chrome, or name one in LINECLEAR_BROWSER.");
        }
        return Optional.empty();
    }

    private static Optional<Path> onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
    }

    private static boolean run(String... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
            Process process = builder.start();
            process.getInputStream().transferTo(System.out);
            return process.waitFor() == 0;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
