package in.lineclear.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;

/** Keeps one finding for one mistake, and one credit for one duty. */
final class MarkSheet {
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, DutyMet> met = new LinkedHashMap<>();
    /** The finding under which each breached occasion came, and all those under which each rule has come. */
    private final Map<String, Integer> byOccasion = new HashMap<>();

    private final Map<String, List<Integer>> byRule = new HashMap<>();
    /** The finding that each train's authority is wrong. */
    private final Map<String, Integer> byDespatch = new HashMap<>();

    private int lastCritical = -1;

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    boolean hasCritical() {
        return lastCritical >= 0;
    }

    List<DutyMet> met() {
        return List.copyOf(met.values());
    }

    void credit(Citation cited, int t) {
        if (!byOccasion.containsKey(cited.occasion())) {
            met.putIfAbsent(
                    cited.occasion(),
                    new DutyMet(cited.rule().id(), cited.clause(), cited.rule().severity(), t, cited.args()));
        }
    }

    void breach(Citation cited, int t) {
        Rule rule = cited.rule();
        String occasion = cited.occasion();
        met.remove(occasion);
        if (byOccasion.containsKey(occasion)) {
            return;
        }
        Finding finding = cited.finding(t);
        int root = rule.id().equals(RuleModel.NO_ACCIDENT.id())
                ? lastCritical
                : rule.causes.stream()
                        .flatMap(cause -> byRule.getOrDefault(cause, List.of()).stream())
                        .filter(cause -> canExplain(findings.get(cause), rule))
                        .mapToInt(cause -> cause)
                        .max()
                        .orElse(rule.test == null ? -1 : byDespatch.getOrDefault(cited.despatch(), -1));
        if (root < 0) {
            root = findings.size();
            findings.add(finding);
        } else {
            findings.set(root, findings.get(root).followedBy(finding));
        }
        byOccasion.put(occasion, root);
        if (rule.isAboutTheAuthority && !cited.despatch().isEmpty()) {
            byDespatch.put(cited.despatch(), root);
        }
        byRule.computeIfAbsent(rule.id(), any -> new ArrayList<>()).add(root);
        lastCritical = rule.severity() == Severity.CRITICAL ? root : lastCritical;
    }

    /** The last thing to be written on the sheet. */
    void cameToAStand(NavigableSet<Integer> moved, List<Finding> undone, boolean accident) {
        List<Finding> gathered = accident
                ? Standstill.gatherAfterAccident(findings(), undone)
                : Standstill.gather(findings, undone, moved);
        findings.clear();
        findings.addAll(gathered);
    }

    /** A minor slip explains one later breach of a rule, and cannot shelter a run of them. */
    private static boolean canExplain(Finding earlier, Rule rule) {
        return earlier.severity() != Severity.MINOR
                || earlier.followed().stream().noneMatch(later -> later.rule().equals(rule.id()));
    }
}
