package in.lineclear.attempt.panel;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.panel.Frame.Mark;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Measure;
import in.lineclear.railway.State;
import in.lineclear.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where the panel marks the sand, detonators and hand signals that a station has put out. */
final class Precautions {
    private static final int METRES_BEYOND_THE_STARTER = 40;

    private Precautions() {}

    static List<Mark> at(State state, String station) {
        Layout layout = state.layout();
        List<Mark> marks = new ArrayList<>();
        for (String other : state.troubles().measures().isEmpty() ? List.<String>of() : layout.neighbours(station)) {
            Direction out = layout.direction(station, other);
            Signal home = layout.signal(station, SignalKind.HOME, out.opposite());
            int homeAt = layout.node(home.node()).metres();
            int distantAt = layout.node(layout.signal(station, SignalKind.DISTANT, out.opposite())
                            .node())
                    .metres();
            String main = layout.station(station).lines().stream()
                    .filter(RunningLine::main)
                    .map(RunningLine::track)
                    .max(Comparator.comparing(track -> layout.stopSignalAtEndOf(track, out)
                            .filter(signal -> signal.kind().isWorked())
                            .isPresent()))
                    .orElse(layout.station(station).lines().get(0).track());
            for (Measure measure : Measure.values()) {
                boolean inside = measure == Measure.DETONATORS_BEYOND_STARTER;
                int metres = switch (measure) {
                    case DETONATORS_BEYOND_STARTER ->
                        layout.endOf(main, out).metres() + out.sign() * METRES_BEYOND_THE_STARTER;
                    case DETONATORS_OUTSIDE_HOME, PROTECT_SITE -> distantAt;
                    default -> homeAt;
                };
                if (Texts.has("precaution." + measure.key())
                        && state.troubles().from(measure, station, other).isPresent()) {
                    marks.add(new Mark(
                            List.of(inside ? main : layout.approachTo(home)),
                            metres,
                            metres,
                            text("precaution." + measure.key()),
                            text("measure." + measure.key())));
                }
            }
        }
        return marks;
    }
}
