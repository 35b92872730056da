package in.lineclear.attempt.ui;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.attempt.DutyRecord;
import in.lineclear.drill.Intervention;
import in.lineclear.drill.Move;
import in.lineclear.drill.Names;
import java.util.ArrayList;
import java.util.List;

/** What a debrief says of a partner, and of what the instructor did. */
public final class Interventions {
    private Interventions() {}

    public static List<String> of(DutyRecord record) {
        Names names = new Names(record.start());
        List<String> lines = new ArrayList<>();
        if (record.file().paired()) {
            lines.add(text(
                    "class.held",
                    "station",
                    names.station(record.post()),
                    "other",
                    names.station(record.file().posts().get(1))));
        }
        for (Move move : record.file().moves()) {
            String time = Names.clock(record.origin() + move.t());
            if (move.action() instanceof Intervention.ThrowIn fault) {
                lines.add(text(
                        "class.thrown." + fault.fault().key(),
                        "time",
                        time,
                        "train",
                        names.train(fault.train()),
                        "means",
                        fault.means().stream()
                                .map(means -> text("means." + means.key()))
                                .collect(joining(", ")),
                        "section",
                        fault.between().stream().map(names::station).collect(joining(" – "))));
            } else if (move.action() instanceof Intervention.TakeOver taken) {
                lines.add(text("class.taken." + taken.by().key(), "time", time, "station", names.station(move.post())));
            }
        }
        return lines;
    }
}
