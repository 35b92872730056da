package in.lineclear.blueprint.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Dealer;
import in.lineclear.page.Inputs;
import in.lineclear.questions.Difficulty;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.text.Texts;
import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How many questions of each topic and difficulty, beside how many the bank has. */
final class AskTable extends Div {
    private record Box(String topic, Difficulty difficulty, TextField count) {}

    private final List<Box> boxes = new ArrayList<>();
    private final H2 total = heading("");

    AskTable(List<Blueprint.Ask> asked, Dealer bank) {
        Div table = div("asks", new Span());
        Stream.of(Difficulty.values()).forEach(difficulty -> table.add(tag("strong", "", difficulty.title())));
        List<String> topics = new ArrayList<>(
                QuestionBank.shipped().topics().stream().map(Topic::id).toList());
        if (Stream.of(Difficulty.values()).anyMatch(difficulty -> bank.available("", difficulty) > 0)) {
            topics.add("");
        }
        for (String topic : topics) {
            table.add(span("", Dealer.titleOf(topic)));
            for (Difficulty difficulty : Difficulty.values()) {
                TextField count = new TextField();
                count.setAriaLabel(Dealer.titleOf(topic) + ": " + difficulty.title());
                count.setSuffixComponent(
                        span("muted", text("quiz.out-of", "count", bank.available(topic, difficulty))));
                asked.stream()
                        .filter(ask -> ask.topic().equals(topic) && ask.difficulty() == difficulty)
                        .forEach(ask -> count.setValue(String.valueOf(ask.count())));
                count.addValueChangeListener(change -> addUp());
                boxes.add(new Box(topic, difficulty, count));
                table.add(count);
            }
        }
        addClassName("card");
        add(total, table);
        addUp();
    }

    List<Blueprint.Ask> asks() {
        return boxes.stream()
                .filter(box -> !box.count().getValue().isBlank())
                .map(box -> new Blueprint.Ask(box.topic(), box.difficulty(), Inputs.count(box.count())))
                .toList();
    }

    private void addUp() {
        total.setText(Texts.counted(
                "blueprint.questions-count",
                boxes.stream()
                        .mapToInt(box -> Typed.count(box.count().getValue()).orElse(0))
                        .sum()));
    }
}
