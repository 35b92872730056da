package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Libraries;
import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Examinations;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.People;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;

/** Every examination, and the way to set one. */
@Route(value = "examinations", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ExaminationsView extends Sheet implements BeforeEnterObserver {
    private final Examinations examinations;
    private final ExaminationForm form;

    ExaminationsView(
            Examinations examinations, Blueprints blueprints, Batches batches, People people, Libraries libraries) {
        this.examinations = examinations;
        this.form = new ExaminationForm(examinations, blueprints, batches, people, libraries);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        begin(
                text("nav.examinations"),
                text("exam.lead"),
                link("button", "blueprints", text("blueprint.title")),
                primary(text("exam.set"), () -> form.open(Optional.empty())));
        Listing<Examination> list = new Listing<>(text("exam.none"));
        list.part(
                text("exam.examination"),
                4,
                examination -> link("", "examinations/" + examination.id(), examination.name()));
        list.words(
                text("blueprint.subject"),
                5,
                examination -> examination.blueprint().subject());
        list.words(
                text("batch.batch"),
                2,
                examination -> examination.batch().map(Batch.Details::name).orElse(""));
        list.words(
                text("role.examiner"), 2, examination -> examination.examiner().name());
        list.words(text("exam.set-at"), 2, examination -> IndianTime.minute(examination.setAt()));
        list.part(
                text("exam.sitting"),
                1,
                examination -> examination.isOpen()
                        ? span("badge", text("exam.open"))
                        : span("badge plain", text("exam.closed")));
        list.show(examinations.all());
        add(list);
        idNamed(event, "batch")
                .ifPresent(batch -> UI.getCurrent().beforeClientResponse(this, any -> form.open(Optional.of(batch))));
    }
}
