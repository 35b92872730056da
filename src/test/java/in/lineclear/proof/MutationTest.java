package in.lineclear.proof;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.MutationTally.Marked;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every single change to the model's working is found under its clause, or is of a kind that is listed as lawful. */
class MutationTest {
    private static final Map<String, MutationTally> TALLIES = new TreeMap<>();

    @BeforeAll
    static void mutate() {
        Effort.drills().forEach(drill -> TALLIES.put(drill, MutationTally.of(drill, Effort.CHOSEN)));
    }

    @EveryDrill
    void eachMutantIsFoundUnderItsClauseOrIsLawful(String drill) {
        MutationTally tally = TALLIES.get(drill);
        Effort.report(
                "%s: %d mutants, %d caught, %d unexplained",
                drill, tally.all.size(), tally.caught().size(), tally.faults().size());
        assertThat(tally.caught()).isNotEmpty();
        assertThat(tally.faults().stream().limit(20)).isEmpty();
    }

    @EveryDrill
    void theModelDoesNothingNeedless(String drill) {
        double noticed = MutationTally.percent(TALLIES.get(drill).of(Kind.LEFT_OUT), Marked::isCaught);
        Effort.report(
                "%s: %.1f%% of %d left-out actions noticed",
                drill, noticed, TALLIES.get(drill).of(Kind.LEFT_OUT).size());
        assertThat(noticed).isGreaterThanOrEqualTo(95);
    }

    @EveryDrill
    void oneMistakeGivesOneFinding(String drill) {
        List<Marked> caught = TALLIES.get(drill).caught();
        double one = MutationTally.percent(
                caught, marked -> marked.result().findings().size() == 1);
        double few = MutationTally.percent(
                caught, marked -> marked.result().findings().size() <= 3);
        Effort.report("%s: of those caught, %.1f%% gave one finding and %.1f%% at most three", drill, one, few);
        assertThat(one).isGreaterThan(50);
        assertThat(few).isGreaterThanOrEqualTo(90);
    }

    @Test
    void aSpeedAboveTheLimitAlwaysFails() {
        List<Marked> tooFast = everyMutant()
                .filter(marked -> marked.mutant().kind() == Kind.SPEED)
                .toList();
        Effort.report(
                "%d speeds above the limit, %d passed",
                tooFast.size(),
                tooFast.stream().filter(marked -> marked.result().passed()).count());
        assertThat(tooFast).isNotEmpty().noneMatch(marked -> marked.result().passed());
    }

    @Test
    void everyKindOfChangeIsMadeAndEveryLawfulKindOccurs() {
        assertThat(everyMutant().map(marked -> marked.mutant().kind()).distinct())
                .containsExactlyInAnyOrder(Kind.values());
        // Some kinds are rare, so they are looked for in more duties than the quick share marks.
        assertThat(Effort.drills().parallelStream()
                        .flatMap(drill -> Worked.varied(drill, 20).stream())
                        .flatMap(worked -> Mutations.of(worked).stream())
                        .flatMap(mutant -> LawfulChanges.kindOf(mutant).stream())
                        .map(LawfulChanges.Lawful::reason)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LawfulChanges.KINDS.stream()
                        .map(LawfulChanges.Lawful::reason)
                        .toList());
    }

    @Test
    void mutationAloneNoticesWhenARuleIsSwitchedOff() {
        List<String> noticed = RuleModel.RULES.parallelStream()
                .map(Rule::id)
                .filter(id -> everyMutant()
                        .filter(marked -> marked.fault().isEmpty()
                                && marked.result().everyFinding().stream()
                                        .anyMatch(finding -> finding.rule().equals(id)))
                        .collect(Collectors.toMap(
                                marked -> marked.mutant().shape(),
                                Marked::mutant,
                                (first, later) -> first,
                                TreeMap::new))
                        .values()
                        .stream()
                        .anyMatch(mutant -> MutationTally.mark(mutant, Worked.rulesWithout(id))
                                .fault()
                                .isPresent()))
                .toList();
        Effort.report("mutation alone notices the loss of %d of %d rules", noticed.size(), RuleModel.RULES.size());
        assertThat(noticed).contains("speed-within-limit", "every-means-tried", "signature-taken", "bell-acknowledged");
    }

    /** It is made from the same mutants, so it is checked in the process that has marked them. */
    @Test
    void theRulePageListsEveryRuleAsItIsNow() throws IOException {
        new RulePage().check();
    }

    private static Stream<Marked> everyMutant() {
        return TALLIES.values().stream().flatMap(tally -> tally.all.stream());
    }
}
