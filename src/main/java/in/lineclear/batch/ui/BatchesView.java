package in.lineclear.batch.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;

/** Every batch, and the way to make one. */
@Route(value = "batches", layout = Shell.class)
@RolesAllowed({"EXAMINER", "ADMINISTRATOR"})
public final class BatchesView extends Sheet {
    BatchesView(Batches batches) {
        begin(
                text("nav.batches"),
                text("batch.lead"),
                link("button", "import-staff", text("batch.import")),
                primary(
                        text("batch.add"),
                        () -> BatchForm.open(
                                text("batch.add"),
                                Optional.empty(),
                                batches.courses(),
                                details -> UI.getCurrent()
                                        .navigate("batches/"
                                                + batches.add(details).id()))));
        Listing<Batch> list = new Listing<>(text("batch.none"));
        list.part(
                text("batch.batch"),
                4,
                batch -> link("", "batches/" + batch.id(), batch.details().name()));
        list.words(text("batch.course"), 4, batch -> batch.details().course());
        list.words(text("batch.dates"), 3, batch -> batch.details().dates());
        list.words(
                text("batch.trainees"),
                1,
                batch -> String.valueOf(batch.members().size()));
        list.show(batches.all());
        add(list);
    }
}
