package in.lineclear.attempt.panel;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Run;
import in.lineclear.drill.TroubleNarrator;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Stage;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last train to go by, as it looked from the platform. The picture and its words show the same things, and name no fault. */
@Tag("train-close-up")
@JsModule("context://ui/elements.js")
public final class CloseUp extends Component {
    /** How long it stays on the desk: longer after an examination, which itself takes five minutes. */
    private static final int SECONDS_SHOWN = 150;

    private static final int SECONDS_SHOWN_AFTER_EXAMINING = 450;

    private record View(
            String name,
            String words,
            boolean passenger,
            Direction facing,
            boolean dark,
            boolean moving,
            List<String> signs) {}

    private @Nullable Logged shown;

    public CloseUp() {
        setVisible(false);
    }

    public void show(Run run) {
        String post = run.scenario().post();
        Optional<Logged> last = run.log().stream()
                .filter(logged ->
                        logged.event() instanceof Seen && logged.event().seenAt(post))
                .reduce((earlier, later) -> later)
                .filter(logged -> run.state().now() - logged.time()
                        <= (((Seen) logged.event()).stage() == Stage.EXAMINED
                                ? SECONDS_SHOWN_AFTER_EXAMINING
                                : SECONDS_SHOWN));
        setVisible(last.isPresent());
        if (last.isPresent() && !last.get().equals(shown)) {
            shown = last.get();
            Seen seen = (Seen) shown.event();
            Names names = new Names(run.scenario().start());
            Optional<Train> train = Optional.ofNullable(run.state().trains().get(seen.train()));
            getElement()
                    .setAttribute(
                            "view",
                            RailwayJson.write(new View(
                                    text(
                                            "panel.close-up",
                                            "train",
                                            Names.capitalised(names.train(seen.train())),
                                            "time",
                                            Names.clock(shown.time())),
                                    Narrator.tell(seen, post).map(names::say).orElseThrow(),
                                    train.map(Train::kind)
                                            .filter(kind -> kind.carriesPassengers() || kind == TrainKind.COACHES)
                                            .isPresent(),
                                    train.map(Train::facing).orElse(Direction.UP),
                                    seen.dark(),
                                    seen.stage() != Stage.EXAMINED,
                                    TroubleNarrator.signs(seen))));
        }
    }
}
