package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;
import in.lineclear.attempt.desk.Onlooker;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.drill.WhatNext;
import in.lineclear.railway.Action;
import in.lineclear.staff.Advice;
import in.lineclear.text.NotAllowed;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The model at work on the projector. It tells of the step just taken and never of the next, which the room may be asked. */
final class Demonstration extends Main {
    private final Library library;
    private final Scenario scenario;
    private final PollChart chart;
    private final IntConsumer moved;
    private final Onlooker onlooker = new Onlooker(true);
    private final Div caption = div("card caption");
    private final Span clock = span("clock", "");
    private Run run;
    private int taken;
    private @Nullable Advice last;

    /** {@code moved} hears how many steps have been taken. */
    Demonstration(Library library, Scenario scenario, int steps, PollChart chart, IntConsumer moved) {
        this.library = library;
        this.scenario = scenario;
        this.chart = chart;
        this.moved = moved;
        this.run = new Run(scenario, library.book());
        caption.getElement().setAttribute("role", "status");
        add(
                onlooker,
                caption,
                chart,
                div(
                        "row steps",
                        clock,
                        span("gap", ""),
                        button(text("projector.back"), this::back),
                        button(text("projector.ask"), this::ask),
                        primary(text("projector.next"), this::next)));
        take(steps);
    }

    void next() {
        take(1);
    }

    void back() {
        int steps = taken - 1;
        run = new Run(scenario, library.book());
        taken = 0;
        last = null;
        take(steps);
    }

    private void ask() {
        chart.ask(WhatNext.of(run).orElseThrow(() -> new NotAllowed("projector.nothing-to-ask")));
        setClassName("asking", true);
    }

    /** What the model wrote in a form's blanks. */
    private Div written(Action.IssueForm issue) {
        Names names = new Names(scenario.start());
        Div blanks = div("filled-in");
        library.book().wording(issue.form()).blanks().stream()
                .filter(issue.fields()::has)
                .forEach(field -> blanks.add(div(
                        "",
                        span("muted", text("field." + field.key()) + ": "),
                        tag("strong", "", names.value(field, issue.fields())))));
        return blanks;
    }

    private void take(int steps) {
        for (int left = steps; left > 0 && !run.isOver(); left--) {
            last = run.advice();
            Solver.step(run);
            taken++;
        }
        chart.putAway();
        setClassName("asking", false);
        setClassName("begun", last != null);
        onlooker.show(library, run, null);
        clock.setText(Names.clock(run.state().now()));
        caption.removeAll();
        if (last == null) {
            caption.add(para("", text("projector.start")));
        } else {
            caption.add(
                    span(
                            "eyebrow",
                            text(
                                    run.isOver() ? "projector.last-step" : "projector.step",
                                    "number",
                                    taken,
                                    "clause",
                                    last.clause())),
                    para("", new Names(scenario.start()).say(last.caption())));
            if (last.action() instanceof Action.IssueForm issue) {
                caption.add(written(issue));
            }
        }
        moved.accept(taken);
    }
}
