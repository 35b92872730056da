package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Libraries;
import in.lineclear.blueprint.ui.DrillChoice;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Polls;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.drill.Scenario;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** The model's working, a step at a time, for the front of a room. Its place is kept in its address. */
@Route("projector/:id")
@RolesAllowed("INSTRUCTOR")
public final class ProjectorView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Classes classes;
    private final Polls polls;
    private final Libraries libraries;

    ProjectorView(Classes classes, Polls polls, Libraries libraries) {
        this.classes = classes;
        this.polls = polls;
        this.libraries = libraries;
        addClassName("projector");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Classroom classroom = classes.taught(Sheet.idIn(event));
        Function<String, String> given = name -> event.getLocation()
                .getQueryParameters()
                .getSingleParameter(name)
                .orElse("");
        Library library = libraries.current();
        String drill = given.apply("drill");
        String number = given.apply("number");
        polls.close(classroom.id());
        removeAll();
        if (!library.drills().containsKey(drill) || !number.matches("[0-9]{1,9}")) {
            add(bar(classroom, classroom.name()), opening(classroom, library));
            return;
        }
        Demonstration demonstration = new Demonstration(
                library,
                Scenario.of(library, drill, number),
                Typed.count(given.apply("step")).orElse(0),
                new PollChart(polls, classroom.id()),
                step -> UI.getCurrent()
                        .getPage()
                        .executeJs(
                                "const at = new URL(location); at.searchParams.set('step', $0); history.replaceState(history.state, '', at)",
                                step));
        Stream.of(Key.ARROW_RIGHT, Key.PAGE_DOWN)
                .forEach(key -> Shortcuts.addShortcutListener(demonstration, demonstration::next, key));
        Stream.of(Key.ARROW_LEFT, Key.PAGE_UP)
                .forEach(key -> Shortcuts.addShortcutListener(demonstration, demonstration::back, key));
        add(bar(classroom, library.drill(drill).title() + " · " + text("drills.number") + " " + number), demonstration);
    }

    static Component bar(Classroom classroom, String title) {
        return tag(
                "header",
                "bar",
                tag("h1", "gap", title),
                link("button", "projector/" + classroom.id(), text("projector.choose")),
                link("button", "replays/" + classroom.id(), text("projector.replays")),
                link("button", "class/" + classroom.id(), text("wall.back")));
    }

    private static Component opening(Classroom classroom, Library library) {
        ComboBox<Drill> drill = DrillChoice.among(library);
        TextField number = new TextField(text("drills.number"));
        number.setPlaceholder(text("drills.number-empty"));
        Problem problem = new Problem();
        Runnable show = () -> {
            int seed = Duties.numberIn(Typed.inAsciiDigits(number.getValue()))
                    .orElseGet(() -> 1 + new Random().nextInt(9999));
            UI.getCurrent()
                    .navigate(
                            "projector/" + classroom.id(),
                            com.vaadin.flow.router.QueryParameters.simple(Map.of(
                                    "drill",
                                            drill.getOptionalValue()
                                                    .orElseThrow(() -> new NotAllowed("class.choose-subject"))
                                                    .id(),
                                    "number", String.valueOf(seed))));
        };
        return tag(
                "main",
                "opening",
                para("", text("projector.join")),
                tag("strong", "code", classroom.code()),
                div(
                        "card row baseline",
                        styled(drill, "gap"),
                        number,
                        primary(text("projector.show"), () -> problem.attempt(show))),
                problem);
    }

    @Override
    public String getPageTitle() {
        return text("page.title", "title", text("projector.title"));
    }
}
