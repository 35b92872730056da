package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.toMap;

import in.lineclear.audit.Trail;
import in.lineclear.people.SignedIn;
import in.lineclear.text.Keyed;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What the examiner sees and does while a sitting is open. Each step goes into the trail with its reason. */
@Service
@Transactional
public class Proctor {
    private static final int MOST_MINUTES_AT_ONCE = 240;

    /** What can be done to candidates. */
    public enum Order implements Keyed {
        ADMIT,
        PAUSE,
        RESUME,
        GIVE_TIME,
        ABSENT,
        END;

        public boolean appliesTo(Stage stage) {
            return switch (this) {
                case ADMIT -> stage == Stage.WAITING;
                case PAUSE -> stage == Stage.WORKING;
                case RESUME -> stage == Stage.PAUSED;
                case ABSENT -> stage == Stage.WAITING || stage == Stage.ADMITTED;
                case GIVE_TIME, END -> stage != Stage.OVER;
            };
        }
    }

    /** How one candidate stands. Someone who is lost may never have been heard. */
    public record Standing(
            Candidate candidate, long answered, long drillsDone, boolean lost, Optional<Instant> lastHeard) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Examinations examinations;
    private final Scripts scripts;
    private final Closing closing;
    private final Presence presence;
    private final Trail trail;

    Proctor(
            EntityManager store,
            SignedIn signedIn,
            Examinations examinations,
            Scripts scripts,
            Closing closing,
            Presence presence,
            Trail trail) {
        this.store = store;
        this.signedIn = signedIn;
        this.examinations = examinations;
        this.scripts = scripts;
        this.closing = closing;
        this.presence = presence;
        this.trail = trail;
    }

    public List<Standing> room(UUID id) {
        List<Candidate> candidates = examinations.candidates(id);
        Map<UUID, Long> answered = counts("CandidateAnswer", "x.answeredAt is not null", id);
        Map<UUID, Long> done = counts("CandidateDrill", "x.attempt.status <> OPEN", id);
        return candidates.stream()
                .map(candidate -> new Standing(
                        candidate,
                        answered.getOrDefault(candidate.id(), 0L),
                        done.getOrDefault(candidate.id(), 0L),
                        List.of(Stage.WORKING, Stage.PAUSED).contains(candidate.stage())
                                && presence.isLost(candidate.id()),
                        presence.lastHeard(candidate.id())))
                .toList();
    }

    /** Carries an order out for one candidate, or for all to whom it applies. The minutes count only when time is given. */
    public void order(UUID id, Optional<UUID> only, Order order, int minutes, String typedReason) {
        Examination examination = examinations.conduct(id);
        String reason = Typed.reason(typedReason);
        if (order == Order.GIVE_TIME) {
            Typed.within(text("console.minutes"), minutes, 1, MOST_MINUTES_AT_ONCE);
        }
        List<Candidate> concerned = scripts.candidatesOf(examination).stream()
                .filter(candidate -> only.map(candidate.id()::equals).orElse(true))
                .map(scripts::lock)
                .filter(candidate -> order.appliesTo(candidate.stage()))
                .toList();
        NotAllowed.unless(!concerned.isEmpty(), "console.nobody");
        if (order == Order.ADMIT) {
            examinations.followSlips(examination, scripts.candidatesOf(examination));
        }
        String examiner = signedIn.person().label();
        for (Candidate candidate : concerned) {
            switch (order) {
                case ADMIT -> candidate.admit();
                case PAUSE -> candidate.pause();
                case RESUME -> candidate.resume();
                case GIVE_TIME -> candidate.give(minutes);
                case ABSENT, END -> closing.end(candidate, Ending.STOPPED, examiner, reason);
            }
            if (candidate.ending().isEmpty()) {
                trail.write(
                        examiner,
                        id,
                        "trail." + order.key(),
                        "person",
                        candidate.person().label(),
                        "minutes",
                        minutes,
                        "reason",
                        reason);
            }
        }
        closing.closeIfAllEnded(examination);
    }

    private Map<UUID, Long> counts(String entity, String condition, UUID examination) {
        return store
                .createQuery(
                        "select c.id, count(*) from Candidate c join " + entity
                                + " x on x.candidateId = c.id where c.examination.id = :id and " + condition
                                + " group by c.id",
                        Object[].class)
                .setParameter("id", examination)
                .getResultList()
                .stream()
                .collect(toMap(row -> (UUID) row[0], row -> (Long) row[1]));
    }
}
