package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.bank.ui.Explained;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Fault;
import in.lineclear.drill.Names;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Reviews;
import in.lineclear.exam.Script;
import in.lineclear.page.Cited;
import in.lineclear.page.Inputs;
import in.lineclear.page.Sheet;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.rules.Finding;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** One candidate's marks, drills and answers. The examiner rules on them here, and the candidate reads them. */
@Route(value = "scripts/:id", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class ScriptView extends Sheet implements BeforeEnterObserver {
    private final Reviews reviews;
    private final SignedIn signedIn;

    ScriptView(Reviews reviews, SignedIn signedIn) {
        this.reviews = reviews;
        this.signedIn = signedIn;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(idIn(event));
    }

    private void show(UUID id) {
        Script script = reviews.script(id);
        Candidate candidate = script.candidate();
        Examination examination = candidate.examination();
        Marksheet marks = candidate.marks().orElseThrow();
        boolean own = candidate.person().is(signedIn.person());
        boolean ruling = !own;
        Div actions = div("row");
        if (ruling) {
            actions.add(
                    button(text("review.viva"), () -> askViva(id)),
                    button(
                            text("review.annul"),
                            () -> Inputs.askWhy(
                                    text("review.annul"),
                                    text("console.confirm"),
                                    text("review.annul-about"),
                                    "",
                                    reason -> {
                                        reviews.annul(id, reason);
                                        show(id);
                                    })));
        }
        actions.add(
                own
                        ? link("button primary", "./", text("page.home"))
                        : link("button primary", "examinations/" + examination.id(), text("review.back")));
        begin(
                candidate.person().label(),
                text(
                        "review.lead",
                        "name",
                        examination.name(),
                        "begun",
                        IndianTime.minute(candidate.begunAt().orElseThrow()),
                        "how",
                        candidate.ending().orElseThrow().title(),
                        "ended",
                        IndianTime.timeOfDay(candidate.endedAt().orElseThrow())),
                actions);
        add(verdict(candidate, marks));
        add(new Rulings(
                script.rulings(),
                !ruling
                        ? null
                        : (made, reason) -> {
                            reviews.withdraw(made.id(), reason);
                            show(id);
                        }));
        script.drills().forEach(worked -> add(drill(id, worked, marks.drills().get(worked.place()), ruling)));
        if (marks.asked() > 0) {
            add(answers(script, marks));
        }
    }

    private static Div verdict(Candidate candidate, Marksheet marks) {
        Blueprint.PassMarks pass = candidate.examination().blueprint().passMarks();
        String before = candidate
                .firstMarks()
                .filter(first -> !first.equals(marks))
                .map(first -> text("review.first", "outcome", first.outcome(), "marks", first.inWords()) + " ")
                .orElse("");
        return div(
                "card verdict " + Marks.tone(marks),
                div(
                        "stack",
                        new H2(marks.outcome()),
                        para("", marks.inWords()),
                        para("muted", before + pass.inWords())));
    }

    private Div drill(UUID id, Script.Worked worked, Marksheet.DrillMark mark, boolean ruling) {
        Div head = div(
                "row",
                new H2(worked.title()),
                span(mark.verdict() == Marksheet.Verdict.PASSED ? "badge right" : "badge critical", mark.inWords()),
                span("gap", ""));
        Div card = div("card stack", head);
        worked.record().ifPresent(record -> {
            head.add(link("button", "debrief/" + worked.attempt().orElseThrow().id(), text("exam.see-replay")));
            Fault fault = worked.task().fault();
            if (fault != null && mark.faultMissed()) {
                card.add(para("problem", text("review.fault-not-shown", "fault", fault.title())));
            }
            Names names = new Names(record.start());
            List<Finding> findings = record.result().findings();
            for (int i = 0; i < findings.size(); i++) {
                int place = i;
                Finding finding = findings.get(i);
                boolean aside = worked.setAside().contains(i);
                Div line = div(
                        "row",
                        span(
                                "badge",
                                text(
                                        aside
                                                ? "review.set-aside"
                                                : "severity."
                                                        + finding.severity().key())),
                        tag("time", "", Names.clock(record.origin() + finding.t())),
                        Cited.clause(finding.clause()));
                Div note = div(
                        "note finding " + (aside ? "plain" : finding.severity().key()),
                        line,
                        tag(aside ? "s" : "p", "", names.say(finding.did())));
                finding.followed()
                        .forEach(later ->
                                note.add(para("followed", text("debrief.then", "what", names.say(later.did())))));
                if (ruling && !aside && !finding.isOfTheJob()) {
                    line.add(button(
                            text("review.set-finding-aside"),
                            () -> askAboutFinding(id, worked.place(), place, names.say(finding.did()))));
                }
                card.add(note);
            }
        });
        return card;
    }

    private static Div answers(Script script, Marksheet marks) {
        Div card = div(
                "card stack",
                div(
                        "row",
                        new H2(text("nav.questions")),
                        span(marks.questionsPassed() ? "badge right" : "badge critical", marks.questionsInWords())));
        if (script.answers().size() < marks.asked()) {
            card.add(para(
                    "muted",
                    text(
                            "review.kept-back",
                            "count",
                            marks.asked() - script.answers().size())));
        }
        script.answers().stream()
                .sorted(Comparator.comparing(Script.Answered::right))
                .forEach(answer -> card.add(tag(
                        "details",
                        "answer",
                        tag(
                                "summary",
                                "",
                                span(
                                        "badge "
                                                + (answer.setAside() ? "plain" : answer.right() ? "right" : "critical"),
                                        text(
                                                answer.setAside()
                                                        ? "review.set-aside"
                                                        : answer.right()
                                                                ? "review.right"
                                                                : answer.given().isEmpty()
                                                                        ? "review.blank"
                                                                        : "review.wrong")),
                                new Text(" " + answer.question().text())),
                        new Explained(answer.question(), answer.given(), answer.right()))));
        return card;
    }

    private void askAboutFinding(UUID id, int drill, int finding, String did) {
        Checkbox forAll = new Checkbox(text("review.for-all"));
        Inputs.askWhy(
                text("review.set-finding-aside"),
                text("review.remark"),
                did + " " + text("review.finding-about"),
                "",
                reason -> {
                    reviews.setFindingAside(id, drill, finding, forAll.getValue(), reason);
                    show(id);
                },
                forAll);
    }

    private void askViva(UUID id) {
        TextField mark = new TextField(text("review.viva-mark"));
        Inputs.askWhy(
                text("review.viva"),
                text("page.save"),
                text("review.viva-about"),
                "",
                remarks -> {
                    reviews.viva(id, Inputs.count(mark), remarks);
                    show(id);
                },
                mark);
    }
}
