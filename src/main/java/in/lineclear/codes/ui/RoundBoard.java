package in.lineclear.codes.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import in.lineclear.codes.CodeTable;
import in.lineclear.codes.Exercise;
import in.lineclear.codes.Round;
import in.lineclear.codes.Round.Question;
import in.lineclear.codes.Round.Verdict;
import java.util.Random;

/** One exercise on one instrument: its question, verdict or score, beside the progress of the round. */
final class RoundBoard extends Div {
    private static final String STEP = "code-step";

    private final CodeTable table;
    private final Exercise exercise;
    private final Runnable guard;
    private Round round;

    /** {@code guard} runs before every step, and may turn it down. */
    RoundBoard(CodeTable table, Exercise exercise, Runnable guard) {
        this.table = table;
        this.exercise = exercise;
        this.guard = guard;
        round = new Round(table, new Random());
        addClassName("code-round");
    }

    /** When {@code live}, its codes sound at once and its first control takes the focus. */
    void draw(boolean live) {
        Div card = div("card stack code-card");
        card.getElement().setAttribute("role", "group").setAttribute("aria-labelledby", STEP);
        Component first = round.verdict()
                .map(verdict -> judge(card, verdict, live))
                .or(() -> round.question().map(question -> ask(card, question, live)))
                .orElseGet(() -> sumUp(card));
        removeAll();
        add(card, progress());
        if (live) {
            card.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
            first.getElement().executeJs("this.focus({preventScroll: true})");
        }
    }

    private Component ask(Div card, Question question, boolean aloud) {
        Div head = div("row");
        head.setId(STEP);
        card.add(head);
        if (question.missedBefore()) {
            head.add(span("badge major", text("codes.again")));
        }
        if (exercise == Exercise.BEAT) {
            head.addComponentAsFirst(
                    heading(text("codes.ask." + table.instrument().key())));
            head.add(para("code-asked", question.meaning().words()));
            CodeKey key = new CodeKey(table.instrument(), code -> take(() -> round.beat(code)));
            card.add(key);
            return key;
        }
        head.addComponentAsFirst(new H2(text("codes.ask.hear")));
        CodePlayer player = new CodePlayer(
                        table.instrument(), question.meaning().code())
                .veiled()
                .playing(aloud);
        Div options = div("code-options");
        question.options().forEach(option -> options.add(button(option.words(), () -> take(() -> round.name(option)))));
        card.add(player, options);
        return player;
    }

    private Component judge(Div card, Verdict verdict, boolean aloud) {
        Feedback feedback = new Feedback(table, exercise, verdict, aloud);
        feedback.setId(STEP);
        Component next =
                primary(text(round.done() == round.size() ? "codes.see-score" : "codes.next"), () -> take(round::next));
        card.add(feedback, div("row", next));
        return next;
    }

    private Component sumUp(Div card) {
        H2 score = new H2(text("codes.score", "count", round.score(), "all", round.size()));
        score.setId(STEP);
        Component again = primary(text("codes.another"), () -> take(() -> round = new Round(table, new Random())));
        card.add(div("row", score, span("gap", ""), again));
        if (round.missed().isEmpty()) {
            card.add(para("", text("codes.none-missed")));
        } else {
            card.add(
                    para("", text("codes.some-missed")),
                    CodeListing.of(new CodeTable(table.instrument(), round.missed())));
        }
        return again;
    }

    private Component progress() {
        String done = text("codes.done", "done", round.done(), "all", round.size());
        HtmlContainer bar = tag("progress", "");
        bar.getElement()
                .setAttribute("max", String.valueOf(round.size()))
                .setAttribute("value", String.valueOf(round.done()))
                .setAttribute("aria-label", done);
        return tag(
                "aside",
                "card stack",
                heading(text("codes.round")),
                tag("strong", "", done),
                bar,
                para("", text("codes.first-time", "count", round.score())),
                para("", text("codes.to-return", "count", round.toComeBack())));
    }

    private void take(Runnable step) {
        guard.run();
        step.run();
        draw(true);
    }
}
