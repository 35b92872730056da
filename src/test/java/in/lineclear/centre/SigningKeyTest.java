package in.lineclear.centre;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.print.Pdf;
import in.lineclear.print.Printed;
import in.lineclear.text.InputFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The key that is made, and a centre's own. */
class SigningKeyTest {
    @TempDir
    Path folder;

    @Test
    void theKeyIsMadeOnceAndADamagedOneIsNeverReplacedSilently() throws IOException {
        SigningKey key = new SigningKey(new DataFolder(folder));
        assertThat(key.signer().certificate()).isEqualTo(key.signer().certificate());
        Files.writeString(folder.resolve("signing/store.p12"), "torn");
        assertThatThrownBy(key::signer)
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("store.p12: this file is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-keyalg RSA -keysize 2048", "-keyalg EC"})
    void aCentresOwnKeySigns(String options) throws Exception {
        SigningKey key = new SigningKey(new DataFolder(folder));
        byte[] file = keytool(options);
        assertThatThrownBy(() -> key.replace(file, "guess")).hasMessage(text("centre.key-password"));
        assertThatThrownBy(() -> key.replace(Arrays.copyOf(file, 200), "sample"))
                .hasMessage(text("centre.key-unreadable"));
        key.replace(file, "sample");
        assertThat(Printed.signerOf(key.inForce().sign(Pdf.of("Sample", false, Pdf::newPage), "", "")))
                .contains("CN=Sample Centre");
    }

    @ParameterizedTest
    @CsvSource({
        "-keyalg RSA -keysize 1024, at least 2048 bits",
        "-keyalg EC -startdate -2y, has expired",
        "-keyalg EC -ext KU=keyAgreement, does not allow it to sign"
    })
    void anUnfitKeyIsRefusedAndNothingIsKept(String options, String why) throws Exception {
        byte[] file = keytool(options);
        assertThatThrownBy(() -> new SigningKey(new DataFolder(folder)).replace(file, "sample"))
                .hasMessageContaining(why);
        assertThat(folder.resolve("signing")).doesNotExist();
    }

    @Test
    void whatIsNotAPictureIsNoLogo() {
        assertThatThrownBy(() -> Logo.stored("logo.svg", "<svg/>".getBytes(UTF_8)))
                .hasMessage("logo.svg: this is not a PNG or JPEG picture that can be read");
    }

    private byte[] keytool(String options) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keystore",
                "own.p12",
                "-storepass",
                "sample",
                "-dname",
                "CN=Sample Centre"));
        line.addAll(List.of(options.split(" ")));
        assertThat(new ProcessBuilder(line).directory(folder.toFile()).start().waitFor())
                .isZero();
        return Files.readAllBytes(folder.resolve("own.p12"));
    }
}
