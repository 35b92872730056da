package in.lineclear.attempt;

import in.lineclear.drill.Library;
import in.lineclear.drill.OwnContent;
import jakarta.persistence.EntityManager;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The content in force, which is the shipped files and the centre's own, and the earlier versions that attempts still use. */
@Service
public class Libraries {
    private record Loaded(Library library, List<String> faults) {}

    private final EntityManager store;
    private final TransactionTemplate transaction;
    private final Path data;
    private final Map<String, Optional<Library>> earlier = new ConcurrentHashMap<>();
    private volatile Loaded loaded;

    Libraries(EntityManager store, TransactionTemplate transaction, @Value("${lineclear.data}") String data) {
        this.store = store;
        this.transaction = transaction;
        this.data = Path.of(data);
        this.loaded = load();
    }

    public Library current() {
        return loaded.library();
    }

    /** Why each of the centre's files that was left out was left out. */
    public List<String> faults() {
        return loaded.faults();
    }

    /** Reads the data folder again. The caller must hold no transaction, since the new version is in use at once. */
    public synchronized void reload() {
        loaded = load();
    }

    /** Empty if this release can no longer read that version. */
    public Optional<Library> at(String version) {
        Library current = current();
        return version.equals(current.version())
                ? Optional.of(current)
                : earlier.computeIfAbsent(
                        version,
                        any -> Library.read(
                                store.find(StoredContent.class, version).files(), path -> path, fault -> {}));
    }

    /** That version, if it still sets and marks the drill as the content in force does. */
    Optional<Library> stillGoodFor(String drill, String version) {
        return at(version).filter(library -> library.agreesWith(current(), drill));
    }

    private Loaded load() {
        List<String> faults = new ArrayList<>();
        Library library = OwnContent.in(data, fault -> faults.add(String.valueOf(fault.getMessage())));
        transaction.executeWithoutResult(status -> {
            if (store.find(StoredContent.class, library.version()) == null) {
                store.persist(new StoredContent(library));
            }
        });
        return new Loaded(library, List.copyOf(faults));
    }
}
