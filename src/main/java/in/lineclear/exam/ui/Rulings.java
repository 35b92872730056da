package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import in.lineclear.exam.Ruling;
import in.lineclear.page.Inputs;
import in.lineclear.text.IndianTime;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Rulings with their reasons, the withdrawn ones too. */
final class Rulings extends Div {
    /** {@code withdraw} gets the ruling and the reason, if withdrawing is offered. */
    Rulings(List<Ruling> rulings, @Nullable BiConsumer<Ruling, String> withdraw) {
        setVisible(!rulings.isEmpty());
        addClassNames("card", "stack");
        add(heading(text("ruling.title")));
        for (Ruling ruling : rulings) {
            Div note = div(
                    "note plain",
                    tag(ruling.withdrawal().isPresent() ? "s" : "strong", "", ruling.words()),
                    para(
                            "",
                            text(
                                    "ruling.by",
                                    "name",
                                    ruling.examiner(),
                                    "time",
                                    IndianTime.minute(ruling.madeAt()),
                                    "reason",
                                    ruling.reason())));
            ruling.withdrawal().ifPresent(how -> note.add(para("", how)));
            if (withdraw != null && ruling.withdrawal().isEmpty()) {
                note.add(button(
                        text("ruling.withdraw"),
                        () -> Inputs.askWhy(
                                text("ruling.withdraw"),
                                text("console.confirm"),
                                ruling.words() + " " + text("ruling.withdraw-about"),
                                "",
                                reason -> withdraw.accept(ruling, reason))));
            }
            add(note);
        }
    }
}
