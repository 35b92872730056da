package in.lineclear.attempt.panel;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.railway.State;
import in.lineclear.railway.ground.Ground;
import in.lineclear.rules.Severity;
import java.util.List;

/** A finished duty on the panel, with a scrubber. */
@Tag("duty-replay")
@JsModule("context://ui/elements.js")
public final class Replay extends Component {
    private record Film(
            Drawing drawing, List<Frame> frames, int from, int until, List<Caption> captions, List<Marker> markers) {}

    private record GroundFilm(
            Strip strip, List<Strip.Frame> frames, int from, int until, List<Caption> captions, List<Marker> markers) {}

    private record Caption(int time, String words) {}

    private record Marker(int time, Severity severity, String words) {}

    public Replay(DutyRecord record) {
        State start = record.start();
        Names names = new Names(start);
        List<Caption> captions = record.events().stream()
                .flatMap(logged -> Narrator.tell(logged.event(), record.post())
                        .map(phrase -> new Caption(logged.time(), names.say(phrase)))
                        .stream())
                .toList();
        List<Marker> markers = record.result().findings().stream()
                .map(finding -> new Marker(record.origin() + finding.t(), finding.severity(), names.say(finding.did())))
                .toList();
        SectionPanel.call(
                this,
                "load",
                start.ground() != null
                        ? new GroundFilm(
                                Strip.of(start, false),
                                Strip.frames(new Ground(start.ground().scene(), start.now(), record.events()), 0),
                                record.origin(),
                                record.end(),
                                captions,
                                markers)
                        : new Film(
                                Drawing.of(start, record.post(), false, false),
                                new Camera(start, record.post(), Sight.EVERYTHING).frames(record.events()),
                                record.origin(),
                                record.end(),
                                captions,
                                markers));
    }

    public void seek(int time) {
        SectionPanel.call(this, "show", time);
    }
}
