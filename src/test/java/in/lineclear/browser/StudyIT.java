package in.lineclear.browser;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import in.lineclear.drill.Library;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.exchange.Item;
import in.lineclear.questions.exchange.QuestionFile;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rule book, the examiner's bank and self-study, by real clicks. */
class StudyIT extends AsTheSampleTrainee {
    private static final byte[] FILE = """
            [html]Sample: who <b>signs</b>?<script>document.title\\='x'</script>{=Guard ~Porter ####See GR 4.36.}

            [plain]Sample: which are <i>red</i>?{~%50%T/B 602 ~%50%T/C 602 ~%-100%T/409}

            Sample: गार्ड shows a green flag.{T}

            // [tag:unit=m]
            Sample: how far?{#1200}

            Sample: which form?{=T/B 602}

            Sample: match them.{=Up -> T/G 602 =Down -> T/H 602 = -> T/I 602}

            // [tag:type=order]
            Sample: in what order?{=1 -> Ask =2 -> Give =3 -> Start}

            Sample essay.{}
            """.getBytes(StandardCharsets.UTF_16);

    private static void upload(Visitor examiner, byte[] file) {
        examiner.page.locator("input[type=file]").setInputFiles(new FilePayload("sample.txt", "text/plain", file));
    }

    @Test
    void importedQuestionsOfEveryTypeAreAnsweredAndAMissedOneComesBack() throws Exception {
        try (Visitor examiner = new Visitor(centre)) {
            examiner.signInAsSample("Examiner");
            examiner.open("import-questions");
            upload(examiner, new byte[QuestionFile.LARGEST_BYTES + 1]);
            examiner.sees("was refused");
            upload(examiner, FILE);
            examiner.sees("sample.txt: 7 to add, 1 left out");
            examiner.sees("It is an essay");
            examiner.photograph("import-preview");
            examiner.press("Add 7 to the bank");
            examiner.sees("Added to the bank: 7.");
            examiner.follow("Import");
            String padding = ("// " + "sample ".repeat(100) + "\n").repeat(7000);
            upload(examiner, (new String(FILE, StandardCharsets.UTF_16) + padding).getBytes(UTF_8));
            examiner.sees("0 to add, 8 left out");
        }
        List<Question> questions = QuestionFile.read(
                        "sample", FILE, Library.shipped().book())
                .stream()
                .flatMap(item -> item.taken().stream())
                .toList();
        trainee.follow("Study");
        trainee.click(trainee.page.getByText("The centre's other questions"));
        trainee.sees("Question 1 of 7");
        Set<QuestionType> asked = new HashSet<>();
        trainee.open("study");
        trainee.press("Do this next");
        while (trainee.page.locator(".verdict").count() == 0) {
            Question question = Answers.shown(trainee, questions);
            boolean miss = question.type() == QuestionType.NUMBER;
            if (miss) {
                Answers.give(trainee, question, List.of("1.2 km"));
                trainee.press("Check");
                trainee.sees("“1.2 km” cannot be read as a number in m.");
            }
            Answers.give(
                    trainee, question, miss ? List.of("600") : question.key().solution());
            trainee.photograph("question-" + question.type().key());
            trainee.press("Check");
            assertThat(trainee.page.locator(".question .note h2").textContent())
                    .isEqualTo(miss ? "Not right" : "Right");
            asked.add(question.type());
            trainee.click(trainee.page.locator(".question .primary"));
        }
        assertThat(asked).containsExactlyInAnyOrder(QuestionType.values());
        trainee.sees("6out of 7");
        trainee.sees("which are <i>red</i>?");
        trainee.photograph("quiz-debrief");
        comesBack();
    }

    private void comesBack() throws Exception {
        trainee.follow("What next?");
        trainee.sees("Questions that you missed: 1");
        assertThat(trainee.page.locator(".next-step").innerText()).doesNotContain("missed");
        centre.whileStopped("update quiz_item set answered_at = answered_at - interval '11' minute");
        trainee.signInAsSample("Trainee");
        trainee.sees("Due to be asked again: 1.");
        trainee.photograph("study");
        trainee.press("Do this next");
        trainee.sees("Sample: how far?");
        trainee.page.locator(".asking input").fill("1,200 m");
        trainee.page.keyboard().press("Enter");
        trainee.press("See the result");
        trainee.follow("What next?");
        assertThat(trainee.page.locator(".coming-back").innerText())
                .contains("00:00")
                .doesNotContain("Due now");
    }

