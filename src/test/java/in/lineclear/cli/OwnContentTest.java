package in.lineclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.lineclear.content.ContentFiles;
import in.lineclear.content.YamlFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.OwnContent;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.rulebook.CorrectionSlip;
import in.lineclear.rulebook.Corrections;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.server.Server;
import in.lineclear.text.InputFault;
import in.lineclear.text.Keyed;
import in.lineclear.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A centre's own files, as its server and the commands read them. */
class OwnContentTest {
    private static final String SLIP =
            "number: 7\ndate: 2020-01-31\nclause: SR 6.02.04(6)(a)\nfigures: {opening-kmph: 12}\n";

    @TempDir
    Path data;

    private final List<InputFault> faults = new ArrayList<>();

    @BeforeEach
    void fillTheFolder() throws IOException {
        Files.createFile(data.resolve(Server.DATABASE));
        write(
                "yards/ours.yaml",
                shipped("yards/three-line-crossing.yaml").replace("id: three-line-crossing", "id: ours"));
        write(
                "layouts/ours.yaml",
                shipped("layouts/anandpur-chandanpur.yaml")
                        .replace("id: anandpur-chandanpur", "id: ours")
                        .replace("three-line-crossing", "ours"));
        write(
                "drills/ours.yaml",
                shipped("drills/normal-single-line.yaml")
                        .replace("id: normal-single-line", "id: ours")
                        .replace("anandpur-chandanpur", "ours"));
        write("slips/7.yaml", SLIP);
    }

    private void write(String path, String text) throws IOException {
        Files.writeString(
                Files.createDirectories(data.resolve("content").resolve(path).getParent())
                        .resolve(Path.of(path).getFileName()),
                text);
    }

    private static String shipped(String path) {
        return Library.shipped().files().texts().get(path);
    }

