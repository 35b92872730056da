package in.lineclear.attempt.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.panel.Replay;
import in.lineclear.attempt.paper.Papers;
import in.lineclear.drill.AttemptFile;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.rulebook.Commentary;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.IntConsumer;

/** The mark, the replay, the findings and the duties met, all read from the stored record. */
@Route(value = "debrief/:id", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class DebriefView extends Sheet implements BeforeEnterObserver {
    private final Attempts attempts;
    private final Duties duties;
    private final Libraries libraries;

    DebriefView(Attempts attempts, Duties duties, Libraries libraries) {
        this.libraries = libraries;
        this.attempts = attempts;
        this.duties = duties;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Attempt attempt = attempts.find(idIn(event));
        if (attempt.status() != Attempt.Status.FINISHED || attempts.mustWaitFor(attempt)) {
            String why = switch (attempt.status()) {
                case OPEN -> "debrief.unmarked";
                case FINISHED -> attempt.isInClass() ? "class.withheld" : "debrief.withheld";
                case INTERRUPTED -> attempt.isInClass() ? "class.closed-unmarked" : "debrief.interrupted";
            };
            begin(text("debrief.title"), text(why));
            add(
                    attempt.isInClass()
                            ? link("button primary", "classes", text("class.back"))
                            : link("button primary", "./", text("page.home")));
            return;
        }
        DutyRecord record = attempts.record(attempt.id());
        AttemptFile file = record.file();
        begin(
                attempt.title(),
                String.join(
                                " · ",
                                attempt.person().name(),
                                attempt.mode().title(),
                                IndianTime.minute(attempt.finishedAt().orElseThrow()))
                        + (attempt.mode() == Mode.EXAMINATION ? "" : " · " + text("drills.number") + " " + file.seed()),
                link(
                        "button",
                        "papers/" + attempt.id(),
                        text(
                                "debrief.papers",
                                "count",
                                Papers.seenAt(record.post(), record.events()).size())),
                Parts.download(
                        "button",
                        text("debrief.export"),
                        file.drill() + "." + file.seed() + ".jsonl",
                        "application/jsonl",
                        () -> attempts.record(attempt.id()).file().write().getBytes(UTF_8)),
                onwards(attempt));
        Replay replay = new Replay(record);
        IntConsumer retry = attempts.canRetry(attempt)
                ? t -> UI.getCurrent()
                        .navigate("desk/" + duties.retry(attempt.id(), t).id())
                : null;
        if (attempt.mode() == Mode.EXAMINATION && !attempt.isInClass()) {
            add(para("muted", text("debrief.as-first-marked")));
        }
        Commentary commentary =
                libraries.at(file.content()).orElse(libraries.current()).book().commentary();
        add(verdict(attempt, record.result()));
        Interventions.of(record).forEach(words -> add(para("note plain", words)));
        add(replay, new Findings(record, commentary, replay::seek, retry));
    }

    private Component onwards(Attempt attempt) {
        if (attempts.isOwn(attempt) && attempt.isInClass()) {
            return link("button primary", "classes", text("class.back"));
        }
        return attempts.isOwn(attempt) && attempt.mode() != Mode.EXAMINATION
                ? link("button primary", "drills", text("debrief.another"))
                : back();
    }

    private static Component back() {
        return primary(
                text("page.back"), () -> UI.getCurrent().getPage().getHistory().back());
    }

    private static Div verdict(Attempt attempt, Result result) {
        if (attempt.isCutShort()) {
            return div(
                    "card verdict plain",
                    div("", new H2(text("outcome.cut-short")), para("", text("debrief.cut-short"))));
        }
        boolean critical = Finding.anyCritical(result.findings());
        String why = result.passed()
                ? (attempt.mode() == Mode.WATCH ? "debrief.watched" : "debrief.why-passed")
                : critical ? "debrief.why-critical" : !result.jobDone() ? "debrief.why-undone" : "debrief.why-mark";
        String sum = text("debrief.sum", "share", result.share(), "off", result.share() - result.mark());
        return div(
                "card verdict " + (result.passed() ? "right" : "critical"),
                div("mark", tag("strong", "", String.valueOf(result.mark())), span("", text("debrief.out-of"))),
                div(
                        "",
                        new H2(text(result.passed() ? "outcome.passed" : "outcome.failed")),
                        para(
                                "",
                                text(why, "pass", Result.PASS_MARK) + " " + sum
                                        + (attempt.helpCount() == 0
                                                ? ""
                                                : " " + text("debrief.help", "count", attempt.helpCount())))));
    }
}
