package in.lineclear.certificate.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.ui.Outcome;
import in.lineclear.certificate.Certificates;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Examinations;
import in.lineclear.page.Listing;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import java.util.UUID;

/** One sitting: how each candidate stands, the replays, and the certificates. */
@Route(value = "examinations/:id", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ResultsView extends Sheet implements BeforeEnterObserver {
    private final Examinations examinations;
    private final Certificates certificates;

    ResultsView(Examinations examinations, Certificates certificates) {
        this.examinations = examinations;
        this.certificates = certificates;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(idIn(event));
    }

    private void show(UUID id) {
        Examination examination = examinations.find(id);
        String lead = text(
                "exam.details",
                "drill",
                examination.drillTitle(),
                "name",
                examination.examiner().name(),
                "time",
                IndianTime.minute(examination.setAt()));
        if (examination.isOpen()) {
            begin(
                    examination.name(),
                    lead,
                    span("badge", text("exam.open")),
                    button(text("exam.refresh"), () -> show(id)),
                    button(text("exam.close"), () -> close(id)));
        } else {
            begin(examination.name(), lead, span("badge plain", text("exam.closed")));
        }
        Listing<Candidate> list = new Listing<>(text("exam.no-candidates"));
        list.words(text("exam.candidate"), 4, candidate -> candidate.person().name());
        list.words(
                text("people.number"),
                2,
                candidate -> candidate.person().particulars().employeeNumber());
        list.part(
                text("debrief.result"),
                2,
                candidate -> candidate
                        .attempt()
                        .<Component>map(Outcome::of)
                        .orElseGet(() ->
                                span("badge plain", text(examination.isOpen() ? "exam.not-begun" : "exam.absent"))));
        list.part(
                text("debrief.replay"),
                2,
                candidate -> marked(candidate)
                        .<Component>map(attempt -> link("button", "debrief/" + attempt.id(), text("exam.see-replay")))
                        .orElseGet(Span::new));
        list.part(
                text("certificate.column"),
                3,
                candidate -> marked(candidate)
                        .map(attempt -> certificateOf(attempt, id))
                        .orElseGet(Span::new));
        list.show(examinations.candidates(id));
        add(list);
    }

    private static Optional<Attempt> marked(Candidate candidate) {
        return candidate.attempt().filter(attempt -> attempt.status() == Attempt.Status.FINISHED);
    }

    private Component certificateOf(Attempt attempt, UUID examination) {
        if (!attempt.passed()) {
            return span("muted", text("certificate.failed"));
        }
        return certificates
                .of(attempt.id())
                .<Component>map(certificate -> PdfLink.to(certificate, certificates))
                .orElseGet(() -> primary(text("certificate.issue"), () -> issue(attempt, examination)));
    }

    private void issue(Attempt attempt, UUID examination) {
        Prompt.open(
                text("certificate.issue"),
                text("certificate.confirm"),
                () -> {
                    certificates.issue(attempt.id());
                    show(examination);
                },
                para(
                        "",
                        text(
                                "certificate.check",
                                "name",
                                attempt.person().name(),
                                "number",
                                attempt.person().particulars().employeeNumber())));
    }

    private void close(UUID id) {
        long unfinished = examinations.candidates(id).stream()
                .filter(candidate -> !candidate.hasFinished())
                .count();
        Prompt.open(
                text("exam.close"),
                text("exam.confirm-close"),
                () -> {
                    examinations.close(id);
                    show(id);
                },
                para("", text("exam.close-warning", "count", unfinished)));
    }
}
