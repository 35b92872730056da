package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Assignments;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Supervision;
import in.lineclear.classroom.Tile;
import in.lineclear.classroom.Walls;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** An instructor's console: the code, the work that is set, and the wall. */
@Route(value = "class/:id", layout = Shell.class)
@RolesAllowed("INSTRUCTOR")
public final class ClassView extends Sheet implements BeforeEnterObserver {
    private final Classes classes;
    private final Assignments assignments;
    private final Walls walls;
    private final Supervision supervision;
    private final Libraries libraries;

    ClassView(Classes classes, Assignments assignments, Walls walls, Supervision supervision, Libraries libraries) {
        this.classes = classes;
        this.assignments = assignments;
        this.walls = walls;
        this.supervision = supervision;
        this.libraries = libraries;
        addClassName("console");
    }

    static String route(Assignment assignment) {
        return Parts.address(
                "class/" + assignment.classroom().id(), "work", assignment.id().toString());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(idIn(event), idNamed(event, "work"));
    }

    private void show(UUID id, Optional<UUID> chosen) {
        Classroom classroom = classes.taught(id);
        List<Assignment> set = assignments.all(id);
        Optional<Assignment> shown = set.stream()
                .filter(any -> chosen.stream().allMatch(any.id()::equals))
                .findFirst();
        Component report = link("button", "class-report/" + id, text("report.title"));
        if (classroom.isOpen()) {
            begin(
                    classroom.name(),
                    text("class.how-to-join"),
                    div("class-code", span("eyebrow", text("class.code")), tag("strong", "", classroom.code())),
                    button(text("class.end"), () -> end(id)),
                    report,
                    link("button", "projector/" + id, text("projector.title")),
                    primary(
                            text("class.set"),
                            () -> AssignmentForm.open(
                                    libraries.current(), (plan, number) -> turnTo(assignments.set(id, plan, number)))));
        } else {
            begin(classroom.name(), text("class.ended"), report);
        }
        supervision
                .postsHeld(id)
                .forEach(post -> add(div(
                        "card note summons",
                        para("", text("wall.holding")),
                        link("button primary", "classwork/" + post.id(), text("class.to-the-desk")))));
        Wall wall = new Wall(
                () -> walls.tiles(id, shown.map(Assignment::id)),
                tile -> shown.map(any -> WatchView.route(tile.pupil(), any.id())));
        shown.ifPresent(assignment -> add(controls(assignment, set, wall)));
        add(wall);
        if (classroom.isOpen()) {
            add(div("row end", styled(button(text("wall.remove"), () -> remove(id, wall)), "small")));
        }
    }

    private Div controls(Assignment shown, List<Assignment> set, Wall wall) {
        Select<Assignment> choice = new Select<>();
        choice.setAriaLabel(text("class.work"));
        choice.setItems(set);
        choice.setItemLabelGenerator(any -> any.title() + " · " + any.terms());
        choice.setValue(shown);
        choice.addValueChangeListener(change -> turnTo(change.getValue()));
        Div row = div("card row", styled(choice, "gap"));
        if (!shown.isOpen()) {
            row.add(span("badge plain", text("class.is-closed")));
            return row;
        }
        UUID id = shown.classroom().id();
        for (boolean pause : shown.plan().isInClass() ? List.of(true, false) : List.<Boolean>of()) {
            row.add(button(text(pause ? "wall.pause-all" : "wall.resume-all"), () -> {
                supervision.pauseAll(id, pause);
                wall.refresh();
            }));
        }
        if (!shown.plan().isQuiz()) {
            row.add(FaultPrompt.opener(supervision, shown, Optional.empty()));
        }
        row.add(button(
                text("class.close"),
                () -> Prompt.open(
                        text("class.close"),
                        text("class.close-it"),
                        () -> {
                            assignments.close(shown.id());
                            show(id, Optional.of(shown.id()));
                        },
                        para(
                                "",
                                text(
                                        shown.plan().isQuiz() || shown.plan().mode() == Mode.EXAMINATION
                                                ? "class.close-marks"
                                                : "class.close-unmarked")))));
        return row;
    }

    private static void turnTo(Assignment assignment) {
        UI.getCurrent()
                .navigate(
                        "class/" + assignment.classroom().id(),
                        com.vaadin.flow.router.QueryParameters.of(
                                "work", assignment.id().toString()));
    }

    private void remove(UUID id, Wall wall) {
        ComboBox<Tile> who = new ComboBox<>(text("people.name"), walls.tiles(id, Optional.empty()));
        who.setItemLabelGenerator(Tile::name);
        Prompt.open(
                text("wall.remove"),
                text("wall.remove-it"),
                () -> {
                    assignments.remove(who.getOptionalValue()
                            .orElseThrow(() -> new NotAllowed("wall.choose-trainee"))
                            .pupil());
                    wall.refresh();
                },
                para("", text("wall.remove-warning")),
                who);
    }

    private void end(UUID id) {
        Prompt.open(
                text("class.end"),
                text("class.end-it"),
                () -> {
                    assignments.endClass(id);
                    show(id, Optional.empty());
                },
                para("", text("class.end-warning")));
    }
}
