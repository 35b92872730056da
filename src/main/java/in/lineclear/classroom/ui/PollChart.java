package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import in.lineclear.classroom.Polls;
import in.lineclear.drill.WhatNext;
import in.lineclear.page.Pulse;
import java.util.List;
import java.util.UUID;

/** The room's answers as bars. They are hidden until the instructor shows them, so that nobody follows the crowd. */
final class PollChart extends Div {
    private static final int PULSE_MILLIS = 1000;

    private final Polls polls;
    private final UUID classId;

    PollChart(Polls polls, UUID classId) {
        this.polls = polls;
        this.classId = classId;
        addClassNames("card", "poll");
        setVisible(false);
    }

    void ask(WhatNext question) {
        polls.ask(
                classId, question.choices().stream().map(WhatNext.Choice::words).toList());
        Span count = span("muted", text("poll.answered", "count", 0));
        draw(
                question,
                List.of(),
                count,
                primary(text("poll.show"), () -> {
                    List<Integer> counts = polls.counts(classId);
                    polls.close(classId);
                    draw(question, counts, span("muted", text("poll.answered", "count", sum(counts))));
                }),
                new Pulse(
                        PULSE_MILLIS, () -> count.setText(text("poll.answered", "count", sum(polls.counts(classId))))));
        setVisible(true);
    }

    void putAway() {
        if (isVisible()) {
            polls.close(classId);
            removeAll();
            setVisible(false);
        }
    }

    /** With no counts it shows the choices alone. */
    private void draw(WhatNext question, List<Integer> counts, Component... controls) {
        removeAll();
        Div head = div("row", tag("h2", "gap", text("poll.what-next")));
        head.add(controls);
        add(head);
        for (int i = 0; i < question.choices().size(); i++) {
            WhatNext.Choice choice = question.choices().get(i);
            Div bar = div("choice", span("words", BallotCard.letter(i) + ". " + choice.words()));
            if (i < counts.size()) {
                bar.addClassNames("counted", choice.right() ? "right" : "plain");
                bar.getStyle().set("--share", 100 * counts.get(i) / Math.max(1, sum(counts)) + "%");
                bar.add(
                        tag("strong", "", (choice.right() ? text("poll.right") + " · " : "") + counts.get(i)),
                        span("why", choice.why()));
            }
            add(bar);
        }
    }

    private static int sum(List<Integer> counts) {
        return counts.stream().mapToInt(count -> count).sum();
    }
}
