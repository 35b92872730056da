package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.attempt.Mode;
import in.lineclear.drill.Names;
import in.lineclear.page.Parts;
import in.lineclear.page.Prompt;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.text.NotAllowed;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The bar above the desk: the railway's clock, the ways to let it run, and the way out. */
final class ClockBar extends Header {
    private static final int LONGEST_WAIT_MINUTES = 60;

    /** What the bar's buttons do. A wait is given in seconds. */
    record Controls(Runnable toggle, IntConsumer waitFor, Runnable step, Runnable handOver) {}

    private final Span conditions = span("conditions", "");
    private final Span clock = span("clock", "");
    private final NativeButton run;
    private final NativeButton handOver;
    private final boolean watching;
    private int speed = 10;
    private boolean handOverWanted;

    /** A pair shares its clock, so neither can set it running. */
    ClockBar(String title, Mode mode, boolean paired, Controls controls) {
        addClassName("bar");
        watching = mode == Mode.WATCH;
        run = button("", controls.toggle());
        handOver = button(text("clock.hand-over"), () -> {
            if (handOverWanted) {
                controls.handOver().run();
                return;
            }
            Prompt.open(
                    text("clock.hand-over"),
                    text("clock.confirm"),
                    controls.handOver(),
                    para("", text("clock.hand-over-warning")));
        });
        add(
                link("brand", "./", text("page.product")),
                tag("h1", "", title),
                span("badge", mode.title()),
                span("gap", ""),
                conditions,
                clock,
                Parts.styled(run, "run"));
        run.setVisible(!paired);
        if (watching) {
            add(primary(text("clock.step"), controls.step()));
        } else {
            Map<String, String> speeds = new LinkedHashMap<>();
            IntStream.of(1, 10, 60)
                    .forEach(times -> speeds.put(String.valueOf(times), text("clock.times", "times", times)));
            Blank pace = new Blank(
                    text("panel.speed"), speeds, String.valueOf(speed), times -> speed = Integer.parseInt(times));
            pace.setVisible(!paired);
            add(pace, button(text("clock.wait"), () -> askHowLong(controls.waitFor())), handOver);
        }
    }

    /** Railway seconds to each real one. */
    int speed() {
        return speed;
    }

    void show(State state, boolean running, boolean wanted) {
        clock.setText(Names.clock(state.now()));
        clock.getElement().setAttribute("data-seconds", String.format(Locale.ROOT, ":%02d", state.now() % 60));
        conditions.setText(text(
                Setting.isNight(state.now()) ? "clock.night" : "clock.day",
                "weather",
                text("weather." + state.setting().weather().key())));
        run.setText(text(running ? "panel.pause" : watching ? "panel.play" : "clock.run"));
        handOverWanted = wanted;
        Desk.lit(handOver, wanted);
    }

    private static void askHowLong(IntConsumer waitFor) {
        TextField minutes = new TextField(text("clock.minutes"));
        minutes.setPlaceholder(String.valueOf(LONGEST_WAIT_MINUTES));
        Prompt.open(
                text("coach.wait"),
                text("clock.start-waiting"),
                () -> {
                    String typed = minutes.getValue().strip();
                    NotAllowed.unless(
                            typed.isEmpty() || (typed.matches("\\p{Nd}{1,3}") && Integer.parseInt(typed) > 0),
                            "clock.minutes-unreadable");
                    waitFor.accept(60 * (typed.isEmpty() ? LONGEST_WAIT_MINUTES : Integer.parseInt(typed)));
                },
                para("", text("clock.wait-help")),
                minutes);
    }
}
