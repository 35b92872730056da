package in.lineclear.home;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Drill;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.ui.Summons;
import in.lineclear.page.Cited;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.rulebook.ClauseId;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** What there is to do: an examination, an unfinished duty, or a new drill. */
@Route(value = "drills", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class DrillsView extends Sheet implements BeforeEnterObserver {
    private static final List<Mode> MODES = List.of(Mode.WATCH, Mode.GUIDED, Mode.PRACTICE);

    private final Duties duties;
    private final Attempts attempts;
    private final Sittings sittings;
    private final Libraries libraries;
    private final TextField number = new TextField(text("drills.number"));

    DrillsView(Duties duties, Attempts attempts, Sittings sittings, Libraries libraries) {
        this.duties = duties;
        this.attempts = attempts;
        this.sittings = sittings;
        this.libraries = libraries;
        number.setPlaceholder(text("drills.number-empty"));
        number.setHelperText(text("drills.number-help"));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        boolean sitting = attempts.isSitting();
        begin(text("nav.drills"), sitting ? "" : text("drills.lead"));
        add(new Summons(sittings));
        if (sitting) {
            return;
        }
        attempts.unfinished().stream()
                .findFirst()
                .ifPresent(attempt -> add(div(
                        "card summons",
                        para(
                                "",
                                text(
                                        "drills.unfinished",
                                        "title",
                                        attempt.title(),
                                        "mode",
                                        attempt.mode().title())),
                        link("button", "desk/" + attempt.id(), text("drills.carry-on")))));
        Div drills = div("drills");
        Syllabus.of(libraries.current()).forEach((course, inOrder) -> {
            Div card = div("card course " + course.key(), new H2(text("course." + course.key())));
            for (Drill drill : inOrder) {
                Component line = lineOf(drill);
                if (event.getLocation()
                        .getQueryParameters()
                        .getParameters("drill")
                        .contains(drill.id())) {
                    line.addClassName("sought");
                    Parts.scrollTo(line);
                }
                card.add(line);
            }
            drills.add(card);
        });
        Div legend = div("card legend");
        MODES.forEach(mode -> legend.add(
                div("", tag("strong", "", mode.title()), para("muted", text("mode." + mode.key() + ".about")))));
        legend.add(number);
        add(legend, drills);
    }

    private Component lineOf(Drill drill) {
        Div modes = div("row");
        for (Mode mode : MODES) {
            Runnable start = () -> UI.getCurrent()
                    .navigate("desk/"
                            + duties.start(drill.id(), mode, number.getValue()).id());
            modes.add(mode == Mode.GUIDED ? primary(mode.title(), start) : button(mode.title(), start));
        }
        return div(
                "drill",
                new H3(drill.title()),
                Cited.paragraph("", drill.summary()),
                Cited.paragraph(
                        "muted clauses",
                        drill.clauses().stream()
                                .map(ClauseId::ruleOf)
                                .distinct()
                                .collect(joining(" · "))),
                modes);
    }
}
