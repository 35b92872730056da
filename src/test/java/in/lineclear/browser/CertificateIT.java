package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.print.Printed;
import in.lineclear.railway.Action.HandOver;
import java.io.IOException;
import java.nio.file.Path;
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
            Office.createAdministrator(centre, administrator);
            String traineesFirst = Office.add(administrator, NAME, "00417", "Trainee", "");
            Office.firstSignIn(examiner, "e-1", Office.add(administrator, "Sample Examiner", "E-1", "Examiner", ""));
            examiner.sees("No examination has been set");
            Office.setOneDrill(examiner, TITLE, NAME + " (00417)");
            examiner.sees("Certificates and returns need the centre's name");
            Office.fillInTheLetterhead(administrator);
            Printed.keep(
                    "specimen-of-the-letterhead",
                    administrator.download(administrator.named(AriaRole.LINK, "Specimen of the saved letterhead")));

            Office.firstSignIn(trainee, "00417", traineesFirst);
            com.microsoft.playwright.Page studying = trainee.page.context().newPage();
            studying.navigate(centre.address() + "rulebook");
            studying.getByText("GR 4.").first().waitFor();
            trainee.press("Begin the examination");
            studying.getByText("You are sitting an examination").waitFor();
            studying.close();
            trainee.press("Work drill 1");
            trainee.sees("You are Station Master at");
            Hands hands = new Hands(trainee, DRILL, centre.whileStopped("select seed from attempt"));
            assertThat(hands.run.scenario().seed()).matches("[0-9a-f]{32}");
            trainee.signIn("00417", Office.PASSWORD);
            trainee.sees("You are sitting an examination");
            StringBuilder received = new StringBuilder();
            trainee.page.route("**/*v-r=uidl*", route -> {
                com.microsoft.playwright.APIResponse response = route.fetch();
                received.append(response.text());
                route.fulfill(new com.microsoft.playwright.Route.FulfillOptions().setResponse(response));
            });
            trainee.press("Carry on");
            hands.workUntil(run -> run.advice().caption().key().equals("advice.await-return"));
            while (hands.run.state().trains().values().stream()
                    .noneMatch(train -> hands.run.state().stationOf(train).isEmpty())) {
                hands.waitFor(5);
            }
            trainee.page.unrouteAll();
            assertThat(received.toString())
                    .contains("You are Station Master")
                    .doesNotContain(DRILL, TITLE, hands.run.scenario().seed(), "SR 6.02", "Rule book");

            carryOnAfterAReloadAndARestart(centre, trainee, hands);
            hands.workUntil(run -> run.advice().action() instanceof HandOver);
            hands.handOver();
            trainee.sees("Passed");
            trainee.sees("Drill 100");

            examiner.signIn("E-1", Office.PASSWORD);
            byte[] pdf = certify(examiner);
            assertThat(Printed.words(pdf))
                    .contains(NAME, "00417", TITLE, "100 out of 100", "Sample Examiner", "Valid until")
                    .doesNotContain("SPECIMEN");
            trainee.follow("Certificates");
            assertThat(trainee.download(trainee.named(AriaRole.LINK, "Download PDF")))
                    .isEqualTo(pdf);
        }
    }

    private static void carryOnAfterAReloadAndARestart(Centre centre, Visitor trainee, Hands hands) throws Exception {
        trainee.photograph("desk-examination");
        String happened = trainee.page.locator(".duty").innerText();
        trainee.open("sitting");
        hands.checkClock();
        assertThat(trainee.page.locator(".duty").innerText()).isEqualTo(happened);
        centre.kill();
        centre.start();
        trainee.signIn("00417", Office.PASSWORD);
        trainee.press("Carry on");
        hands.checkClock();
        assertThat(trainee.page.locator(".duty").innerText()).isEqualTo(happened);
    }

    private static byte[] certify(Visitor examiner) throws IOException {
        examiner.follow("Competency examination");
        examiner.follow("Review");
        examiner.follow("See the replay");
        Locator clock = examiner.page.locator("duty-replay output");
        String began = clock.textContent();
        examiner.press("Play");
        examiner.page.waitForCondition(() -> !clock.textContent().equals(began));
        examiner.photograph("debrief-passed");
        examiner.press("Back");
        examiner.follow("Back to the results");
        examiner.press("Issue the certificate");
        Office.confirm(examiner, "Issue");
        byte[] pdf = examiner.download(examiner.named(AriaRole.LINK, "Download PDF"));
        return pdf;
    }
}
