package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.pressed;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.Mode;
import in.lineclear.classroom.ClassDesks;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Classwork;
import in.lineclear.page.Prompt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The strip above classwork, with the instructor's hint and the veil of a pause. */
final class ClassStrip extends Div {
    private final ClassDesks desks;
    private final Classwork work;
    private final Consumer<ClassDesks.Notices> changed;
    private ClassDesks.@Nullable Notices shown;

    ClassStrip(ClassDesks desks, Classwork work, Consumer<ClassDesks.Notices> changed) {
        this.desks = desks;
        this.work = work;
        this.changed = changed;
        refresh();
    }

    void refresh() {
        ClassDesks.Notices now = desks.notices(work.id());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        removeAll();
        add(bar(now));
        if (!now.hint().isEmpty()) {
            add(announced(div(
                    "card note major sent-hint",
                    tag(
                            "strong",
                            "",
                            text(
                                    "class.hint-from",
                                    "name",
                                    work.assignment().classroom().instructor().name())),
                    para("", now.hint()),
                    doing("class.hint-read", () -> desks.putHintAway(work.id(), now.hint())))));
        }
        if (now.paused()) {
            add(announced(div("veil", div("card stack", new H2(text("wall.paused")), para("", text("class.paused"))))));
        }
        changed.accept(now);
    }

    private Div bar(ClassDesks.Notices now) {
        Classroom classroom = work.assignment().classroom();
        boolean teaches = classroom.instructor().is(work.person());
        Div bar = div("invigilator", tag("strong", "", classroom.name()));
        bar.add(span(
                "gap",
                now.partner().isEmpty()
                        ? ""
                        : text(now.partnerAway() ? "class.partner-away" : "class.with", "name", now.partner())));
        if (now.partnerAway()) {
            bar.add(doing("class.relieve", () -> desks.relievePartner(work.id())));
        } else if (!now.partner().isEmpty()
                && (teaches || work.assignment().plan().mode() != Mode.EXAMINATION)) {
            bar.add(button(
                    text("class.leave-post"),
                    () -> Prompt.open(
                            text("class.leave-post"),
                            text("class.leave-it"),
                            () -> desks.leave(work.id()),
                            para("", text("class.leave-warning")))));
        }
        if (!teaches && now.open() && work.isOpen() && work.assignment().plan().isInClass()) {
            bar.add(pressed(
                    doing(
                            now.handUp() ? "class.lower-hand" : "class.raise-hand",
                            () -> desks.raiseHand(work.id(), !now.handUp())),
                    now.handUp()));
        }
        bar.add(link("button", teaches ? "class/" + classroom.id() : "classes", text("class.back")));
        return bar;
    }

    private NativeButton doing(String key, Runnable action) {
        return button(text(key), () -> {
            action.run();
            refresh();
        });
    }

    private static Div announced(Div part) {
        part.getElement().setAttribute("role", "alert");
        return part;
    }
}
