package in.lineclear.batch.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.batch.Intake;
import in.lineclear.page.FileDrop;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.Held;
import in.lineclear.people.ui.Shell;
import in.lineclear.roster.StaffList;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Takes a staff list, shows what would become of each row, and only then imports it. */
@Route(value = "import-staff", layout = Shell.class)
@RolesAllowed({"EXAMINER", "ADMINISTRATOR"})
public final class StaffImportView extends Sheet implements BeforeEnterObserver {
    private final Intake intake;
    private final Batches batches;
    private final Div preview = div("stack");
    private Optional<Batch> batch = Optional.empty();

    StaffImportView(Intake intake, Batches batches) {
        this.intake = intake;
        this.batches = batches;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        batch = idNamed(event, "batch").map(batches::find);
        begin(
                text("batch.import"),
                batch.map(into -> text(
                                "batch.import-into", "batch", into.details().name()))
                        .orElse(text("batch.import-lead")));
        preview.removeAll();
        add(
                div(
                        "card stack",
                        new FileDrop(text("bank.choose-file"), StaffList.LARGEST_BYTES, preview::removeAll, this::show),
                        para("muted", text("batch.import-help"))),
                preview);
    }

    private void show(String name, byte[] file) {
        List<Intake.Line> lines = intake.preview(name, file);
        long taken = lines.size() - count(lines, Intake.Outcome.LEFT_OUT);
        Div summary = div("card summons", new H2(name + ": " + tally(lines)));
        if (taken > 0) {
            summary.add(primary(text("batch.take", "count", taken), () -> {
                String done = tally(intake.take(name, file, batch.map(Batch::id)));
                UI.getCurrent()
                        .navigate(batch.map(into -> "batches/" + into.id()).orElse(""));
                notice(text("batch.taken", "tally", done));
            }));
        }
        Listing<Intake.Line> list = new Listing<>(text("batch.no-rows"));
        list.words(text("batch.row"), 0, line -> String.valueOf(line.line()));
        list.words(text("people.name"), 5, Intake.Line::who);
        list.words(text("people.posting"), 4, Intake.Line::posting);
        list.day(text("people.held"), line -> line.held().map(Held::validUntil));
        list.part(
                text("bank.outcome"),
                8,
                line -> div(
                        "",
                        span(
                                "badge "
                                        + switch (line.outcome()) {
                                            case LEFT_OUT -> "critical";
                                            case NEW -> "right";
                                            case UPDATED -> "major";
                                            case UNCHANGED -> "plain";
                                        },
                                text("batch.outcome." + line.outcome().key())),
                        new Text(" " + String.join(" ", line.remarks()))));
        list.show(lines.stream()
                .sorted(Comparator.comparing((Intake.Line line) -> line.outcome() != Intake.Outcome.LEFT_OUT)
                        .thenComparing(line -> line.remarks().isEmpty()))
                .toList());
        preview.add(summary, list);
    }

    private static String tally(List<Intake.Line> lines) {
        return text(
                "batch.tally",
                "added",
                count(lines, Intake.Outcome.NEW),
                "updated",
                count(lines, Intake.Outcome.UPDATED),
                "unchanged",
                count(lines, Intake.Outcome.UNCHANGED),
                "left",
                count(lines, Intake.Outcome.LEFT_OUT));
    }

    private static long count(List<Intake.Line> lines, Intake.Outcome outcome) {
        return lines.stream().filter(line -> line.outcome() == outcome).count();
    }
}
