package in.lineclear.browser;

import static in.lineclear.browser.Office.PASSWORD;
import static in.lineclear.browser.Office.withReason;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.drill.Script;
import in.lineclear.print.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A batch from an untidy spreadsheet to the return and a QR code, on the real jar and by real clicks. */
class BatchIT {
    static final String DRILL = "single-line-interruption";
    static final String PASSES = "00412345602";
    static final String FAILS = "508N1234603";
    static final String DROPS = "07123456";
    static final String PASSER = "कीर्ति शर्मा <b>Sample</b>";

    @TempDir
    Path folder;

    @Test
    void oneCandidatePassesOneFailsOnACriticalFindingAndOneDropsOffTheNetwork() throws Exception {
        Script duty = Script.opening();
        try (Centre centre = new Centre(folder);
                Visitor office = new Visitor(centre);
                Visitor examiner = new Visitor(centre);
                Visitor passes = new Visitor(centre);
                Visitor fails = new Visitor(centre);
                Visitor drops = new Visitor(centre)) {
            Stream.of(passes, fails).forEach(Visitor::reduceMotion);
            Office.createAdministrator(centre, office);
            String examiners = Office.add(office, "Sample Examiner", "E-1", "Examiner", "");
            String offices = Office.add(office, "Sample Office", "D-1", "Divisional office", "Sample North");
            office.photograph("people");
            Office.fillInTheLetterhead(office);
            Office.firstSignIn(examiner, "E-1", examiners);
            BatchExaminer.writeABlueprint(examiner);
            Map<String, String> slips = BatchExaminer.takeTheBatchIn(examiner);
            Map.of(PASSES, passes, FAILS, fails, DROPS, drops)
                    .forEach((number, visitor) -> Office.firstSignIn(visitor, number, slips.get(number)));
            String console = BatchExaminer.openTheSitting(examiner, passes);
            Page studying = passes.page.context().newPage();
            studying.navigate(centre.address() + "rulebook");
            studying.getByText("GR 4.").first().waitFor();
            for (Visitor candidate : List.of(passes, fails)) {
                candidate.press("Begin the examination");
                candidate.press("Work drill 1");
                candidate.sees("You are Station Master at");
            }
            studying.getByText("You are sitting an examination").waitFor();
            studying.close();
            // The mistake needs a duty with a spare engine, so that candidate's secret seed is exchanged for one that
            // has it.
            String whose = " where person_id = (select id from person where employee_number = '";
            Stream.of(office, examiner, passes, fails, drops).forEach(visitor -> visitor.page.navigate("about:blank"));
            String seed = centre.whileStopped(
                    "update attempt set seed = '" + duty.scenario().seed() + "'" + whose + FAILS + "')",
                    "select seed from attempt" + whose + PASSES + "')");
            Map.of("E-1", examiner, PASSES, passes, FAILS, fails, DROPS, drops)
                    .forEach((number, visitor) -> visitor.signIn(number, PASSWORD));
            examiner.sees("Blueprints");
            examiner.open(console);

            BatchCandidates.dropOff(drops, examiner);
            BatchCandidates.collide(fails, duty, examiner);
            BatchCandidates.answerThroughAPauseAndAChangeOfPc(centre, passes, examiner);
            examiner.page.getByText("Time ran out").waitFor(new Locator.WaitForOptions().setTimeout(150_000));
            drops.page.context().setOffline(false);
            drops.sees("Your examination has ended");
            Stream.of(drops, fails, examiner).forEach(visitor -> visitor.page.navigate("about:blank"));
            BatchCandidates.passTheDrillThroughARestart(centre, passes, seed);
            BatchCandidates.handIn(passes);
            examiner.signIn("E-1", PASSWORD);
            examiner.follow("Competency examination");
            withReason(examiner, "Mark the rest absent", "The fourth did not come", "Confirm");
            passes.sees("Passed");
            passes.photograph("own-script");

            BatchExaminer.review(examiner);
            byte[] certificate = BatchExaminer.certifyAndReturn(examiner);
            passes.follow("Certificates");
            assertThat(passes.download(passes.named(AriaRole.LINK, "Download PDF")))
                    .isEqualTo(certificate);
            verify(centre, certificate, examiner);
            office.page.context().clearCookies();
            Office.firstSignIn(office, "D-1", offices);
            readTheRecords(office, examiner, console);
        }
    }

    private void verify(Centre centre, byte[] certificate, Visitor examiner) throws Exception {
        Files.write(folder.resolve("held.pdf"), certificate);
        try (Visitor stranger = new Visitor(centre)) {
            stranger.page.setViewportSize(390, 800);
            stranger.open(Printed.qrCode(certificate));
            stranger.sees("it is in force today");
            stranger.sees(PASSER);
            stranger.photograph("verify");
            Office.upload(stranger, "changed.pdf", Arrays.copyOf(certificate, certificate.length + 1));
            stranger.sees("Not recognised");
            assertThat(verified(centre)).isZero();
            examiner.follow("Certificates");
            withReason(examiner, "Correct", "Sample correction", "Issue");
            Office.upload(stranger, "held.pdf", certificate);
            stranger.sees("Superseded by");
            examiner.photograph("certificates");
            withReason(examiner, "Revoke", "Sample revocation", "Confirm");
            stranger.field("Verification code").fill(Printed.codeOn(certificate).toUpperCase(Locale.ROOT));
            stranger.press("Check the code");
            stranger.sees("This centre has revoked this certificate");
            assertThat(verified(centre)).isOne();
        }
    }

    /** The command's exit status, while the server holds the database. */
    private static int verified(Centre centre) throws IOException, InterruptedException {
        Process command = centre.command(List.of("certificate", "verify", "held.pdf", "--data", "lineclear-data"))
                .start();
        assertThat(new String(command.getInputStream().readAllBytes(), UTF_8)).contains(PASSER);
        return command.waitFor();
    }

    private static void readTheRecords(Visitor office, Visitor examiner, String results) throws IOException {
        office.follow("Register");
        office.press("Overdue (2)");
        office.sees(FAILS);
        office.press("All (2)");
        office.follow("Returns");
        assertThat(Printed.words(Printed.unzipped(office.download(office.named(AriaRole.BUTTON, "Make the return")))
                        .get("result-sheet.pdf")))
                .contains("Candidates: 2.")
                .doesNotContain("Dropper");
        office.photograph("returns");
        examiner.follow("Register");
        examiner.sees("Due (1)");
        examiner.photograph("register");
        examiner.open(results);
        examiner.click(examiner.named(AriaRole.LINK, "Audit trail").last());
        examiner.press("Check the chain");
        examiner.sees("The chain is whole");
        examiner.photograph("audit");
        examiner.field("Name or words").fill("server was down");
        examiner.sees(PASSER + " (" + PASSES + ") has that time back");
        examiner.field("Name or words").fill("connection");
        examiner.sees("The connection of Sample Dropper (" + DROPS + ") was lost");
    }
}
