package in.lineclear.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When the work comes to a stand, whoever carries on as though it had not is out of step from then on. That is one
 * mistake, so it is gathered into one finding. The attempt has failed in any case, since its job is undone.
 */
final class Standstill {
    private Standstill() {}

    /** {@code undone} is the first step that was never taken, with the time at which it fell due. */
    static List<Finding> gather(List<Finding> findings, Optional<Finding> undone) {
        int since = undone.map(Finding::t)
                .orElseGet(() -> findings.stream()
                        .filter(finding -> partOf(finding) == Rule.Part.CAUSE)
                        .mapToInt(Finding::t)
                        .min()
                        .orElse(Integer.MAX_VALUE));
        List<Finding> apart = new ArrayList<>();
        List<Finding> outOfStep = new ArrayList<>();
        for (Finding finding : findings) {
            (finding.t() >= since && belongs(finding, outOfStep) ? outOfStep : apart).add(finding);
        }
        boolean caused = !outOfStep.isEmpty() && partOf(outOfStep.get(0)) == Rule.Part.CAUSE;
        undone.ifPresent(step -> outOfStep.add(caused ? 1 : 0, step));
        outOfStep.stream().reduce(Finding::followedBy).ifPresent(apart::add);
        apart.sort(Comparator.comparing(Finding::t));
        return apart;
    }

    /** An accident cuts short whatever was in hand, so a step counts as missed only if there are signs that it was. */
    static List<Finding> gatherAfterAccident(List<Finding> findings, Optional<Finding> undone) {
        Map<Boolean, List<Finding>> bySign = findings.stream()
                .collect(Collectors.partitioningBy(finding -> partOf(finding) == Rule.Part.SIGN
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
        if (partOf(finding) == Rule.Part.CAUSE) {
            return earlier.isEmpty() || earlier.get(0).t() < finding.t();
        }
        return partOf(finding) != Rule.Part.NONE;
    }

    private static Rule.Part partOf(Finding finding) {
        return RuleModel.named(finding.rule()).part;
    }
}
