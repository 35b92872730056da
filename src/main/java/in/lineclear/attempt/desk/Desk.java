package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Delivery;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Action;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Detached;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Logged;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of the desk work from: the post's own view and memory, and the ways to act. {@code wanted} is the action
 * to light up, and {@code filledIn} says that its blanks are shown already filled.
 */
record Desk(
        StationView view,
        List<Logged> seen,
        Names names,
        Rulebook book,
        List<String> knownTrains,
        @Nullable Action wanted,
        boolean filledIn,
        Consumer<Action> act,
        Runnable pause) {
    static Desk of(Duty duty, @Nullable Action wanted, Consumer<Action> act, Runnable pause) {
        Run run = duty.run();
        String post = run.scenario().post();
        StationView view = new StationView(run.state(), post);
        List<Logged> seen =
                run.log().stream().filter(logged -> logged.event().seenAt(post)).toList();
        Stream<String> here = Stream.concat(
                        view.trains().stream(), run.scenario().start().trainsSeenFrom(post).stream())
                .map(Train::id);
        List<String> known = Stream.of(
                        here,
                        run.scenario().job().stream().map(Delivery::train),
                        seen.stream().flatMap(logged -> trainsIn(logged.event())))
                .flatMap(ids -> ids)
                .filter(id -> !id.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return new Desk(
                view,
                seen,
                new Names(run.scenario().start()),
                duty.library().book(),
                known,
                wanted,
                duty.mode() == Mode.WATCH,
                act,
                pause);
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

    private static Stream<String> trainsIn(Event event) {
        if (event instanceof PaperDelivered delivered) {
            Fields fields = delivered.paper().fields();
            return Stream.of(Field.values())
                    .flatMap(field -> field.kind() == Field.Kind.TRAINS
                            ? fields.list(field).stream()
                            : field.kind() == Field.Kind.TRAIN ? Stream.of(fields.word(field)) : Stream.empty());
        }
        if (event instanceof Detached detached) {
            return Stream.of(detached.vehicle().id());
        }
        return event instanceof Spoke spoke
                ? Stream.of(spoke.fields().word(Field.TRAIN))
                : event instanceof AboutTrain about ? Stream.of(about.train()) : Stream.empty();
    }
}
