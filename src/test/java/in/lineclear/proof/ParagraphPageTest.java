package in.lineclear.proof;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import in.lineclear.rulebook.Clause;
import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import in.lineclear.text.Json;
import in.lineclear.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Makes docs/paragraphs.md, and fails when a paragraph of the abnormal working rules is not accounted for. */
class ParagraphPageTest {
    private static final Path PAGE = Path.of("docs/paragraphs.md");
    private static final Path NOTES = Path.of("src/test/resources/paragraphs.yaml");
    private static final String COMMAND = "mvn test -Dtest=ParagraphPageTest -Dpage=write";

    /** What the rule model's own citations do not say: rules that cite another clause for the duty, and who else does it. */
    record Note(List<String> rules, String staff, String questions) {}

    private final Map<String, Note> notes =
            Json.builder().build().convertValue(new Yaml().load(TextFile.read(NOTES)), new TypeReference<>() {});

    private static List<Clause> paragraphs() {
        return Worked.LIBRARY.book().clauses().values().stream()
                .filter(clause -> clause.id().matches("SR 6\\.02\\.0[1-6]\\(.*|SC 11/2023"))
                .toList();
    }

    @Test
    void everyParagraphHasRulesOrSaysWhyNot() {
        assertThat(paragraphs())
                .hasSize(104)
                .allSatisfy(clause -> assertThat(row(clause)).doesNotEndWith("|  |  |  |\n"));
    }

    @Test
    void theNotesNameOnlyParagraphsAndRulesThatExist() {
        assertThat(notes.keySet())
                .isSubsetOf(paragraphs().stream().map(Clause::id).toList());
        assertThat(notes.values().stream().flatMap(note -> note.rules().stream()))
                .isSubsetOf(RuleModel.RULES.stream().map(Rule::id).toList());
    }

    @Test
    void thePageIsAsTheRulesAreNow() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Abnormal working, paragraph by paragraph

                What Line Clear does with each paragraph of SR 6.02.01 to 6.02.06 and of the safety circular on T/A 602.
                A Station Master's duty has [rules](rules.md). Another post's duty is shown by the model staff. What no drill
                shows is left to questions, which are not yet written. The notes are model-written.
                This page is generated: `%s`.
                """.formatted(COMMAND));
        String procedure = "";
        for (Clause clause : paragraphs()) {
            String own = clause.id().replaceFirst("\\(.*", "");
            if (!own.equals(procedure)) {
                procedure = own;
                page.append(
                        "\n## %s: %s\n\n| Paragraph | Rules | Shown by the model staff | Left to questions |\n| --- | --- | --- | --- |\n"
                                .formatted(
                                        own, Worked.LIBRARY.book().clause(own).title()));
            }
            page.append(row(clause));
        }
        if ("write".equals(System.getProperty("page"))) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE).lines().toList())
                .as("%s, which is rewritten by: %s", PAGE, COMMAND)
                .isEqualTo(page.toString().lines().toList());
    }

    private String row(Clause clause) {
        Note note = notes.getOrDefault(clause.id(), new Note(List.of(), "", ""));
        String rules = Stream.concat(
                        RuleModel.RULES.stream()
                                .filter(rule -> rule.clauses().contains(clause.id()))
                                .map(Rule::id),
                        note.rules().stream())
                .distinct()
                .map(id -> "`" + id + "`")
                .collect(joining(", "));
        return "| %s %s | %s | %s | %s |\n"
                .formatted(
                        clause.id().replaceFirst("^SR 6\\.02\\.0\\d", ""),
                        clause.title(),
                        rules,
                        note.staff(),
                        note.questions());
    }
}
