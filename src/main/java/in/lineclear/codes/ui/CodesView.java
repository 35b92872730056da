package in.lineclear.codes.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.pressed;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.codes.CodeTable;
import in.lineclear.codes.Exercise;
import in.lineclear.codes.Instrument;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.NotAllowed;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The code trainer. Each round keeps its place while another exercise, or the table, is looked at. */
@Route(value = "codes", layout = Shell.class)
@RolesAllowed({"TRAINEE", "INSTRUCTOR", "EXAMINER"})
public final class CodesView extends Sheet implements BeforeEnterObserver {
    private record Lesson(Instrument instrument, Exercise exercise) {}

    private final Attempts attempts;
    private final Rulebook book;
    private final Map<Lesson, RoundBoard> boards = new HashMap<>();
    private final Map<NativeButton, BooleanSupplier> choices = new HashMap<>();
    private final Div body = div("");
    private Instrument instrument = Instrument.BELL;
    /** Null while the table is shown. */
    private @Nullable Exercise exercise = Exercise.HEAR;

    CodesView(Attempts attempts, Libraries libraries) {
        this.attempts = attempts;
        book = libraries.current().book();
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        requireNotSitting();
        choices.clear();
        Div instruments = group(text("codes.instrument"));
        for (Instrument any : Instrument.values()) {
            instruments.add(choice(text("codes." + any.key()), () -> instrument == any, () -> instrument = any));
        }
        Div exercises = group(text("codes.exercise"));
        for (Exercise any : Exercise.values()) {
            exercises.add(choice(text("codes." + any.key()), () -> exercise == any, () -> exercise = any));
        }
        exercises.add(choice(text("codes.table"), () -> exercise == null, () -> exercise = null));
        begin(text("nav.codes"), text("codes.lead"));
        add(div("card code-choices", instruments, exercises, new SoundSwitch()), body);
        draw(false);
    }

    private static Div group(String name) {
        Div group = div("row");
        group.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
        return group;
    }

    private NativeButton choice(String words, BooleanSupplier chosen, Runnable choose) {
        NativeButton button = button(words, () -> {
            requireNotSitting();
            choose.run();
            draw(true);
        });
        choices.put(button, chosen);
        return button;
    }

    private void draw(boolean live) {
        choices.forEach((button, chosen) -> pressed(button, chosen.getAsBoolean()));
        CodeTable table = CodeTable.of(instrument, book);
        body.removeAll();
        if (exercise == null) {
            body.add(div("card stack", CodeListing.of(table), para("muted", text("codes.note." + instrument.key()))));
            return;
        }
        RoundBoard board = boards.computeIfAbsent(
                new Lesson(instrument, exercise),
                lesson -> new RoundBoard(table, lesson.exercise(), this::requireNotSitting));
        body.add(board);
        board.draw(live);
    }

    /** The codes are among the things that an examination tests, even from a page that was opened before it began. */
    private void requireNotSitting() {
        NotAllowed.unless(!attempts.isSitting(), "desk.sitting");
    }
}
