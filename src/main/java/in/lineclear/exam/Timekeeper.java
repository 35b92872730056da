package in.lineclear.exam;

import static in.lineclear.text.Texts.text;

import in.lineclear.audit.Trail;
import in.lineclear.text.IndianTime;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends each sitting at its deadline, whether or not the candidate is there, and puts lost connections on record. */
@Service
public class Timekeeper implements SmartInitializingSingleton {
    private final EntityManager store;
    private final Scripts scripts;
    private final Closing closing;
    private final Presence presence;
    private final Trail trail;
    private final TransactionTemplate transaction;

    Timekeeper(
            EntityManager store,
            Scripts scripts,
            Closing closing,
            Presence presence,
            Trail trail,
            TransactionTemplate transaction) {
        this.store = store;
        this.scripts = scripts;
        this.closing = closing;
        this.presence = presence;
        this.trail = trail;
        this.transaction = transaction;
    }

    /** Sittings from before there were marksheets get theirs, from the stored records. */
    @Override
    public void afterSingletonsInstantiated() {
        each(
                store.createQuery("select id from Candidate where ending <> ABSENT and marks is null", UUID.class)
                        .getResultList(),
                id -> scripts.mark(store.find(Candidate.class, id)));
    }

    @Scheduled(fixedDelay = 2000)
    public void round() {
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
                store.createQuery(
                                "select id from Candidate where ending is null and pausedAt is null and deadline <= :now",
                                UUID.class)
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
