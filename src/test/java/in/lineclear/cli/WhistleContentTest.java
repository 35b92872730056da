package in.lineclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in the whistle code are told with their line and cause. */
class WhistleContentTest {
    private static final String FILE = "books/working-the-whistle.yaml";
    private static final String SHIPPED = Library.shipped().files().texts().get(FILE);

    @TempDir
    Path folder;

    private String faultIn(String path, String yaml) throws IOException {
        Files.createDirectory(folder.resolve("books"));
        Files.writeString(folder.resolve(path), yaml);
        Shell checked = Shell.run("content", "check", folder);
        assertThat(checked.status()).isOne();
        assertThat(checked.err()).hasLineCount(1);
        return checked.err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: LLSS                   | code: 0 0 -             | "0 0 -" is not a whistle code; write up to 20 blasts
            code: LLSS                   | code: 000               | string expected
            code: LLSS                   | code: llss              | "llss" is not a whistle code
            code: LLSS                   | code: SS                | "SS" sounds the same as the code of call-for-signal
            code: LLSS                   | kode: LLSS              | kode
            also: [authority-to-proceed] | also: [token]           | "authority-to-proceed"
            means: The train has parted  | means: ''               | at least 1 character
            """)
    void aFaultIsPlacedOnItsLine(String sound, String faulty, String cause) throws IOException {
        long line = SHIPPED.substring(0, SHIPPED.indexOf(sound) + 1).lines().count();
        assertThat(faultIn(FILE, SHIPPED.replace(sound, faulty))).contains(", line " + line + ": ", cause);
    }

    @Test
    void aSignalThatIsNotKnownIsNamed() throws IOException {
        assertThat(faultIn(FILE, SHIPPED.replace("guard-to-engine:", "guard-to-cab:")))
                .contains("guard-to-cab", "guard-to-engine");
    }

    @Test
    void twoLongRunsOfShortBlastsCannotBeToldApart() throws IOException {
        assertThat(faultIn(FILE, SHIPPED.replace("code: LLSS", "code: SSSSSS")))
                .contains("\"SSSSSSSSSS\" sounds the same as the code of guard-to-engine");
    }

    @Test
    void aRowThatIsLeftOutIsNamed() throws IOException {
        assertThat(faultIn(FILE, SHIPPED.replaceFirst("(?s) +guard-to-engine:.*?at the engine\\R", "")))
                .contains("no file gives: guard-to-engine");
    }

    @Test
    void aSecondFileMayNotGiveARowAgain() throws IOException {
        assertThat(faultIn("books/zone.yaml", """
                        title: Another zone
                        clauses:
                          - id: SR 4.50.01
                            title: Whistles
                            summary: Whistles
                            whistles:
                              danger: {code: CC, meanings: [{means: Danger}]}
                        """)).contains("zone.yaml, line 7: \"danger\" is given more than once");
    }
}
