package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Supervision;
import in.lineclear.drill.Surprise;
import in.lineclear.page.Prompt;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Asks which fault to throw in, and says who got it. */
final class FaultPrompt {
    private FaultPrompt() {}

    /** For one trainee, or for all who are at work. */
    static NativeButton opener(Supervision supervision, Assignment assignment, Optional<UUID> pupil) {
        return button(text("wall.throw"), () -> {
            RadioButtonGroup<Surprise> fault = new RadioButtonGroup<>(text("wall.fault"), List.of(Surprise.values()));
            fault.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
            fault.setItemLabelGenerator(Surprise::title);
            Prompt.open(
                    text("wall.throw"),
                    text("wall.throw-it"),
                    () -> tell(supervision.throwIn(
                            assignment.id(),
                            pupil,
                            fault.getOptionalValue().orElseThrow(() -> new NotAllowed("wall.choose-fault")))),
                    para("muted", text("wall.throw-help")),
                    fault);
        });
    }

    private static void tell(Supervision.Thrown thrown) {
        NotAllowed.unless(!thrown.hit().isEmpty(), "wall.fault-unfair");
        notice(Texts.counted("wall.thrown", thrown.hit().size())
                + (thrown.spared().isEmpty()
                        ? ""
                        : " " + text("wall.spared", "names", String.join(", ", thrown.spared()))));
    }
}
