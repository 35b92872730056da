package in.lineclear.cli;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.centre.DataFolder;
import in.lineclear.certificate.Specimens;
import in.lineclear.certificate.Verdict;
import in.lineclear.certificate.Verifier;
import in.lineclear.server.Enquiry;
import in.lineclear.text.Digest;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "certificate",
        description = "Works with certificates.",
        subcommands = {CertificateCommands.Specimen.class, CertificateCommands.Verify.class})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CertificateCommands {
    /** The centre that is meant. */
    static final class Data {
        @Option(
                names = "--data",
                paramLabel = "DIR",
                defaultValue = "lineclear-data",
                description = "The centre's data folder (${DEFAULT-VALUE}).")
        Path folder;
    }

    @Command(name = "specimen", description = "Writes a signed certificate marked SPECIMEN, to check the letterhead.")
    static final class Specimen implements Runnable {
        @Mixin
        Output output = new Output();

        @Mixin
        Data data = new Data();

        @Option(names = "--name", paramLabel = "NAME", required = true, description = "The name to print.")
        String name;

        @Option(names = "--out", paramLabel = "FILE", required = true, description = "The PDF to write.")
        Path out;

        @Override
        public void run() {
            if (name.contains("\uFFFD") || name.contains("??")) {
                throw new InputFault("--name", 0, text("cli.name-garbled"));
            }
            try {
                byte[] pdf = Specimens.make(name, new DataFolder(data.folder));
                Files.createDirectories(
                        Objects.requireNonNullElse(out.toAbsolutePath().getParent(), out));
                Files.write(out, pdf);
            } catch (NotAllowed refusal) {
                throw new InputFault(out.toString(), 0, String.valueOf(refusal.getMessage()));
            } catch (IOException e) {
                throw new InputFault(out.toString(), 0, text("cli.unwritable"));
            }
            output.print(Output.object().put("file", out.toString()), text("cli.specimen", "file", out));
        }
    }

    @Command(
            name = "verify",
            description = "Exits with 0 only if this centre signed exactly these bytes and has not revoked them.")
    static final class Verify implements Callable<Integer> {
        @Mixin
        Output output = new Output();

        @Mixin
        Data data = new Data();

        @Parameters(paramLabel = "FILE", arity = "1..*")
        List<Path> files = List.of();

        @Override
        public Integer call() {
            int status = 0;
            for (Path file : files) {
                try {
                    Verdict verdict = Enquiry.about(
                            Digest.hex(TextFile.bytes(file, Verifier.LARGEST_BYTES)), new DataFolder(data.folder));
                    print(file, verdict);
                    status = verdict.isGenuine() ? status : Main.FAULTY_INPUT;
                } catch (InputFault fault) {
                    output.fault(fault);
                    status = Main.FAULTY_INPUT;
                }
            }
            return status;
        }

        private void print(Path file, Verdict verdict) {
            ObjectNode json = Output.object()
                    .put("file", file.toString())
                    .put("genuine", verdict.isGenuine())
                    .put("standing", verdict.standing().key())
                    .put("specimen", verdict.specimen());
            verdict.facts().forEach(json::put);
            String words = file + ": " + verdict.standing().title() + ". " + verdict.inWords()
                    + verdict.factsInWords().entrySet().stream()
                            .map(fact -> "\n    " + fact.getKey() + ": " + fact.getValue())
                            .collect(joining());
            if (!verdict.isGenuine()) {
                output.warn(words);
            }
            if (verdict.isGenuine() || output.json) {
                output.print(json, words);
            }
        }
    }
}
