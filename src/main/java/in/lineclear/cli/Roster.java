package in.lineclear.cli;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.roster.Nomination;
import in.lineclear.roster.Nominee;
import in.lineclear.roster.StaffList;
import in.lineclear.text.TextFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "roster", description = "Works with staff lists.", subcommands = Roster.Read.class)
final class Roster {
    /** The month is named, so that the reader can see that day and month were not changed over. */
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    @Command(
            name = "read",
            description = "Shows whom an import would take from a staff list in CSV or xlsx. Changes nothing.")
    static final class Read implements Callable<Integer> {
        @Mixin
        Output output = new Output();

        @Parameters(paramLabel = "FILE", arity = "1..*")
        List<Path> files = List.of();

        @Override
        public Integer call() {
            return new Preview(output)
                    .show(
                            files,
                            file -> StaffList.read(file.toString(), TextFile.bytes(file, StaffList.LARGEST_BYTES)),
                            Roster::print);
        }
    }

    private static void print(Nomination row, Preview preview) {
        Nominee nominee = row.nominee();
        if (nominee == null) {
            preview.leftOut(row.line(), row.remarks().get(0), row.opening());
        } else {
            preview.taken(json(nominee).put("line", row.line()), inWords(nominee), row.remarks());
        }
    }

    private static ObjectNode json(Nominee nominee) {
        return Output.object()
                .put("employeeNumber", nominee.employeeNumber())
                .put("name", nominee.name())
                .put("fatherName", nominee.fatherName())
                .put("designation", nominee.designation())
                .put("station", nominee.station())
                .put("division", nominee.division())
                .put("certificateNumber", nominee.certificateNumber())
                .put("certificateValidUntil", Objects.toString(nominee.certificateValidUntil(), null));
    }

    private static String inWords(Nominee nominee) {
        LocalDate until = nominee.certificateValidUntil();
        return Stream.of(
                        nominee.employeeNumber(),
                        nominee.name(),
                        labelled("roster.cli.father", nominee.fatherName()),
                        nominee.designation(),
                        nominee.station(),
                        nominee.division(),
                        labelled("roster.cli.certificate", nominee.certificateNumber()),
                        labelled("roster.cli.valid-until", until == null ? "" : DATE.format(until)))
                .filter(words -> !words.isEmpty())
                .collect(joining("  "));
    }

    private static String labelled(String key, String value) {
        return value.isEmpty() ? "" : text(key, "value", value);
    }
}
