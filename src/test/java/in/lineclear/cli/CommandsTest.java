package in.lineclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.lineclear.drill.Library;
import in.lineclear.rules.RuleModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names, keys and exit statuses on which scripts rely. */
class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void drillsListsIdsTitlesAndClauses() throws IOException {
        List<JsonNode> drills = Shell.run("drills", "--json").objects();
        assertThat(drills)
                .extracting(drill -> drill.get("id").asText())
                .contains("normal-single-line", "single-line-interruption", "single-line-interruption-far-end");
        assertThat(drills).anySatisfy(drill -> {
            assertThat(drill.get("title").asText()).isEqualTo("Total interruption of communication, single line");
            assertThat(drill.get("clauses").toString()).isEqualTo("[\"SR 6.02.04\"]");
        });
    }

    @Test
    void rulesListsIdsClausesAndSeverities() {
        assertThat(Shell.run("rules", "--json").out().lines())
                .hasSameSizeAs(RuleModel.RULES)
                .contains("{\"id\":\"nothing-follows\",\"clause\":\"SR 6.02.04(5)\",\"severity\":\"critical\"}");
    }

    @Test
    void whatSolveWritesScoresAHundred() throws IOException {
        assertThat(Shell.run("solve", "--seeds", "1-2,9", "--out", folder).status())
                .isZero();
        for (String drill : Library.shipped().drills().keySet()) {
            Shell scored = Shell.run(
                    "score", "--json", folder.resolve(drill + ".2.jsonl"), folder.resolve(drill + ".9.jsonl"));
            assertThat(scored.err()).isEmpty();
            assertThat(scored.objects())
                    .hasSize(2)
                    .allSatisfy(line -> assertThat(line.toString())
                            .contains(
                                    "\"drill\":\"" + drill + "\"",
                                    "\"mark\":100",
                                    "\"passed\":true",
                                    "\"findings\":[]"));
        }
    }

    @Test
    void aFailedAttemptIsAJobDoneAndNamesItsClause() throws IOException {
        Path file = solved();
        Files.writeString(file, Files.readString(file).replace("\"speedKmph\":15", "\"speedKmph\":16"));
        Shell scored = Shell.run("score", "--json", file);
        JsonNode line = scored.objects().get(0);
        assertThat(scored.status()).isZero();
        assertThat(line.get("file").asText()).isEqualTo(file.toString());
        assertThat(line.get("passed").asBoolean()).isFalse();
        assertThat(line.get("findings")).singleElement().satisfies(finding -> {
            assertThat(finding.get("rule").asText()).isEqualTo("speed-within-limit");
            assertThat(finding.get("clause").asText()).isEqualTo("SR 6.02.04(6)(a)");
            assertThat(finding.get("severity").asText()).isEqualTo("critical");
            assertThat(finding.get("t").asInt()).isPositive();
            assertThat(finding.get("message").asText()).contains("16");
        });
    }

    @Test
    void oneFaultyFileDoesNotStopTheOthers() throws IOException {
        Shell scored = Shell.run("score", "--json", folder.resolve("absent.jsonl"), solved());
        assertThat(scored.status()).isOne();
        assertThat(scored.objects().get(0).get("error").asText()).endsWith("absent.jsonl: there is no such file");
        assertThat(scored.objects().get(1).get("mark").asInt()).isEqualTo(100);
    }

    @Test
    void scoreWarnsOfOtherContentAndAnotherRelease() throws IOException {
        Path file = solved();
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(Library.shipped().version(), "abc")
                        .replace("\"release\":\"", "\"release\":\"old-"));
        Shell scored = Shell.run("score", "--json", file);
        assertThat(scored.err()).contains("made with content abc", "made with release old-");
        assertThat(scored.objects()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            score                          | FILE
            solve no-such --out x          | there is no drill "no-such"
            solve --seeds 9-1 --out x      | cannot read "9-1"
            content                        | subcommand
            nonsense                       | nonsense
            --port 70000                   | --port must be from 0 to 65535
            --demo --host 0.0.0.0          | loopback only
            """)
    void wrongUsageExitsWithTwo(String line, String cause) {
        Shell wrong = Shell.run((Object[]) line.split(" "));
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains(cause);
        assertThat(wrong.out()).isEmpty();
    }

    @Test
    void aDataFolderThatIsAFileIsRefusedInOneLine() throws IOException {
        Shell served = Shell.run("--port", 0, "--data", Files.createFile(folder.resolve("file")));
        assertThat(served.status()).isOne();
        assertThat(served.err()).hasLineCount(1).contains("this cannot be the data folder");
    }

    private Path solved() {
        Shell.run("solve", "single-line-interruption", "--seeds", 7, "--out", folder);
        return folder.resolve("single-line-interruption.7.jsonl");
    }
}
