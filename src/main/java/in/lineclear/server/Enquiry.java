package in.lineclear.server;

import static in.lineclear.text.Texts.text;

import in.lineclear.centre.DataFolder;
import in.lineclear.certificate.Verdict;
import in.lineclear.certificate.Verifier;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.StoredJson;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Asks a centre about a file, changing nothing: its database if that is free, and otherwise the server that holds it. */
public final class Enquiry {
    private static final int IN_USE = 90020;
    private static final int NO_DATABASE = 90146;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private Enquiry() {}

    /** Throws {@link InputFault}. */
    public static Verdict about(String digest, DataFolder folder) {
        Path root = Server.usable(folder.root());
        if (!Files.isDirectory(root)) {
            throw new InputFault(folder.root().toString(), 0, text("fault.no-folder"));
        }
        try (Connection database = DriverManager.getConnection(
                        "jdbc:h2:file:" + root.resolve("lineclear")
                                + ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r;TRACE_LEVEL_FILE=0",
                        "lineclear",
                        "");
                ResultSet column = database.getMetaData().getColumns(null, null, "CERTIFICATE", "DIGEST")) {
            return column.next()
                    ? new Verifier(new JdbcTemplate(new SingleConnectionDataSource(database, true)), folder)
                            .ofDigest(digest)
                    : Verifier.withNoRegister(digest, folder);
        } catch (SQLException e) {
            return switch (e.getErrorCode()) {
                case NO_DATABASE -> Verifier.withNoRegister(digest, folder);
                case IN_USE -> fromTheServer(digest, folder);
                default -> throw new InputFault(folder.root().toString(), 0, text("cli.database-unreadable"));
            };
        }
    }

    private static Verdict fromTheServer(String digest, DataFolder folder) {
        try {
            HttpResponse<String> answer = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(
                            HttpRequest.newBuilder(URI.create(folder.address() + "standing/" + digest))
                                    .timeout(PATIENCE)
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            return StoredJson.read(answer.body(), Verdict.class);
        } catch (IOException | InterruptedException | IllegalStateException | NotAllowed e) {
            throw new InputFault(folder.root().toString(), 0, text("cli.server-silent"));
        }
    }
}
