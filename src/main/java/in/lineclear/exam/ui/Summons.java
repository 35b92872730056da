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
import in.lineclear.exam.Examinations;

/** Calls a trainee to an examination, without naming its drill. */
public final class Summons extends Div {
    public Summons(Candidate place, Examinations examinations) {
        addClassNames("card", "note", "summons");
        Examination examination = place.examination();
        String state = place.hasFinished()
                ? "debrief.withheld"
                : place.attempt().isPresent() ? "desk.sitting" : "exam.summons";
        add(div(
                "",
                new H2(examination.name()),
                para("", text(state, "name", examination.examiner().name()))));
        if (!place.hasFinished()) {
            add(primary(
                    text(place.attempt().isPresent() ? "drills.carry-on" : "exam.begin"),
                    () -> UI.getCurrent()
                            .navigate("desk/" + examinations.sit(place.id()).id())));
        }
    }
}
