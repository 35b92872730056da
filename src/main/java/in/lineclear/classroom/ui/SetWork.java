package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Classwork;
import in.lineclear.classroom.Homework;
import in.lineclear.classroom.Polls;
import in.lineclear.classroom.Pupil;
import in.lineclear.page.Problem;
import in.lineclear.page.Pulse;
import java.util.List;
import java.util.stream.Stream;

/** A trainee's side of their classes: joining, the work that is set, and the projector's question. It keeps itself up to date. */
final class SetWork extends Div {
    private static final int PULSE_MILLIS = 2000;

    private final Classes classes;
    private final Homework homework;
    private final Div lists = div("stack");
    private List<String> shown = List.of("");

    SetWork(Classes classes, Homework homework, Polls polls) {
        this.classes = classes;
        this.homework = homework;
        BallotCard ballot = new BallotCard(polls);
        addClassName("stack");
        add(ballot, lists, codeBox(), new Pulse(PULSE_MILLIS, () -> {
            ballot.refresh();
            refresh();
        }));
        refresh();
    }

    private Div codeBox() {
        TextField code = new TextField(text("class.code"));
        Problem problem = new Problem();
        Runnable join = () -> problem.attempt(() -> {
            notice(text("class.joined", "name", classes.join(code.getValue()).name()));
            code.clear();
            refresh();
        });
        code.setValueChangeMode(ValueChangeMode.EAGER);
        Shortcuts.addShortcutListener(code, join::run, com.vaadin.flow.component.Key.ENTER)
                .listenOn(code);
        return div(
                "card stack",
                heading(text("class.join")),
                para("muted", text("class.join-help")),
                div("row baseline", code, primary(text("class.join-it"), join)),
                problem);
    }

    private void refresh() {
        List<Pupil> places = classes.joined();
        List<Homework.Task> tasks = homework.tasks();
        List<String> now = Stream.concat(
                        places.stream().map(place -> place.id().toString()),
                        tasks.stream()
                                .map(task -> task.assignment().id() + " "
                                        + task.assignment().isOpen() + task.isUnderWay()
                                        + task.last().map(Classwork::id)))
                .toList();
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        lists.removeAll();
        for (Pupil place : places) {
            Classroom classroom = place.classroom();
            Div card = div(
                    "card stack parts",
                    new H2(classroom.name() + " · " + classroom.instructor().name()));
            tasks.stream()
                    .filter(task -> task.assignment().classroom().id().equals(classroom.id()))
                    .forEach(task -> card.add(line(task)));
            if (card.getComponentCount() == 1) {
                card.add(para("muted", text("class.nothing-set")));
            }
            lists.add(card);
        }
    }

    private Div line(Homework.Task task) {
        Assignment assignment = task.assignment();
        Div line = div("row", div("gap", new H3(assignment.titleForTrainees()), para("muted", assignment.terms())));
        task.last().filter(work -> !work.isOpen()).ifPresent(work -> line.add(outcome(work)));
        if (task.isUnderWay() || task.canBegin()) {
            Runnable begin = () -> UI.getCurrent()
                    .navigate("classwork/" + homework.begin(assignment.id()).id());
            line.add(
                    task.isUnderWay() || task.last().isEmpty()
                            ? primary(text(task.isUnderWay() ? "class.to-the-desk" : "class.begin"), begin)
                            : button(text("class.again"), begin));
        } else if (task.last().isEmpty()) {
            line.add(span("badge plain", text("class.is-closed")));
        }
        return line;
    }

    private static Component outcome(Classwork work) {
        return work.attempt()
                .<Component>map(attempt -> attempt.isWithheld()
                        ? span("badge plain", text("outcome.withheld"))
                        : div(
                                "row",
                                in.lineclear.attempt.ui.Outcome.of(attempt),
                                link("button", "debrief/" + attempt.id(), text("debrief.title"))))
                .orElseGet(() -> work.quiz().orElseThrow().isWithheld()
                        ? span("badge plain", text("outcome.withheld"))
                        : link(
                                "button",
                                "classwork/" + work.id(),
                                text("class.quiz-result", "mark", work.mark().orElseThrow())));
    }
}
