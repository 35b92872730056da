package in.lineclear.cli;

import static in.lineclear.text.Texts.text;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.text.InputFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Writes the model Station Master's attempt as DIR/DRILL.SEED.jsonl.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class Solve implements Runnable {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,15})-([0-9]{1,15})");
    private static final int MOST_SEEDS = 100_000;

    @Mixin
    Output output = new Output();

    @Mixin
    CentreContent content = new CentreContent();

    @Parameters(paramLabel = "DRILL", description = "Every drill if none is named.")
    List<String> drills = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "SEEDS",
            defaultValue = "1",
            description = "Seeds and ranges, such as 1-20 or 3,7,10-12. Default: 1.")
    String seeds;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    Path out;

    @Override
    public void run() {
        Library library = content.library(output);
        try {
            drills.forEach(library::drill);
        } catch (IllegalArgumentException unknown) {
            throw output.wrongUsage(String.valueOf(unknown.getMessage()));
        }
        List<String> all = Arrays.stream(seeds.split(",", -1))
                .flatMap(part -> expand(part.strip()))
                .toList();
        for (String drill : drills.isEmpty() ? library.drills().keySet() : drills) {
            for (String seed : all) {
                Path file = out.resolve(drill + "." + seed + ".jsonl");
                write(
                        file,
                        AttemptFile.of(
                                Solver.solve(new Run(Scenario.of(library, drill, seed), library.book())), library));
                output.print(
                        Output.object()
                                .put("file", file.toString())
                                .put("drill", drill)
                                .put("seed", seed),
                        file.toString());
            }
        }
    }

    private Stream<String> expand(String part) {
        Matcher range = RANGE.matcher(part);
        if (range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = Long.parseLong(range.group(2));
            if (first <= last && last - first < MOST_SEEDS) {
                return LongStream.rangeClosed(first, last).mapToObj(Long::toString);
            }
        } else if (part.matches("[0-9]{1,40}|[0-9a-f]{32}")) {
            return Stream.of(part);
        }
        throw output.wrongUsage(text("cli.seeds", "value", part, "limit", MOST_SEEDS));
    }

    private void write(Path file, AttemptFile attempt) {
        try {
            Files.createDirectories(out);
            Files.writeString(file, attempt.write());
        } catch (IOException e) {
            throw new InputFault(file.toString(), 0, text("fault.unwritable", "cause", e));
        }
    }
}
