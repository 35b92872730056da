package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Delivery;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Train;
import in.lineclear.text.Phrase;

/** The job to be done, and what the post has seen and heard. It never names a procedure. */
final class DutyCard extends Div {
    private final Div log = div("log");
    private int told;

    DutyCard(Scenario scenario) {
        addClassNames("card", "duty");
        Names names = new Names(scenario.start());
        String job = scenario.job().stream()
                .map(delivery -> names.say(briefing(scenario, delivery)))
                .collect(joining(" "));
        log.getElement()
                .setAttribute("role", "log")
                .setAttribute("tabindex", "0")
                .setAttribute("aria-label", text("desk.happened"));
        add(
                heading(text("desk.your-duty")),
                para("", text("desk.briefing", "station", names.station(scenario.post()), "job", job)),
                heading(text("desk.happened")),
                log);
    }

    /** Adds what is new at the top. */
    void show(Desk desk) {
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

    private static Phrase briefing(Scenario scenario, Delivery delivery) {
        Train train = scenario.start().train(delivery.train());
        String from = scenario.start().stationOf(train);
        String key = delivery.at().equals(scenario.post())
                ? "job.receive"
                : !from.equals(scenario.post())
                        ? (train.booking().runsThrough() ? "job.through" : "job.stopping")
                        : train.booking().departs() > scenario.start().now() ? "job.send-at" : "job.send";
        return Phrase.of(
                key,
                "train",
                train.id(),
                "other",
                from,
                "station",
                delivery.at(),
                "time",
                train.booking().departs());
    }
}
