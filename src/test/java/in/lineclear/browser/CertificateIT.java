package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action.HandOver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty folder to a certificate, on the real jar and by real clicks. */
class CertificateIT {
    private static final String DRILL = "single-line-interruption";
    private static final String TITLE = "Total interruption of communication, single line";
    private static final String NAME = "कीर्ति शर्मा <b>Sample</b>";

    @TempDir
    Path folder;

    @Test
    void aTraineePassesThroughAReloadAndARestartAndIsCertified() throws Exception {
        try (Centre centre = new Centre(folder);
                Visitor administrator = new Visitor(centre);
                Visitor examiner = new Visitor(centre);
                Visitor trainee = new Visitor(centre)) {
            createAdministrator(centre, administrator);
            String traineePassword = add(administrator, NAME, "00417", "Trainee");
            String examinerPassword = add(administrator, "Sample Examiner", "E-1", "Examiner");
            administrator.photograph("people");
            examiner.signIn("e-1", examinerPassword);
            setExamination(examiner);

            trainee.signIn("00417", traineePassword);
            trainee.sees("Practical examination");
            trainee.photograph("drills-with-examination");
            trainee.press("Begin the examination");
            trainee.sees("You are Station Master at");
            String desk = trainee.addressOfTheDesk();
            Hands hands = new Hands(trainee, DRILL, centre.whileStopped("select seed from attempt"));
            assertThat(hands.run.scenario().seed()).matches("[0-9a-f]{32}");
            trainee.signIn("00417", traineePassword);
            trainee.sees("You are sitting an examination");
            StringBuilder received = new StringBuilder();
            trainee.page.onResponse(
                    response -> received.append(response.url().contains("v-r=uidl") ? response.text() : ""));
            trainee.press("Carry on");
            hands.workUntil(run -> run.advice().caption().key().equals("advice.await-return"));
            while (hands.run.state().trains().values().stream()
                    .noneMatch(train -> hands.run.state().stationOf(train).isEmpty())) {
                hands.waitFor(5);
            }
            assertThat(received.toString())
                    .contains("You are Station Master")
                    .doesNotContain(DRILL, TITLE, hands.run.scenario().seed(), "SR 6.02", "Rule book");

            carryOnAfterAReloadAndARestart(centre, trainee, hands, desk, traineePassword);
            hands.workUntil(run -> run.advice().action() instanceof HandOver);
            hands.handOver();
            trainee.sees("Passed");
            assertThat(trainee.page.locator(".mark strong").textContent()).isEqualTo("100");

            examiner.signIn("E-1", examinerPassword);
            byte[] pdf = certify(examiner);
            Files.write(Path.of("target/screens/certificate.pdf"), pdf);
            try (PDDocument document = Loader.loadPDF(pdf)) {
                assertThat(new PDFTextStripper().getText(document).replaceAll("\\s+", " "))
                        .contains(NAME, "00417", TITLE, "100 out of 100", "Sample Examiner", "Valid until")
                        .doesNotContain("SPECIMEN");
            }
            trainee.follow("Certificates");
            assertThat(trainee.download(trainee.named(AriaRole.LINK, "Download PDF")))
                    .isEqualTo(pdf);
        }
    }

    @Test
    void aTrainSentAfterTheEngineCollidesAndNothingIsCertified() throws Exception {
        Script script = Script.opening();
        try (Centre centre = new Centre(folder, "--demo");
                Visitor trainee = new Visitor(centre);
                Visitor examiner = new Visitor(centre)) {
            trainee.signInAsSample("Trainee");
            trainee.press("Begin the examination");
            trainee.sees("You are Station Master at");
            // The mistake needs a duty with a spare engine, so the secret seed is exchanged for one that has it.
            centre.whileStopped(
                    "update attempt set seed = '" + script.scenario().seed() + "' where status = 'OPEN'");
            trainee.signInAsSample("Trainee");
            trainee.press("Carry on");
            Hands hands = new Hands(trainee, DRILL, script.scenario().seed());
            hands.workUntil(run -> run.advice().caption().key().equals("advice.await-return"));
            hands.waitFor(5);
            for (String step : List.of("waiting-ticket", "set-points#2", "clear-starter#2", "start-waiting")) {
                hands.take(script.action(step));
            }
            while (!hands.run.isOver()) {
                hands.waitFor(60);
            }
            trainee.sees("Collision at km");
            trainee.follow("Leave the desk");
            trainee.sees("One critical finding fails a drill");
            assertThat(trainee.page.locator(".finding.critical").first().innerText())
                    .contains("SR 6.02.04(5)", "What followed", "ran into");
            assertThat(trainee.page.locator("duty-replay .crash").isVisible()).isTrue();
            trainee.photograph("debrief-collision");
            trainee.page.locator(".finding").first().scrollIntoViewIfNeeded();
            trainee.photograph("debrief-findings");

            examiner.signInAsSample("Examiner");
            examiner.follow("Sample examination 3");
            examiner.sees("A failed attempt cannot be certified");
            assertThat(examiner.named(AriaRole.BUTTON, "Issue the certificate").count())
                    .isZero();
            examiner.photograph("results-failed");
        }
    }

