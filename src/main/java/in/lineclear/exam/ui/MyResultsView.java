package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.link;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Sittings;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import jakarta.annotation.security.RolesAllowed;

/** A trainee's own examinations. */
@Route(value = "results", layout = Shell.class)
@RolesAllowed("TRAINEE")
public final class MyResultsView extends Sheet {
    MyResultsView(Sittings sittings) {
        begin(text("nav.results"), text("exam.own-lead"));
        Listing<Candidate> list = new Listing<>(text("exam.own-none"));
        list.words(text("exam.examination"), 4, place -> place.examination().name());
        list.words(
                text("exam.set-at"),
                2,
                place -> IndianTime.minute(place.examination().setAt()));
        list.part(text("debrief.result"), 1, Marks::outcome);
        list.words(
                text("marks.marks"),
                6,
                place -> place.marks().map(Marksheet::inWords).orElse(""));
        list.part(
                "",
                1,
                place -> place.marks().isPresent()
                        ? link("button", "scripts/" + place.id(), text("review.open"))
                        : new Span());
        list.show(sittings.mine().stream()
                .filter(place -> !place.examination().isOpen())
                .toList());
        add(new Summons(sittings), list);
    }
}
