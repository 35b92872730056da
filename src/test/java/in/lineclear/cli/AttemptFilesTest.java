package in.lineclear.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Attempt files as people really write and save them. */
class AttemptFilesTest {
    private static final String HEADER = "{\"format\":1,\"drill\":\"single-line-interruption\",\"seed\":7}\n";

    @TempDir
    Path folder;

    private Shell score(byte[] bytes) throws IOException {
        return Shell.run("score", Files.write(folder.resolve("attempt.jsonl"), bytes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"t":1,"action":"bell"                      | this is not valid JSON
            [1]                                         | each line must be one JSON object
            {"action":"hand-over"}                      | the key "t" is missing
            {"t":-4,"action":"hand-over"}               | "t" must be a number of seconds
            {"t":1,"action":"dance"}                    | "action" cannot be "dance"
            {"t":1,"action":"bell"}                     | the key "code" is missing
            {"t":1,"action":"bell","code":null}         | the key "code" is missing
            {"t":1,"action":"bell","code":"six"}        | "six" is not a bell code
            {"t":1,"action":"bell","code":"1","loud":1} | the key "loud" is not known
            {"t":1,"action":"hand-over","post":"XYZ"}   | nobody holds the post "XYZ"
            {"t":1,"action":"issue-form","form":"T/Z"}  | "form" cannot be "T/Z"
            {"t":1,"action":"issue-form","form":"T/B 602","fields":{"speedKmph":"fast"}} | "fast" cannot be read for speedKmph
            {"t":1,"action":"issue-form","form":"T/B 602","fields":{"colour":"red"}}     | no form has a field "colour"
            """)
    void aFaultyActionIsRefusedWithItsFileLineAndCause(String line, String cause) throws IOException {
        Shell scored = score((HEADER + "\n" + line).getBytes(UTF_8));
        assertThat(scored.status()).isOne();
        assertThat(scored.err()).hasLineCount(1).contains("attempt.jsonl, line 3: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                   | the first line must name the run
            {"t":1,"action":"hand-over"}                         | the first line must name the run
            {"format":2,"drill":"normal-single-line","seed":1}   | format 2 is not known
            {"format":1,"drill":"none","seed":1}                 | there is no drill "none"
            {"format":1,"drill":"normal-single-line"}            | the key "seed" is missing
            {"format":1,"drill":"normal-single-line","seed":[1]} | the seed must be a number or a text
            """)
    void aFaultyFirstLineIsRefused(String line, String cause) throws IOException {
        assertThat(score(line.getBytes(UTF_8)).err()).contains("attempt.jsonl, line 1: " + cause);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void aFileSavedOnWindowsReadsTheSame(Charset charset, boolean marked) throws IOException {
        Shell.run("solve", "single-line-interruption", "--out", folder);
        String clean = Files.readString(folder.resolve("single-line-interruption.1.jsonl"));
        assertThat(score(((marked ? "\uFEFF" : "") + clean.replace("\n", " \r\n\r\n")).getBytes(charset))
                        .out())
                .contains("mark 100, passed");
    }

    @Test
    void aLegacyCodePageIsRefusedAtItsLine() throws IOException {
        assertThat(score((HEADER + "{\"é\":1}").getBytes(ISO_8859_1)).err()).contains("line 2: the text is not UTF-8");
    }

    @Test
    void aFormWithBlanksIsMarkedAndNotRefused() throws IOException {
        Shell scored = score((HEADER + """
                {"t":30,"action":"bell","code":"1"}
                {"t":660,"action":"issue-form","form":"T/B 602","fields":{"speedKmph":15,"restrictedSpeedKmph":10}}
                """).getBytes(UTF_8));
        assertThat(scored.status()).isZero();
        assertThat(scored.out()).contains("failed", "SR 6.02.04(4.1)").doesNotContain("SR 6.02.04(6)(a)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"control", "CONTROL", " Control. ", "ｃｏｎｔｒｏｌ"})
    void aNameIsReadWhateverItsCaseAndSpacing(String typed) throws IOException {
        Shell.run("solve", "normal-single-line", "--out", folder);
        String clean = Files.readString(folder.resolve("normal-single-line.1.jsonl"));
        Shell scored = score(clean.replace("\"control\"", "\"" + typed + "\"")
                .replace("BGH", "bgh")
                .getBytes(UTF_8));
        assertThat(scored.out()).contains("mark 100, passed");
        assertThat(scored.err()).isEmpty();
    }

    @Test
    void aNameThatTheRunLacksIsMarkedWithAWarning() throws IOException {
        Shell scored = score((HEADER + "{\"t\":0,\"action\":\"bell\",\"code\":\"1\",\"to\":\"XYZ\"}").getBytes(UTF_8));
        assertThat(scored.status()).isZero();
        assertThat(scored.err()).contains("line 2: warning: nothing in this run is called \"XYZ\"");
    }

    @Test
    void aFileOverTwoMegabytesIsRefusedBeforeItIsParsed() throws IOException {
        assertThat(score((HEADER + " ".repeat(2_000_000 - HEADER.length())).getBytes(UTF_8))
                        .status())
                .isZero();
        Shell scored = score("x".repeat(2_000_001).getBytes(UTF_8));
        assertThat(scored.status()).isOne();
        assertThat(scored.err()).contains("attempt.jsonl: the file is larger than the limit of 2 MB");
    }
}
