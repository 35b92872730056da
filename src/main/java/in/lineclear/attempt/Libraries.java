package in.lineclear.attempt;

import in.lineclear.drill.Library;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The content in force, and the earlier versions that sittings still use. */
@Service
public class Libraries {
    private final EntityManager store;
    private final Library current = Library.shipped();
    private final Map<String, Optional<Library>> earlier = new ConcurrentHashMap<>();

    Libraries(EntityManager store, TransactionTemplate transaction) {
        this.store = store;
        transaction.executeWithoutResult(status -> {
            if (store.find(StoredContent.class, current.version()) == null) {
                store.persist(new StoredContent(current));
            }
        });
    }

    public Library current() {
        return current;
    }

    /** Empty if this release can no longer read that version. */
    public Optional<Library> at(String version) {
        return version.equals(current.version())
                ? Optional.of(current)
                : earlier.computeIfAbsent(
                        version,
                        any -> Library.read(
                                store.find(StoredContent.class, version).files(), path -> path, fault -> {}));
    }
}
