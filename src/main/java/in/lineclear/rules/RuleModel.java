package in.lineclear.rules;

import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Event.Accident;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every rule, in the order in which they are judged at one moment. */
public final class RuleModel {
    /** An accident is shown under the critical finding that came last before it. */
    static final Rule NO_ACCIDENT = critical("no-accident", "GR 4.35(4)")
            .when(m -> m.event() instanceof Accident)
            .forbid(m -> true);

    /** Judged once, when the run ends. */
    static final Rule JOB_DONE = major("job-done", "SR 4.02/1");

    public static final List<Rule> RULES = Stream.of(
                    OpeningCommunication.RULES,
                    ConditionalLineClear.RULES,
                    Restoration.RULES,
                    List.of(ObtainingLineClear.CONDITIONS),
                    ObtainingLineClear.RULES,
                    BlockSignals.RULES,
                    WorkingTheStation.RULES,
                    KeepingRecords.RULES,
                    Papers.RULES,
                    KeepingTrainsMoving.RULES,
                    List.of(NO_ACCIDENT, JOB_DONE))
            .flatMap(List::stream)
            .toList();

    private RuleModel() {}

    /** The book's figures, under the names by which the rules' messages call them. */
    public static Map<String, String> figures(Rulebook book) {
        return Map.of(
                "clearKmph", String.valueOf(book.figure(Figure.OPENING_KMPH)),
                "restrictedKmph", String.valueOf(book.figure(Figure.OPENING_RESTRICTED_KMPH)),
                "followingMinutes", String.valueOf(book.figure(Figure.FOLLOWING_MINUTES)),
                "followingKmph", String.valueOf(book.figure(Figure.FOLLOWING_KMPH)),
                "followingRestrictedKmph", String.valueOf(book.figure(Figure.FOLLOWING_RESTRICTED_KMPH)),
                "repeatSeconds", String.valueOf(book.figure(Figure.BELL_REPEAT_SECONDS)));
    }
}
