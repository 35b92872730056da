package in.lineclear.cli;

import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.lineclear.drill.Library;
import in.lineclear.questions.QuestionBank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionCommandsTest {
    @TempDir
    Path folder;

    @Test
    void clausesAndQuestionsAreListedWithTheirPromisedKeys() throws IOException {
        assertThat(Shell.run("clauses", "--json").objects())
                .hasSize(Library.shipped().book().clauses().size())
                .allMatch(clause -> clause.has("id")
                        && clause.has("book")
                        && !clause.at("/summary/en").asText().isEmpty()
                        && clause.at("/summary/hi").isTextual());
        List<JsonNode> questions = Shell.run("questions", "list", "--json").objects();
        assertThat(questions)
                .hasSameSizeAs(QuestionBank.shipped().questions())
                .allMatch(question -> question.has("id")
                        && question.get("clause").isTextual()
                        && question.at("/text/hi").isTextual())
                .filteredOn(question -> question.get("type").asText().equals("choice"))
                .isNotEmpty()
                .allMatch(question -> question.at("/options/1/text/en").isTextual()
                        && question.findValuesAsText("correct").contains("true"));
    }

    @Test
    void readingGivesALineForEachItemAndAFaultyFileDoesNotStopTheNext() throws IOException {
        Path file = Files.writeString(folder.resolve("sample.gift"), "कौन?{=Guard ~Porter}\n\nWhy?{}\n");
        assertThat(Shell.run("questions", "read", file).status()).isZero();
        Shell read = Shell.run("questions", "read", "--json", folder.resolve("absent.gift"), file);
        assertThat(read.status()).isOne();
        assertThat(read.objects().get(0).get("error").asText()).contains("absent.gift");
        assertThat(read.objects().get(1).at("/text/hi").asText()).isEqualTo("कौन?");
        assertThat(read.objects().get(1).get("clause").isNull()).isTrue();
        assertThat(read.objects().get(2)).hasToString("{\"skipped\":\"" + text("import.essay") + "\",\"line\":3}");
    }

    @Test
    void contentCheckReportsEachFaultyQuestionOnItsLine() throws IOException {
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("question-bank")).resolve("mine.yaml"), """
                topic: mine
                title: Sample
                rules: [GR 4.01]
                questions:
                  - {id: a, clause: GR 9.99, difficulty: easy, type: short, text: A, right: [a], explanation: A}
                  - {id: b, clause: GR 4.01, difficulty: easy, type: choice, text: B, wrong: [a, b], explanation: B}
                  - {id: c, clause: GR 4.01, difficulty: easy, type: number, text: C, value: 16, unit: km/h, figure: opening-kmph, explanation: C}
                """);
        for (Path given : List.of(folder, file.getParent())) {
            assertThat(Shell.run("content", "check", given).err().lines())
                    .containsExactly(
                            file + ", line 5: " + text("fault.unknown-clause", "value", "GR 9.99"),
                            file + ", line 6: " + text("unsound.no-right-answer"),
                            file + ", line 7: " + text("fault.figure-differs", "name", "opening-kmph", "value", 15));
        }
    }
}
