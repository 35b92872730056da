package in.lineclear.attempt;

import jakarta.persistence.EntityManager;
import java.util.UUID;

/** Locks one row until the transaction ends, and reads it afresh. */
public final class RowLock {
    private RowLock() {}

    /** Hibernate's own lock would take the rows that it joins too, and a whole room would wait at its examination's. */
    public static <T> T take(EntityManager store, T row, String table, UUID id) {
        store.flush();
        store.createNativeQuery("select id from " + table + " where id = ?1 for update")
                .setParameter(1, id)
                .getResultList();
        store.refresh(row);
        return row;
    }
}
