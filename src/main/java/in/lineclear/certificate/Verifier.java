package in.lineclear.certificate;

import in.lineclear.centre.DataFolder;
import in.lineclear.people.Passwords;
import in.lineclear.text.Typed;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

/** Says what a code or a file is, to anyone who has it. A file is known by its digest, so it is never opened. */
@Service
public class Verifier {
    public static final String ROUTE = "verify";
    public static final int LARGEST_BYTES = 5_000_000;

    static final String SPECIMEN_CODE = "specimen";

    private static final int CODE_GROUPS = 5;
    private static final List<String> FACTS = List.of(
            "serial",
            "holderName",
            "employeeNumber",
            "posting",
            "subject",
            "marks",
            "centre",
            "examinerName",
            "issuedOn",
            "validUntil",
            "supersededBy",
            "revokedOn");
    private static final Verdict A_SPECIMEN = new Verdict(Standing.SPECIMEN, true, true, Map.of());
    private static final Verdict NOT_OURS = new Verdict(Standing.UNKNOWN, false, false, Map.of());

    private final JdbcTemplate database;
    private final DataFolder folder;

    public Verifier(JdbcTemplate database, DataFolder folder) {
        this.database = database;
        this.folder = folder;
    }

    /** Twenty characters out of 31, which is 99 bits. */
    static String newCode() {
        return Passwords.random(CODE_GROUPS);
    }

    /** In any case, with or without its hyphens, and alone or at the end of its link. */
    public Verdict ofCode(String typed) {
        String bare = Typed.folded(typed).replaceFirst(".*/(?=.)", "").replaceAll("[^a-z0-9]", "");
        return bare.equals(SPECIMEN_CODE) ? A_SPECIMEN : find("code", bare.replaceAll("(.{4})(?=.)", "$1-"));
    }

    public Verdict ofDigest(String digest) {
        return Specimens.has(digest, folder) ? A_SPECIMEN : find("digest", digest);
    }

    /** For a folder whose database holds no signed certificates. */
    public static Verdict withNoRegister(String digest, DataFolder folder) {
        return Specimens.has(digest, folder) ? A_SPECIMEN : NOT_OURS;
    }

    private Verdict find(String column, String value) {
        return database
                .query("select * from certificate where " + column + " = ?", (row, index) -> verdict(row), value)
                .stream()
                .findFirst()
                .orElse(NOT_OURS);
    }

    private static Verdict verdict(ResultSet row) throws SQLException {
        Map<String, String> facts = new LinkedHashMap<>();
        for (String key : FACTS) {
            facts.put(key, Objects.toString(row.getString(key.replaceAll("[A-Z]", "_$0")), ""));
        }
        facts.values().removeIf(String::isEmpty);
        return new Verdict(
                Standing.of(
                        facts.containsKey("revokedOn"),
                        facts.containsKey("supersededBy"),
                        row.getObject("valid_until", LocalDate.class),
                        Instant.now()),
                row.getBoolean("signed"),
                row.getBoolean("specimen"),
                facts);
    }
}
