package in.lineclear.cli;

import static in.lineclear.text.Texts.text;

import in.lineclear.content.ContentFiles;
import in.lineclear.drill.Library;
import in.lineclear.text.InputFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "content", description = "Works with content files.", subcommands = Content.Check.class)
final class Content {
    @Command(
            name = "check",
            description = "Checks a content folder laid over the shipped content, or the shipped content alone.")
    static final class Check implements Callable<Integer> {
        @Mixin
        Output output = new Output();

        @Parameters(paramLabel = "DIR", arity = "0..1")
        @Nullable
        Path given;

        private int faults;

        @Override
        public Integer call() {
            Path folder =
                    given != null && Files.isDirectory(given.resolve("content")) ? given.resolve("content") : given;
            try {
                ContentFiles files = folder == null
                        ? ContentFiles.shipped()
                        : ContentFiles.shipped().overlaidWith(folder, this::report);
                Library.read(
                                files,
                                path -> folder != null && (path.equals("books") || Files.exists(folder.resolve(path)))
                                        ? folder.resolve(path).toString()
                                        : text("cli.shipped", "file", path),
                                this::report)
                        .filter(library -> faults == 0)
                        .ifPresent(library -> output.print(
                                Output.object()
                                        .put("files", files.texts().size())
                                        .put("drills", library.drills().size())
                                        .put("clauses", library.book().clauses().size()),
                                text(
                                        "cli.content-sound",
                                        "files",
                                        files.texts().size(),
                                        "drills",
                                        library.drills().size(),
                                        "clauses",
                                        library.book().clauses().size())));
            } catch (InputFault fault) {
                report(fault);
            }
            return faults == 0 ? 0 : Main.FAULTY_INPUT;
        }

        private void report(InputFault fault) {
            faults++;
            output.fault(fault);
        }
    }
}
