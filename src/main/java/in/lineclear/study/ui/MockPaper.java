package in.lineclear.study.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.pressed;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import in.lineclear.bank.ui.Asking;
import in.lineclear.page.Problem;
import in.lineclear.page.Prompt;
import in.lineclear.questions.QuestionType;
import in.lineclear.rules.Result;
import in.lineclear.study.Quiz;
import in.lineclear.study.Round;
import in.lineclear.study.Study;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** One question of a mock examination. An answer is stored as it is given, and any question can be gone back to. */
final class MockPaper extends Div {
    private static final int TICK_MILLISECONDS = 20_000;

    private final Study study;
    private final Quiz quiz;
    private final BiConsumer<Round, Integer> show;
    private final Span clock = span("badge", "");

    MockPaper(Study study, Round round, int place, BiConsumer<Round, Integer> show) {
        this.study = study;
        this.quiz = round.quiz();
        this.show = show;
        Round.Asked item = round.items().get(place);
        Asking asking = new Asking(item.question(), round.chanceFor(place), item.given());
        Problem problem = new Problem();
        Div numbers = div("row places");
        List<NativeButton> buttons = new ArrayList<>();
        for (int i = 0; i < quiz.asked(); i++) {
            int to = i;
            buttons.add(pressed(button(String.valueOf(i + 1), () -> turnTo(to)), i == place));
            mark(buttons.get(i), i, round);
            numbers.add(buttons.get(i));
        }
        Runnable save = () -> problem.attempt(() -> {
            Round after = study.answer(quiz.id(), place, asking.answer());
            mark(buttons.get(place), place, after);
            if (after.quiz().isOver()) {
                show.accept(after, place);
            } else if (item.question().type() == QuestionType.NUMBER
                    && !after.items().get(place).given().isEmpty()) {
                item.question().key().requireReadable(asking.answer());
            }
        });
        asking.onChange(save);
        Div actions = div("row end", problem);
        if (place > 0) {
            actions.add(button(text("quiz.previous"), () -> turnTo(place - 1)));
        }
        actions.add(
                place + 1 < quiz.asked()
                        ? primary(text("quiz.next"), () -> turnTo(place + 1))
                        : primary(text("quiz.hand-in-last"), this::handIn));
        addClassName("stack");
        add(
                div("card stack question", asking, actions),
                div(
                        "card stack",
                        numbers,
                        div(
                                "row",
                                clock,
                                span("muted gap", text("quiz.saved", "pass", Result.PASS_MARK)),
                                button(text("quiz.hand-in"), this::handIn))));
        tick();
    }

    private static void mark(NativeButton button, int place, Round round) {
        boolean answered = !round.items().get(place).given().isEmpty();
        button.setClassName("answered", answered);
        button.setAriaLabel(text(answered ? "quiz.number-answered" : "quiz.number", "place", place + 1));
    }

    private void turnTo(int place) {
        show.accept(study.open(quiz.id()), place);
    }

    private void handIn() {
        long blank = study.open(quiz.id()).items().stream()
                .filter(item -> item.given().isEmpty())
                .count();
        Prompt.open(
                text("quiz.hand-in"),
                text("quiz.mark-it"),
                () -> show.accept(study.finish(quiz.id()), 0),
                para("", text("quiz.blank", "count", blank)));
    }

    /** The server keeps the time. The browser only asks for it again. */
    private void tick() {
        long seconds =
                Duration.between(Instant.now(), quiz.deadline().orElseThrow()).toSeconds();
        clock.setText(text("quiz.minutes-left", "count", Math.max(0, (seconds + 59) / 60)));
        clock.getElement()
                .executeJs("return new Promise(done => setTimeout(done, $0))", TICK_MILLISECONDS)
                .then(any -> {
                    if (isAttached() && Instant.now().isBefore(quiz.deadline().orElseThrow())) {
                        tick();
                    } else if (isAttached()) {
                        turnTo(0);
                    }
                });
    }
}
