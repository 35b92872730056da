package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.drill.Names;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Covers;
import in.lineclear.railway.StationView;
import java.util.List;
import java.util.Optional;

/** The sealed covers of Identification Numbers for each neighbour, and the sheet that is open. */
final class CoversTab extends DeskTab {
    CoversTab() {
        super("covers");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof OpenCover || action instanceof ReturnSheet;
    }

    @Override
    void draw(Desk desk) {
        for (String other : desk.neighbours()) {
            String name = desk.names().station(other);
            Div envelopes = div("envelopes");
            for (int cover = 1; cover <= Covers.EACH; cover++) {
                envelopes.add(envelope(desk, other, cover));
            }
            envelopes.add(desk.control(text("desk.return-sheet"), new ReturnSheet(other)));
            Div section = div(
                    "",
                    heading(text("desk.covers-with", "other", name)),
                    div("cover-set", envelopes, sheet(desk, other).orElse(para("muted", text("desk.no-sheet")))));
            section.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
            add(section);
        }
    }

    /** The sheet that is open with a neighbour. A row that has served is struck, and shows its train. */
    static Optional<Component> sheet(Desk desk, String other) {
        StationView view = desk.view();
        Names names = desk.names();
        return view.coverInUse(other).map(cover -> {
            List<String> own = view.column(other, view.station());
            List<String> theirs = view.column(other, other);
            List<Covers.Row> used = view.rowsUsed(other);
            // When every row has served, the sheet is begun again.
            List<Covers.Row> struck = used.subList(used.size() / Covers.ROWS * Covers.ROWS, used.size());
            Ruled sheet = new Ruled(names.station(view.station()), names.station(other), text("desk.used-for"));
            sheet.addClassName("identification");
            for (int row = 0; row < own.size(); row++) {
                boolean served = row < struck.size();
                sheet.addAtFoot(
                        served ? "struck" : "",
                        own.get(row),
                        theirs.get(row),
                        served ? Names.capitalised(names.train(struck.get(row).train())) : "");
            }
            return sheet;
        });
    }

    private static NativeButton envelope(Desk desk, String other, int cover) {
        NativeButton envelope = desk.control(text("desk.open-cover", "number", cover), new OpenCover(cover, other));
        boolean sealed = desk.view().isSealed(other, cover);
        boolean inUse = desk.view().coverInUse(other).equals(Optional.of(cover));
        envelope.addClassNames("envelope", sealed ? "sealed" : "opened");
        envelope.getElement()
                .setAttribute(
                        "data-note", text(sealed ? "desk.sealed" : inUse ? "desk.sheet-in-use" : "desk.seal-broken"));
        return envelope;
    }
}
