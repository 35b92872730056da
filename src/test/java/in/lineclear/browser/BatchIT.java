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
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.text.IndianTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A batch from an untidy spreadsheet to the return and a QR code, on the real jar and by real clicks. */
class BatchIT {
    private static final String DRILL = "single-line-interruption";
    private static final String PASSES = "00412345602";
    private static final String FAILS = "508N1234603";
    private static final String DROPS = "07123456";
    private static final String PASSER = "कीर्ति शर्मा <b>Sample</b>";
    private static final List<Question> BANK = QuestionBank.shipped().questions();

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
            Office.createAdministrator(centre, office);
            String examiners = Office.add(office, "Sample Examiner", "E-1", "Examiner", "");
            String offices = Office.add(office, "Sample Office", "D-1", "Divisional office", "Sample North");
            office.photograph("people");
            Office.fillInTheLetterhead(office);
            Office.firstSignIn(examiner, "E-1", examiners);
            writeABlueprint(examiner);
            Map<String, String> slips = takeTheBatchIn(examiner);
            Map.of(PASSES, passes, FAILS, fails, DROPS, drops)
                    .forEach((number, visitor) -> Office.firstSignIn(visitor, number, slips.get(number)));
            String console = openTheSitting(examiner, passes);
            for (Visitor candidate : List.of(passes, fails)) {
                candidate.press("Begin the examination");
                candidate.press("Work drill 1");
                candidate.sees("You are Station Master at");
            }
            // The mistake needs a duty with a spare engine, so the secret seeds are exchanged for one that has it.
            centre.whileStopped("update attempt set seed = '" + duty.scenario().seed() + "'");
            Map.of("E-1", examiner, PASSES, passes, FAILS, fails, DROPS, drops)
                    .forEach((number, visitor) -> visitor.signIn(number, PASSWORD));
            examiner.sees("Blueprints");
            examiner.open(console);

            dropOff(drops, examiner);
            collide(fails, duty);
            answerThroughAPauseAndAChangeOfPc(centre, passes, examiner);
            passes.press("Parts of the examination");
            passes.press("Work drill 1");
            Hands hands = new Hands(passes, DRILL, duty.scenario().seed());
            hands.workUntil(run -> run.advice().action() instanceof HandOver);
            hands.handOver();
            handIn(passes);
            examiner.page.getByText("Time ran out").waitFor(new Locator.WaitForOptions().setTimeout(150_000));
            drops.page.context().setOffline(false);
            drops.sees("Your examination has ended");
            withReason(examiner, "Close the sitting", "The fourth did not come", "Confirm");
            passes.sees("Passed");
            passes.photograph("own-script");

