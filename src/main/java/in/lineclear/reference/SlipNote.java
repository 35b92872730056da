package in.lineclear.reference;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import in.lineclear.rulebook.CorrectionSlip;
import in.lineclear.rulebook.Corrections;
import in.lineclear.rulebook.Figure;
import in.lineclear.text.IndianTime;

/** What a correction slip changed, with the centre's official text if it has one. */
public final class SlipNote {
    private SlipNote() {}

    public static Div of(Corrections.Entered entered) {
        CorrectionSlip slip = entered.slip();
        Div note = div(
                "note slip",
                tag("strong", "", text("slip.heading", "number", slip.number(), "date", IndianTime.day(slip.day()))));
        entered.was()
                .forEach((figure, was) -> note.add(para(
                        "", change(figure, was, requireNonNull(slip.figures().get(figure))))));
        if (!slip.officialText().isEmpty()) {
            note.add(span("eyebrow", text("slip.official")), tag("blockquote", "official", slip.officialText()));
        }
        return note;
    }

    public static String change(Figure figure, int was, int is) {
        return text("slip.change", "figure", nameOf(figure), "was", was, "is", is);
    }

    public static String nameOf(Figure figure) {
        return text("figure." + figure.key());
    }
}
