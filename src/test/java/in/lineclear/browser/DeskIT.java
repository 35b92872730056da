package in.lineclear.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import in.lineclear.drill.Names;
import in.lineclear.drill.Script;
import in.lineclear.drill.Solver;
import in.lineclear.print.Printed;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Setting;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The desk's modes and its manners, in the sample centre. */
class DeskIT extends AsTheSampleTrainee {
    private static final String NEAR = "single-line-interruption";
    private static final int MOST_CLICKS = 600;

    private Hands begin(String drill, String seed, String mode) {
        return Hands.begin(trainee, drill, seed, mode);
    }

    static Stream<Arguments> duties() {
        return Stream.of(
                        Script.normal("give-token", "all-right"),
                        Script.opening(Script.in(Setting.Weather.FOG), "detach-own"),
                        Script.of(
                                "temporary-single-line",
                                scenario -> scenario.start().layout().id().equals("lalgarh-madhopur"),
                                "propose-single-line",
                                "open-cover",
                                "clamp-crossover",
                                "write-first-single-line"))
                .map(script -> Arguments.of(
                        script.scenario().drill().id(), script.scenario().seed()));
    }

    /** The trainee knows nothing, and does only what the light and its tip say. */
    @ParameterizedTest
    @MethodSource("duties")
    void followingTheLightAloneEarnsFullMarks(String drill, String seed) {
        trainee.reduceMotion();
        begin(drill, seed, "Guided");
        Set<String> pictured = new HashSet<>();
        for (int clicks = 0; clicks < MOST_CLICKS; clicks++) {
            Locator lit = trainee.page.locator(".lit, .verdict");
            lit.waitFor();
            String kind = lit.getAttribute("class");
            if (kind.contains("verdict")) {
                break;
            }
            if (kind.equals("button primary lit")
                    && pictured.add(
                            trainee.page.locator(".tab[aria-selected=true]").textContent())) {
                trainee.photograph("guided-" + drill + "-" + pictured.size());
            }
            if (!kind.contains("blank")) {
                (lit.locator(".target").count() > 0 ? lit.locator(".target") : lit).click();
            } else if (lit.locator("select").count() > 0) {
                lit.locator("select").selectOption(new SelectOption().setLabel(lit.getAttribute("data-want")));
            } else {
                lit.locator("input").fill(lit.getAttribute("data-want"));
            }
            trainee.settle();
        }
        trainee.sees("Every rule that applied was kept");
        assertThat(trainee.page.locator(".mark strong").textContent()).isEqualTo("100");
    }

    @Test
    void practiceShowsAMistakeAtOnceAndCanGoBack() {
        Script script = Script.opening();
        Hands hands = begin(NEAR, script.scenario().seed(), "Practice");
        trainee.photograph("desk-start");
        assertThat(trainee.page.locator(".desk .tab").last().boundingBox().y)
                .as("the tabs fit on one row")
                .isEqualTo(trainee.page.locator(".desk .tab").first().boundingBox().y);
        hands.workUntil(run -> run.advice().action() instanceof IssueForm);
        hands.take(new SetSignal(script.signal(SignalKind.ADVANCED_STARTER, script.outward()), true));
        trainee.sees("Not possible: the last stop signal is locked");
        hands.write((IssueForm) script.action("write-authority"));
        trainee.photograph("desk");
        trainee.click(trainee.page.locator(".coach .major .clause"));
        assertThat(trainee.page.locator(".rulebook details[open]").count()).isOne();
        trainee.photograph("desk-rulebook");
        trainee.click(trainee.page.getByText("Go back to"));
        assertThat(trainee.page.locator(".desk").innerText()).doesNotContain("Not possible", "Major");
        trainee.press("Hint");
        trainee.sees("Write T/B 602");
        trainee.click(trainee.page.locator(".lit"));
        trainee.photograph("desk-book-of-forms");
    }

