package in.lineclear.attempt.panel;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import in.lineclear.railway.State;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Road;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The measured strip of line above the desk, in a duty on the ground. */
@Tag("ground-strip")
@JsModule("context://ui/elements.js")
public final class GroundPanel extends Component {
    /** A place on one of the lines. */
    public record Spot(Road road, int at) {}

    /** As for the section panel, with whistles in place of a bell. */
    private record Reel(
            @Nullable Strip drawing,
            List<Strip.Frame> frames,
            int until,
            int millis,
            int tickMillis,
            String whistle,
            @Nullable Spot lit) {}

    private @Nullable Strip unsent;
    private int sent;

    /** {@code chosen} is told each spot that is pointed at, and whether it is to be acted on. */
    public GroundPanel(State start, boolean worked, BiConsumer<Spot, Boolean> chosen, Runnable tick) {
        unsent = Strip.of(start, worked);
        getElement()
                .addEventListener(
                        "spot",
                        event -> chosen.accept(
                                new Spot(
                                        event.getEventData().getBoolean("event.detail.adjacent")
                                                ? Road.ADJACENT
                                                : Road.OWN,
                                        (int) event.getEventData().getNumber("event.detail.at")),
                                event.getEventData().getBoolean("event.detail.act")))
                .addEventData("event.detail.adjacent")
                .addEventData("event.detail.at")
                .addEventData("event.detail.act");
        getElement().addEventListener("tick", event -> tick.run());
    }

    public void play(Run run, int millis, int tickMillis, @Nullable Action lit) {
        Ground ground = requireNonNull(run.state().ground());
        int size = ground.story().size();
        String whistle = ground.story().subList(sent, size).stream()
                .filter(logged -> unsent == null || logged.time() == run.state().now())
                .flatMap(logged -> logged.event() instanceof Whistled any
                        ? Stream.of(any.blasts().blasts())
                        : Stream.empty())
                .reduce("", (earlier, later) -> later);
        SectionPanel.call(
                this,
                "play",
                new Reel(
                        unsent,
                        Strip.frames(ground, unsent == null ? sent : size - 1),
                        run.state().now(),
                        millis,
                        tickMillis,
                        whistle,
                        spotOf(lit)));
        unsent = null;
        sent = size;
    }

    /** Moves the marker to a spot that was typed. */
    public void mark(Spot spot) {
        SectionPanel.call(this, "mark", spot);
    }

    public static @Nullable Spot spotOf(@Nullable Action action) {
        if (action instanceof Lay lay) {
            return new Spot(lay.road(), lay.at());
        }
        if (action instanceof Lift lift) {
            return new Spot(lift.road(), lift.at());
        }
        return action instanceof Walk walk ? new Spot(Road.OWN, walk.at()) : null;
    }
}
