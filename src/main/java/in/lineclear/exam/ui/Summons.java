package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.Stage;
import in.lineclear.page.Pulse;
import java.util.List;

/** Calls a trainee to each open examination, without saying what is in it, and notices when one is set or they are admitted. */
public final class Summons extends Div {
    private static final int PULSE_MILLIS = 5000;

    private final Sittings sittings;
    private final Div calls = div("stack");
    private List<String> shown = List.of();

    public Summons(Sittings sittings) {
        this.sittings = sittings;
        addClassName("calls");
        add(calls, new Pulse(PULSE_MILLIS, this::refresh));
        show(open());
    }

    private List<Candidate> open() {
        return sittings.mine().stream()
                .filter(place -> place.examination().isOpen())
                .toList();
    }

    private void show(List<Candidate> places) {
        calls.removeAll();
        shown = statesOf(places);

        places.forEach(place -> calls.add(call(place)));
    }

    private void refresh() {
        List<Candidate> now = open();
        if (!statesOf(now).equals(shown)) {
            show(now);
        }
    }

    private static List<String> statesOf(List<Candidate> places) {
        return places.stream().map(place -> place.id() + " " + place.stage()).toList();
    }

    private Div call(Candidate place) {
        Examination examination = place.examination();
        String state = switch (place.stage()) {
            case WAITING -> "exam.waiting";
            case ADMITTED -> "exam.summons";
            case WORKING, PAUSED -> "desk.sitting";
            case OVER -> place.begunAt().isPresent() ? "debrief.withheld" : "sitting.over";
        };
        Div call = div(
                "card note summons",
                div(
                        "",
                        new H2(examination.name()),
                        para(
                                "",
                                text(
                                        state,
                                        "name",
                                        examination.examiner().name(),
                                        "outline",
                                        examination.blueprint().outline()
                                                + (place.extraMinutes() == 0
                                                        ? ""
                                                        : " " + text("exam.extra", "count", place.extraMinutes()))))));
        if (place.stage() != Stage.WAITING && place.stage() != Stage.OVER) {
            call.add(primary(text(place.stage() == Stage.ADMITTED ? "exam.begin" : "drills.carry-on"), () -> {
                sittings.begin(place.id());
                // A fresh page, so that nothing from the time of study stays in the browser.
                UI.getCurrent().getPage().setLocation("sitting");
            }));
        }
        return call;
    }
}
