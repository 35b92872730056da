package in.lineclear.attempt.desk;

import com.vaadin.flow.component.html.Div;
import in.lineclear.attempt.Duty;

/** Holds the desk of one duty, and replaces it whenever the duty has not simply gone forward. */
public final class DeskFrame extends Div {
    private final Keeper keeper;

    public DeskFrame(Keeper keeper, Duty duty) {
        this.keeper = keeper;
        seat(duty);
    }

    /** Stops the railway's clock, if it is running. */
    public void pause() {
        getChildren().map(Turn.class::cast).forEach(Turn::pause);
    }

    /** Shows whatever a partner or an instructor has done meanwhile. */
    public void catchUp() {
        getChildren().map(Turn.class::cast).toList().forEach(Turn::catchUp);
    }

    private void seat(Duty duty) {
        removeAll();
        add(new Turn(keeper, duty, this::seat));
    }
}
