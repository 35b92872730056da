package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Homework;
import in.lineclear.classroom.Polls;
import in.lineclear.page.Listing;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;

/** An instructor's classes, or the work that a trainee's classes have set. */
@Route(value = "classes", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR"})
public final class ClassesView extends Sheet implements BeforeEnterObserver {
    private final SignedIn signedIn;
    private final Classes classes;
    private final Homework homework;
    private final Polls polls;

    ClassesView(SignedIn signedIn, Classes classes, Homework homework, Polls polls) {
        this.signedIn = signedIn;
        this.classes = classes;
        this.homework = homework;
        this.polls = polls;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (signedIn.person().role() == Role.INSTRUCTOR) {
            showTaught();
        } else {
            begin(text("nav.classes"), text("class.lead-trainee"));
            addClassName("reading");
            add(new SetWork(classes, homework, polls));
        }
    }

    private void showTaught() {
        begin(text("nav.classes"), text("class.lead"), primary(text("class.start"), this::start));
        Listing<Classroom> list = new Listing<>(text("class.none"));
        list.part(text("class.name"), 5, classroom -> link("", "class/" + classroom.id(), classroom.name()));
        list.words(text("class.code"), 1, classroom -> classroom.isOpen() ? classroom.code() : text("class.has-ended"));
        list.day(text("class.started"), classroom -> Optional.of(IndianTime.dateOf(classroom.startedAt())));
        list.part("", 2, classroom -> link("button", "class-report/" + classroom.id(), text("report.title")));
        list.show(classes.taught());
        add(list);
    }

    private void start() {
        TextField name = new TextField(text("class.name"));
        name.focus();
        Prompt.open(
                text("class.start"),
                text("class.start-it"),
                () -> UI.getCurrent()
                        .navigate("class/" + classes.start(name.getValue()).id()),
                para("", text("class.start-help")),
                name);
    }
}
