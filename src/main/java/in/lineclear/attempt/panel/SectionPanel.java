package in.lineclear.attempt.panel;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.State;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The animated panel above the desk. */
@Tag("section-panel")
@JsModule("context://ui/elements.js")
public final class SectionPanel extends Component {
    /**
     * What to play next: glide to the railway time {@code until} in {@code millis}, ring a bell if there is one, and ask
     * for more after {@code tickMillis} unless that is 0. A reel with a drawing starts afresh.
     */
    private record Reel(
            @Nullable Drawing drawing,
            List<Frame> frames,
            int until,
            int millis,
            int tickMillis,
            String bell,
            @Nullable Control lit) {}

    /** A signal or points, and the part of its menu. */
    private record Control(String part, String id) {}

    private @Nullable Camera camera;
    private @Nullable Drawing unsent;

    public SectionPanel(Consumer<Action> act, Consumer<String> trainChosen, Runnable tick) {
        getElement()
                .addEventListener("work", event -> {
                    String id = event.getEventData().getString("event.detail.id");
                    boolean over = event.getEventData().getBoolean("event.detail.over");
                    switch (event.getEventData().getString("event.detail.part")) {
                        case "signal" -> act.accept(new SetSignal(id, over));
                        case "points" -> act.accept(new SetPoints(id, over));
                        case "clamp" -> act.accept(new Clamp(id, over));
                        default -> trainChosen.accept(id);
                    }
                })
                .addEventData("event.detail.part")
                .addEventData("event.detail.id")
                .addEventData("event.detail.over");
        getElement().addEventListener("tick", event -> tick.run());
    }

    /** Begins again with another run, or the same one wound back. */
    public void load(State start, String post, boolean dark, boolean worked) {
        camera = new Camera(start, post, dark ? Sight.OWN_YARD : Sight.AS_TOLD);
        unsent = Drawing.of(start, post, dark, worked);
    }

    /** {@code lit} is the action whose signal or points should be pointed out. */
    public void play(Run run, int millis, int tickMillis, String bell, @Nullable Action lit) {
        List<Frame> frames = requireNonNull(camera).frames(run.log());
        int now = run.state().now();
        call(
                this,
                "play",
                new Reel(
                        unsent,
                        unsent == null ? frames : frames.subList(frames.size() - 1, frames.size()),
                        now,
                        millis,
                        tickMillis,
                        bell,
                        controlFor(lit)));
        unsent = null;
    }

    private static @Nullable Control controlFor(@Nullable Action action) {
        if (action instanceof SetSignal signal) {
            return new Control("signal", signal.signal());
        }
        if (action instanceof SetPoints points) {
            return new Control("points", points.points());
        }
        return action instanceof Clamp clamp ? new Control("clamp", clamp.points()) : null;
    }

    /** The element's module may still be loading. */
    static void call(Component element, String method, Object argument) {
        element.getElement()
                .executeJs(
                        "customElements.whenDefined(this.localName).then(() => this[$0](JSON.parse($1)))",
                        method,
                        RailwayJson.write(argument));
    }
}
