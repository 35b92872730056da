package in.lineclear.attempt.desk;

import com.vaadin.flow.component.html.Div;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.railway.Action;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A duty as somebody sees it who is not working it: the moving picture and, if wanted, the post's log. */
public final class Onlooker extends Div {
    private static final int GLIDE_MILLIS = 1200;

    private final boolean withLog;
    private @Nullable Shown shown;

    private record Shown(Run run, int logged, Workplace place, DutyCard card) {}

    public Onlooker(boolean withLog) {
        this.withLog = withLog;
        addClassName("onlooker");
    }

    /** Glides on if the run carries on from the one last shown, which may be the same run. Otherwise it begins afresh. */
    public void show(Library library, Run run, @Nullable Action lit) {
        Duty watched = new Duty(new UUID(0, 0), Mode.WATCH, library, run, 0);
        Shown last = shown;
        boolean afresh = last == null || !run.carriesOn(last.run());
        if (last == null || afresh) {
            last = new Shown(run, run.log().size(), Workplace.of(watched, any -> {}, () -> {}), new DutyCard(run));
            removeAll();
            add(last.place().pictures());
            if (withLog) {
                add(last.card());
            }
        }
        last.place().play(run, Turn.seenSince(run, last.logged()), afresh ? 0 : GLIDE_MILLIS, 0, lit);
        last.card().show(Desk.of(watched, null, any -> {}, () -> {}, () -> {}));
        shown = new Shown(run, run.log().size(), last.place(), last.card());
    }
}
