package in.lineclear.records.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.router.Route;
import in.lineclear.batch.Batch;
import in.lineclear.exam.Examination;
import in.lineclear.page.Job;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.records.Returns;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;

/** The examinations of which a divisional office can take its return. */
@Route(value = "returns", layout = Shell.class)
@RolesAllowed({"EXAMINER", "DIVISIONAL_OFFICE"})
public final class ReturnsView extends Sheet {
    ReturnsView(Returns returns, SignedIn signedIn) {
        begin(text("nav.returns"), text("return.lead") + " " + signedIn.person().reach());
        Job job = new Job();
        Listing<Examination> list = new Listing<>(text("return.none"));
        list.words(text("exam.examination"), 4, Examination::name);
        list.words(
                text("blueprint.subject"),
                5,
                examination -> examination.blueprint().subject());
        list.words(
                text("batch.batch"),
                3,
                examination -> examination.batch().map(Batch.Details::name).orElse(""));
        list.words(
                text("exam.closed"),
                2,
                examination -> IndianTime.minute(examination.closedAt().orElseThrow()));
        list.part(
                "",
                2,
                examination -> button(
                        text("return.make"), () -> ReturnJob.start(job, returns, examination, Optional.empty())));
        list.show(returns.available());
        add(job, list);
    }
}
