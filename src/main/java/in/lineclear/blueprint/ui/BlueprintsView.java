package in.lineclear.blueprint.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.page.Listing;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import jakarta.annotation.security.RolesAllowed;
import java.util.UUID;

/** The blueprints from which examinations are set. */
@Route(value = "blueprints", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class BlueprintsView extends Sheet {
    private final Blueprints blueprints;
    private final Listing<Blueprints.Filed> list = new Listing<>("");

    BlueprintsView(Blueprints blueprints) {
        this.blueprints = blueprints;
        begin(
                text("blueprint.title"),
                text("blueprint.lead"),
                link("button", "examinations", text("nav.examinations")),
                link("button primary", "blueprint", text("blueprint.add")));
        list.words(text("blueprint.subject"), 6, filed -> filed.blueprint().subject());
        list.words(text("blueprint.asks"), 4, filed -> filed.blueprint().outline());
        list.words(
                text("certificate.column"),
                4,
                filed -> text(
                        filed.blueprint().renews() ? "blueprint.worth-competency" : "blueprint.worth-subject",
                        "months",
                        filed.blueprint().validMonths()));
        list.part("", 4, this::actions);
        list.show(blueprints.all());
        add(list);
    }

    private Component actions(Blueprints.Filed filed) {
        Div actions =
                div("row", link("button", Parts.address("blueprint", "copy", filed.id()), text("blueprint.copy")));
        if (!filed.ready()) {
            actions.add(
                    link("button", Parts.address("blueprint", "edit", filed.id()), text("people.edit")),
                    button(
                            text("batch.remove"),
                            () -> Prompt.open(
                                    filed.blueprint().subject(),
                                    text("blueprint.remove"),
                                    () -> {
                                        blueprints.remove(UUID.fromString(filed.id()));
                                        list.show(blueprints.all());
                                    },
                                    para("", text("blueprint.remove-warning")))));
        }
        return actions;
    }
}
