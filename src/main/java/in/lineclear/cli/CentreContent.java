package in.lineclear.cli;

import static in.lineclear.text.Texts.text;

import in.lineclear.drill.Library;
import in.lineclear.drill.OwnContent;
import in.lineclear.text.InputFault;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which a command takes in a centre's own drills and correction slips. */
final class CentreContent {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A centre's data folder, for its own drills and correction slips.")
    @Nullable
    Path data;

    /** A faulty file is warned of and left out, as the server leaves it out. */
    Library library(Output output) {
        if (data == null) {
            return Library.shipped();
        }
        if (!Files.isDirectory(data)) {
            throw new InputFault(data.toString(), 0, text("fault.no-folder"));
        }
        return OwnContent.in(
                data, fault -> output.warn(text("sketch.file-left-out", "cause", String.valueOf(fault.getMessage()))));
    }
}
