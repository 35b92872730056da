package in.lineclear.attempt.desk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.panel.GroundPanel;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import in.lineclear.railway.Event;
import in.lineclear.railway.State;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The strip of line, and the tabs of a Guard, a Loco Pilot or an engineering official. */
final class GroundWorkplace implements Workplace {
    private final LineTab line = new LineTab(this::mark);
    private final GroundPanel strip;
    private final Workbench workbench;

    GroundWorkplace(Duty duty, Runnable tick) {
        State start = duty.run().scenario().start();
        Scene scene = requireNonNull(start.setting().scene());
        List<DeskTab> tabs = switch (scene.post()) {
            case GUARD ->
                scene.is(Cause.STALL)
                        ? List.of(new TasksTab("tasks"), line, new PermitTab())
                        : List.of(new TasksTab("tasks"), line);
            case LOCO_PILOT -> List.of(new TasksTab("tasks"), new WhistleTab(), line);
            case ENGINEER -> List.of(line, new TasksTab("work"));
        };
        workbench = new Workbench(tabs, duty.mode() != Mode.EXAMINATION);
        strip = new GroundPanel(
                start,
                duty.mode() != Mode.WATCH,
                (spot, act) -> {
                    line.choose(spot, act);
                    workbench.turnTo(line);
                },
                tick);
    }

    @Override
    public List<Component> pictures() {
        return List.of(strip);
    }

    @Override
    public Workbench workbench() {
        return workbench;
    }

    @Override
    public void play(Run run, List<Event> seen, int glideMillis, int tickMillis, @Nullable Action wanted) {
        strip.play(run, glideMillis, tickMillis, wanted);
    }

    private void mark(GroundPanel.Spot spot) {
        strip.mark(spot);
    }
}
