package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import in.lineclear.railway.Logged;
import in.lineclear.railway.StationView;
import in.lineclear.railway.ground.Ground;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of the desk work from: the post's own view and memory, and the ways to act. {@code wanted} is the action
 * to light up, and {@code filledIn} says that its blanks are shown already filled. {@code ready} throws if no action can be taken now.
 */
record Desk(
        StationView view,
        List<Logged> seen,
        Names names,
        Rulebook book,
        Known known,
        @Nullable Ground strip,
        @Nullable Action wanted,
        boolean filledIn,
        Consumer<Action> act,
        Runnable pause,
        Runnable ready) {
    static Desk of(Duty duty, @Nullable Action wanted, Consumer<Action> act, Runnable pause, Runnable ready) {
        Run run = duty.run();
        String post = run.scenario().post();
        StationView view = new StationView(run.state(), post);
        List<Logged> seen =
                run.log().stream().filter(logged -> logged.event().seenAt(post)).toList();
        return new Desk(
                view,
                seen,
                new Names(run.scenario().start()),
                duty.library().book(),
                new Known(run.scenario(), view, seen),
                run.state().ground(),
                wanted,
                duty.mode() == Mode.WATCH,
                act,
                pause,
                ready);
    }

    Ground ground() {
        return requireNonNull(strip);
    }

    List<String> neighbours() {
        return view.layout().neighbours(view.station());
    }

    <A extends Action> Optional<A> wanted(Class<A> kind) {
        return Optional.ofNullable(wanted).filter(kind::isInstance).map(kind::cast);
    }

    /** A button that takes one action, lit if that is the one wanted. */
    NativeButton control(String words, Action action) {
        return lit(button(words, () -> act.accept(action)), action.equals(wanted));
    }

    static <C extends Component> C lit(C control, boolean lit) {
        control.setClassName("lit", lit);
        return control;
    }
}
