package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Logged;
import java.util.List;

/** The job to be done, and what the post has seen and heard. It never names a procedure. */
final class DutyCard extends Div {
    private final Div log = div("log");
    private final HtmlContainer jobs = tag("ul", "");
    private final Briefing briefing;
    private List<String> briefed = List.of();
    private int told;

    DutyCard(Run run) {
        Scenario scenario = run.scenario();
        addClassNames("card", "duty");
        briefing =
                new Briefing(scenario, new Names(scenario.start()), !run.pair().isEmpty());
        HtmlContainer folding = tag(
                "details",
                "briefing",
                tag("summary", "eyebrow", text("desk.your-duty")),
                para("", briefing.post()),
                jobs,
                para("muted", briefing.whenToHandOver()));
        folding.getElement().setAttribute("open", true);
        log.getElement()
                .setAttribute("role", "log")
                .setAttribute("tabindex", "0")
                .setAttribute("aria-label", text("desk.happened"));
        add(folding, heading(text("desk.happened")), log);
    }

    /** Adds what is new at the top. */
    void show(Desk desk) {
        List<String> now = briefing.jobs(desk.view());
        if (!now.equals(briefed)) {
            briefed = now;
            jobs.removeAll();
            now.forEach(job -> jobs.add(tag("li", "", job)));
        }
        if (told == desk.seen().size()) {
            return;
        }
        log.getChildren().forEach(line -> line.removeClassName("new"));
        for (; told < desk.seen().size(); told++) {
            Logged logged = desk.seen().get(told);
            String kind = logged.event() instanceof Refused
                            || logged.event() instanceof CrewDeclined
                            || logged.event() instanceof Accident
                    ? "new alarm"
                    : "new";
            Narrator.tell(logged.event(), desk.view().station())
                    .ifPresent(phrase -> log.addComponentAsFirst(div(
                            kind,
                            tag("time", "", Names.clock(logged.time())),
                            span("", desk.names().say(phrase)))));
        }
        log.getElement().executeJs("this.scrollTop = 0");
    }
}
