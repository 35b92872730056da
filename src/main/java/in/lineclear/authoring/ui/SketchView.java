package in.lineclear.authoring.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.panel.Replay;
import in.lineclear.authoring.OwnDrill;
import in.lineclear.authoring.OwnDrills;
import in.lineclear.authoring.Sketch;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.drill.Trial;
import in.lineclear.page.Job;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.railway.Layout;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import org.jspecify.annotations.Nullable;

/** Writing a drill, beside the model's working of it. Every change is kept as a draft. */
@Route(value = "own-drill/:id", layout = Shell.class)
@RolesAllowed("INSTRUCTOR")
public final class SketchView extends Sheet implements BeforeEnterObserver {
    private final OwnDrills drills;
    private final Libraries libraries;
    private final Div preview = div("stack live-preview");
    private final Job job = new Job();
    private @Nullable OwnDrill draft;
    private int seed = 1;

    SketchView(OwnDrills drills, Libraries libraries) {
        this.drills = drills;
        this.libraries = libraries;
        addClassName("console");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        OwnDrill opened = drills.find(idIn(event));
        draft = opened;
        Layout layout = opened.sketch().borrowedFrom(libraries.current());
        begin(
                text("sketch.heading"),
                text("sketch.editor-lead", "count", Trial.SEEDS_TO_PUBLISH),
                link("button", "own-drills", text("sketch.back")),
                primary(text("sketch.publish"), this::publish));
        add(job, div("", preview, new SketchForm(opened.sketch(), Sketch.linesOf(layout), this::change)));
        showPreview();
    }

    private void change(Sketch sketch) {
        draft = drills.save(requireNonNull(draft), sketch);
        showPreview();
    }

    private void showPreview() {
        preview.removeAll();
        Div head = div("row", new H2(text("sketch.preview", "seed", seed)), button(text("sketch.another"), () -> {
            seed++;
            showPreview();
        }));
        preview.add(head);
        try {
            Run worked = drills.preview(requireNonNull(draft).sketch().named(), seed);
            Names names = new Names(worked.scenario().start());
            head.addComponentAtIndex(
                    1,
                    Trial.failure(worked)
                            .map(cause ->
                                    para("gap note critical", Names.capitalised(cause) + " " + text("sketch.advice")))
                            .orElseGet(() -> para(
                                    "gap note right",
                                    text(
                                            "sketch.passes",
                                            "station",
                                            names.station(worked.scenario().post()),
                                            "steps",
                                            worked.moves().size(),
                                            "minutes",
                                            worked.t() / 60))));
            preview.add(new Replay(DutyRecord.of(worked, libraries.current(), Mode.WATCH)));
        } catch (NotAllowed refusal) {
            head.addComponentAtIndex(1, para("gap note major", String.valueOf(refusal.getMessage())));
        }
    }

    private void publish() {
        OwnDrill seen = requireNonNull(draft);
        job.start(
                text("sketch.trying", "count", Trial.SEEDS_TO_PUBLISH),
                progress -> drills.publish(seen, progress),
                published -> div(
                        "card note right summons",
                        para("", text("sketch.is-published", "count", Trial.SEEDS_TO_PUBLISH)),
                        link("button", "drills?drill=" + published.drill(), text("sketch.open-it"))));
    }
}
