package in.lineclear.rules;

import in.lineclear.text.Phrase;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A mistake, with whatever followed from it. {@code t} is seconds from the start of the duty, and {@code args} fill the
 * rule's messages.
 */
public record Finding(
        String rule, String clause, Severity severity, int t, Map<String, String> args, List<Finding> followed) {
    /** What was done. */
    public Phrase did() {
        return new Phrase("rule." + rule + ".did", args);
    }

    /** What the rule wants. */
    public Phrase wants() {
        return new Phrase("rule." + rule + ".wants", args);
    }

    /** Why the rule exists. */
    public Phrase why() {
        return new Phrase("rule." + rule + ".why", args);
    }

    public static boolean anyCritical(List<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.severity == Severity.CRITICAL);
    }

    Finding followedBy(Finding later) {
        return new Finding(
                rule,
                clause,
                Collections.max(List.of(severity, later.severity)),
                t,
                args,
                Stream.of(followed, List.of(later.alone()), later.followed)
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(Finding::t))
                        .toList());
    }

    private Finding alone() {
        return new Finding(rule, clause, severity, t, args, List.of());
    }

    /** Whether this only says that the job was left undone. */
    public boolean isOfTheJob() {
        return isOfTheJob(rule);
    }

    public static boolean isOfTheJob(String rule) {
        return rule.endsWith("job-done");
    }
}
