package in.lineclear.classroom;

import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.rules.DutyMet;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Severity;
import java.util.List;

/**
 * What a duty has come to so far, kept apart from its moves so that a wall or a report need not run it again.
 *
 * @param held whether the post is waiting for its partner
 * @param kept the clauses of the duties met
 */
public record Tally(int met, boolean held, List<Mistake> mistakes, List<String> kept) {
    static final Tally NONE = new Tally(0, false, List.of(), List.of());

    /** A finding, in words. */
    public record Mistake(String rule, String clause, Severity severity, String did, String wants) {}

    static Tally of(Run run) {
        Names names = new Names(run.scenario().start());
        return new Tally(
                run.met().size(),
                !run.isOver() && !run.isFree(),
                run.findings().stream()
                        .map(finding -> new Mistake(
                                finding.rule(),
                                finding.clause(),
                                finding.severity(),
                                names.say(finding.did()),
                                names.say(finding.wants())))
                        .toList(),
                run.met().stream()
                        .filter(duty -> !Finding.isOfTheJob(duty.rule()))
                        .map(DutyMet::clause)
                        .distinct()
                        .toList());
    }
}
