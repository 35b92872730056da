package in.lineclear.attempt.ui;

import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Span;
import in.lineclear.attempt.Attempt;

/** How an attempt stands, in a word or two. */
public final class Outcome {
    private Outcome() {}

    public static Span of(Attempt attempt) {
        return switch (attempt.status()) {
            case OPEN -> span("badge", text("outcome.open"));
            case INTERRUPTED -> span("badge plain", text("outcome.interrupted"));
            case FINISHED ->
                attempt.isCutShort()
                        ? span("badge plain", text("outcome.cut-short"))
                        : span(
                                attempt.passed() ? "badge right" : "badge critical",
                                text(
                                        attempt.passed() ? "outcome.passed-with" : "outcome.failed-with",
                                        "mark",
                                        attempt.mark()));
        };
    }
}
