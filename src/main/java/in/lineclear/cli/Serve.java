package in.lineclear.cli;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Libraries;
import in.lineclear.server.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** With no command, the jar serves. */
@Command(
        name = "lineclear",
        description = "Trains and certifies Station Masters. With no command, starts the web server.",
        subcommands = {
            ListDrills.class,
            ListRules.class,
            ListClauses.class,
            Solve.class,
            Score.class,
            Content.class,
            Questions.class,
            Roster.class,
            CertificateCommands.class
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class Serve implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "lineclear-data",
            description = "The folder that holds all the centre's data (${DEFAULT-VALUE}).")
    Path data;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The port (${DEFAULT-VALUE}); 0 takes any free one.")
    int port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description = "The address to listen on (${DEFAULT-VALUE}); 0.0.0.0 serves the whole network.")
    String host;

    @Option(names = "--demo", description = "Open a sample centre, apart from real data and on loopback only.")
    boolean demo;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        InetAddress address = address();
        if (port < 0 || port > LAST_PORT) {
            throw new ParameterException(spec.commandLine(), text("cli.port"));
        }
        if (demo && !address.isLoopbackAddress()) {
            throw new ParameterException(spec.commandLine(), text("cli.demo-host"));
        }
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            spec.commandLine().getErr().println(text("cli.port-taken", "port", port, "host", host));
            return Main.FAULTY_INPUT;
        }
        Server server = Server.start(data, address, port, demo);
        PrintWriter out = spec.commandLine().getOut();
        out.println(text("cli.serving", "address", server.address()));
        server.context()
                .getBean(Libraries.class)
                .faults()
                .forEach(fault -> out.println(text("sketch.file-left-out", "cause", fault)));
        server.firstStartLink().ifPresent(link -> out.println(text("cli.first-start") + System.lineSeparator() + link));
        return 0;
    }

    private InetAddress address() {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new ParameterException(spec.commandLine(), text("cli.host", "value", host), e);
        }
    }
}
