package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.rules.Finding;
import in.lineclear.staff.Advice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The next step, hints, and each finding as it happens. In an examination it only says how the desk works. */
final class Coach extends Div {
    private static final int DUTIES_SHOWN = 3;

    /** What the coach's buttons do. */
    record Controls(
            Runnable hint,
            Runnable follow,
            IntConsumer goBack,
            Runnable stopWaiting,
            Consumer<String> openClause,
            Runnable leave) {}

    private final Controls controls;

    Coach(Controls controls) {
        this.controls = controls;
        addClassNames("card", "coach");
    }

    void show(Duty duty, Names names, @Nullable Advice advice, @Nullable Advice agreed) {
        removeAll();
        Run run = duty.run();
        boolean onTheGround = run.scenario().isOnTheGround();
        boolean examination = duty.mode() == Mode.EXAMINATION;
        add(heading(text(
                examination
                        ? "coach.the-desk"
                        : duty.mode() != Mode.WATCH
                                ? "coach.title"
                                : onTheGround ? "coach.model-on-the-ground" : "coach.model")));
        if (run.isOver()) {
            add(div(
                    "note",
                    para("", text("coach.over")),
                    examination
                            ? Desk.lit(primary(text("coach.leave"), controls.leave()), true)
                            : link("button primary lit", "debrief/" + duty.id(), text("coach.debrief"))));
        } else if (!run.isFree()) {
            add(forThePartner(run, names));
        } else if (advice != null) {
            add(nextStep(duty.mode(), names, advice));
        } else if (!examination) {
            add(div("row", button(text("coach.hint"), controls.hint())));
        }
        if (duty.mode() == Mode.PRACTICE && agreed != null) {
            add(right(names.say(agreed.caption()), agreed.clause()));
        }
        if (!examination) {
            verdicts(duty, names);
        }
        if (examination
                || (run.moves().stream()
                                .allMatch(move -> !run.pair().isEmpty()
                                        && !move.post().equals(run.scenario().post()))
                        && duty.mode() != Mode.WATCH)) {
            Stream.of(
                            run.pair().isEmpty() ? "coach.help-clock" : "class.help-clock",
                            onTheGround ? "coach.help-strip" : "coach.help-panel",
                            "coach.help-saved")
                    .forEach(key -> add(para("muted", text(key))));
        }
    }

    private Div forThePartner(Run run, Names names) {
        Div note = div(
                "note plain held",
                tag("strong", "", text(run.isBusy() ? "class.busy" : "class.waiting")),
                para(
                        "",
                        text(
                                "class.clock-stands",
                                "station",
                                names.station(run.pair().get(1)))));
        note.getElement().setAttribute("role", "status");
        if (!run.isBusy()) {
            note.add(button(text("class.stop-waiting"), controls.stopWaiting()));
        }
        return note;
    }

    private Div nextStep(Mode mode, Names names, Advice advice) {
        Div step = div("note next", para("", names.say(advice.caption())), clause(advice.clause()));
        step.addComponentAsFirst(tag("strong", "", text("coach.next")));
        step.getElement().setAttribute("role", "status");
        if (mode != Mode.WATCH && advice.action() == null) {
            step.add(Desk.lit(primary(text("coach.wait"), controls.follow()), true));
        } else if (mode != Mode.WATCH) {
            step.add(para("muted", text("coach.follow")));
        }
        return step;
    }

    /** Every finding, and the last few duties met, newest first. */
    private void verdicts(Duty duty, Names names) {
        Run run = duty.run();
        List<Map.Entry<Integer, Div>> notes = new ArrayList<>();
        run.met().stream()
                .skip(Math.max(0, run.met().size() - DUTIES_SHOWN))
                .forEach(met -> notes.add(0, Map.entry(met.t(), right(names.say(met.wants()), met.clause()))));
        for (Finding finding : run.findings()) {
            Div note = div(
                    "note " + finding.severity().key(),
                    verdict(
                            text(
                                    "coach.finding",
                                    "severity",
                                    text("severity." + finding.severity().key())),
                            names.say(finding.did()) + " " + names.say(finding.wants())));
            finding.followed()
                    .forEach(later -> note.add(para("", text("debrief.then", "what", names.say(later.did())))));
            note.add(clause(finding.clause()));
            if (!run.isOver() && run.pair().isEmpty()) {
                note.add(button(
                        text(
                                "coach.go-back",
                                "time",
                                Names.clock(run.origin() + Duties.timeBefore(run.moves(), finding.t()))),
                        () -> controls.goBack().accept(finding.t())));
            }
            notes.add(
                    0,
                    Map.entry(
                            finding.followed().stream()
                                    .mapToInt(Finding::t)
                                    .max()
                                    .orElse(finding.t()),
                            note));
        }
        notes.sort(Map.Entry.<Integer, Div>comparingByKey().reversed());
        notes.forEach(note -> add(note.getValue()));
    }

    private Div right(String words, String clause) {
        return div("note right", verdict(text("coach.right"), words), clause(clause));
    }

    private static Component verdict(String lead, String words) {
        return tag("p", "", tag("strong", "", lead), new Text(" " + words));
    }

    private Component clause(String id) {
        NativeButton link = button(id, () -> controls.openClause().accept(id));
        link.setClassName("clause");
        return link;
    }
}
