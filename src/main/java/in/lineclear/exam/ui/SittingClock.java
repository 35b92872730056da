package in.lineclear.exam.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Tag;
import in.lineclear.page.Pulse;
import java.time.Duration;
import java.util.Optional;

/** Shows the server's time, and covers the page as soon as the server cannot be reached. */
@Tag("sitting-clock")
final class SittingClock extends Pulse {
    private static final int PULSE_MILLIS = 3000;

    SittingClock(Runnable beat) {
        super(PULSE_MILLIS, beat);
        getElement().setAttribute("label", text("sitting.time-left"));
        getElement().setAttribute("lost-title", text("sitting.lost-title"));
        getElement().setAttribute("lost-words", text("sitting.lost"));
    }

    void show(Optional<Duration> left, boolean running) {
        getElement()
                .setAttribute(
                        "left",
                        left.map(time -> String.valueOf(time.toMillis())).orElse(""));
        getElement().setAttribute("running", running);
    }
}
