package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.panel.Replay;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Reports;
import in.lineclear.drill.Names;
import in.lineclear.page.Sheet;
import in.lineclear.rules.Finding;
import in.lineclear.text.Texts;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** A trainee's duty on the projector, beside the model's. Nothing on the page says whose it is. */
@Route("replays/:id")
@RolesAllowed("INSTRUCTOR")
public final class ReplaysView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Classes classes;
    private final Reports reports;

    ReplaysView(Classes classes, Reports reports) {
        this.classes = classes;
        this.reports = reports;
        addClassNames("projector", "replays");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Classroom classroom = classes.taught(Sheet.idIn(event));
        List<Reports.Anonymous> duties = reports.finishedDuties(classroom.id());
        Div both = div("both");
        Select<Reports.Anonymous> choice = new Select<>();
        choice.setAriaLabel(text("projector.duty"));
        choice.setItems(duties);
        choice.setItemLabelGenerator(duty -> String.join(
                " · ",
                duty.title(),
                text("projector.run", "number", duty.number()),
                duty.mark().map(mark -> text("projector.mark", "mark", mark)).orElse(text("outcome.cut-short")),
                Texts.counted("wall.findings", duty.findings())));
        choice.addValueChangeListener(change -> {
            Reports.Comparison pair =
                    reports.compare(classroom.id(), change.getValue().work());
            both.removeAll();
            both.add(side("projector.a-trainee", pair.trainee()), side("projector.the-model", pair.model()));
        });
        duties.stream().findFirst().ifPresent(choice::setValue);
        removeAll();
        add(
                ProjectorView.bar(classroom, text("projector.replays")),
                duties.isEmpty() ? para("card empty", text("projector.no-duties")) : tag("main", "", choice, both));
    }

    private static Div side(String key, DutyRecord record) {
        Names names = new Names(record.start());
        Replay replay = new Replay(record);
        Div about = div(
                "stack",
                new H2(text(key)),
                para("muted", text("projector.mark", "mark", record.result().mark())));
        for (Finding finding : record.result().findings()) {
            int time = record.origin() + finding.t();
            about.add(styled(
                    button(
                            Names.clock(time) + " " + names.say(finding.did()) + " " + finding.clause(),
                            () -> replay.seek(time)),
                    "note " + finding.severity().key()));
        }
        return div("side", replay, about);
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("projector.replays"));
    }
}
