package in.lineclear.attempt.desk;

import com.vaadin.flow.component.Component;
import in.lineclear.attempt.Duty;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import in.lineclear.railway.Event;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The picture above the desk and the tabs beneath it, which differ between a station and the ground. */
interface Workplace {
    static Workplace of(Duty duty, Consumer<Action> act, Runnable tick) {
        return duty.run().scenario().isOnTheGround()
                ? new GroundWorkplace(duty, tick)
                : new StationWorkplace(duty, act, tick);
    }

    List<Component> pictures();

    Workbench workbench();

    /** Glides on to the run's present, and asks for a tick after {@code tickMillis} unless that is 0. */
    void play(Run run, List<Event> seen, int glideMillis, int tickMillis, @Nullable Action wanted);
}
