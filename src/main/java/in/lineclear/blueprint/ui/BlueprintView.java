package in.lineclear.blueprint.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Libraries;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.page.Inputs;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Writes a blueprint: a new one, a copy, or one of the centre's own. */
@Route(value = "blueprint", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class BlueprintView extends Sheet implements BeforeEnterObserver {
    private static final Blueprint BLANK =
            new Blueprint("", "", false, 90, Blueprint.USUAL_MONTHS, Blueprint.PassMarks.USUAL, List.of(), List.of());

    private final Blueprints blueprints;
    private final Libraries libraries;

    BlueprintView(Blueprints blueprints, Libraries libraries) {
        this.blueprints = blueprints;
        this.libraries = libraries;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<UUID> edited = idNamed(event, "edit");
        Blueprint from = edited.map(UUID::toString)
                .or(() -> event.getLocation().getQueryParameters().getSingleParameter("copy"))
                .map(id -> blueprints.find(id).blueprint())
                .orElse(BLANK);
        UUID id = edited.orElseGet(UUID::randomUUID);
        TextField subject = Inputs.words(text("blueprint.subject"), from.subject());
        subject.setHelperText(text("blueprint.subject-help"));
        TextField hindi = Inputs.words(text("blueprint.subject-hindi"), from.subjectHindi());
        TextField minutes = figure("blueprint.minutes", from.minutes());
        TextField months = figure("blueprint.months", from.validMonths());
        TextField written = figure("blueprint.pass-questions", from.passMarks().questions());
        TextField worked = figure("blueprint.pass-drills", from.passMarks().drills());
        TextField viva = figure("blueprint.pass-viva", from.passMarks().viva());
        Checkbox renews = new Checkbox(text("blueprint.renews"), from.renews());
        AskTable asks = new AskTable(from.questions(), blueprints.dealer());
        TaskList tasks = new TaskList(from.drills(), libraries.current());
        Problem problem = new Problem();
        begin(
                text(edited.isPresent() ? "blueprint.edit" : "blueprint.add"),
                text("blueprint.edit-lead"),
                link("button", "blueprints", text("page.cancel")),
                primary(
                        text("page.save"),
                        () -> problem.attempt(() -> {
                            blueprints.save(
                                    id,
                                    new Blueprint(
                                            subject.getValue(),
                                            hindi.getValue(),
                                            renews.getValue(),
                                            Inputs.count(minutes),
                                            Inputs.count(months),
                                            new Blueprint.PassMarks(
                                                    Inputs.count(written), Inputs.count(worked), Inputs.count(viva)),
                                            asks.asks(),
                                            tasks.tasks()));
                            UI.getCurrent().navigate("blueprints");
                        })));
        add(
                problem,
                div(
                        "halves",
                        div(
                                "stack",
                                div(
                                        "card stack wide",
                                        subject,
                                        hindi,
                                        div("pair", minutes, months, written, worked, viva),
                                        renews),
                                tasks),
                        asks));
    }

    private static TextField figure(String label, int value) {
        return Inputs.words(text(label), String.valueOf(value));
    }
}
