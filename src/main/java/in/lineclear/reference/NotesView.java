package in.lineclear.reference;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.page.Cited;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import jakarta.annotation.security.RolesAllowed;

/** Every conflict, misprint and ruling on one page. */
@Route(value = "rulebook-notes", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class NotesView extends Sheet {
    NotesView(Libraries libraries, Attempts attempts) {
        attempts.student();
        addClassName("reading");
        begin(text("book.notes"), text("book.notes-lead"), link("button", "rulebook", text("book.search")));
        Div all = div("card stack");
        libraries.current().book().commentary().notes().forEach(note -> all.add(Cited.note(note)));
        add(all, para("muted", text("book.caution")));
    }
}
