package in.lineclear.study.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import in.lineclear.bank.ui.QuestionPaper;
import in.lineclear.page.Prompt;
import in.lineclear.page.Pulse;
import in.lineclear.rules.Result;
import in.lineclear.study.Quiz;
import in.lineclear.study.Round;
import in.lineclear.study.Study;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BiConsumer;

/** One question of a class test or, with the time that is left, of a mock examination. */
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
        add(new QuestionPaper(
                new QuestionPaper.Open(place, item.question(), round.chanceFor(place), item.given()),
                round.items().stream().map(any -> !any.given().isEmpty()).toList(),
                answer -> {
                    Round after = study.answer(quiz.id(), place, answer);
                    if (after.quiz().isOver()) {
                        show.accept(after, place);
                    }
                },
                this::turnTo,
                primary(text("quiz.hand-in-last"), this::handIn),
                div(
                        "row",
                        clock,
                        span("muted gap", text("quiz.saved", "pass", Result.PASS_MARK)),
                        button(text("quiz.hand-in"), this::handIn))));
        clock.setVisible(quiz.deadline().isPresent());
        if (quiz.deadline().isPresent()) {
            add(new Pulse(TICK_MILLISECONDS, () -> {
                if (showTimeLeft() == 0) {
                    turnTo(0);
                }
            }));
            showTimeLeft();
        }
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
    private long showTimeLeft() {
        long minutes = Math.max(
                0,
                (Duration.between(Instant.now(), quiz.deadline().orElseThrow()).toMillis() + 59_999) / 60_000);
        clock.setText(text("quiz.minutes-left", "count", minutes));
        return minutes;
    }
}
