package in.lineclear.attempt.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.card;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.drill.Names;
import in.lineclear.page.Cited;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.Commentary;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What went wrong, with its clause and its reason, beside what went right. */
final class Findings extends Div {
    private final DutyRecord record;
    private final Commentary commentary;
    private final Names names;

    /** {@code seek} takes a railway time; {@code retry}, if there is one, the seconds from the start of the duty. */
    Findings(DutyRecord record, Commentary commentary, IntConsumer seek, @Nullable IntConsumer retry) {
        this.record = record;
        this.commentary = commentary;
        this.names = new Names(record.start());
        Result result = record.result();
        Div findings = div(
                "card stack",
                heading(text("debrief.findings", "count", result.findings().size())));
        if (result.findings().isEmpty()) {
            findings.add(para("muted", text("debrief.no-findings")));
        }
        result.findings().forEach(finding -> findings.add(finding(finding, seek, retry)));
        Div met = div("log");
        result.met()
                .forEach(duty -> met.add(div(
                        "",
                        time(duty.t()),
                        tag("span", "", Cited.words(names.say(duty.wants()) + " "), Cited.clause(duty.clause())))));
        addClassName("findings");
        add(findings, card(heading(text("debrief.met", "count", result.met().size())), met));
    }

    private Div finding(Finding finding, IntConsumer seek, @Nullable IntConsumer retry) {
        Div note = div(
                "note finding " + finding.severity().key(),
                div(
                        "row",
                        span(
                                "badge " + finding.severity().key(),
                                text("severity." + finding.severity().key())),
                        time(finding.t()),
                        Cited.clause(finding.clause())),
                tag("h3", "", names.say(finding.did())),
                line("debrief.wants", names.say(finding.wants())),
                line("debrief.why", names.say(finding.why())));
        for (Finding later : finding.followed()) {
            note.add(tag(
                    "p",
                    "followed",
                    time(later.t()),
                    new Text(" " + text("debrief.then", "what", names.say(later.did())) + " "),
                    Cited.clause(later.clause())));
        }
        Clause clause = requireNonNull(record.clauses().get(finding.clause()));
        note.add(tag(
                "details",
                "",
                tag("summary", "", text("debrief.clause", "id", clause.id(), "title", clause.title())),
                Cited.paragraph("", clause.summary())));
        commentary.notesOn(finding.clause()).stream()
                .filter(any -> any.kind() != Commentary.Kind.RULING)
                .forEach(
                        any -> note.add(tag("details", "", tag("summary", "", Cited.headingOf(any)), Cited.note(any))));
        Div actions = div("row", button(text("debrief.show"), () -> seek.accept(record.origin() + finding.t())));
        if (retry != null) {
            actions.add(button(text("debrief.retry"), () -> retry.accept(finding.t())));
        }
        note.add(actions);
        return note;
    }

    private Component time(int t) {
        return tag("time", "", Names.clock(record.origin() + t));
    }

    private static Component line(String lead, String words) {
        return tag("p", "", tag("strong", "", text(lead)), Cited.words(" " + words));
    }
}
