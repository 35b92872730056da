package in.lineclear.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.lineclear.text.InputFault;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;

/** The entry point of the jar. */
public final class Main {
    static final int FAULTY_INPUT = 1;

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int status = run(out, err, args);
        if (status != 0) {
            System.exit(status);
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
