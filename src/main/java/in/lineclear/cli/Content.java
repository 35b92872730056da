package in.lineclear.cli;

import static in.lineclear.text.Texts.text;

import in.lineclear.content.ContentFiles;
import in.lineclear.drill.Library;
import in.lineclear.drill.OwnContent;
import in.lineclear.drill.Trial;
import in.lineclear.questions.QuestionBank;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.server.Server;
import in.lineclear.text.InputFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "content", description = "Works with content files.", subcommands = Content.Check.class)
final class Content {
    @Command(
            name = "check",
            description = "Checks content and questions laid over the shipped ones, or the shipped ones alone.")
    static final class Check implements Callable<Integer> {
        @Mixin
        Output output = new Output();

        @Parameters(paramLabel = "DIR", arity = "0..1")
        @Nullable
        Path given;

        private int faults;

        @Override
        public Integer call() {
            Optional<Path> data = Stream.ofNullable(given)
                    .map(folder -> folder.toAbsolutePath().normalize())
                    .flatMap(folder -> folder.endsWith(OwnContent.FOLDER)
                            ? Stream.ofNullable(folder.getParent())
                            : Stream.of(folder))
                    .filter(folder -> Files.exists(folder.resolve(Server.DATABASE)))
                    .findFirst();
            if (data.isPresent()) {
                Library own = OwnContent.in(data.get(), this::report);
                trySlips(own);
                check(own, Optional.empty());
                return faults == 0 ? 0 : Main.FAULTY_INPUT;
            }
            Optional<Path> bank = inside(QuestionBank.FOLDER);
            Optional<Path> content = inside("content")
                    .or(() -> Optional.ofNullable(given))
                    .filter(folder -> bank.isEmpty() || holdsContent(folder));
            try {
                ContentFiles files = ContentFiles.shipped()
                        .overlaidWith(content, this::report)
                        .without(QuestionBank.FOLDER);
                Library.read(files, naming(content), this::report).ifPresent(library -> {
                    tryNewDrills(library, naming(content));
                    trySlips(library);
                    check(library, bank);
                });
            } catch (InputFault fault) {
                report(fault);
            }
            return faults == 0 ? 0 : Main.FAULTY_INPUT;
        }

        private void trySlips(Library library) {
            library.book().corrections().slips().stream()
                    .filter(entered -> !entered.was().isEmpty())
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> Trial.failureOfAnyDrill(library, part -> {})
                            .ifPresent(cause -> report(new InputFault(last.file(), 0, cause))));
        }

        private void tryNewDrills(Library library, UnaryOperator<String> naming) {
            library.sources().forEach((drill, path) -> {
                if (!library.drill(drill).equals(Library.shipped().drills().get(drill))) {
                    Trial.failure(library, drill, Trial.SEEDS_TO_LOAD, part -> {})
                            .ifPresent(cause -> report(new InputFault(naming.apply(path), 0, cause)));
                }
            });
        }

        private void check(Library library, Optional<Path> folder) {
            ContentFiles files = ContentFiles.shipped(QuestionBank.FOLDER).overlaidWith(folder, this::report);
            // A question that a slip has overtaken is for an examiner to review, and is no fault of its file.
            Rulebook printed = library.book().corrections().slips().isEmpty()
                    ? library.book()
                    : Library.of(library.files().without("slips")).book();
            int questions = QuestionBank.read(files, printed, naming(folder), this::report)
                    .questions()
                    .size();
            int all = library.files().texts().size();
            int drills = library.drills().size();
            int clauses = library.book().clauses().size();
            if (faults == 0) {
                output.print(
                        Output.object()
                                .put("files", all)
                                .put("drills", drills)
                                .put("clauses", clauses)
                                .put("questions", questions),
                        text(
                                "cli.content-sound",
                                "files",
                                all,
                                "drills",
                                drills,
                                "clauses",
                                clauses,
                                "questions",
                                questions));
            }
        }

        /** The folder of that name, if it is the one given or lies in it. */
        private Optional<Path> inside(String name) {
            return Stream.ofNullable(given)
                    .flatMap(folder -> Stream.of(folder.resolve(name), folder))
                    .filter(folder -> Files.isDirectory(folder)
                            && folder.toAbsolutePath().normalize().endsWith(name))
                    .findFirst();
        }

        private static boolean holdsContent(Path folder) {
            return Library.FOLDERS.stream().anyMatch(name -> Files.isDirectory(folder.resolve(name)));
        }

        private static UnaryOperator<String> naming(Optional<Path> folder) {
            return path -> folder.map(found -> found.resolve(path))
                    .filter(file -> path.equals("books") || Files.exists(file))
                    .map(Path::toString)
                    .orElseGet(() -> text("cli.shipped", "file", path));
        }

        private void report(InputFault fault) {
            faults++;
            output.fault(fault);
        }
    }
}
