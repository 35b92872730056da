package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Ending;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Tries;

/** A candidate's result, in a word or two. */
public final class Marks {
    private Marks() {}

    public static Span outcome(Candidate candidate) {
        return candidate
                .marks()
                .map(marks -> span("badge " + tone(marks), marks.outcome()))
                .orElseGet(() -> span("badge plain", Ending.ABSENT.title()));
    }

    static String tone(Marksheet marks) {
        return marks.annulled() ? "plain" : marks.isPassed() ? "right" : "critical";
    }

    public static Component caution(Candidate candidate) {
        return para(
                "problem",
                candidate.marks().filter(Marksheet::wantsALook).isPresent() ? text("review.wants-a-look") : "");
    }

    public static Component tries(Tries tries) {
        return para(tries.isFlagged() ? "problem" : "muted", tries.inWords());
    }
}
