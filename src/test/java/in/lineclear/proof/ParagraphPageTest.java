package in.lineclear.proof;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yaml.snakeyaml.Yaml;

/** Makes the two paragraph tables in docs/, and fails when a paragraph of either is not accounted for. */
class ParagraphPageTest {
    private static final String COMMAND = "mvn test -Dtest=ParagraphPageTest -Dpage=write";
    private static final Map<String, Clause> CLAUSES = Worked.LIBRARY.book().clauses();
    private static final String EMERGENCY_CLAUSES = "[GS]R 6\\.(?!02).*|BWM 3\\..*|[GS]R 15\\..*"
            + "|[GS]R 4\\.(12|14|17|23|25|29|31|35|42|44|48|56|58|6[2-5]).*|SR 4\\.09/1\\((VI|VIII)\\)";

    /**
     * What the rule model's own citations do not say: rules that cite another clause for the duty, who else does it,
     * and any duty of a Station Master that no rule marks.
     */
    record Note(List<String> rules, String staff, String questions, String unmarked) {
        static final Note NONE = new Note(List.of(), "", "", "");

        String leftOver() {
            return Stream.of(questions, unmarked.isEmpty() ? "" : "**Not marked:** " + unmarked)
                    .filter(part -> !part.isEmpty())
                    .collect(joining(". "));
        }
    }

    enum Page {
        ABNORMAL_WORKING("paragraphs", "SR 6\\.02\\.0[1-6]\\(.*|SC 11/2023", 104, """
                # Abnormal working, paragraph by paragraph

                What Line Clear does with each paragraph of SR 6.02.01 to 6.02.06 and of the safety circular on T/A 602.
                [Emergencies, station work and works](emergency-paragraphs.md) have a page of their own.
                """),
        EMERGENCIES("emergency-paragraphs", EMERGENCY_CLAUSES, 376, """
                # Emergencies, station work and works, paragraph by paragraph

                What Line Clear does with each paragraph of GR 6.01 and 6.03 to 6.11 with their SRs, of BWM 3.1 to 3.7, of the
                chapter IV rules on these subjects, and of SR 15.06.9 to GR 15.09(1). [SR 6.02](paragraphs.md) has a page of its own.
                The model staff include those whose memos and reports reach the station in a drill. A Guard's, Loco Pilot's or
                engineering official's duty has rules where the trainee does it [on the ground](ground.md). **Not marked** names a
                Station Master's duty that no rule marks.
                """);

        private static final Map<Page, Map<String, Note>> NOTES =
                Stream.of(values()).collect(toMap(page -> page, Page::readNotes));

        private final String stem;
        private final String scope;
        private final int size;
        private final String opening;

        Page(String stem, String scope, int size, String opening) {
            this.stem = stem;
            this.scope = scope;
            this.size = size;
            this.opening = opening;
        }

        private Map<String, Note> readNotes() {
            Object yaml = new Yaml().load(TextFile.read(Path.of("src/test/resources", stem + ".yaml")));
            return Json.builder().build().convertValue(yaml, new TypeReference<>() {});
        }

        Map<String, Note> notes() {
            return requireNonNull(NOTES.get(this));
        }

        /** A clause that only heads its paragraphs has no row, unless a rule or a note names it. */
        List<Clause> paragraphs() {
            return CLAUSES.values().stream()
                    .filter(clause -> clause.id().matches(scope))
                    .filter(clause -> !isAHeading(clause) || isAccountedFor(clause))
                    .toList();
        }

        boolean isAccountedFor(Clause clause) {
            return !row(clause).endsWith("|  |  |  |\n");
        }

        String text() {
            StringBuilder text = new StringBuilder(opening + """
                    A Station Master's duty has [rules](rules.md). Another post's duty is shown by the model staff. What no drill
                    shows is left to [questions](questions.md). The notes are model-written.
                    This page is generated: `%s`.
                    """.formatted(COMMAND));
            String heading = "";
            for (Clause clause : paragraphs()) {
                if (!headingOf(clause).equals(heading)) {
                    heading = headingOf(clause);
                    text.append("\n## " + heading);
                    if (CLAUSES.containsKey(heading)) {
                        text.append(": " + CLAUSES.get(heading).title());
                    }
                    text.append("\n\n| Paragraph | Rules | Shown by the model staff | Left to questions |\n");
                    text.append("| --- | --- | --- | --- |\n");
                }
                text.append(row(clause));
            }
            return text.toString();
        }

        private String row(Clause clause) {
            Note note = notes().getOrDefault(clause.id(), Note.NONE);
            String rules = Stream.concat(
                            RuleModel.RULES.stream()
                                    .filter(rule -> rule.clauses().contains(clause.id()))
                                    .map(Rule::id),
                            note.rules().stream())
                    .distinct()
                    .map(id -> "`" + id + "`")
                    .collect(joining(", "));
            String part = clause.id().substring(headingOf(clause).length()).strip();
            String number = part.isEmpty() ? clause.id() : part;
            return "| %s %s | %s | %s | %s |\n".formatted(number, clause.title(), rules, note.staff(), note.leftOver());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyParagraphHasRulesOrSaysWhyNot(Page page) {
        assertThat(page.paragraphs()).allMatch(page::isAccountedFor).hasSize(page.size);
    }

    @ParameterizedTest
    @EnumSource
    void theNotesNameOnlyParagraphsAndRulesThatExist(Page page) {
        assertThat(page.notes().keySet())
                .isSubsetOf(page.paragraphs().stream().map(Clause::id).toList());
        assertThat(page.notes().values().stream().flatMap(note -> note.rules().stream()))
                .isSubsetOf(RuleModel.RULES.stream().map(Rule::id).toList());
    }

    @ParameterizedTest
    @EnumSource
    void thePageIsAsTheRulesAreNow(Page page) throws IOException {
        Path file = Path.of("docs", page.stem + ".md");
        if ("write".equals(System.getProperty("page"))) {
            Files.writeString(file, page.text());
        }
        assertThat(Files.readString(file).lines().toList())
                .as("%s, which is rewritten by: %s", file, COMMAND)
                .isEqualTo(page.text().lines().toList());
    }

    private static String headingOf(Clause clause) {
        return clause.id().replaceFirst("\\(.*| Note$", "");
    }

    private static boolean isAHeading(Clause clause) {
        return CLAUSES.values().stream()
                .anyMatch(other -> !other.equals(clause) && headingOf(other).equals(clause.id()));
    }
}
