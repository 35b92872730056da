package in.lineclear.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When the work comes to a stand, whoever carries on as though it had not is out of step from then on. That is one
 * mistake, so it is gathered into one finding. The attempt has failed in any case, since its job is undone.
 */
final class Standstill {
    /** Duties on which the other station waits. */
    static final Set<String> AWAITED =
            Set.of("bell-acknowledged", "train-out-signalled", "section-closed", "restoration-message");

    /** Mistakes that can bring the work to a stand. */
    static final Set<String> CAUSES = Set.of(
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
            "restoration-names-the-trains",
            "restoration-number",
            "authority-called-for",
            "paper-called-for",
            "bell-called-for",
            "train-named",
            "line-clear-asked-for",
            "line-clear-first",
            "line-clear-conditions",
            "authority-for-that-train",
            "agreed-before-line-clear",
            "complete-before-closing",
            "authority-before-start",
            "right-form-to-open",
            "ticket-before-return",
            "ticket-before-start",
            "line-clear-before-start",
            "permission-to-start",
            "no-shunting-outside");

    /** What somebody does who believes that the trains are further on than they are. */
    static final Set<String> SIGNS = Set.of(
            "entry-true",
            "bell-in-turn",
            "panel-worked-in-order",
            "instrument-worked-in-order",
            "reception-line-clear",
            "no-conflicting-route",
            "order-called-for",
            "agreed-before-reporting",
            "controller-told",
            "job-done");

    private Standstill() {}

    /** {@code undone} is the first step that was never taken, with the time at which it fell due. */
    static List<Finding> gather(List<Finding> findings, Optional<Finding> undone) {
        int since = undone.map(Finding::t)
                .orElseGet(() -> findings.stream()
                        .filter(finding -> CAUSES.contains(finding.rule()))
                        .mapToInt(Finding::t)
                        .min()
                        .orElse(Integer.MAX_VALUE));
        List<Finding> apart = new ArrayList<>();
        List<Finding> outOfStep = new ArrayList<>();
        for (Finding finding : findings) {
            (finding.t() >= since && belongs(finding, outOfStep) ? outOfStep : apart).add(finding);
        }
        boolean caused =
                !outOfStep.isEmpty() && CAUSES.contains(outOfStep.get(0).rule());
        undone.ifPresent(step -> outOfStep.add(caused ? 1 : 0, step));
        outOfStep.stream().reduce(Finding::followedBy).ifPresent(apart::add);
        apart.sort(Comparator.comparing(Finding::t));
        return apart;
    }

    /** An accident cuts short whatever was in hand, so a step counts as missed only if there are signs that it was. */
    static List<Finding> gatherAfterAccident(List<Finding> findings, Optional<Finding> undone) {
        Map<Boolean, List<Finding>> bySign = findings.stream()
                .collect(Collectors.partitioningBy(finding -> SIGNS.contains(finding.rule())
                        && undone.filter(step -> finding.t() >= step.t()).isPresent()));
        List<Finding> signs = bySign.getOrDefault(true, List.of());
        return signs.isEmpty()
                ? findings
                : Stream.concat(gather(signs, undone).stream(), bySign.getOrDefault(false, List.of()).stream())
                        .sorted(Comparator.comparing(Finding::t))
                        .toList();
    }

    /** Two faults in one action do not follow from each other. */
    private static boolean belongs(Finding finding, List<Finding> earlier) {
        if (CAUSES.contains(finding.rule())) {
            return earlier.isEmpty() || earlier.get(0).t() < finding.t();
        }
        return SIGNS.contains(finding.rule()) || AWAITED.contains(finding.rule());
    }
}
