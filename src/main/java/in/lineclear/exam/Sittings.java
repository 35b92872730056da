package in.lineclear.exam;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Invigilation;
import in.lineclear.attempt.Libraries;
import in.lineclear.audit.Trail;
import in.lineclear.bank.Versions;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.DutyDraw;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.questions.Answer;
import in.lineclear.questions.Question;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a candidate does. Every step is checked against the server's clock and stored before it is acknowledged. */
@Service
@Transactional
public class Sittings {
    /** The browser window in which a sitting goes on. Only the one opened last is live. */
    public record Window(UUID place, UUID id) {}

    /** What the candidate may know of their sitting. A drill that has not been begun has no status. */
    public record Overview(
            String name,
            Stage stage,
            boolean closed,
            boolean elsewhere,
            Optional<Duration> timeLeft,
            int asked,
            int answered,
            List<Optional<Attempt.Status>> drills) {}

    /** A question with the answer so far. The secret orders its options. */
    public record Asked(Question question, List<String> given, String secret) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Scripts scripts;
    private final Closing closing;
    private final Invigilation invigilation;
    private final Libraries libraries;
    private final Versions versions;
    private final Presence presence;
    private final Trail trail;

    Sittings(
            EntityManager store,
            SignedIn signedIn,
            Scripts scripts,
            Closing closing,
            Invigilation invigilation,
            Libraries libraries,
            Versions versions,
            Presence presence,
            Trail trail) {
        this.store = store;
        this.signedIn = signedIn;
        this.scripts = scripts;
        this.closing = closing;
        this.invigilation = invigilation;
        this.libraries = libraries;
        this.versions = versions;
        this.presence = presence;
        this.trail = trail;
    }

    /** One's own places, newest first. */
    public List<Candidate> mine() {
        return store.createQuery(
                        "from Candidate c join fetch c.examination e where c.person = :me order by e.setAt desc",
                        Candidate.class)
                .setParameter("me", signedIn.person())
                .getResultList();
    }

    /** Starts the candidate's clock, once. */
    public void begin(UUID place) {
        Candidate candidate = scripts.lock(own(place));
        NotAllowed.unless(candidate.stage() != Stage.WAITING, "sitting.not-admitted");
        NotAllowed.unless(candidate.stage() != Stage.OVER, "sitting.over");
        if (candidate.stage() == Stage.ADMITTED) {
            invigilation.seat(candidate.person());
            candidate.begin();
            note(candidate, "trail.begun", "");
        }
    }

    /** Moves the sitting that is under way, if there is one, to a new window at this network address. */
    public Optional<Window> takeUp(String address) {
        return mine().stream()
                .filter(candidate ->
                        candidate.begunAt().isPresent() && candidate.ending().isEmpty())
                .findFirst()
                .map(found -> {
                    Candidate candidate = scripts.lock(own(found.id()));
                    Window window = new Window(candidate.id(), UUID.randomUUID());
                    candidate.moveTo(window.id());
                    presence.hear(candidate.id());
                    note(candidate, "trail.window", address);
                    return window;
                });
    }

    /** Also tells the console that the candidate is there. */
    public Overview overview(Window window) {
        Candidate candidate = own(window.place());
        if (candidate.isAt(window.id()) && candidate.stage() != Stage.OVER && presence.hear(candidate.id())) {
            note(candidate, "trail.back", "");
        }
        List<CandidateAnswer> answers = scripts.answersOf(candidate);
        Map<Integer, Attempt> attempts = scripts.attemptsOf(candidate);
        return new Overview(
                candidate.examination().name(),
                candidate.stage(),
                !candidate.examination().isOpen(),
                !candidate.isAt(window.id()),
                candidate.timeLeft(),
                answers.size(),
                (int) answers.stream()
                        .filter(answer -> !answer.given().isEmpty())
                        .count(),
                IntStream.range(0, candidate.examination().blueprint().drills().size())
                        .mapToObj(place ->
                                Optional.ofNullable(attempts.get(place)).map(Attempt::status))
                        .toList());
    }

    public List<Asked> paper(Window window) {
        return scripts.answersOf(working(window)).stream()
                .map(answer -> new Asked(
                        versions.wording(answer.versionId()),
                        answer.given(),
                        answer.id().toString()))
                .toList();
    }

    /** An answer may be changed or taken back until the end. */
    public void answer(Window window, int place, List<String> given) {
        CandidateAnswer asked = scripts.answersOf(working(window)).get(place);
        asked.answer(Answer.tidied(given), versions.wording(asked.versionId()).key());
    }

    /** Begins a drill or carries it on. Empty if it is over. */
    public Optional<Duty> drill(Window window, int place) {
        Candidate candidate = working(window);
        Attempt attempt = scripts.attemptsOf(candidate).get(place);
        if (attempt == null) {
            Examination examination = candidate.examination();
            Library library =
                    libraries.at(examination.contentVersion()).orElseThrow(() -> new NotAllowed("exam.outdated"));
            attempt = invigilation.begin(
                    candidate.person(),
                    library,
                    DutyDraw.of(examination.blueprint().drills().get(place), library));
            store.persist(new CandidateDrill(candidate, place, attempt));
        }
        return invigilation.resume(attempt);
    }

    /** The duty that is passed in must not be used again. Where there are no questions, the last drill ends the sitting. */
    public Duty work(Window window, Duty duty, Consumer<Run> step) {
        Candidate candidate = working(window);
        Collection<Attempt> attempts = scripts.attemptsOf(candidate).values();
        NotAllowed.unless(attempts.stream().anyMatch(attempt -> attempt.id().equals(duty.id())), "page.not-found");
        Duty after = invigilation.work(duty, step);
        Blueprint blueprint = candidate.examination().blueprint();
        if (blueprint.questions().isEmpty()
                && attempts.stream()
                                .filter(attempt -> attempt.status() != Attempt.Status.OPEN)
                                .count()
                        == blueprint.drills().size()) {
            handIn(window);
        }
        return after;
    }

    public void handIn(Window window) {
        Candidate candidate = working(window);
        closing.end(candidate, Ending.HANDED_IN, candidate.person().label(), "");
    }

    private Candidate working(Window window) {
        Candidate candidate = scripts.lock(own(window.place()));
        NotAllowed.unless(candidate.stage() != Stage.OVER, "sitting.over");
        NotAllowed.unless(candidate.isAt(window.id()), "sitting.elsewhere");
        NotAllowed.unless(candidate.stage() == Stage.WORKING, "sitting.paused");
        return candidate;
    }

    private Candidate own(UUID place) {
        Person person = signedIn.as(Role.TRAINEE);
        Candidate candidate = store.find(Candidate.class, place);
        NotAllowed.unless(candidate != null && candidate.person().is(person), "page.not-found");
        return candidate;
    }

    private void note(Candidate candidate, String act, String address) {
        trail.write(candidate.person().label(), candidate.examination().id(), act, "address", address);
    }
}
