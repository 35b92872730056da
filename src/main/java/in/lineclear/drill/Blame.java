package in.lineclear.drill;

import in.lineclear.railway.Action;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Severity;

/** Judges whether a pair's unfinished job is the doing of the post that is marked. */
final class Blame {
    /** A post that has let no more than this part of the time go by with a step due did not use the time up. */
    private static final double FAIR_SHARE_OF_THE_LIMIT = 0.25;

    private int dawdled;
    private int dawdlingSince = -1;

    /** At each of the post's moves. It dawdles if it waits while the model would act. */
    void note(int t, boolean dawdles) {
        dawdled += dawdlingSince < 0 ? 0 : t - dawdlingSince;
        dawdlingSince = dawdles ? t : -1;
    }

    /** Whether the other post is the cause: by an accident, by its delay, or by a muddle that the model cannot clear up. */
    boolean liesElsewhere(Run run, boolean wrecked, boolean partnerOwesAStep) {
        if (wrecked || Finding.anyCritical(run.findings())) {
            return !Finding.anyCritical(run.findings());
        }
        note(run.t(), false);
        int limit = 60 * run.scenario().drill().limitMinutes();
        boolean faultless = run.findings().stream().allMatch(finding -> finding.severity() == Severity.MINOR);
        Action next = run.advice().action();
        if (run.t() >= limit) {
            return dawdled <= FAIR_SHARE_OF_THE_LIMIT * limit && (faultless || partnerOwesAStep);
        }
        return next == null ? partnerOwesAStep : faultless && next instanceof Action.HandOver;
    }
}