            review(examiner);
            byte[] certificate = certifyAndReturn(examiner);
            verify(centre, certificate, examiner);
            office.page.context().clearCookies();
            Office.firstSignIn(office, "D-1", offices);
            readTheRecords(office, examiner, console);
        }
    }

    private static void writeABlueprint(Visitor examiner) {
        examiner.follow("Blueprints");
        examiner.sees("50 questions, 4 drills, 180 minutes");
        examiner.photograph("blueprints");
        examiner.click(examiner.named(AriaRole.LINK, "Open a copy").first());
        examiner.photograph("blueprint-copy");
        examiner.follow("Cancel");
        examiner.follow("New blueprint");
        examiner.field("Subject").fill("Sample refresher");
        examiner.field("Subject in Hindi").fill("नमूना पुनश्चर्या");
        examiner.field("Time, in minutes").fill("2");
        examiner.page.getByText("A pass renews").click();
        examiner.press("Add a drill");
        Office.choose(examiner, "Fault that it must hold", "Total interruption, single line");
        examiner.field("Fire: Hard").fill("4");
        examiner.press("Save");
        examiner.sees("the blueprint asks for 4 and the bank has 3");
        examiner.field("Fire: Hard").fill("3");
        examiner.press("Save");
        examiner.sees("3 questions, 1 drill, 2 minutes");
    }

    private static byte[] nominations() throws IOException {
        LocalDate today = IndianTime.dateOf(Instant.now());
        List<List<String>> rows = List.of(
                List.of("Sample nominations for the refresher course"),
                List.of(),
                List.of("क्र.सं.", "मंडल", "नाम", "Father's Name", "PF No.", "Desig.", "Stn", "Valid upto"),
                List.of(
                        "1",
                        "Sample North",
                        " " + PASSER,
                        "नमूना शर्मा",
                        PASSES,
                        "ASM",
                        "Sample Road",
                        "31st March, 2021"),
                List.of(),
                List.of(
                        "2",
                        "Sample North",
                        "ପ୍ରଶାନ୍ତ ମହାନ୍ତି (Sample)",
                        "",
                        FAILS.toLowerCase(Locale.ROOT),
                        "SM",
                        "-do-",
                        "5/1/22"),
                List.of(
                        "3",
                        "Sample South",
                        "Sample Dropper",
                        "",
                        DROPS,
                        "SM",
                        "Sample Halt",
                        DateTimeFormatter.ofPattern("d.M.uuuu").format(today.plusDays(40))),
                List.of("4", "Sample South", "Sample Absentee", "", "50812345601", "SM", "Sample Halt", "NIL"),
                List.of("5", "Sample South", "Sample Damaged", "", "5.08E+10", "SM", "Sample Halt", ""),
                List.of("6", "Sample South", "Sample Misdated", "", "50812345607", "SM", "Sample Halt", "31-02-2027"));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Sample", "1.0")) {
            Worksheet sheet = book.newWorksheet("Sheet1");
            IntStream.range(0, rows.size())
                    .forEach(row -> IntStream.range(0, rows.get(row).size())
                            .forEach(
                                    cell -> sheet.value(row, cell, rows.get(row).get(cell))));
        }
        return file.toByteArray();
    }

    /** Returns the first passwords. */
    private static Map<String, String> takeTheBatchIn(Visitor examiner) throws IOException {
        examiner.follow("Batches");
        examiner.press("New batch");
        examiner.field("Name of the batch").fill("Sample batch 7");
        LocalDate first = IndianTime.dateOf(Instant.now()).minusDays(23);
        examiner.field("First day").fill(DateTimeFormatter.ofPattern("d/M/uuuu").format(first));
        examiner.field("First day").press("Enter");
        examiner.field("Course").fill("Sample refresher course");
        examiner.field("Course").press("Tab");
        examiner.photograph("new-batch");
        Office.confirm(examiner, "Save");
        examiner.sees("Sample refresher course · " + IndianTime.shortDay(first));
        examiner.follow("Import a staff list");
        Office.upload(examiner, "nominations.xlsx", nominations());
        examiner.sees("4 new, 0 updated, 0 unchanged, 2 left out");
        examiner.photograph("staff-preview");
        examiner.press("Import 4");
        examiner.sees("No slip yet");
        examiner.press("Password slips");
        byte[] slips = examiner.download(examiner.named(AriaRole.BUTTON, "Make the slips"));
        Printed.keep("password-slips", slips);
        examiner.sees("First password");
        examiner.photograph("batch");
        return Printed.passwordsOn(slips);
    }

    /** Returns the console's address. */
    private static String openTheSitting(Visitor examiner, Visitor waiting) {
        examiner.follow("Set an examination");
        Office.choose(examiner, "Blueprint", "Sample refresher");
        examiner.sees("Chosen: 4.");
        examiner.photograph("set-an-examination");
        examiner.press("Open the sitting");
        examiner.sees("Not admitted: 4");
        waiting.open("");
        waiting.sees("Wait here until Sample Examiner admits you");
        examiner.press("Give everyone time");
        examiner.press("Confirm");
        examiner.sees("Reason is empty");
        examiner.press("Cancel");
        for (String who : List.of(PASSER + " (" + PASSES + ")", "ପ୍ରଶାନ୍ତ ମହାନ୍ତି (Sample) (" + FAILS + ")")) {
            examiner.press("Give time: " + who);
            examiner.field("Minutes to add").fill("60");
            examiner.field("Reason").fill("Sample allowance");
            Office.confirm(examiner, "Confirm");
        }
        examiner.press("Admit everyone");
        Office.confirm(examiner, "Confirm");
        waiting.sees("Your clock starts when you begin");
        waiting.photograph("summons");
        return examiner.page.url();
    }

    private static void answerRightly(Visitor candidate) {
        Question question = Answers.shown(candidate, BANK);
        Answers.give(candidate, question, question.key().solution());
    }

    private static void dropOff(Visitor drops, Visitor examiner) {
        drops.press("Begin the examination");
        drops.press("Answer the questions");
        answerRightly(drops);
        drops.named(AriaRole.BUTTON, "Question 1, answered").waitFor();
        drops.page.context().setOffline(true);
        drops.named(AriaRole.HEADING, "The connection is lost").waitFor();
        drops.photograph("connection-lost");
        examiner.sees("Connection lost at");
        examiner.sees("Questions 1 of 3 · Drills 0 of 1");
        examiner.photograph("console");
    }

    private static void collide(Visitor fails, Script duty) {
        fails.press("Carry on");
        fails.press("Answer the questions");
        for (int i = 1; i <= 3; i++) {
            answerRightly(fails);
            fails.press(i < 3 ? "Next" : "Back to the parts");
        }
        fails.press("Work drill 1");
        Hands hands = new Hands(fails, DRILL, duty.scenario().seed());
        hands.workUntil(run -> run.advice().caption().key().equals("advice.await-return"));
        hands.waitFor(5);
        Stream.of("waiting-ticket", "set-points#2", "clear-starter#2", "start-waiting")
                .forEach(step -> hands.take(duty.action(step)));
        while (!hands.run.isOver()) {
            hands.waitFor(60);
        }
        fails.sees("Collision at km");
        fails.press("Leave the desk");
        handIn(fails);
    }

    private static void answerThroughAPauseAndAChangeOfPc(Centre centre, Visitor passes, Visitor examiner) {
        StringBuilder received = new StringBuilder();
        try (Visitor elsewhere = new Visitor(centre)) {
            passes.press("Carry on");
            passes.sees("0 of 3 answered");
            passes.photograph("sitting-parts");
            elsewhere.signIn(PASSES, PASSWORD);
            elsewhere.press("Carry on");
            elsewhere.sees("0 of 3 answered");
            elsewhere.page.onResponse(
                    response -> received.append(response.url().contains("v-r=uidl") ? response.text() : ""));
            elsewhere.press("Answer the questions");
            Question first = Answers.shown(elsewhere, BANK);
            answerRightly(elsewhere);
            elsewhere.named(AriaRole.BUTTON, "Question 1, answered").waitFor();
            assertThat(received.toString())
                    .contains("Question 1, answered")
                    .doesNotContain(
                            first.id(), first.clause(), first.explanation().substring(0, 30));
            passes.sees("Your examination is open in another window");
            passes.press("Carry on in this window");
            elsewhere.sees("Your examination is open in another window");
            elsewhere.settle();
        }
        passes.sees("1 of 3 answered");
        Page tab = passes.page.context().newPage();
        tab.navigate(centre.address() + "rulebook");
        tab.getByText("You are sitting an examination").waitFor();
        tab.close();
        passes.press("Answer the questions");
        withReason(examiner, "Pause: " + PASSER + " (" + PASSES + ")", "Sample fire drill", "Confirm");
        passes.sees("The examiner has paused your examination");
        assertThat(passes.page.locator(".asked").count()).isZero();
        passes.photograph("sitting-paused");
        withReason(examiner, "Resume everyone", "All clear", "Confirm");
        passes.sees("Question 2 of 3");
        passes.page.context().setOffline(true);
        passes.named(AriaRole.HEADING, "The connection is lost").waitFor();
        passes.page.context().setOffline(false);
        passes.named(AriaRole.HEADING, "The connection is lost")
                .waitFor(new Locator.WaitForOptions()
                        .setState(com.microsoft.playwright.options.WaitForSelectorState.HIDDEN));
        answerRightly(passes);
        passes.photograph("sitting-question");
    }

    private static void handIn(Visitor candidate) {
        candidate.press("Hand in the examination");
        Office.confirm(candidate, "Hand in");
        candidate.sees("Your examination has ended");
    }

    private static void review(Visitor examiner) {
        examiner.sees("Passed: 1 of 4");
        Stream.of(
                        "Questions 2/3 (66%) · Drill 100",
                        "Questions 1/3 (33%) · Drill not worked",
                        "Questions 3/3 (100%) · Drill",
                        "(critical finding)",
                        "Did not sit")
                .forEach(examiner::sees);
        examiner.click(examiner.named(AriaRole.LINK, "Review").last());
        examiner.sees("SR 6.02.04(5)");
        examiner.photograph("script-failed");
        examiner.press("Add a viva mark");
        examiner.field("Viva mark, out of 100").fill("95");
        examiner.field("Reason").fill("Asked about T/B 602");
        Office.confirm(examiner, "Save");
        examiner.sees("Before any ruling: Failed");
        examiner.follow("See the replay");
        examiner.sees("One critical finding fails a drill");
        assertThat(examiner.page.locator(".finding.critical").first().innerText())
                .contains("SR 6.02.04(5)", "What followed", "ran into");
        assertThat(examiner.page.locator("duty-replay .crash").isVisible()).isTrue();
        examiner.photograph("debrief-collision");
        examiner.press("Back");
        examiner.follow("Back to the results");
        examiner.follow("Item analysis");
        examiner.click(examiner.named(AriaRole.BUTTON, "Set aside…").first());
        examiner.field("Reason").fill("Sample doubt about the key");
        examiner.photograph("set-a-question-aside");
        Office.confirm(examiner, "Set aside and mark again");
        examiner.sees("its mark given to all who were asked it");
        examiner.photograph("item-analysis");
        examiner.follow("Back to the results");
        examiner.sees("Passed: 1 of 4");
    }

    private static byte[] certifyAndReturn(Visitor examiner) throws IOException {
        examiner.press("Issue the certificate");
        Office.confirm(examiner, "Issue");
        examiner.sees("Certificates issued: 1.");
        byte[] certificate = examiner.download(examiner.named(AriaRole.LINK, "Download PDF"));
        Map<String, byte[]> files =
                Printed.unzipped(examiner.download(examiner.named(AriaRole.BUTTON, "Make the return")));
        examiner.photograph("results");
        assertThat(files)
                .hasSize(4)
                .containsValue(certificate)
                .containsKeys("competency-register.xlsx", "competency-register.csv");
        Printed.keep("certificate", certificate);
        Printed.keep("result-sheet", files.get("result-sheet.pdf"));
        assertThat(Printed.words(certificate))
                .contains(
                        PASSER,
                        PASSES,
                        "नमूना शर्मा",
                        "Sample refresher course",
                        "Sample Zonal Training Institute",
                        "SR 6.02.04(")
                .doesNotContain("SPECIMEN");
        assertThat(Printed.words(files.get("result-sheet.pdf")))
                .contains(
                        "Candidates: 4. Passed: 1. Failed: 2. Did not sit: 1.",
                        "Time ran out",
                        "(critical finding)",
                        "Sample doubt about the key");
        return certificate;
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
        office.press("Overdue (1)");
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
        examiner.field("Name, number or words").fill("connection");
        examiner.sees("The connection of Sample Dropper (" + DROPS + ") was lost");
    }
}
