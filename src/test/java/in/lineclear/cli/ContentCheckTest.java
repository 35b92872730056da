package in.lineclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A content author's mistakes are told with their file, line and cause. */
class ContentCheckTest {
    @TempDir
    Path folder;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private static String shipped(String path) {
        return Library.shipped().files().texts().get(path);
    }

    @Test
    void theShippedContentIsSound() {
        Shell checked = Shell.run("content", "check");
        assertThat(checked.status()).isZero();
        assertThat(checked.out()).startsWith("No faults");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drills/single-line-interruption.yaml | limitMinutes: 600    | limitMinuets: 600     | limitMinuets
            drills/single-line-interruption.yaml | limitMinutes: 600    | limitMinutes: long    | integer expected
            drills/single-line-interruption.yaml | [SR 6.02.04]         | [SR 9.99]             | no book has a clause "SR 9.99"
            drills/single-line-interruption.yaml | devgaon-kesarpur     | nowhere               | "nowhere" is not known
            drills/single-line-interruption.yaml | [2, 5]               | [5, 2]                | the smaller number first
            drills/single-line-interruption.yaml | ready: opposing      | ready: nobody         | "nobody" is not known
            drills/single-line-interruption.yaml | limitMinutes: 600    | limitMinutes: a: b    | this is not valid YAML
            drills/single-line-interruption.yaml | limitMinutes: 600    | title: Twice          | Duplicate field 'title'
            layouts/anandpur-belgarh.yaml        | km: 221.0            | km: 213.0             | must lie beyond the Distant signal of Anandpur
            yards/three-line-crossing.yaml       | from: west-distant   | from: west-far        | "west-far" is not known
            """)
    void aFaultIsPlacedOnItsLine(String path, String sound, String faulty, String cause) throws IOException {
        String text = shipped(path);
        write(path, text.replace(sound, faulty));
        long line = text.substring(0, text.indexOf(sound) + 1).lines().count();
        Shell checked = Shell.run("content", "check", folder);
        assertThat(checked.status()).isOne();
        assertThat(checked.err()).hasLineCount(1).contains(folder.resolve(path) + ", line " + line + ": ", cause);
    }

    @Test
    void everyFaultyFileIsReported() throws IOException {
        write("drills/one.yaml", "");
        write("drills/two.yaml", "id: [");
        assertThat(Shell.run("content", "check", "--json", folder).objects())
                .extracting(fault ->
                        Path.of(fault.get("file").asText()).getFileName().toString())
                .containsExactly("one.yaml", "two.yaml");
    }

    @Test
    void aNewDrillSavedOnWindowsNeedsNoJava() throws IOException {
        write(
                "drills/Mine.YML",
                "\uFEFF"
                        + shipped("drills/normal-single-line.yaml")
                                .replace("id: normal-single-line", "id: mine")
                                .replace("\n", "\r\n"));
        Library library = Library.of(Library.shipped().files().overlaidWith(folder, fault -> {
            throw fault;
        }));
        assertThat(Solver.solve(new Run(Scenario.of(library, "mine", "1"), library.book()))
                        .runOut()
                        .mark())
                .isEqualTo(100);
    }
}
