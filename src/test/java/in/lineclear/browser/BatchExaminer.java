package in.lineclear.browser;

import static in.lineclear.browser.BatchIT.DROPS;
import static in.lineclear.browser.BatchIT.FAILS;
import static in.lineclear.browser.BatchIT.PASSER;
import static in.lineclear.browser.BatchIT.PASSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.print.Printed;
import in.lineclear.text.IndianTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** What the examiner of {@link BatchIT} does. */
final class BatchExaminer {
    private BatchExaminer() {}

    static void writeABlueprint(Visitor examiner) {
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

    static byte[] nominations() throws IOException {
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
    static Map<String, String> takeTheBatchIn(Visitor examiner) throws IOException {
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
    static String openTheSitting(Visitor examiner, Visitor waiting) {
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

    static void review(Visitor examiner) {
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
        Locator clock = examiner.page.locator("duty-replay output");
        String ended = clock.textContent();
        examiner.press("Play");
        examiner.page.waitForCondition(() -> !clock.textContent().equals(ended));
        examiner.press("Back");
        examiner.follow("Back to the examination");
        examiner.follow("Item analysis");
        examiner.click(examiner.named(AriaRole.BUTTON, "Set aside…").first());
        examiner.field("Reason").fill("Sample doubt about the key");
        examiner.photograph("set-a-question-aside");
        Office.confirm(examiner, "Set aside and mark again");
        examiner.sees("its mark given to all who were asked it");
        examiner.photograph("item-analysis");
        examiner.follow("Back to the examination");
        examiner.sees("Passed: 1 of 4");
    }

    static byte[] certifyAndReturn(Visitor examiner) throws IOException {
        examiner.press("Issue the certificate");
        Office.confirm(examiner, "Issue");
        examiner.sees("Certificates issued: 1.");
        byte[] certificate = examiner.download(examiner.named(AriaRole.LINK, "Download PDF"));
        Map<String, byte[]> files =
                Printed.unzipped(examiner.download(examiner.named(AriaRole.BUTTON, "Make the return")));
        examiner.photograph("results");
        assertThat(files).hasSize(4).containsKeys("competency-register.xlsx", "competency-register.csv");
        assertThat(List.copyOf(files.values()).get(3)).isEqualTo(certificate);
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
}
