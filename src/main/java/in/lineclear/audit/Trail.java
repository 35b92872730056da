package in.lineclear.audit;

import static in.lineclear.text.Texts.text;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Adds to the trail and reads it. Nothing changes or removes an entry. It checks no permission. */
@Service
public class Trail {
    private static final int READ_AT_ONCE = 2000;
    private static final RowMapper<Entry> ENTRY = (row, index) -> new Entry(
            row.getLong("number"),
            row.getObject("written_at", OffsetDateTime.class).toInstant(),
            row.getString("actor"),
            row.getString("act"),
            row.getString("words"),
            row.getString("about"),
            row.getString("sealed"),
            row.getString("seal"),
            row.getString("hash"));
    private static final RowMapper<Link> LINK = (row, index) -> new Link(row.getLong("number"), row.getString("hash"));

    private final JdbcTemplate database;
    private final EntityManager store;

    Trail(JdbcTemplate database, EntityManager store) {
        this.database = database;
        this.store = store;
    }

    /** The entry is stored with the caller's transaction, or not at all. The act is a message key. */
    public void write(String actor, UUID about, String act, Object... namesAndValues) {
        append(new Entry(0, Instant.EPOCH, actor, act, text(act, namesAndValues), about.toString(), "", "", ""));
    }

    public void seal(String actor, UUID about, UUID sealed, String digest, String act, Object... namesAndValues) {
        append(new Entry(
                0,
                Instant.EPOCH,
                actor,
                act,
                text(act, namesAndValues),
                about.toString(),
                sealed.toString(),
                digest,
                ""));
    }

    public Link head() {
        return database.query("select number, hash from trail_head", LINK).get(0);
    }

    public Optional<Entry> at(long number) {
        return database.query("select * from trail_entry where number = ?", ENTRY, number).stream()
                .findFirst();
    }

    /** Newest first. An empty subject, or no words, stands for any. */
    public List<Entry> latest(String about, String sought, int most) {
        return database.query(
                "select * from trail_entry where (? = '' or about = ?) and position(? in lower(actor || ' ' || words)) > 0 order by number desc fetch first "
                        + most + " rows only",
                ENTRY,
                about,
                about,
                sought.toLowerCase(Locale.ROOT));
    }

    /** Hands over each sound entry in turn, up to the head. Returns the number of the first that is changed or missing, if any. */
    public Optional<Long> walk(Link head, Consumer<Entry> reader) {
        Link last = new Link(0, "");
        while (last.number() < head.number()) {
            List<Entry> some = database.query(
                    "select * from trail_entry where number > ? and number <= ? order by number",
                    ENTRY,
                    last.number(),
                    Math.min(head.number(), last.number() + READ_AT_ONCE));
            if (some.isEmpty()) {
                return Optional.of(last.number() + 1);
            }
            for (Entry entry : some) {
                if (entry.number() != last.number() + 1 || !entry.hash().equals(entry.hashAfter(last.hash()))) {
                    return Optional.of(last.number() + 1);
                }
                reader.accept(entry);
                last = new Link(entry.number(), entry.hash());
            }
        }
        boolean beyond = at(head.number() + 1).isPresent() && head().equals(head);
        return last.equals(head) && !beyond ? Optional.empty() : Optional.of(Math.max(1, head.number()));
    }

    /** The head is locked only as the transaction commits. It is then the last lock taken, and cannot be part of a deadlock. */
    private void append(Entry draft) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCommit(boolean readOnly) {
                store.flush();
                Link head = database.query("select number, hash from trail_head for update", LINK)
                        .get(0);
                Entry entry = draft.placedAfter(head, Instant.now().truncatedTo(ChronoUnit.MILLIS));
                database.update(
                        "insert into trail_entry values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        entry.number(),
                        entry.at().atOffset(ZoneOffset.UTC),
                        entry.actor(),
                        entry.act(),
                        entry.words(),
                        entry.about(),
                        entry.sealed(),
                        entry.seal(),
                        entry.hash());
                database.update("update trail_head set number = ?, hash = ?", entry.number(), entry.hash());
            }
        });
    }
}