    @Test
    void anUnreadableValueIsAskedForAgainAndAWrongOneIsMarked() {
        Script script = Script.opening();
        Hands hands = begin(NEAR, script.scenario().seed(), "Practice");
        hands.workUntil(run -> run.advice().action() instanceof IssueForm);
        hands.write((IssueForm) script.action("write-authority"));
        trainee.field("Speed").fill("<i>fast</i>");
        trainee.press("Hand to the crew");
        trainee.sees("“<i>fast</i>” cannot be read as a speed");
        hands.checkClock();
        assertThat(trainee.field("Restricted speed").inputValue()).isEqualTo("10");
        trainee.photograph("desk-unreadable");
        trainee.field("Speed").fill("२५ km/h");
        trainee.press("Hand to the crew");
        trainee.press("Get signature");
        assertThat(trainee.page.locator(".coach .critical").innerText()).contains("25", "SR 6.02.04(6)(a)");
    }

    @Test
    void aDoubleClickActsOnceAndThePlungerTapsOutACode() {
        Hands hands = begin(NEAR, "7", "Practice");
        trainee.named(AriaRole.BUTTON, "Ring 1").dblclick();
        trainee.settle();
        hands.run.act(new RingBell(new BellCode("1"), ""));
        hands.checkClock();
        Locator plunger = trainee.named(AriaRole.BUTTON, "Bell plunger");
        plunger.click(new Locator.ClickOptions().setClickCount(6));
        trainee.page.waitForTimeout(1200);
        plunger.dblclick();
        trainee.press("Send");
        trainee.sees("You rang 6-2");
    }

    @Test
    void aDutyThatCameToAStandNamesTheStepLeftUndoneAndCanBeTriedAgain() {
        Script script = Script.opening();
        Hands hands = begin(NEAR, script.scenario().seed(), "Practice");
        hands.workUntil(run -> run.advice().caption().key().equals("advice.start-opening"));
        hands.take(script.action("write-departure-counterfoil"));
        hands.handOver();
        trainee.sees("The job was left undone");
        assertThat(trainee.page.locator(".finding").allInnerTexts())
                .singleElement()
                .asString()
                .contains("SR 6.02.04(2)", "No vehicle went to", "What followed: You made a register entry");
        trainee.named(AriaRole.BUTTON, "Try again from just before").scrollIntoViewIfNeeded();
        trainee.photograph("debrief-standstill");
        trainee.press("Try again from just before");
        trainee.sees("You are Station Master at");
    }

    @Test
    void aSecondWindowCannotActOnAnOldPicture() {
        begin(NEAR, "7", "Practice");
        Page second = trainee.page.context().newPage();
        second.navigate(trainee.addressOfTheDesk());
        second.getByLabel("Ring 16").click();
        second.getByText("You rang 16").first().waitFor();
        trainee.page.bringToFront();
        trainee.press("Ring 1");
        trainee.sees("moved on in another window");
        assertThat(trainee.page.locator(".duty .log > div").allInnerTexts())
                .singleElement()
                .asString()
                .contains("You rang 16");
    }

    @Test
    void theRunningClockMovesTheTrainAndStopsAtWhatThePostSees() {
        Hands hands = begin(
                "single-line-interruption-far-end",
                Script.farEnd("attach-visitor").scenario().seed(),
                "Practice");
        Locator engine = trainee.page.locator("section-panel [aria-label^='Light engine'] .light-engine");
        double from = engine.boundingBox().x;
        trainee.field("Clock speed").selectOption("60");
        trainee.press("Run");
        while (hands.run.log().stream().noneMatch(logged -> logged.event() instanceof HeldAtSignal)) {
            hands.run.waitUntil(Integer.MAX_VALUE);
            trainee.named(AriaRole.BUTTON, "Run").waitFor();
            hands.checkClock();
            trainee.press("Run");
        }
        trainee.sees("is whistling");
        assertThat(Math.abs(engine.boundingBox().x - from)).isGreaterThan(20);
    }

