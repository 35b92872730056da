package in.lineclear.browser;

import static in.lineclear.browser.BatchIT.DRILL;
import static in.lineclear.browser.BatchIT.FAILS;
import static in.lineclear.browser.BatchIT.PASSER;
import static in.lineclear.browser.BatchIT.PASSES;
import static in.lineclear.browser.Office.PASSWORD;
import static in.lineclear.browser.Office.withReason;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.drill.Library;
import in.lineclear.drill.Script;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.railway.Action.HandOver;
import java.util.List;
import java.util.stream.Stream;

/** What the candidates of {@link BatchIT} do. */
final class BatchCandidates {
    private static final List<Question> BANK = QuestionBank.shipped().questions();

    private BatchCandidates() {}

    static void answerRightly(Visitor candidate) {
        Question question = Answers.shown(candidate, BANK);
        Answers.give(candidate, question, question.key().solution());
    }

    static void dropOff(Visitor drops, Visitor examiner) {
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

    static void collide(Visitor fails, Script duty, Visitor examiner) {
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
        hands.tab("Registers");
        withReason(examiner, "Pause: ପ୍ରଶାନ୍ତ ମହାନ୍ତି (Sample) (" + FAILS + ")", "Sample query", "Confirm");
        fails.sees("The examiner has paused your examination");
        assertThat(fails.page.locator(".desk").isVisible()).isFalse();
        withReason(examiner, "Resume everyone", "Answered", "Confirm");
        fails.page.locator(".desk").waitFor();
        assertThat(fails.named(AriaRole.TAB, "Registers").getAttribute("aria-selected"))
                .isEqualTo("true");
        Stream.of("waiting-ticket", "set-points#2", "clear-starter#2", "start-waiting")
                .forEach(step -> hands.take(duty.action(step)));
        while (!hands.run.isOver()) {
            hands.waitFor(60);
        }
        fails.sees("Collision at km");
        fails.press("Leave the desk");
        handIn(fails);
    }

    static void answerThroughAPauseAndAChangeOfPc(Centre centre, Visitor passes, Visitor examiner) {
        try (Visitor elsewhere = new Visitor(centre)) {
            passes.press("Carry on");
            passes.sees("0 of 3 answered");
            passes.photograph("sitting-parts");
            elsewhere.signIn(PASSES, PASSWORD);
            elsewhere.press("Carry on");
            elsewhere.sees("0 of 3 answered");
            StringBuilder received = overheard(elsewhere);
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

    static void handIn(Visitor candidate) {
        candidate.press("Hand in the examination");
        Office.confirm(candidate, "Hand in");
        candidate.sees("Your examination has ended");
    }

    /** The seed was drawn by the server. Nothing that names the drill may reach the browser. */
    static void passTheDrillThroughARestart(Centre centre, Visitor passes, String seed) throws Exception {
        assertThat(seed).matches("[0-9a-f]{32}");
        passes.press("Parts of the examination");
        StringBuilder received = overheard(passes);
        passes.press("Work drill 1");
        Hands hands = new Hands(passes, DRILL, seed);
        hands.workUntil(run -> run.advice().caption().key().equals("advice.await-return"));
        while (hands.run.state().trains().values().stream()
                .noneMatch(train -> hands.run.state().stationOf(train).isEmpty())) {
            hands.waitFor(5);
        }
        assertThat(received.toString())
                .contains("You are Station Master")
                .doesNotContain(DRILL, Library.shipped().drill(DRILL).title(), seed, "SR 6.02", "Rule book");
        passes.photograph("desk-examination");
        String happened = passes.page.locator(".duty").innerText();
        centre.kill();
        passes.named(AriaRole.HEADING, "The connection is lost").waitFor();
        passes.page.navigate("about:blank");
        centre.start();
        passes.signIn(PASSES, PASSWORD);
        passes.press("Carry on");
        passes.press("Work drill 1");
        hands.checkClock();
        assertThat(passes.page.locator(".duty").innerText()).isEqualTo(happened);
        hands.workUntil(run -> run.advice().action() instanceof HandOver);
        hands.handOver();
    }

    /** All that the server says to the page from now on. */
    private static StringBuilder overheard(Visitor visitor) {
        StringBuilder received = new StringBuilder();
        visitor.page.onRequestFinished(request -> {
            try {
                received.append(
                        request.url().contains("v-r=uidl") ? request.response().text() : "");
            } catch (com.microsoft.playwright.PlaywrightException e) {
                // The page has moved on, and its answers are gone. The callers check that they heard what they need.
            }
        });
        return received;
    }
}
