package in.lineclear.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.drill.Names;
import in.lineclear.drill.Script;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every rule has a run that breaks it, and a lawful run that comes close. Clauses and figures are stated afresh. */
public class EveryRuleTest {
    static final List<Probe> PROBES = Stream.of(
                    OpeningProbes.ALL,
                    ReturningProbes.ALL,
                    BlockWorkingProbes.ALL,
                    StationWorkProbes.ALL,
                    AuthorityProbes.ALL,
                    StandstillProbes.ALL,
                    CautionProbes.ALL,
                    TelephoneProbes.ALL,
                    DoubleLineProbes.ALL,
                    SingleLineProbes.ALL,
                    WrongLineProbes.ALL,
                    ReliefProbes.ALL,
                    WrongDirectionProbes.ALL,
                    SeriesProbes.ALL,
                    TruthfulnessProbes.ALL,
                    AlarmProbes.ALL,
                    FaultSeenProbes.ALL,
                    ExaminingProbes.ALL,
                    FireProbes.ALL,
                    RunawayProbes.ALL,
                    LateAndSuspectProbes.ALL,
                    ComingBackProbes.ALL,
                    YardProbes.ALL,
                    MaterialAndMachineProbes.ALL,
                    TrafficBlockProbes.ALL,
                    GroundWarningProbes.ALL,
                    DetonatorProbes.ALL,
                    GradientProbes.ALL,
                    WorkSiteProbes.ALL)
            .flatMap(List::stream)
            .toList();

    /** For each rule, the drill in which its probe breaks it. */
    public static Map<String, String> drillsOfTheBreaches() {
        return PROBES.stream()
                .collect(Collectors.toMap(
                        Probe::rule,
                        probe ->
                                probe.breach().script().get().scenario().drill().id()));
    }

    @Test
    void everyRuleHasItsPairOfRuns() {
        assertThat(PROBES.stream().map(probe -> probe.rule() + " " + probe.severity() + " " + probe.clause()))
                .containsExactlyInAnyOrderElementsOf(RuleModel.RULES.stream()
                        .map(rule -> rule.id() + " " + rule.severity() + " " + rule.clause())
                        .toList());
    }

    @TestFactory
    Stream<DynamicTest> aBreachIsFound() {
        return PROBES.stream()
                .map(probe -> DynamicTest.dynamicTest(
                        probe.rule() + ": " + probe.breach().story(), () -> checkBreach(probe, RuleModel.RULES)));
    }

    @TestFactory
    Stream<DynamicTest> switchingARuleOffTurnsItsTestRed() {
        return PROBES.stream()
                .map(probe -> DynamicTest.dynamicTest(probe.rule(), () -> {
                    List<Rule> others = RuleModel.RULES.stream()
                            .filter(rule -> !rule.id().equals(probe.rule()))
                            .toList();
                    assertThatThrownBy(() -> checkBreach(probe, others))
                            .isInstanceOf(AssertionError.class)
                            .hasMessageContaining(probe.rule());
                }));
    }

    @Test
    void everyRuleThatAnotherNamesExists() {
        assertThat(RuleModel.RULES.stream().flatMap(rule -> rule.causes.stream()))
                .isSubsetOf(RuleModel.RULES.stream().map(Rule::id).toList());
    }

    @TestFactory
    Stream<DynamicTest> aNearMissGetsFullMarks() {
        return PROBES.stream()
                .map(probe -> DynamicTest.dynamicTest(
                        probe.rule() + ": " + probe.nearMiss().story(), () -> {
                            Result result = probe.nearMiss().script().get().mark();
                            assertThat(result.findings().stream().map(Finding::rule))
                                    .as("near " + probe.rule())
                                    .isEmpty();
                            assertThat(result.mark()).isEqualTo(100);
                            assertThat(result.passed()).isTrue();
                        }));
    }

    private static void checkBreach(Probe probe, List<Rule> rules) {
        Script script = probe.breach().script().get();
        Result result = script.play(rules).runOut();
        List<Finding> all = result.everyFinding();
        assertThat(all).as(probe.rule()).extracting(Finding::rule).contains(probe.rule());
        assertThat(result.findings().stream()
                        .map(Finding::rule)
                        .filter(rule -> !rule.equals(probe.rule()))
                        .distinct())
                .as(probe.rule())
                .containsExactlyInAnyOrderElementsOf(probe.breach().alsoFound());
        assertThat(result.mark()).isLessThan(100);
        if (probe.severity() == Severity.CRITICAL) {
            assertThat(result.passed()).isFalse();
        }
        Names names = new Names(script.scenario().start());
        all.forEach(
                finding -> assertThat(names.say(finding.did()) + names.say(finding.wants()) + names.say(finding.why()))
                        .as(finding.rule())
                        .doesNotContain("{", ": ."));
    }
}
