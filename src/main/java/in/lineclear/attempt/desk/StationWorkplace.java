package in.lineclear.attempt.desk;

import com.vaadin.flow.component.Component;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.panel.CloseUp;
import in.lineclear.attempt.panel.SectionPanel;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action;
import in.lineclear.railway.Beats;
import in.lineclear.railway.Event;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Station Master's panel, view from the platform and tabs. */
final class StationWorkplace implements Workplace {
    private final SectionPanel panel;
    private final CloseUp closeUp = new CloseUp();
    private final Workbench workbench;

    StationWorkplace(Duty duty, Consumer<Action> act, Runnable tick) {
        boolean examination = duty.mode() == Mode.EXAMINATION;
        StaffTab staff = new StaffTab();
        workbench = new Workbench(
                List.of(
                        new InstrumentTab(),
                        new TelephoneTab(),
                        new FormsTab(),
                        new RegistersTab(),
                        new MemosTab(),
                        new CoversTab(),
                        staff,
                        new PrecautionsTab()),
                !examination);
        panel = new SectionPanel(
                act,
                train -> {
                    staff.choose(train);
                    workbench.turnTo(staff);
                },
                tick);
        Scenario scenario = duty.run().scenario();
        panel.load(
                scenario.start(),
                scenario.post(),
                examination || (!duty.run().pair().isEmpty() && duty.mode() != Mode.WATCH),
                duty.mode() != Mode.WATCH);
    }

    @Override
    public List<Component> pictures() {
        return List.of(panel, closeUp);
    }

    @Override
    public Workbench workbench() {
        return workbench;
    }

    @Override
    public void play(Run run, List<Event> seen, int glideMillis, int tickMillis, @Nullable Action wanted) {
        String bell = seen.stream()
                .flatMap(event -> event instanceof Beats beats
                                && beats.to().equals(run.scenario().post())
                        ? Stream.of(beats.code().beats())
                        : Stream.empty())
                .reduce("", (earlier, later) -> later);
        panel.play(run, glideMillis, tickMillis, bell, wanted);
        closeUp.show(run);
    }
}
