package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.audit.Trail;
import in.lineclear.text.IndianTime;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends each sitting at its deadline, whether or not the candidate is there, and puts lost connections on record. */
@Service
public class Timekeeper implements SmartInitializingSingleton {
    /** After an outage everybody has to sign in again. */
    private static final Duration TO_SIGN_IN = Duration.ofMinutes(5);

    private static final String RUNNING =
            "from Candidate where ending is null and pausedAt is null and deadline is not null";

    private final EntityManager store;
    private final JdbcTemplate database;
    private final Disk disk;
    private final Scripts scripts;
    private final Closing closing;
    private final Presence presence;
    private final Trail trail;
    private final TransactionTemplate transaction;

    Timekeeper(
            EntityManager store,
            JdbcTemplate database,
            Disk disk,
            Scripts scripts,
            Closing closing,
            Presence presence,
            Trail trail,
            TransactionTemplate transaction) {
        this.store = store;
        this.database = database;
        this.disk = disk;
        this.scripts = scripts;
        this.closing = closing;
        this.presence = presence;
        this.trail = trail;
        this.transaction = transaction;
    }

    /** Sittings from before there were marksheets get theirs, from the stored records. No clock has run while the server was down. */
    @Override
    public void afterSingletonsInstantiated() {
        each(
                store.createQuery("select id from Candidate where ending <> ABSENT and marks is null", UUID.class)
                        .getResultList(),
                id -> scripts.mark(store.find(Candidate.class, id)));
        transaction.executeWithoutResult(status -> giveBackTheOutage());
    }

    @Scheduled(fixedDelay = 2000)
    public void round() {
        if (store.createQuery("select count(*) from Candidate where ending is null and begunAt is not null", Long.class)
                        .getSingleResult()
                > 0) {
            transaction.executeWithoutResult(status -> noteAlive());
        }
        each(
                presence.newlyLost(),
                id -> presence.lastHeard(id).ifPresent(last -> {
                    Candidate candidate = store.find(Candidate.class, id);
                    if (candidate.ending().isEmpty()) {
                        trail.write(
                                text("page.product"),
                                candidate.examination().id(),
                                "trail.lost",
                                "person",
                                candidate.person().label(),
                                "time",
                                IndianTime.second(last));
                    }
                }));
        each(
                store.createQuery("select id " + RUNNING + " and deadline <= :now", UUID.class)
                        .setParameter("now", Instant.now())
                        .getResultList(),
                id -> {
                    Candidate candidate = scripts.lock(store.find(Candidate.class, id));
                    if (candidate.isOutOfTime()) {
                        closing.end(candidate, Ending.TIME_UP, "", "");
                    }
                });
        each(
                store.createQuery(
                                "select e.id from Examination e where e.closedAt is null and not exists (from Candidate c where c.examination = e and c.ending is null)",
                                UUID.class)
                        .getResultList(),
                id -> closing.closeIfAllEnded(scripts.lock(store.find(Examination.class, id))));
    }

    /** This also forces the answers given since the last round to disk. */
    private void noteAlive() {
        database.update("update server_alive set seen_at = ?", OffsetDateTime.now(ZoneOffset.UTC));
        disk.forceAfterCommit();
    }

    private void giveBackTheOutage() {
        Instant alive = requireNonNull(
                        database.queryForObject("select seen_at from server_alive", OffsetDateTime.class))
                .toInstant();
        for (Candidate candidate : store.createQuery(RUNNING + " and deadline > :alive", Candidate.class)
                .setParameter("alive", alive)
                .getResultList()) {
            Instant from = Collections.max(List.of(alive, candidate.begunAt().orElseThrow()));
            Duration lost = Collections.max(List.of(Duration.ZERO, Duration.between(from, Instant.now())))
                    .plus(TO_SIGN_IN);
            candidate.putBack(lost);
            trail.write(
                    text("page.product"),
                    candidate.examination().id(),
                    "trail.outage",
                    "person",
                    candidate.person().label(),
                    "time",
                    IndianTime.second(from),
                    "minutes",
                    lost.toMinutes());
        }
        noteAlive();
    }

    /** One that fails is tried again at the next round, and does not hold up the others. */
    private void each(List<UUID> ids, Consumer<UUID> step) {
        for (UUID id : ids) {
            try {
                transaction.executeWithoutResult(status -> step.accept(id));
            } catch (RuntimeException fault) {
                LoggerFactory.getLogger(Timekeeper.class).error("A sitting could not be brought up to date", fault);
            }
        }
    }
}
