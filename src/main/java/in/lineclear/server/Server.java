package in.lineclear.server;

import static in.lineclear.text.Texts.text;

import in.lineclear.centre.DataFolder;
import in.lineclear.centre.SigningKey;
import in.lineclear.home.SampleCentre;
import in.lineclear.people.FirstStart;
import in.lineclear.text.InputFault;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** A running server. */
public record Server(ConfigurableApplicationContext context, InetAddress host) {
    /** The sample centre keeps its own database, in a folder of this name inside the data folder. */
    private static final String DEMO = "demo";

    /** The file by which a data folder is known. */
    public static final String DATABASE = "lineclear.mv.db";

    /** Throws {@link InputFault} if the folder cannot be used. */
    public static Server start(Path data, InetAddress host, int port, boolean demo) {
        Path folder = usable(demo ? data.resolve(DEMO) : data);
        claim(folder);
        DataFolder files = new DataFolder(folder);
        new SigningKey(files).signer();
        Server server = new Server(
                new SpringApplicationBuilder(Site.class)
                        .run(
                                "--server.address=" + host.getHostAddress(),
                                "--server.port=" + port,
                                "--lineclear.demo=" + demo,
                                "--lineclear.data=" + folder,
                                "--spring.datasource.url=jdbc:h2:file:" + folder.resolve("lineclear")
                                        + ";WRITE_DELAY=0;LOCK_TIMEOUT=10000;DB_CLOSE_ON_EXIT=FALSE"),
                host);
        files.noteAddress(server.address());
        server.context().getBean(SampleCentre.class).fillIfEmpty();
        return server;
    }

    public String address() {
        String name = host.isAnyLocalAddress()
                ? "localhost"
                : host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return "http://" + name + ":"
                + ((WebServerApplicationContext) context).getWebServer().getPort() + "/";
    }

    /** Present until the first administrator has been created. */
    public Optional<String> firstStartLink() {
        return Optional.of(context.getBean(FirstStart.class))
                .filter(FirstStart::isNeeded)
                .map(first -> address() + first.path());
    }

    /** The whole path, if it can stand in a database's address. */
    static Path usable(Path data) {
        Path folder = data.toAbsolutePath().normalize();
        if (folder.toString().contains(";") || folder.toString().contains("${")) {
            throw new InputFault(folder.toString(), 0, text("cli.data-path"));
        }
        return folder;
    }

    /** Looks at the folder before Spring does, so that a fault is told in one line. */
    private static void claim(Path folder) {
        try {
            Files.createDirectories(folder);
            Path database = folder.resolve(DATABASE);
            if (!Files.exists(database)) {
                Files.delete(Files.createTempFile(folder, "probe", ""));
                return;
            }
            try (java.nio.channels.FileChannel file =
                    java.nio.channels.FileChannel.open(database, StandardOpenOption.WRITE)) {
                if (file.tryLock() == null) {
                    throw new InputFault(folder.toString(), 0, text("cli.data-in-use"));
                }
            }
        } catch (IOException e) {
            throw new InputFault(folder.toString(), 0, text("cli.data-unusable"));
        }
    }
}
