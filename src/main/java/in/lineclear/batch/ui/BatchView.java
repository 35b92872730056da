package in.lineclear.batch.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.page.Inputs;
import in.lineclear.page.Job;
import in.lineclear.page.Listing;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.Enrolment;
import in.lineclear.people.Held;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** One batch: who is in it, and their first passwords. */
@Route(value = "batches/:id", layout = Shell.class)
@RolesAllowed({"EXAMINER", "ADMINISTRATOR"})
public final class BatchView extends Sheet implements BeforeEnterObserver {
    private final Batches batches;
    private final People people;
    private final SignedIn signedIn;
    private final Job job = new Job();
    private final Div members = new Div();

    BatchView(Batches batches, People people, SignedIn signedIn) {
        this.batches = batches;
        this.people = people;
        this.signedIn = signedIn;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(idIn(event));
    }

    private void show(UUID id) {
        Batch.Details details = batches.find(id).details();
        Div actions = div(
                "row",
                button(
                        text("people.edit"),
                        () -> BatchForm.open(text("people.edit"), Optional.of(details), batches.courses(), changed -> {
                            batches.describe(id, changed);
                            show(id);
                        })),
                link("button", Parts.address("import-staff", "batch", id.toString()), text("batch.import")),
                button(text("batch.join"), () -> join(id)),
                button(text("batch.slips"), () -> Inputs.withAddress(address -> offerSlips(id, address))));
        if (signedIn.person().role() == Role.EXAMINER) {
            actions.add(
                    link("button primary", Parts.address("examinations", "batch", id.toString()), text("exam.set")));
        }
        begin(details.name(), details.course() + " · " + details.dates(), actions);
        add(job, members);
        showMembers(id);
    }

    private void showMembers(UUID id) {
        Listing<Person> list = new Listing<>(text("batch.empty"));
        list.words(text("people.name"), 5, Person::name);
        list.words(text("people.number"), 2, person -> person.particulars().employeeNumber());
        list.words(text("people.posting"), 5, person -> person.particulars().posting());
        list.day(text("people.held"), person -> person.held().map(Held::validUntil));
        list.words(
                text("password.label"),
                2,
                person -> text("password.state." + person.passwordState().key()));
        list.part(
                "",
                1,
                person -> button(text("batch.remove"), () -> {
                    batches.leave(id, person.id());
                    showMembers(id);
                }));
        list.show(batches.find(id).members());
        members.removeAll();
        members.add(list);
    }

    private void join(UUID id) {
        MultiSelectComboBox<Person> chosen = new MultiSelectComboBox<>(text("batch.trainees"), people.trainees());
        chosen.setItemLabelGenerator(Person::label);
        chosen.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        Prompt.open(
                text("batch.join"),
                text("page.save"),
                () -> {
                    batches.join(id, chosen.getValue());
                    showMembers(id);
                },
                chosen);
    }

    private void offerSlips(UUID id, String address) {
        List<Person> all = batches.find(id).members();
        long fresh = all.stream()
                .filter(person -> Enrolment.wantsASlip(person, false))
                .count();
        long printed = all.stream()
                        .filter(person -> Enrolment.wantsASlip(person, true))
                        .count()
                - fresh;
        NotAllowed.unless(fresh + printed > 0, "batch.no-slips");
        Checkbox again = new Checkbox(text("batch.slips-again", "count", printed));
        again.setVisible(printed > 0);
        Prompt.open(
                text("batch.slips"),
                text("batch.make-slips"),
                () -> {
                    boolean replacing = again.getValue();
                    job.start(
                            text("batch.making-slips"),
                            progress -> batches.slips(id, replacing, address, progress),
                            pdf -> {
                                showMembers(id);
                                return Job.file(text("batch.slips-made"), "password-slips.pdf", "application/pdf", pdf);
                            });
                },
                para("", text("batch.slips-for", "count", fresh)),
                again);
    }
}
