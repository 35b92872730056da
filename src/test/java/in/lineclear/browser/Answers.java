package in.lineclear.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import java.util.List;
import java.util.stream.IntStream;

/** Answers whichever question is on the page, through its controls. */
final class Answers {
    private Answers() {}

    static void give(Visitor visitor, Question question, List<String> answer) {
        Key key = question.key();
        switch (question.type()) {
            case CHOICE, TRUE_FALSE ->
                visitor.click(visitor.named(AriaRole.RADIO, key.inWords(answer).get(0)));
            case MULTIPLE -> answer.forEach(option -> visitor.click(visitor.named(AriaRole.CHECKBOX, option)));
            case NUMBER, SHORT -> visitor.page.locator(".asking input").fill(answer.get(0));
            case MATCHING ->
                IntStream.range(0, answer.size()).forEach(i -> {
                    visitor.click(visitor.page.locator(".matches vaadin-select").nth(i));
                    visitor.click(visitor.page
                            .locator("vaadin-select-overlay[opened]")
                            .getByText(answer.get(i), new Locator.GetByTextOptions().setExact(true)));
                    visitor.page
                            .locator("vaadin-select-overlay[opened], vaadin-select-overlay[closing]")
                            .waitFor(new Locator.WaitForOptions()
                                    .setState(com.microsoft.playwright.options.WaitForSelectorState.DETACHED));
                });
            case ORDER ->
                IntStream.range(0, answer.size()).forEach(i -> {
                    for (int moves = visitor.page
                                            .locator(".steps .gap")
                                            .allTextContents()
                                            .indexOf(answer.get(i))
                                    - i;
                            moves > 0;
                            moves--) {
                        visitor.press("Move up: " + answer.get(i));
                    }
                });
        }
    }

    static Question shown(Visitor visitor, List<Question> among) {
        String asked = visitor.page.locator(".asked").textContent();
        return among.stream()
                .filter(question -> question.text().equals(asked))
                .findFirst()
                .orElseThrow();
    }
}