    @Test
    void watchModeStepsAndPlays() {
        Hands hands = begin(
                NEAR,
                Script.opening(Script.in(Setting.Weather.RAIN), "detach")
                        .scenario()
                        .seed(),
                "Watch");
        while (!hands.run.advice().caption().key().equals("advice.await-return")) {
            trainee.sees(new Names(hands.run.scenario().start())
                    .say(hands.run.advice().caption()));
            if (hands.run.advice().action() instanceof IssueForm) {
                trainee.photograph("desk-watch");
            }
            trainee.press("Step");
            Solver.step(hands.run);
            hands.checkClock();
        }
        trainee.press("Play");
        trainee.sees("is in sight, coming from");
    }

    @Test
    void eachRoleHasItsOwnPagesAndTheSampleCertificateSaysSpecimen() throws IOException {
        trainee.photograph("drills");
        trainee.follow("Past duties");
        trainee.photograph("attempts");
        trainee.open("people");
        trainee.sees("That is not open to your role.");
        trainee.open("debrief/nonsense");
        trainee.sees("There is nothing at this address.");
        trainee.open("");
        trainee.named(AriaRole.BUTTON, "Sign out").click();
        trainee.sees("Sample centre");
        trainee.named(AriaRole.BUTTON, "Sign in").waitFor();
        trainee.photograph("sign-in");
        trainee.signIn("SAMPLE-1", "password");
        trainee.sees("Wrong number or password");
        for (Map.Entry<String, String> role : Map.of(
                        "Instructor",
                        "Class",
                        "Examiner",
                        "Examinations",
                        "Administrator",
                        "People",
                        "Divisional Office",
                        "Certificates")
                .entrySet()) {
            try (Visitor visitor = new Visitor(centre)) {
                visitor.signInAsSample(role.getKey());
                assertThat(visitor.page.locator("h1").textContent()).isEqualTo(role.getValue());
                visitor.photograph("home-" + role.getValue().toLowerCase(Locale.ROOT));
            }
        }
        trainee.signInAsSample("Divisional Office");
        byte[] pdf = trainee.download(trainee.named(AriaRole.LINK, "Download PDF"));
        Printed.keep("specimen", pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(new PDFTextStripper().getText(document)).contains("SPECIMEN", "Sample Trainee");
        }
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void aSpecimenTakesAHindiNameFromAShellWithNoLocale() throws Exception {
        ProcessBuilder command = centre.command(
                List.of("certificate", "specimen", "--out", "hindi.pdf", "--data", "lineclear-data/demo", "--name"));
        // The name goes through a file, since this process may have no locale either.
        Files.writeString(folder.resolve("name.txt"), "कीर्ति (Sample)");
        command.command().addAll(0, List.of("sh", "-c", "LC_ALL=C exec \"$@\" \"$(cat name.txt)\"", "sh"));
        assertThat(command.start().waitFor()).isZero();
        assertThat(Printed.words(Files.readAllBytes(folder.resolve("hindi.pdf"))))
                .contains("कीर्ति (Sample)");
    }

    @Test
    void healthNeedsNoSignInAndASecondServerIsTurnedAway() throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        assertThat(client.send(
                                HttpRequest.newBuilder(URI.create(centre.address() + "actuator/health"))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("UP");
        assertThat(client.send(
                                HttpRequest.newBuilder(URI.create(centre.address() + "certificates"))
                                        .build(),
                                HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(302);
        assertThat(folder.resolve("lineclear-data/lineclear.mv.db")).doesNotExist();
        Process second = centre.command(List.of("--demo", "--port", "0")).start();
        try {
            assertThat(second.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(new String(second.getInputStream().readAllBytes(), UTF_8))
                    .contains("another Line Clear server is using this data folder")
                    .hasLineCount(1);
        } finally {
            second.destroyForcibly();
        }
    }
}
