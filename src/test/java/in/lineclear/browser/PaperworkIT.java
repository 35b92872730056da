package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import in.lineclear.drill.Names;
import in.lineclear.drill.Script;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Paper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Lists, times and codes in blanks; the books; and printing. */
class PaperworkIT extends AsTheSampleTrainee {
    @BeforeEach
    void reduceMotion() {
        trainee.reduceMotion();
    }

    @Test
    void aListKeepsItsOrderAndCanBeCutShort() {
        Script script = Script.of(
                "caution-order",
                scenario -> scenario.start().layout().station(scenario.post()).notice(),
                "answer-memo");
        Hands hands = Hands.begin(trainee, "caution-order", script.scenario().seed(), "Guided");
        trainee.sees("a notice station");
        hands.workUntil(run -> run.advice().action() instanceof IssueForm);
        IssueForm order = (IssueForm) hands.run.advice().action();
        List<String> right = order.fields().list(Field.CAUTIONS);
        assertThat(right).hasSize(3);
        hands.write(order);
        assertThat(trainee.field("Restrictions, item 1").locator("option").count())
                .as("none, and the three that the post has heard of")
                .isEqualTo(4);
        trainee.field("Restrictions, item 1").selectOption(right.get(2));
        trainee.field("Restrictions, item 2").selectOption("");
        trainee.settle();
        assertThat(trainee.page
                        .locator(".list:has([aria-label^=Restrictions]) select")
                        .count())
                .isEqualTo(2);
        trainee.field("Restrictions, item 2").selectOption(right.get(1));
        trainee.field("Restrictions, item 3").selectOption(right.get(0));
        trainee.press("Hand to the crew");
        Names names = new Names(script.scenario().start());
        assertThat(trainee.page.locator(".paper").innerText())
                .contains(String.join(
                        "; ",
                        names.restriction(right.get(2)),
                        names.restriction(right.get(1)),
                        names.restriction(right.get(0))));
        hands.tab("Registers");
        assertThat(trainee.page.locator(".register").first().innerText())
                .contains("Already in force", "Restriction imposed");
    }

    @Test
    void anUnreadableTimeOrCodeIsAskedForAgain() {
        Hands hands = Hands.begin(trainee, "partial-interruption", "1", "Practice");
        hands.write(new IssueForm(Form.T_I_602, Fields.BLANK));
        trainee.field("Time of arrival").fill("25:70");
        trainee.press("Read it out");
        trainee.sees("“25:70” cannot be read as a time");
        trainee.press("Cancel this form");
        hands.write(new IssueForm(Form.T_C_1425, Fields.BLANK));
        trainee.field("Identification Number").fill("<b>47</b>");
        trainee.press("Hand to the crew");
        trainee.sees("“<b>47</b>” cannot be read as an Identification Number");
        trainee.photograph("desk-unreadable-code");
        hands.checkClock();
    }

    @Test
    void theRuleBookIsSearchedAcrossItsParts() {
        Hands.begin(trainee, "normal-single-line", "1", "Practice").tab("Rule book");
        Locator clauses = trainee.page.locator(".rulebook .clauses");
        trainee.field("Search every clause").fill("CLAMP points");
        trainee.settle();
        assertThat(clauses.innerText()).contains("SR 6.02.01(").doesNotContain("GR 6.01(1)");
        trainee.photograph("tab-rulebook");
        trainee.field("Search every clause").fill("<i>zebra");
        trainee.sees("No clause has “<i>zebra” in it.");
        trainee.field("Part of the book").selectOption("SR 6.02.06 · Partial failure of communication");
        trainee.settle();
        assertThat(clauses.locator("strong").allTextContents())
                .isNotEmpty()
                .allMatch(id -> id.startsWith("SR 6.02.06"));
    }

    @Test
    void interruptedWorkingIsEnteredInRedAndItsPapersArePrinted() throws IOException {
        Hands hands = Hands.begin(
                trainee, "single-line-interruption", Script.opening().scenario().seed(), "Guided");
        hands.workUntil(run -> run.advice().action() instanceof HandOver);
        hands.tab("Registers");
        assertThat(trainee.page.locator(".red-ink").allInnerTexts()).anyMatch(row -> row.contains("Departure"));
        trainee.photograph("tab-registers-red");
        hands.handOver();
        trainee.click(trainee.page.getByText("Papers to print"));
        trainee.sees("Papers issued and received at");
        trainee.photograph("papers");
        trainee.page.evaluate("() => { window.print = () => { document.body.dataset.printed = 'yes'; }; }");
        trainee.press("Print");
        trainee.page.locator("body[data-printed]").waitFor();
        byte[] pdf =
                trainee.page.pdf(new Page.PdfOptions().setFormat("A4").setPath(Path.of("target/screens/papers.pdf")));
        List<Paper> issued = hands.run.log().stream()
                .filter(logged -> logged.event().seenAt(hands.run.scenario().post()))
                .filter(logged -> logged.event() instanceof PaperIssued)
                .map(logged -> ((PaperIssued) logged.event()).paper())
                .toList();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            String printed = new PDFTextStripper().getText(document);
            assertThat(issued)
                    .hasSizeGreaterThan(2)
                    .allSatisfy(paper -> assertThat(printed)
                            .contains(paper.form().key(), String.format("No. %04d", paper.serial())));
            assertThat(printed).contains("T/F 602", "15 km/h").doesNotContain("Sign out", "Back to the debrief");
            assertThat(printed.split("TRAINING COPY", -1))
                    .hasSize(trainee.page.locator(".paper").count() + 1);
        }
    }
}
