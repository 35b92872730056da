package in.lineclear.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The outcome of a run for one post. {@code share} is the percentage of duties met, before breaches are taken off. */
public record Result(int mark, boolean passed, boolean jobDone, int share, List<Finding> findings, List<DutyMet> met) {
    public static final int PASS_MARK = 60;

    /** Every finding, and everything that is shown under one. */
    public List<Finding> everyFinding() {
        return findings.stream()
                .flatMap(finding -> Stream.concat(Stream.of(finding), finding.followed().stream()))
                .toList();
    }

    /** As it would be had the findings at these places not been made. A job left undone stays undone. */
    public Result without(Set<Integer> places) {
        return places.isEmpty()
                ? this
                : of(
                        IntStream.range(0, findings.size())
                                .filter(place -> !places.contains(place))
                                .mapToObj(findings::get)
                                .toList(),
                        met,
                        jobDone);
    }

    static Result of(List<Finding> findings, List<DutyMet> met, boolean jobDone) {
        int earned = met.stream().mapToInt(duty -> duty.severity().weight()).sum();
        int arose = earned
                + findings.stream()
                        .mapToInt(finding -> finding.severity().weight())
                        .sum();
        int share = arose == 0 ? 0 : 100 * earned / arose;
        int mark = Math.max(
                0,
                share
                        - findings.stream()
                                .mapToInt(finding -> finding.severity().penalty())
                                .sum());
        boolean safe = !Finding.anyCritical(findings);
        return new Result(
                mark, safe && jobDone && mark >= PASS_MARK, jobDone, share, List.copyOf(findings), List.copyOf(met));
    }
}
