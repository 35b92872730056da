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

/** Calls a trainee to each open examination, without saying what is in it, and notices when they are admitted. */
public final class Summons extends Div {
    private static final int PULSE_MILLIS = 3000;

    private final Sittings sittings;
    private List<Stage> shown = List.of();

    public Summons(Sittings sittings) {
        this.sittings = sittings;
        addClassName("stack");
        show(open());
    }

    private List<Candidate> open() {
        return sittings.mine().stream()
                .filter(place -> place.examination().isOpen())
                .toList();
    }

    private void show(List<Candidate> places) {
        removeAll();
        shown = places.stream().map(Candidate::stage).toList();
        setVisible(!places.isEmpty());
        places.forEach(place -> add(call(place)));
        if (shown.contains(Stage.WAITING)) {
            add(new Pulse(PULSE_MILLIS, () -> {
                List<Candidate> now = open();
                if (!now.stream().map(Candidate::stage).toList().equals(shown)) {
                    show(now);
                }
            }));
        }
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
                                        examination.blueprint().outline()))));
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