    @Test
    void theCommandsFollowItsDrillsAndSlips() throws IOException {
        Path out = data.resolve("out");
        assertThat(Shell.run("content", "check", data).out()).startsWith("No faults");
        assertThat(Shell.run("solve", "ours", "single-line-interruption", "--out", out, "--data", data)
                        .status())
                .isZero();
        Path opening = out.resolve("single-line-interruption.1.jsonl");

        assertThat(Files.readString(opening)).contains("\"speedKmph\":12");
        assertThat(Shell.run("score", "--json", "--data", data, out.resolve("ours.1.jsonl"), opening)
                        .objects())
                .extracting(result -> result.get("mark").asInt())
                .containsExactly(100, 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drills/ours.yaml  | limitMinutes: 600   | limitMinuets: 600      | limitMinuets                    | false | 12
            drills/ours.yaml  | id: ours            | id: fire               | "fire"                          | false | 12
            layouts/ours.yaml | km: 221.0           | km: 213.0              | beyond the Distant signal       | false | 12
            yards/ours.yaml   | from: west-distant  | from: west-far         | "west-far" is not known         | false | 12
            slips/7.yaml      | opening-kmph: 12    | relief-kmph: 12        | has no figure "relief-kmph"     | true  | 15
            slips/7.yaml      | 2020-01-31          | 2020-02-31             | no such day                     | true  | 15
            slips/7.yaml      | 2020-01-31          | 31/01/2020             | write the year first            | true  | 15
            slips/7.yaml      | (6)(a)              | (66)                   | no book has a clause            | true  | 15
            """)
    void aFaultyFileIsNamedAndLeftOutAndTheRestLoads(
            String path, String sound, String faulty, String cause, boolean hasTheDrill, int kmph) throws IOException {
        Path file = data.resolve("content").resolve(path);
        String text = Files.readString(file);
        write(path, text.replace(sound, faulty));
        Library library = OwnContent.in(data, faults::add);

        assertThat(faults.get(0))
                .hasMessageContainingAll(
                        file + ", line "
                                + text.substring(0, text.indexOf(sound) + 1)
                                        .lines()
                                        .count() + ": ",
                        cause);
        assertThat(library.drills().containsKey("ours")).isEqualTo(hasTheDrill);
        assertThat(library.drills()).containsAllEntriesOf(Library.shipped().drills());
        assertThat(library.book().figure(Figure.OPENING_KMPH)).isEqualTo(kmph);
    }

    @Test
    void trackThatDoesNotJoinUpIsPlacedOnItsLine() throws IOException {
        String yard = Files.readString(data.resolve("content/yards/ours.yaml"));
        write("yards/ours.yaml", yard.replace("nodes:\n", "nodes:\n  - {id: adrift, metres: 10, row: 2}\n"));
        Shell checked = Shell.run("content", "check", data.resolve("content"));

        assertThat(checked.status()).isOne();
        assertThat(checked.err())
                .contains("ours.yaml, line "
                        + (yard.substring(0, yard.indexOf("nodes:")).lines().count() + 2)
                        + ": no track leads on from the node \"adrift\"");
    }

    @Test
    void aDrillThatTheModelCannotPassIsLeftOutWhereverItIsChecked() throws IOException {
        write(
                "drills/ours.yaml",
                Files.readString(data.resolve("content/drills/ours.yaml"))
                        .replace("limitMinutes: 600", "limitMinutes: 5"));
        assertThat(OwnContent.in(data, faults::add).drills()).doesNotContainKey("ours");
        Files.delete(data.resolve(Server.DATABASE));

        assertThat(faults)
                .singleElement()
                .asString()
                .contains("ours.yaml: the model does not earn full marks in duty 1");
        assertThat(Shell.run("content", "check", data).err())
                .contains("ours.yaml: the model does not earn full marks in duty 1");
    }

    @Test
    void rubbishOfAnyKindLeavesTheRestStanding() throws IOException {
        write("drills/deep.yaml", "id: " + "[".repeat(5000));
        write("books/mine.yaml", "title: Mine");
        write("loose.yaml", "id: loose");
        Files.write(data.resolve("content/layouts/photo.yaml"), new byte[] {(byte) 0xFF, (byte) 0xD8, 0, 0, 1});

        assertThat(OwnContent.in(data, faults::add).drills()).containsKey("ours");
        assertThat(faults)
                .extracting(fault -> Path.of(fault.file()).getFileName().toString())
                .containsExactlyInAnyOrder("deep.yaml", "mine.yaml", "loose.yaml", "photo.yaml");
    }

    @Test
    void aSlipFlagsEveryQuestionWhoseAnswerIsItsFigure() {
        Rulebook book = Library.shipped().book();
        List<JsonNode> tied = ContentFiles.shipped(QuestionBank.FOLDER).texts().values().stream()
                .flatMap(yaml -> new YamlFile("", "questions", yaml).as(JsonNode.class).findParents("figure").stream())
                .toList();

        assertThat(tied).hasSizeGreaterThan(10).allSatisfy(written -> {
            Figure figure =
                    Keyed.find(Figure.class, written.get("figure").asText()).orElseThrow();
            String clause = book.clauses().keySet().stream()
                    .filter(id -> book.corrections().figuresOf(id).contains(figure))
                    .findFirst()
                    .orElseThrow();
            Corrections.Entered slip = new Corrections.Entered(
                    "",
                    new CorrectionSlip("1", "2020-01-31", clause, Map.of(figure, 1), "", List.of()),
                    Map.of(figure, book.figure(figure)));
            Question question =
                    QuestionBank.shipped().question(written.get("id").asText()).orElseThrow();
            assertThat(slip.bearsOn(question.clause(), question.allWords()))
                    .as(question.id())
                    .isTrue();
        });
    }

    @Test
    void everyFigureHasWordsForTheSlipsPage() {
        assertThat(Figure.values()).allMatch(figure -> Texts.has("figure." + figure.key()));
    }
}
