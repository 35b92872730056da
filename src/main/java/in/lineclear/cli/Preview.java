package in.lineclear.cli;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.text.InputFault;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Prints what an import would take from each file, and what it would leave out. */
final class Preview {
    private final Output output;
    private int leftOut;

    Preview(Output output) {
        this.output = output;
    }

    /** Returns the exit status. {@code printing} hands each item to {@link #taken} or to {@link #leftOut}. */
    <T> int show(List<Path> files, Function<Path, List<T>> reading, BiConsumer<T, Preview> printing) {
        int status = 0;
        for (Path file : files) {
            try {
                List<T> items = reading.apply(file);
                leftOut = 0;
                items.forEach(item -> printing.accept(item, this));
                if (!output.json) {
                    output.print(
                            Output.object(),
                            text("cli.file-read", "file", file, "taken", items.size() - leftOut, "left", leftOut));
                }
            } catch (InputFault fault) {
                output.fault(fault);
                status = Main.FAULTY_INPUT;
            }
        }
        return status;
    }

    void taken(ObjectNode json, String words, List<String> remarks) {
        remarks.forEach(json.putArray("remarks")::add);
        output.print(
                json,
                words + remarks.stream().map(remark -> "\n    ! " + remark).collect(joining()));
    }

    void leftOut(int line, String reason, String opening) {
        leftOut++;
        output.print(
                Output.object().put("skipped", reason).put("line", line),
                text("cli.left-out", "line", line, "cause", reason, "words", opening));
    }
}
