package in.lineclear.proof;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.rulebook.Clause;
import in.lineclear.rules.EveryRuleTest;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import in.lineclear.text.Phrase;
import in.lineclear.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/** Makes docs/rules.md from the rule model, and fails when the page in the repository is out of date. */
final class RulePage {
    private static final Path PAGE = Path.of("docs/rules.md");
    private static final String COMMAND = "mvn test -Dtest='MutationTest#theRulePage*' -Dpage=write";

    private final Map<String, Set<String>> kept = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> broken = new ConcurrentHashMap<>();

    void check() throws IOException {
        Effort.drills().forEach(this::survey);
        EveryRuleTest.drillsOfTheBreaches().forEach((rule, drill) -> {
            if (Effort.drills().contains(drill)) {
                note(broken, rule, drill);
            }
        });
        String page = page();
        if ("write".equals(System.getProperty("page"))) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE).lines().toList())
                .as("%s, which is rewritten by: %s", PAGE, COMMAND)
                .isEqualTo(page.lines().toList());
    }

    private void survey(String drill) {
        for (Worked worked : Worked.varied(drill, 60)) {
            worked.rulesMet().forEach(rule -> note(kept, rule, drill));
        }
        Worked first = Worked.varied(drill, 1).get(0);
        Stream.concat(
                        MutationTally.of(drill, Effort.QUICK).all.stream().map(MutationTally.Marked::result),
                        strayings(first).toList().parallelStream().map(first::mark).toList().stream())
                .flatMap(result -> result.everyFinding().stream())
                .forEach(finding -> note(broken, finding.rule(), drill));
    }

    /** Each manoeuvre, made at some points of the model's working. */
    private static Stream<List<Move>> strayings(Worked worked) {
        return Effort.QUICK.pointsUpTo(worked.steps().size()).stream()
                .map(taken -> Play.start(
                                worked.scenario(), Set.of(worked.scenario().post()), RuleModel.RULES)
                        .with(worked.moves().subList(0, taken)))
                .flatMap(play -> Manoeuvres.from(play, play.replay()).stream().map(manoeuvre -> {
                    Run run = play.replay();
                    manoeuvre.accept(run);
                    return run.moves();
                }));
    }

    private static void note(Map<String, Set<String>> drills, String rule, String drill) {
        drills.computeIfAbsent(rule, any -> new ConcurrentSkipListSet<>()).add(drill);
    }

    private String page() {
        StringBuilder page = new StringBuilder("""
                # The rules

                Every rule by which Line Clear [marks](marking.md), for checking against the books. The wording is model-written, and no
                railway has approved it. This page is generated: `%s`.

                A rule that serves more than one procedure stands under the clause of each. Every rule watches every drill. **Kept
                in** lists the drills in which the model earns the rule as a duty; a prohibition earns nothing, and
                has none. **Broken in** lists those in which its own scripted test, or a sample of single changes and stray
                manoeuvres, breaks it.

                | No. | Drill | Title |
                | --- | --- | --- |
                """.formatted(COMMAND));
        Worked.LIBRARY
                .drills()
                .values()
                .forEach(drill -> page.append(
                        "| %s | `%s` | %s |\n".formatted(list(Set.of(drill.id())), drill.id(), drill.title())));
        for (Clause clause : Worked.LIBRARY.book().clauses().values()) {
            List<Rule> rules = RuleModel.RULES.stream()
                    .filter(rule -> rule.clauses().contains(clause.id()))
                    .toList();
            if (!rules.isEmpty()) {
                page.append(
                        "\n## %s: %s\n\n| Rule | What it wants | Severity | Kept in | Broken in |\n| --- | --- | --- | --- | --- |\n"
                                .formatted(clause.id(), clause.title()));
            }
            rules.forEach(rule -> page.append("| `%s` | %s | %s | %s | %s |\n"
                    .formatted(
                            rule.id(),
                            wants(rule),
                            rule.severity().key(),
                            list(kept.get(rule.id())),
                            list(broken.get(rule.id())))));
        }
        return page.toString();
    }

    private static String wants(Rule rule) {
        Map<String, String> args = new HashMap<>(RuleModel.figures(Worked.LIBRARY.book()));
        args.putAll(Map.of("other", "the other station", "train", "the train"));
        return Texts.fill(new Phrase("rule." + rule.id() + ".wants", args), (name, value) -> value);
    }

    private static String list(Set<String> drills) {
        List<String> all = List.copyOf(Effort.drills());
        return drills == null
                ? ""
                : drills.equals(Effort.drills())
                        ? "all"
                        : drills.stream()
                                .map(drill -> all.indexOf(drill) + 1)
                                .sorted()
                                .map(String::valueOf)
                                .collect(joining(", "));
    }
}
