package in.lineclear.records.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.audit.Entry;
import in.lineclear.page.Inputs;
import in.lineclear.page.Job;
import in.lineclear.page.Listing;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.records.Audit;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Spreadsheet;
import in.lineclear.text.Typed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import java.util.UUID;

/** The trail, whole or for one examination, and the checks of its chain. */
@Route(value = "audit", layout = Shell.class)
@RolesAllowed({"EXAMINER", "ADMINISTRATOR"})
public final class AuditView extends Sheet implements BeforeEnterObserver {
    private final Audit audit;
    private final TextField search = Inputs.search(text("audit.search"), this::refresh);
    private final Listing<Entry> list = new Listing<>(text("audit.none"));
    private final Job job = new Job();
    private Optional<UUID> about = Optional.empty();

    AuditView(Audit audit) {
        this.audit = audit;
        list.words(text("audit.entry"), 0, entry -> String.valueOf(entry.number()));
        list.words(text("audit.time"), 2, entry -> IndianTime.second(entry.at()));
        list.words(text("audit.who"), 3, Entry::actor);
        list.words(text("audit.what"), 10, Entry::words);
        list.part(text("audit.hash"), 1, entry -> tag("code", "", entry.hash().substring(0, 10)));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        about = idNamed(event, "about");
        begin(
                text("nav.audit"),
                text(about.isPresent() ? "audit.lead-one" : "audit.lead", "limit", Audit.MOST_LISTED),
                search,
                Parts.download(
                        "button",
                        text("competency.xlsx"),
                        "audit-trail.xlsx",
                        Spreadsheet.XLSX,
                        () -> audit.export(about).xlsx()),
                button(text("audit.compare"), this::compare),
                primary(
                        text("audit.check"),
                        () -> job.start(text("audit.checking"), audit::check, AuditView::outcome)));
        add(job, list);
        refresh();
    }

    private void refresh() {
        list.show(audit.latest(about, search.getValue()));
    }

    private static Component outcome(Audit.Check check) {
        boolean sound = check.faults().isEmpty();
        Div note = div(
                "card note " + (sound ? "right" : "critical"), new H2(text(sound ? "audit.sound" : "audit.unsound")));
        check.faults().forEach(fault -> note.add(para("", fault)));
        if (sound) {
            note.add(
                    para("", text("audit.sound-about", "number", check.head().number(), "sealed", check.sealed())),
                    tag("code", "", check.head().hash()));
        }
        return note;
    }

    private void compare() {
        TextField number = new TextField(text("audit.entry"));
        TextField hash = new TextField(text("audit.hash"));
        Prompt.open(
                text("audit.compare"),
                text("audit.compare-now"),
                () -> {
                    String entry = Typed.folded(number.getValue());
                    NotAllowed.unless(entry.matches("[0-9]{1,15}"), "typed.not-a-count", "label", text("audit.entry"));
                    boolean holds = audit.holds(Long.parseLong(entry), hash.getValue());
                    job.removeAll();
                    job.add(div(
                            "card note " + (holds ? "right" : "critical"),
                            para("", text(holds ? "audit.holds" : "audit.differs", "number", entry))));
                },
                para("", text("audit.compare-about")),
                number,
                hash);
    }
}
