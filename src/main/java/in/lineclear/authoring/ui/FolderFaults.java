package in.lineclear.authoring.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import in.lineclear.attempt.Libraries;
import in.lineclear.authoring.OwnDrills;
import java.util.Optional;

/** What was left out of the data folder's content, and the way to have the folder read again. */
final class FolderFaults extends Div {
    FolderFaults(Libraries libraries, Optional<OwnDrills> reader) {
        addClassNames("card", "stack");
        add(heading(text("sketch.folder")), para("muted", text("sketch.folder-help")));
        libraries.faults().forEach(fault -> add(para("note critical", text("sketch.file-left-out", "cause", fault))));
        reader.ifPresent(drills -> add(div("row", button(text("sketch.read-folder"), () -> {
            drills.readTheFolder();
            UI.getCurrent().refreshCurrentRoute(false);
            notice(text("sketch.folder-read", "count", libraries.faults().size()));
        }))));
    }
}
