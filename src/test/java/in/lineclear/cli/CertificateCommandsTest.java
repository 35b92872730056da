package in.lineclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.print.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specimens, and verifying with no server. */
class CertificateCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aSpecimenVerifiesOnlyByteForByteAndOnlyAtItsOwnCentre() throws IOException {
        Path data = folder.resolve("केंद्र data");
        Path file = folder.resolve("out/specimen.pdf");
        assertThat(Shell.run("certificate", "specimen", "--name", "कीर्ति शर्मा", "--out", file, "--data", data)
                        .status())
                .isZero();
        byte[] pdf = Files.readAllBytes(file);
        assertThat(Printed.words(pdf)).contains("कीर्ति शर्मा", "It certifies nobody", "SR 6.02.04(");
        assertThat(Printed.signerOf(pdf)).isPresent();
        Shell verified = Shell.run("certificate", "verify", file, "--data", data, "--json");
        assertThat(verified.status()).isZero();
        assertThat(verified.objects().get(0).get("standing").asText()).isEqualTo("specimen");

        Path longer = Files.write(folder.resolve("longer.pdf"), Arrays.copyOf(pdf, pdf.length + 1));
        Shell mixed =
                Shell.run("certificate", "verify", longer, folder.resolve("none.pdf"), file, "--data", data, "--json");
        assertThat(mixed.status()).isOne();
        assertThat(mixed.objects())
                .extracting(line -> line.path("genuine").asText("error"))
                .containsExactly("false", "error", "true");
        assertThat(mixed.err()).contains("longer.pdf: Not recognised");
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        assertThat(Shell.run("certificate", "verify", file, "--data", elsewhere).status())
                .isOne();
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void aBadNameOrPathIsNamed() {
        Path file = folder.resolve("specimen.pdf");
        assertThat(Stream.of(
                        Shell.run("certificate", "specimen", "--name", " ", "--out", file, "--data", folder),
                        Shell.run("certificate", "specimen", "--name", "山", "--out", file, "--data", folder),
                        Shell.run("certificate", "specimen", "--name", "Sample", "--out", folder, "--data", folder)))
                .allMatch(shell -> shell.status() == 1)
                .extracting(Shell::err)
                .satisfiesExactly(
                        err -> assertThat(err).contains("Name is empty"),
                        err -> assertThat(err).contains("cannot print “山”"),
                        err -> assertThat(err).contains("cannot be written"));
        assertThat(file).doesNotExist();
        assertThat(Shell.run("certificate", "specimen").status()).isEqualTo(2);
    }
}
