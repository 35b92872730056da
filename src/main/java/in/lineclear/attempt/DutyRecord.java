package in.lineclear.attempt;

import static in.lineclear.text.Texts.text;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Clause;
import in.lineclear.rules.DutyMet;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that a debrief needs. It is written when the duty ends and never worked out again, so no later release or
 * correction slip can change it. {@code origin} and {@code end} are railway times.
 */
public record DutyRecord(
        int format,
        AttemptFile file,
        List<String> examined,
        String post,
        Setting setting,
        int began,
        List<Train> trains,
        int origin,
        int end,
        List<Logged> events,
        Result result,
        Map<String, Clause> clauses) {
    private static final int FORMAT = 1;

    /** An examination keeps no summary that a correction slip has put in doubt. */
    public static DutyRecord of(Run run, Library library, Mode mode) {
        State start = run.scenario().start();
        Result result = run.result().orElseThrow();
        Map<String, Clause> cited = new TreeMap<>();
        Stream.concat(
                        result.met().stream().map(DutyMet::clause),
                        result.everyFinding().stream().map(Finding::clause))
                .forEach(id -> cited.put(id, library.book().clause(id)));
        if (mode == Mode.EXAMINATION) {
            cited.replaceAll(
                    (id, clause) -> library.book().corrections().unreviewed(id).isEmpty()
                            ? clause
                            : new Clause(id, clause.book(), clause.title(), text("slip.summary-kept-out")));
        }
        return new DutyRecord(
                FORMAT,
                AttemptFile.of(run, library),
                run.scenario().drill().clauses(),
                run.scenario().post(),
                start.setting(),
                start.now(),
                List.copyOf(start.trains().values()),
                run.origin(),
                run.state().now(),
                List.copyOf(run.log()),
                result,
                cited);
    }

    public State start() {
        return State.of(setting, began, trains);
    }
}
