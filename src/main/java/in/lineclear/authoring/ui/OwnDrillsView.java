package in.lineclear.authoring.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Libraries;
import in.lineclear.authoring.OwnDrill;
import in.lineclear.authoring.OwnDrills;
import in.lineclear.authoring.Sketch;
import in.lineclear.drill.Library;
import in.lineclear.drill.OwnContent;
import in.lineclear.page.Listing;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.railway.Layout;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The centre's own drills: drafts, published ones and those that came as files. */
@Route(value = "own-drills", layout = Shell.class)
@RolesAllowed("INSTRUCTOR")
public final class OwnDrillsView extends Sheet {
    private final OwnDrills drills;
    private final Library library;

    OwnDrillsView(OwnDrills drills, Libraries libraries) {
        this.drills = drills;
        this.library = libraries.current();
        begin(text("nav.own-drills"), text("sketch.lead"), primary(text("sketch.new"), this::start));
        List<OwnDrill> all = drills.all();
        Listing<OwnDrill> list = new Listing<>(text("sketch.none"));
        list.part(
                text("drills.drill"),
                5,
                drill -> link(
                        "",
                        "own-drill/" + drill.id(),
                        drill.sketch().title().isBlank()
                                ? text("sketch.untitled")
                                : drill.sketch().title()));
        list.part(text("sketch.standing"), 3, this::standing);
        list.words(
                text("sketch.saved"), 4, drill -> drill.author().name() + " · " + IndianTime.minute(drill.savedAt()));
        list.part(
                "",
                2,
                drill -> drill.isPublished()
                        ? ask("sketch.withdraw", () -> drills.withdraw(drill.id()))
                        : ask("sketch.delete", () -> drills.delete(drill.id())));
        list.show(all);
        FolderFaults folder = new FolderFaults(libraries, Optional.of(drills));
        library.drills().values().stream()
                .filter(drill -> all.stream().noneMatch(own -> own.drill().equals(drill.id())))
                .forEach(drill -> OwnContent.fileOf(library, drill.id())
                        .ifPresent(file -> folder.addComponentAtIndex(
                                2,
                                div(
                                        "row",
                                        link("", "drills?drill=" + drill.id(), drill.title()),
                                        span("muted", file)))));
        add(list, folder);
    }

    private Component standing(OwnDrill drill) {
        if (!drill.isPublished()) {
            return span("badge plain", text("sketch.draft"));
        }
        return !library.drills().containsKey(drill.drill())
                ? span("badge critical", text("sketch.left-out"))
                : span("badge right", text(drill.hasUnpublishedChanges() ? "sketch.changed" : "sketch.published"));
    }

    private static Component ask(String key, Runnable action) {
        return button(
                text(key),
                () -> Prompt.open(
                        text(key),
                        text(key + "-it"),
                        () -> {
                            action.run();
                            UI.getCurrent().refreshCurrentRoute(false);
                        },
                        para("", text(key + "-warning"))));
    }

    private void start() {
        ComboBox<Layout> layout = new ComboBox<>(
                text("sketch.layout"),
                library.layouts().values().stream()
                        .filter(any -> !Sketch.linesOf(any).isEmpty())
                        .sorted(Comparator.comparing(Layout::isDoubleLine)
                                .thenComparing(any -> any.stations().size()))
                        .toList());
        layout.setItemLabelGenerator(any -> text(
                any.isDoubleLine() ? "sketch.double-line" : "sketch.single-line",
                "stations",
                any.stations().values().stream().map(Layout.Station::name).collect(joining(" – "))));
        Prompt.open(
                text("sketch.new"),
                text("class.begin"),
                () -> UI.getCurrent()
                        .navigate("own-drill/"
                                + drills.add(Sketch.on(layout.getOptionalValue()
                                                .orElseThrow(() -> new NotAllowed("sketch.choose-layout"))))
                                        .id()),
                para("", text("sketch.layout-help")),
                layout);
    }
}
