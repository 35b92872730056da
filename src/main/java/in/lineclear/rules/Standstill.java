package in.lineclear.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When the work comes to a stand, whoever carries on as though it had not is out of step from then on. That is one
 * mistake, so it is gathered into one finding. The attempt has failed in any case, since its job is undone.
 */
final class Standstill {
    private Standstill() {}

    /** {@code undone} are the first steps that were never taken, each with the time at which it fell due. */
    static List<Finding> gather(List<Finding> findings, List<Finding> undone, NavigableSet<Integer> moved) {
        int since = began(findings, undone, moved);
        List<Finding> apart = new ArrayList<>();
        List<Finding> outOfStep = new ArrayList<>();
        for (Finding finding : findings) {
            (finding.t() >= since && belongs(finding, outOfStep) ? outOfStep : apart).add(finding);
        }
        boolean caused = !outOfStep.isEmpty()
                && (partOf(outOfStep.get(0)) == Rule.Part.CAUSE
                        || (partOf(outOfStep.get(0)) == Rule.Part.AWAITED
                                && undone.stream()
                                        .allMatch(step -> outOfStep.get(0).t() < step.t())));
        outOfStep.addAll(caused ? 1 : 0, undone);
        outOfStep.stream().reduce(Finding::followedBy).ifPresent(apart::add);
        apart.sort(Comparator.comparing(Finding::t));
        return apart;
    }

    /** An accident cuts short whatever was in hand, so a step counts as missed only if there are signs that it was. */
    static List<Finding> gatherAfterAccident(List<Finding> findings, List<Finding> undone) {
        Map<Boolean, List<Finding>> bySign = findings.stream()
                .collect(Collectors.partitioningBy(finding -> partOf(finding) == Rule.Part.SIGN
                        && undone.stream().anyMatch(step -> finding.t() >= step.t())));
        List<Finding> signs = bySign.getOrDefault(true, List.of());
        return signs.isEmpty()
                ? findings
                : Stream.concat(
                                gather(signs, undone, new TreeSet<>()).stream(),
                                bySign.getOrDefault(false, List.of()).stream())
                        .sorted(Comparator.comparing(Finding::t))
                        .toList();
    }

    /** The stand dates from the first step left undone, or from a mistake before it that no train's moving outlived. */
    private static int began(List<Finding> findings, List<Finding> undone, NavigableSet<Integer> moved) {
        int due = undone.stream().mapToInt(Finding::t).min().orElse(Integer.MAX_VALUE);
        int lastMove = undone.isEmpty() ? -1 : Objects.requireNonNullElse(moved.floor(due), -1);
        return findings.stream()
                .filter(finding -> partOf(finding) == Rule.Part.CAUSE
                        || (partOf(finding) == Rule.Part.AWAITED && !undone.isEmpty()))
                .mapToInt(Finding::t)
                .filter(t -> t > lastMove)
                .reduce(due, Math::min);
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