    private static void createAdministrator(Centre centre, Visitor visitor) throws IOException {
        visitor.open("");
        visitor.sees("Nobody can sign in yet");
        String link = centre.console()
                .lines()
                .filter(line -> line.contains("/first-start/"))
                .findFirst()
                .orElseThrow();
        visitor.open(link);
        visitor.field("Name").fill("Sample Administrator");
        visitor.field("Employee number").fill("A-1");
        visitor.field("New password").fill("a long enough phrase");
        visitor.field("The same password again").fill("another phrase");
        visitor.press("Create the administrator");
        visitor.sees("The two passwords are not the same.");
        visitor.photograph("first-start");
        visitor.field("The same password again").fill("a long enough phrase");
        visitor.named(AriaRole.BUTTON, "Create the administrator").click();
        visitor.sees("Everyone who can sign in");
        visitor.open(link);
        visitor.sees("This link has been used");
        visitor.photograph("apology");
        visitor.open("");
    }

    /** Returns the first password. */
    private static String add(Visitor administrator, String name, String number, String role) {
        administrator.press("Add a person");
        administrator.field("Name").fill(name);
        administrator.field("Employee number").fill(number);
        administrator.field("Designation").fill("Station Master");
        administrator.named(AriaRole.RADIO, role).check();
        administrator.photograph("add-a-person");
        administrator.named(AriaRole.BUTTON, "Save").dblclick();
        administrator.sees(name + " signs in as " + number);
        return administrator.page.locator(".password").textContent();
    }

    private static void setExamination(Visitor examiner) {
        examiner.sees("No examination has been set");
        examiner.press("Set an examination");
        examiner.field("Drill").fill(TITLE);
        examiner.click(examiner.named(AriaRole.OPTION, TITLE));
        examiner.field("Candidates").click();
        examiner.click(examiner.named(AriaRole.OPTION, NAME + " (00417)"));
        examiner.field("Candidates").press("Tab");
        examiner.photograph("set-an-examination");
        examiner.press("Open the sitting");
        examiner.sees("Not begun");
    }

    private static void carryOnAfterAReloadAndARestart(
            Centre centre, Visitor trainee, Hands hands, String desk, String password) throws Exception {
        trainee.photograph("desk-examination");
        String happened = trainee.page.locator(".duty").innerText();
        trainee.open(desk);
        hands.checkClock();
        assertThat(trainee.page.locator(".duty").innerText()).isEqualTo(happened);
        centre.kill();
        centre.start();
        trainee.signIn("00417", password);
        trainee.press("Carry on");
        hands.checkClock();
        assertThat(trainee.page.locator(".duty").innerText()).isEqualTo(happened);
    }

    private static byte[] certify(Visitor examiner) throws IOException {
        examiner.follow("Practical examination");
        examiner.follow("See the replay");
        Locator clock = examiner.page.locator("duty-replay output");
        String began = clock.textContent();
        examiner.press("Play");
        examiner.page.waitForCondition(() -> !clock.textContent().equals(began));
        examiner.photograph("debrief-passed");
        examiner.press("Back");
        examiner.press("Issue the certificate");
        examiner.named(AriaRole.BUTTON, "Issue").dblclick();
        byte[] pdf = examiner.download(examiner.named(AriaRole.LINK, "Download PDF"));
        examiner.photograph("results");
        return pdf;
    }
}
