package in.lineclear.rules;

import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;

import in.lineclear.railway.Event.Accident;
import java.util.List;
import java.util.stream.Stream;

/** Every rule, in the order in which they are judged at one moment. */
public final class RuleModel {
    /** An accident is shown under the critical finding that came last before it. */
    static final Rule NO_ACCIDENT = critical("no-accident", "GR 4.35(4)")
            .when(m -> m.event() instanceof Accident)
            .forbid(m -> true);

    /** Judged once, when the run ends. These are the mistakes that can bring the work to a stand. */
    static final Rule JOB_DONE = major("job-done", "SR 4.02/1")
            .after(
                    "interruption-is-total",
                    "vehicle-goes-alone",
                    "authority-addressed",
                    "authority-to-pass",
                    "enquiry-names-the-train",
                    "return-permitted",
                    "nothing-follows",
                    "return-ticket",
                    "only-with-the-vehicle",
                    "reply-sent",
                    "reply-answers-enquiry",
                    "line-kept-clear",
                    "ticket-on-reply",
                    "restoration-message",
                    "restoration-names-the-trains",
                    "restoration-number",
                    "authority-called-for");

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
                    List.of(NO_ACCIDENT, JOB_DONE))
            .flatMap(List::stream)
            .toList();

    private RuleModel() {}
}
