package in.lineclear.exam;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Invigilation;
import in.lineclear.audit.Trail;
import java.util.List;
import org.springframework.stereotype.Service;

/** Ends candidates' sittings and closes examinations. Its callers hold a transaction, and the lock on what they pass. */
@Service
class Closing {
    private final Scripts scripts;
    private final Invigilation invigilation;
    private final Presence presence;
    private final Trail trail;
    private final Disk disk;

    Closing(Scripts scripts, Invigilation invigilation, Presence presence, Trail trail, Disk disk) {
        this.scripts = scripts;
        this.invigilation = invigilation;
        this.presence = presence;
        this.trail = trail;
        this.disk = disk;
    }

    /** What is saved is marked. The reason may be empty. */
    void end(Candidate candidate, Ending how, String actor, String reason) {
        if (candidate.ending().isPresent()) {
            return;
        }
        candidate.end(how);
        Ending ending = candidate.ending().orElseThrow();
        trail.write(
                ending == Ending.TIME_UP ? text("page.product") : actor,
                candidate.examination().id(),
                reason.isEmpty() || ending == Ending.TIME_UP ? "trail.ended" : "trail.ended-because",
                "person",
                candidate.person().label(),
                "how",
                ending.title(),
                "reason",
                reason);
        if (ending != Ending.ABSENT) {
            for (CandidateDrill drill : scripts.drillsOf(candidate)) {
                if (invigilation.finish(drill.attempt())) {
                    drill.cutShort();
                }
            }
            invigilation.unseat(candidate.person());
            presence.forget(candidate.id());
            scripts.mark(candidate);
        }
    }

    /** A sitting closes by itself when its last candidate has ended. */
    void closeIfAllEnded(Examination examination) {
        List<Candidate> all = scripts.candidatesOf(examination);
        if (examination.isOpen()
                && all.stream().allMatch(candidate -> candidate.ending().isPresent())) {
            all.forEach(candidate -> scripts.attemptsOf(candidate).values().forEach(invigilation::release));
            examination.close();
            trail.write(text("page.product"), examination.id(), "trail.closed", "name", examination.name());
            disk.forceAfterCommit();
        }
    }
}
