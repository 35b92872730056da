package in.lineclear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Intervention;
import in.lineclear.drill.Library;
import in.lineclear.drill.OwnContent;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.drill.Surprise;
import in.lineclear.drill.WhatNext;
import in.lineclear.questions.QuestionBank;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Event;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Setting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One class, in order, with an instructor and two trainees in three browsers at once. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClassIT extends InAClass {
    private static final String INTERRUPTION = "single-line-interruption";
    private static final String NORMAL = "normal-single-line";

    private static String oldDebrief;

    @Test
    @Order(1)
    void aPairWorksATotalInterruptionToTwoPassesThoughOneHasToReconnect() {
        teacher.setDrill(INTERRUPTION, "Guided", "1", true);
        List<Run> runs = pair(INTERRUPTION, "1");
        List<Hands> hands = new ArrayList<>(List.of(sit(first, runs.get(0)), sit(second, runs.get(1))));
        // Each sees only their own yard, where only the first has a train.
        assertThat(first.page.locator("section-panel"))
                .containsText(runs.get(0).scenario().job().get(0).train());
        assertThat(second.page.locator("section-panel"))
                .not()
                .containsText(runs.get(0).scenario().job().get(0).train());

        workTogether(
                hands,
                () -> runs.get(1).log().stream().anyMatch(logged -> logged.event() instanceof Event.PaperDelivered));
        hands.get(1).awaitNews();
        second.sees("T/B 602");
        first.photograph("pair-waiting");
        second.photograph("pair-far-end");
        instructor.photograph("wall-pair");
        second.close();
        second = new Visitor(centre);
        second.reduceMotion();
        second.signIn("T-2", Office.PASSWORD);
        second.follow("Go to the class");
        hands.set(1, sit(second, runs.get(1)));
        workTogether(hands, () -> runs.stream().allMatch(Run::isOver));

        for (Visitor trainee : List.of(first, second)) {
            assertThat(trainee.page.locator(".verdict")).containsText("Passed");
            assertThat(trainee.page.locator(".mark strong")).hasText("100");
        }
        second.photograph("pair-debrief");
        oldDebrief = first.page.url();
        assertThat(instructor.page.locator(".tile.passed")).hasCount(2);
    }

    @Test
    @Order(2)
    void theInstructorWatchesHintsPausesAndThrowsInAFaultThatReplays() throws Exception {
        teacher.setDrill(NORMAL, "Practice", "2", false);
        Run run = new Run(
                Scenario.of(Library.shipped(), NORMAL, "2"), Library.shipped().book());
        first.open("classes");
        first.press("Begin");
        Hands hands = new Hands(first, run, false);
        second.open("classes");
        second.press("Begin");
        second.press("Ask for help");
        assertThat(instructor.page.locator(".tile.hand-up")).containsText("Sample <b>Partner</b>");
        instructor.press("Pause all");
        second.sees("The instructor has paused you");
        first.sees("The instructor has paused you");
        first.photograph("paused");
        instructor.press("Resume all");
        assertThat(first.page.locator(".veil")).hasCount(0);

        instructor.click(instructor.page.locator(".tile:has(strong:text-is('Sample Trainee'))"));
        hands.take(new Action.RingBell(
                new BellCode("6"),
                run.state().layout().neighbours(run.scenario().post()).get(0)));
        assertThat(instructor.page.locator(".duty .log")).containsText("You rang 6");
        instructor.sees("Findings: 1");
        instructor.press("Send a hint");
        instructor
                .page
                .getByLabel("Hint", new Page.GetByLabelOptions().setExact(true))
                .fill("Six beats mean <danger>.");
        Office.confirm(instructor, "Send");
        first.sees("Six beats mean <danger>.");
        teacher.throwIn(Surprise.FOG);
        first.sees("Fog has come down");
        assertThat(first.page.locator(".conditions")).containsText("fog");
        first.photograph("hint-and-fog");
        instructor.photograph("watching");
        first.press("Got it");
        hands.handOver();
        first.sees("the instructor threw in fog");

        Path file = Files.write(folder.resolve("thrown.jsonl"), first.download(first.page.locator("a[download]")));
        Assertions.assertThat(Files.readString(file)).contains("\"action\":\"throw-in\",\"fault\":\"fog\"");
        Run again = AttemptFile.read("", Files.readString(file), Library.shipped(), any -> {})
                .play(Library.shipped());
        Assertions.assertThat(again.state().setting().weather()).isEqualTo(Setting.Weather.FOG);
        assertThat(first.page.locator(".mark strong"))
                .hasText(String.valueOf(again.runOut().mark()));
    }

    @Test
    @Order(3)
    void theProjectorAsksTheRoomAndReplaysADutyWithNoName() {
        teacher.toTheWall();
        instructor.follow("Projector");
        instructor.photograph("projector-code");
        Office.choose(instructor, "Drill", Library.shipped().drill(NORMAL).title());
        instructor.field("Duty number").fill("2");
        instructor.press("Show it");
        instructor.photograph("projector-start");
        Run model = new Run(
                Scenario.of(Library.shipped(), NORMAL, "2"), Library.shipped().book());
        for (int step = 1; step <= 6; step++) {
            instructor.page.keyboard().press("PageDown");
            instructor.sees("Step " + step + " ·");
            Solver.step(model);
        }
        instructor.page.reload();
        instructor.sees("Step 6 ·");
        instructor.photograph("projector-step");

        instructor.press("Ask \"What next?\"");
        Map<Boolean, List<WhatNext.Choice>> choices = WhatNext.of(model).orElseThrow().choices().stream()
                .collect(Collectors.partitioningBy(WhatNext.Choice::right));
        first.open("classes");
        first.click(
                first.page.locator(".ballot").getByText(choices.get(true).get(0).words()));
        second.click(second.page
                .locator(".ballot")
                .getByText(choices.get(false).get(0).words()));
        instructor.sees("2 answered");
        instructor.photograph("projector-asking");
        first.photograph("ballot");
        instructor.press("Show the answers");
        assertThat(instructor.page.locator(".choice.right")).containsText("Right · 1");
        assertThat(instructor.page.locator(".choice[style*='50%']")).hasCount(2);
        instructor.photograph("projector-answers");
        assertThat(first.page.locator(".ballot")).isHidden();

        String projector = instructor.page.url().replaceFirst("\\?.*", "");
        Run opening = new Run(
                Scenario.of(Library.shipped(), INTERRUPTION, "1"),
                Library.shipped().book());
        int steps = 0;
        for (; opening.moves().stream().noneMatch(move -> move.action() instanceof IssueForm); steps++) {
            Solver.step(opening);
        }
        instructor.open(projector + "?drill=" + INTERRUPTION + "&number=1&step=" + steps);
        assertThat(instructor.page.locator(".filled-in")).containsText("15");
        instructor.photograph("projector-form");

        instructor.follow("A trainee's duty");
        assertThat(instructor.page.locator("duty-replay")).hasCount(2);
        instructor.sees("mark 100");
        instructor.photograph("projector-replay");
        Assertions.assertThat(instructor.page.content()).doesNotContain("Sample Trainee", "Partner");
    }

    @Test
    @Order(4)
    void theInstructorTakesAPostAndThenLeavesItToTheModel() {
        teacher.setDrill(NORMAL, "Guided", "2", true);
        // Ends change from one pair assignment to the next.
        List<Run> runs = pair(NORMAL, "2");
        Hands staying = sit(second, runs.get(0));
        instructor.click(instructor.page.locator(".tile:has(strong:text-is('Sample Trainee'))"));
        instructor.press("Take the post");
        Office.confirm(instructor, "Relieve the trainee");
        second.sees("With Sample Instructor");
        workTogether(
                List.of(staying, new Hands(instructor, runs.get(1), false)),
                () -> runs.get(1).moves().size() >= 6);

        instructor.press("Leave the post");
        Office.confirm(instructor, "Leave it");
        instructor.sees("Cut short");
        Solver.together(runs, runs.get(1), run -> run.act(new Intervention.TakeOver(Intervention.Relief.MODEL)));
        workTogether(List.of(staying), () -> runs.get(0).moves().size() >= 14);
        first.open("classes");
        first.sees("Cut short");
    }

    @Test
    @Order(5)
    void aQuizIsSetAsHomeworkAndTheReportShowsTheCourse() throws Exception {
        teacher.toTheWall();
        instructor.press("Set work");
        List.of("A quiz", "As homework").forEach(choice -> instructor.click(instructor.named(AriaRole.RADIO, choice)));
        Office.choose(
                instructor, "Topic", QuestionBank.shipped().topics().get(0).title());
        instructor.named(AriaRole.RADIO, "Examination").check();
        Office.confirm(instructor, "Set it");
        first.sees("Quiz of 10 · Examination · due");
        first.photograph("class-work");
        first.press("Begin");
        instructor.sees("0 of 10 answered");
        first.photograph("class-quiz");
        instructor.press("Close this work");
        Office.confirm(instructor, "Close it");
        assertThat(first.page.locator(".mark strong")).hasText("0");

        instructor.follow("After class");
        assertThat(instructor.page.locator(".heat tr:has-text('Sample Trainee') .missed-3"))
                .not()
                .hasCount(0);
        assertThat(instructor.page.locator(".heat tr:has-text('Partner') [class^=missed]"))
                .hasCount(0);
        instructor.sees("Average 100");
        instructor.photograph("after-class");
        instructor.page.pdf(new Page.PdfOptions().setFormat("A4").setPath(Path.of("target/screens/after-class.pdf")));
        Assertions.assertThat(new String(
                        instructor.download(
                                instructor.named(AriaRole.LINK, "CSV").last()),
                        UTF_8))
                .contains("\"Sample <b>Partner</b>\",\"T-2\",\"100\"");
    }

    @Test
    @Order(6)
    void aNewDrillIsWrittenPublishedAndPlayed() {
        instructor.open("own-drills");
        instructor.press("Write a drill");
        Office.choose(instructor, "Layout to start from", "Single line: Anandpur – Belgarh");
        Office.confirm(instructor, "Begin");
        Map.of(
                        "Title",
                        "Sample: \"Hill\" section",
                        "What the trainee is told of it",
                        "Get the train away.",
                        "Station 1",
                        "Sample Ghat",
                        "Station 1 in Hindi",
                        "नमूना घाट",
                        "Code 1",
                        "smg",
                        "Kilometre 1",
                        "10.2",
                        "Kilometre 2",
                        "17.5",
                        "Gradient, 1 in",
                        "150",
                        "From km",
                        "12.5",
                        "To km",
                        "15")
                .forEach((label, words) -> instructor
                        .page
                        .getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                        .and(instructor.page.locator("input"))
                        .fill(words));
        instructor.sees("The model passes at Sample Ghat");
        instructor.press("Add a fault");
        teacher.select("Fault 1", "Its engine fails in the section");
        instructor.sees("The model does not earn full marks");
        instructor.press("Publish");
        instructor.sees("It is not published, because");
        instructor.press("Add a train");
        instructor.sees("The model passes at Sample Ghat");
        assertThat(instructor.page.locator("duty-replay")).containsText("Up trains fall at 1 in 150");
        instructor.press("Publish");
        instructor.sees("Published. The model earned full marks in all 100 duties.");
        instructor.photograph("write-a-drill");
        instructor.follow("Back to the list");
        instructor.photograph("own-drills");

        Library library = OwnContent.in(centre.dataFolder(), fault -> Assertions.fail(fault));
        String id = library.drills().keySet().stream()
                .filter(any -> any.startsWith("sample-hill-section-"))
                .findFirst()
                .orElseThrow();
        Hands hands = begin(second, library, id, "Guided");
        second.sees("Sample Ghat");
        hands.workUntil(run -> run.advice().action() instanceof HandOver);
        hands.handOver();
        assertThat(second.page.locator(".mark strong")).hasText("100");
    }

    @Test
    @Order(7)
    void aCorrectionSlipChangesWhatIsRightAndLeavesAnOldDebriefAlone() {
        first.open(oldDebrief);
        String before = first.page.locator("main").textContent();
        Assertions.assertThat(before).contains("15 km/h");
        try (Visitor administrator = sample("Administrator")) {
            administrator.follow("Correction slips");
            administrator.field("Slip number").fill("Sample 7");
            Office.choose(administrator, "Clause", "SR 6.02.04(6)(a) · Speed");
            administrator.field("Speed by day with a clear view (km/h)").fill("12");
            administrator.page.getByLabel("The centre's official text").fill("Sample text.\nIts second <line>.");
            administrator.press("Put it in force");
            administrator.sees("was 15, now 12");
            administrator.photograph("slips");
        }
        first.open(oldDebrief);
        Assertions.assertThat(first.page.locator("main").textContent()).isEqualTo(before);
        first.open("clause?id=SR%206.02.04(6)(a)");
        first.sees("The limit is 12 km/h");
        first.sees("Its second <line>.");
        first.photograph("clause-after-a-slip");

        Library library = OwnContent.in(centre.dataFolder(), fault -> Assertions.fail(fault));
        for (int kmph : List.of(15, 12)) {
            Visitor trainee = kmph == 15 ? first : second;
            Hands hands = begin(trainee, library, INTERRUPTION, "Practice");
            hands.workUntil(run -> run.advice().action() instanceof IssueForm issue && issue.form() == Form.T_B_602);
            IssueForm taught = (IssueForm) hands.run.advice().action();
            Assertions.assertThat(taught.fields().word(Field.SPEED)).isEqualTo("12");
            hands.take(new IssueForm(taught.form(), taught.fields().with(Field.SPEED, String.valueOf(kmph))));
            hands.workUntil(
                    run -> run.log().stream().anyMatch(logged -> logged.event() instanceof Event.EnteredSection));
            assertThat(trainee.page.locator(".coach .critical")).hasCount(kmph == 15 ? 1 : 0);
        }
        reviewAsTheExaminer();
    }

    private static void reviewAsTheExaminer() {
        try (Visitor examiner = sample("Examiner")) {
            examiner.open("slips");
            examiner.photograph("slips-to-review");
            Locator questions = examiner.page.locator(".flagged-question");
            int flagged = questions.count();
            examiner.click(questions.first().getByText("It is right"));
            assertThat(questions).hasCount(flagged - 1);
            examiner.click(examiner.page
                    .locator(".flagged-summary:has-text('The limit is 12')")
                    .getByText("Review"));
            examiner.photograph("review-a-summary");
            Office.confirm(examiner, "It is right");
            assertThat(examiner.page.locator(".flagged-summary:has-text('The limit is 12')"))
                    .hasCount(0);
        }
    }
}