    @Test
    void theRuleBookIsSearchedAndEveryCitationIsALink() {
        trainee.follow("Rule book");
        trainee.photograph("rulebook");
        trainee.field("Search the rule book").fill("tb602");
        trainee.sees("Found: ");
        trainee.sees("T/B 602");
        trainee.photograph("rulebook-search");
        trainee.field("Search the rule book").fill("bwm 3.3c");
        trainee.click(
                trainee.page.locator(".result h3 a").filter(new Locator.FilterOptions().setHasText("BWM 3.3(c)")));
        assertThat(trainee.page.locator(".sought").innerText()).contains("BWM 3.3(c)", "The texts disagree");
        trainee.photograph("rulebook-rule");
        trainee.click(
                trainee.page.locator(".sought").getByText("SR 4.29/3(iii)").first());
        trainee.sees("SR 4.29/3 · ");
        trainee.page.goBack();
        trainee.sees("BWM 3.3 · ");
        trainee.follow(Library.shipped().drill("stop-and-examine").title());
        trainee.click(trainee.page.locator(".drill.sought a").first());
        trainee.sees("Practise its questions");
        trainee.open("compare/which-speed");
        trainee.sees("15 km/h by day");
        trainee.photograph("rulebook-comparison");
        trainee.open("clause?id=GR%209.99");
        trainee.sees("The rule book has no clause “GR 9.99”.");
    }

    @Test
    void anExaminerWritesAQuestionWithAPictureEditsItAndExportsIt() throws Exception {
        trainee.signInAsSample("Examiner");
        trainee.follow("Questions");
        trainee.photograph("bank");
        trainee.follow("Add a question");
        trainee.page
                .getByLabel("Question", new com.microsoft.playwright.Page.GetByLabelOptions().setExact(true))
                .fill("=Sample: what is missing?");
        trainee.field("Option 1").fill("The tail board");
        trainee.field("Option 2").fill("The engine");
        trainee.press("Save");
        trainee.sees("It has no right answer.");
        trainee.click(trainee.named(AriaRole.CHECKBOX, "Right").first());
        trainee.click(trainee.page.locator("vaadin-select").filter(new Locator.FilterOptions().setHasText("Picture")));
        trainee.click(trainee.named(AriaRole.OPTION, "A train's formation"));
        trainee.press("Add a vehicle at the rear");
        trainee.field("Label").fill("</text><b>Van");
        trainee.click(trainee.named(AriaRole.CHECKBOX, text("bank.reserve")));
        trainee.photograph("bank-editor");
        trainee.press("Preview");
        assertThat(trainee.page.locator(".figure svg").textContent()).contains("</text><b>Van");
        trainee.click(trainee.named(AriaRole.RADIO, "The tail board"));
        trainee.press("Check");
        trainee.sees("The right answer: The tail board");
        trainee.press("Close");
        trainee.press("Save");

        trainee.field("Words or clause").fill("sample missing");
        trainee.sees("Questions: 1");
        List<Item> exported = QuestionFile.read(
                "export",
                trainee.download(trainee.named(AriaRole.LINK, "xlsx")),
                Library.shipped().book());
        assertThat(exported)
                .singleElement()
                .matches(item -> item.reserved() && item.opening().startsWith("=Sample"));
        trainee.follow("Edit");
        trainee.field("Option 2").fill("The Guard");
        trainee.press("Save");
        trainee.open("question/" + exported.get(0).question().id());
        trainee.sees("Version 2 · Sample Examiner");
        trainee.press("Retire");
        trainee.sees("The question is retired.");

        Question onASection =
                QuestionBank.shipped().question("judging-the-protection-shown").orElseThrow();
        trainee.open("question/" + onASection.id());
        trainee.press("Preview");
        assertThat(trainee.page.locator(".preview .figure svg").textContent()).contains("Three detonators", "400 m");
        Answers.give(trainee, onASection, onASection.key().solution());
        trainee.photograph("question-picture");
        trainee.press("Check");
        assertThat(trainee.page.locator(".preview .note h2").textContent()).isEqualTo("Right");
    }

    @Test
    void aMockExaminationKeepsItsAnswersThroughAReloadAndEndsInADebrief() {
        trainee.signInAsSample("Instructor");
        trainee.follow("Study");
        trainee.press("Mock examination");
        trainee.press("Begin");
        trainee.sees("Question 1 of 40");
        Question first = Answers.shown(trainee, QuestionBank.shipped().questions());
        Answers.give(trainee, first, first.key().solution());
        trainee.press("Next");
        trainee.page.reload();
        trainee.sees("Question 2 of 40");
        trainee.photograph("mock");
        trainee.press("Hand in");
        trainee.sees("Questions with no answer: 39.");
        trainee.press("Mark my paper");
        trainee.sees("1out of 40");
        trainee.photograph("mock-debrief");
        trainee.open("quizzes");
        trainee.sees("1 out of 40");
    }
}
