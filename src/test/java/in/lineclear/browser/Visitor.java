package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One person's browser, on a classroom screen. It fails on any script error or any request to another host. */
public final class Visitor implements AutoCloseable {
    /** Whether somebody means to look at every picture. */
    static final boolean ALL_SCREENS = "all".equals(System.getProperty("screens"));

    private static final String IDLE = """
        () => { const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
          return clients.length > 1 && clients.every(client => !client.isActive?.()); }""";

    public final Page page;
    private final String address;
    private final List<String> faults = new ArrayList<>();
    private boolean gliding = true;

    Visitor(Centre centre) {
        this(centre.address());
    }

    public Visitor(String address) {
        this.address = address;
        page = Chromium.browser()
                .newContext(new Browser.NewContextOptions().setViewportSize(1366, 768))
                .newPage();
        page.onPageError(faults::add);
        page.onRequest(request -> {
            if (!request.url().startsWith(address) && !request.url().startsWith("data:")) {
                faults.add(request.url());
            }
        });
    }

    /** Trains then jump instead of gliding. */
    void reduceMotion() {
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        gliding = false;
    }

    public void open(String path) {
        page.navigate(path.startsWith("http") ? path : address + path);
        settle();
    }

    public void signIn(String number, String password) {
        open("sign-in");
        field("Employee number").fill(number);
        field("Password").fill(password);
        named(AriaRole.BUTTON, "Sign in").click();
    }

    void signInAsSample(String role) {
        open("sign-in");
        named(AriaRole.BUTTON, "Sign in as Sample " + role).click();
        named(AriaRole.BUTTON, "Sign out").waitFor();
        settle();
    }

    /** A view is drawn a moment before the browser's address changes to match it. */
    String addressOfTheDesk() {
        page.waitForURL("**/desk/*");
        return page.url();
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, select"));
    }

    void press(String button) {
        click(named(AriaRole.BUTTON, button));
    }

    void follow(String link) {
        click(named(AriaRole.LINK, link));
    }

    void click(Locator control) {
        control.click();
        settle();
    }

    public void sees(String words) {
        PlaywrightAssertions.assertThat(page.locator("body")).containsText(words);
    }

    byte[] download(Locator link) throws IOException {
        return Files.readAllBytes(page.waitForDownload(link::click).path());
    }

    /** Waits until the server has answered everything. */
    void settle() {
        page.waitForFunction(IDLE);
    }

    /** Keeps a picture in target/screens. Only a run for all screens waits until a glide is over. */
    public void photograph(String name) {
        page.waitForTimeout(
                ALL_SCREENS
                                && gliding
                                && page.locator("section-panel, ground-strip").count() > 0
                        ? 3200
                        : 500);
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screens", name + ".png")));
    }

    @Override
    public void close() {
        page.context().close();
        assertThat(faults).isEmpty();
    }
}
