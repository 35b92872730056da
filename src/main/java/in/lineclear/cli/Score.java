package in.lineclear.cli;

import static in.lineclear.text.Texts.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Release;
import in.lineclear.drill.Run;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.text.InputFault;
import in.lineclear.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Marks attempt files.")
final class Score implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    CentreContent content = new CentreContent();

    @Parameters(paramLabel = "FILE", arity = "1..*")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        int status = 0;
        Library library = content.library(output);
        for (Path file : files) {
            try {
                score(file, library);
            } catch (InputFault fault) {
                output.fault(fault);
                status = Main.FAULTY_INPUT;
            }
        }
        return status;
    }

    private void score(Path file, Library library) {
        AttemptFile attempt = AttemptFile.read(file.toString(), TextFile.read(file), library, output::warn);
        if (!attempt.content().isEmpty() && !attempt.content().equals(library.version())) {
            output.warn(
                    text("cli.other-content", "file", file, "theirs", attempt.content(), "ours", library.version()));
        }
        if (!attempt.release().isEmpty() && !attempt.release().equals(Release.NAME)) {
            output.warn(text("cli.other-release", "file", file, "theirs", attempt.release(), "ours", Release.NAME));
        }
        Run run = attempt.play(library);
        Result result = run.runOut();
        Names names = new Names(run.scenario().start());
        ObjectNode line = Output.object()
                .put("file", file.toString())
                .put("drill", attempt.drill())
                .put("mark", result.mark())
                .put("passed", result.passed())
                .put("jobDone", result.jobDone())
                .put("cutShort", run.isCutShort());
        StringBuilder words = new StringBuilder(text(
                run.isCutShort() ? "cli.cut-short" : result.passed() ? "cli.passed" : "cli.failed",
                "file",
                file,
                "drill",
                attempt.drill(),
                "mark",
                result.mark()));
        add(result.findings(), line.putArray("findings"), words, names, "  ");
        output.print(line, words.toString());
    }

    private static void add(List<Finding> findings, ArrayNode list, StringBuilder words, Names names, String indent) {
        for (Finding finding : findings) {
            String message = names.say(finding.did());
            ObjectNode item = list.addObject()
                    .put("rule", finding.rule())
                    .put("clause", finding.clause())
                    .put("severity", finding.severity().key())
                    .put("t", finding.t())
                    .put("message", message);
            words.append(String.format(
                    Locale.ROOT,
                    "%n%st=%-6d %-8s %-18s %s",
                    indent,
                    finding.t(),
                    finding.severity().key(),
                    finding.clause(),
                    message));
            add(finding.followed(), item.putArray("followed"), words, names, indent + "    ");
        }
    }
}
