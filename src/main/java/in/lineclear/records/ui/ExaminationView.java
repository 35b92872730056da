package in.lineclear.records.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.centre.CentreOffice;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Certificates;
import in.lineclear.certificate.Issuing;
import in.lineclear.certificate.ui.PdfLink;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Ending;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Retakes;
import in.lineclear.exam.Tries;
import in.lineclear.exam.ui.Console;
import in.lineclear.exam.ui.Marks;
import in.lineclear.page.Inputs;
import in.lineclear.page.Job;
import in.lineclear.page.Listing;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.Particulars;
import in.lineclear.people.ui.Shell;
import in.lineclear.records.Returns;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Texts;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** One examination: the console while it is open, and then its results, certificates and return. */
@Route(value = "examinations/:id", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ExaminationView extends Sheet implements BeforeEnterObserver {
    private final Examinations examinations;
    private final Proctor proctor;
    private final Retakes retakes;
    private final Certificates certificates;
    private final Issuing issuing;
    private final Returns returns;
    private final CentreOffice office;
    private final Job job = new Job();

    ExaminationView(
            Examinations examinations,
            Proctor proctor,
            Retakes retakes,
            Certificates certificates,
            Issuing issuing,
            Returns returns,
            CentreOffice office) {
        this.examinations = examinations;
        this.proctor = proctor;
        this.retakes = retakes;
        this.certificates = certificates;
        this.issuing = issuing;
        this.returns = returns;
        this.office = office;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        job.removeAll();
        show(idIn(event));
    }

    private void show(UUID id) {
        Examination examination = examinations.find(id);
        Blueprint blueprint = examination.blueprint();
        Div actions = div(
                "row",
                examination.isOpen() ? span("badge", text("exam.open")) : span("badge plain", text("exam.closed")),
                link("button", Parts.address("audit", "about", id.toString()), text("nav.audit")));
        if (!examination.isOpen() && !blueprint.questions().isEmpty()) {
            actions.add(link("button", "item-analysis/" + id, text("analysis.title")));
        }
        begin(
                examination.name(),
                text(
                        "exam.details",
                        "subject",
                        blueprint.subject(),
                        "outline",
                        blueprint.outline(),
                        "name",
                        examination.examiner().name(),
                        "time",
                        IndianTime.minute(examination.setAt())),
                actions);
        if (office.letterhead().isEmpty()) {
            add(div("note major", para("", text("centre.unset"))));
        }
        if (examination.isOpen()) {
            add(new Console(examination, proctor, retakes.of(examination), () -> show(id)));
        } else {
            results(examination);
        }
    }

    private void results(Examination examination) {
        List<Candidate> candidates = examinations.candidates(examination.id());
        Map<UUID, Tries> tries = retakes.of(examination);
        Map<UUID, Certificate> issued = certificates.of(examination);
        Listing<Candidate> list = new Listing<>("");
        list.words(text("exam.candidate"), 5, candidate -> candidate.person().label());
        list.words(
                text("exam.sitting"),
                1,
                candidate -> candidate.ending().map(Ending::title).orElse(""));
        list.words(
                text("marks.marks"),
                6,
                candidate -> candidate.marks().map(Marksheet::inWords).orElse(""));
        list.part(
                text("debrief.result"),
                2,
                candidate -> div(
                        "",
                        Marks.outcome(candidate),
                        Marks.caution(candidate),
                        para(
                                "muted",
                                candidate
                                        .firstMarks()
                                        .map(Marksheet::outcome)
                                        .filter(first -> !first.equals(
                                                candidate.marks().orElseThrow().outcome()))
                                        .map(first -> text("review.was", "outcome", first))
                                        .orElse("")),
                        Marks.tries(requireNonNull(tries.get(candidate.id())))));
        list.part(
                "",
                1,
                candidate -> candidate.marks().isPresent()
                        ? link("button", "scripts/" + candidate.id(), text("review.review"))
                        : new Span());
        list.part(text("certificate.column"), 4, candidate -> {
            Certificate certificate = issued.get(candidate.id());
            return certificate != null
                    ? div("row", PdfLink.to(certificate, certificates), PdfLink.standing(certificate))
                    : candidate.hasPassed()
                            ? button(text("certificate.issue"), () -> issue(examination, List.of(candidate)))
                            : new Span();
        });
        list.show(candidates);
        add(bar(examination, candidates, issued), job, list);
    }

    private Div bar(Examination examination, List<Candidate> candidates, Map<UUID, Certificate> issued) {
        List<Candidate> owed = candidates.stream()
                .filter(candidate -> candidate.hasPassed() && !issued.containsKey(candidate.id()))
                .toList();
        Div bar = div(
                "card row",
                span(
                        "gap",
                        text(
                                "exam.tally",
                                "passed",
                                candidates.stream().filter(Candidate::hasPassed).count(),
                                "all",
                                candidates.size(),
                                "issued",
                                issued.values().stream()
                                        .filter(Certificate::stands)
                                        .count())));
        if (!owed.isEmpty()) {
            bar.add(primary(Texts.counted("certificate.issue-all", owed.size()), () -> issue(examination, owed)));
        }
        List<String> divisions = Particulars.divisionsOf(
                candidates.stream().map(candidate -> candidate.person().particulars()));
        Select<String> division = Inputs.filter(text("people.division"), text("competency.all-divisions"), divisions);
        division.setVisible(divisions.size() > 1);
        bar.add(
                division,
                styled(
                        button(
                                text("return.make"),
                                () -> ReturnJob.start(job, returns, examination, division.getOptionalValue())),
                        owed.isEmpty() ? "primary" : ""));
        return bar;
    }

    private void issue(Examination examination, List<Candidate> owed) {
        Optional<Candidate> one = Optional.of(owed.get(0)).filter(any -> owed.size() == 1);
        Prompt.open(
                Texts.counted("certificate.issue-all", owed.size()),
                text("certificate.confirm"),
                () -> job.start(
                        text("certificate.issuing"),
                        progress -> issuing.issue(examination.id(), one.map(Candidate::id), progress),
                        issued -> {
                            show(examination.id());
                            Div outcome = div(
                                    "card note " + (issued.refusals().isEmpty() ? "right" : "major"),
                                    para(
                                            "",
                                            text(
                                                    "certificate.issued",
                                                    "count",
                                                    issued.certificates().size())));
                            issued.refusals().forEach(refusal -> outcome.add(para("problem", refusal)));
                            return outcome;
                        }),
                para(
                        "",
                        one.map(candidate -> text(
                                                        "certificate.check-one",
                                                        "person",
                                                        candidate.person().label()) + " ")
                                        .orElse("")
                                + text("certificate.check")),
                one.map(Marks::caution).orElseGet(Span::new));
    }
}
