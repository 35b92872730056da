package in.lineclear.exam;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** H2 writes each commit at once, but only a checkpoint makes it outlast a power cut. */
@Service
public class Disk {
    private final JdbcTemplate database;

    Disk(JdbcTemplate database) {
        this.database = database;
    }

    public void forceAfterCommit() {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                database.execute("CHECKPOINT SYNC");
            }
        });
    }
}
