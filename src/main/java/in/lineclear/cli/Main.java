package in.lineclear.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.lineclear.text.InputFault;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The entry point of the jar. */
public final class Main {
    static final int FAULTY_INPUT = 1;

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int status = run(out, err, asTyped(args));
        if (status != 0) {
            System.exit(status);
        }
    }

    /** In a shell with no locale, Java 17 loses every letter beyond ASCII. Linux still has the bytes. */
    private static String[] asTyped(String[] args) {
        if (Stream.of(args).noneMatch(arg -> arg.contains("\uFFFD"))) {
            return args;
        }
        try {
            List<String> line =
                    List.of(Files.readString(Path.of("/proc/self/cmdline")).split("\0", -1));
            int first = line.size() - 1 - args.length;
            return first < 1 ? args : line.subList(first, first + args.length).toArray(String[]::new);
        } catch (IOException e) {
            return args;
        }
    }

    /** Returns the exit status. The server, if that is what was asked for, goes on running. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Serve())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (!(fault instanceof InputFault)) {
                        throw fault;
                    }
                    err.println(fault.getMessage());
                    return FAULTY_INPUT;
                })
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }
}
