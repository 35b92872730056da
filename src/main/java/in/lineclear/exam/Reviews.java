package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.attempt.Attempts;
import in.lineclear.audit.Trail;
import in.lineclear.bank.Versions;
import in.lineclear.drill.Names;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.questions.Question;
import in.lineclear.rules.Finding;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The examiner's reading of scripts, and the rulings after which those concerned are marked again. */
@Service
@Transactional
public class Reviews {

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Examinations examinations;
    private final Scripts scripts;
    private final Attempts attempts;
    private final Versions versions;
    private final Trail trail;
    private final Disk disk;
    private final ApplicationEventPublisher announcer;

    Reviews(
            EntityManager store,
            SignedIn signedIn,
            Examinations examinations,
            Scripts scripts,
            Attempts attempts,
            Versions versions,
            Trail trail,
            Disk disk,
            ApplicationEventPublisher announcer) {
        this.store = store;
        this.signedIn = signedIn;
        this.examinations = examinations;
        this.scripts = scripts;
        this.attempts = attempts;
        this.versions = versions;
        this.trail = trail;
        this.disk = disk;
        this.announcer = announcer;
    }

    /** A candidate reads their own once the sitting has closed, without the questions that are kept for examinations. */
    public Script script(UUID place) {
        Person reader = attempts.student();
        Candidate candidate = store.find(Candidate.class, place);
        NotAllowed.unless(
                candidate != null
                        && (reader.role() == Role.EXAMINER || candidate.person().is(reader)),
                "page.not-found");
        boolean own = candidate.person().is(reader);
        NotAllowed.unless(!own || !candidate.examination().isOpen(), "debrief.withheld");
        NotAllowed.unless(candidate.marks().isPresent(), "review.unmarked");
        Script whole = scripts.of(candidate);
        if (!own) {
            return whole;
        }
        Set<String> open = versions.notSecret();
        return new Script(
                candidate,
                whole.answers().stream()
                        .filter(answer -> open.contains(answer.question().id()))
                        .toList(),
                whole.drills(),
                whole.rulings());
    }

    public List<Ruling> rulings(UUID id) {
        return scripts.rulingsOf(examinations.find(id));
    }

    /** Of the scripts that have been marked and not annulled. */
    public List<ItemAnalysis.Item> analysis(UUID id) {
        List<Ruling> rulings = rulings(id);
        return ItemAnalysis.of(examinations.candidates(id).stream()
                .filter(Candidate::counts)
                .map(candidate -> scripts.answered(candidate, rulings))
                .toList());
    }

    /** Everyone who was asked the question gets its mark, so papers keep their weight and nobody loses by it. */
    public void setQuestionAside(UUID id, UUID version, String reason) {
        Examination examination = examinations.conduct(id);
        NotAllowed.unless(!examination.isOpen(), "review.still-open");
        NotAllowed.unless(
                analysis(id).stream().anyMatch(item -> item.version().equals(version) && !item.setAside()),
                "review.done-already");
        Question question = versions.wording(version);
        // Its words stay out of the ruling, which candidates and divisions read.
        rule(
                examination,
                List.of(new Ruling(
                        examination,
                        null,
                        Ruling.Kind.QUESTION,
                        version.toString(),
                        text("ruling.question", "question", (question.id() + " " + question.clause()).strip()),
                        reason,
                        signedIn.person())));
    }

    /** With {@code forAll}, this also takes every finding of the batch under the same rule from which nothing followed. A job left undone cannot be set aside. */
    public void setFindingAside(UUID place, int drill, int finding, boolean forAll, String reason) {
        Candidate candidate = marked(place);
        Examination examination = candidate.examination();
        NotAllowed.unless(!forAll || !examination.isOpen(), "review.still-open");
        Finding chosen = scripts.of(candidate)
                .drills()
                .get(drill)
                .record()
                .orElseThrow()
                .result()
                .findings()
                .get(finding);
        NotAllowed.unless(!chosen.isOfTheJob(), "review.undone");
        List<Ruling> made = new ArrayList<>();
        for (Candidate any : forAll ? scripts.candidatesOf(examination) : List.of(candidate)) {
            for (Script.Worked worked : scripts.of(any).drills()) {
                List<Finding> findings = worked.record()
                        .map(record -> record.result().findings())
                        .orElse(List.of());
                for (int i = 0; i < findings.size(); i++) {
                    if (!worked.setAside().contains(i)
                            && ((any.id().equals(place) && worked.place() == drill && i == finding)
                                    || (forAll && isNoWorseThan(findings.get(i), chosen)))) {
                        String did = inWords(
                                findings.get(i),
                                new Names(worked.record().orElseThrow().start()));
                        made.add(new Ruling(
                                examination,
                                any,
                                Ruling.Kind.FINDING,
                                Ruling.finding(worked.place(), i),
                                text(
                                        "ruling.finding",
                                        "person",
                                        any.person().label(),
                                        "number",
                                        worked.place() + 1,
                                        "severity",
                                        findings.get(i).severity().key(),
                                        "clause",
                                        findings.get(i).clause(),
                                        "did",
                                        did),
                                reason,
                                signedIn.person()));
                    }
                }
            }
        }
        NotAllowed.unless(!made.isEmpty(), "review.done-already");
        rule(examination, made);
    }

    /** The latest mark stands. It can fail a candidate, and makes up for no other part. */
    public void viva(UUID place, int mark, String remarks) {
        Candidate candidate = marked(place);
        Typed.within(text("review.viva-mark"), mark, 0, 100);
        rule(
                candidate.examination(),
                List.of(new Ruling(
                        candidate.examination(),
                        candidate,
                        Ruling.Kind.VIVA,
                        String.valueOf(mark),
                        text("ruling.viva", "person", candidate.person().label(), "mark", mark),
                        remarks,
                        signedIn.person())));
    }

    /** The sitting then counts neither as a pass nor as a try. */
    public void annul(UUID place, String reason) {
        Candidate candidate = marked(place);
        NotAllowed.unless(!candidate.marks().orElseThrow().annulled(), "review.done-already");
        rule(
                candidate.examination(),
                List.of(new Ruling(
                        candidate.examination(),
                        candidate,
                        Ruling.Kind.ANNULMENT,
                        "",
                        text("ruling.annulment", "person", candidate.person().label()),
                        reason,
                        signedIn.person())));
    }

    public void withdraw(UUID id, String typedReason) {
        String examiner = signedIn.as(Role.EXAMINER).label();
        Ruling ruling = store.find(Ruling.class, id);
        NotAllowed.unless(ruling != null, "page.not-found");
        Examination examination = examinations.conduct(ruling.examinationId());
        store.refresh(ruling);
        NotAllowed.unless(ruling.withdrawal().isEmpty(), "review.done-already");
        String reason = Typed.reason(typedReason);
        ruling.withdraw(
                text("ruling.withdrawn", "name", examiner, "time", IndianTime.minute(Instant.now()), "reason", reason));
        trail.write(examiner, examination.id(), "trail.withdrawn", "words", ruling.words(), "reason", reason);
        remark(examination, List.of(ruling));
    }

    /** What followed from another candidate's finding may be unsafe in its own right, and the examiner has not seen it. */
    static boolean isNoWorseThan(Finding other, Finding chosen) {
        return other.rule().equals(chosen.rule())
                && other.followed().isEmpty()
                && other.severity().compareTo(chosen.severity()) <= 0;
    }

    private static String inWords(Finding finding, Names names) {
        return names.say(finding.did())
                + finding.followed().stream()
                        .map(later -> " " + text("debrief.then", "what", names.say(later.did())))
                        .collect(joining());
    }

    private void rule(Examination examination, List<Ruling> rulings) {
        for (Ruling ruling : rulings) {
            store.persist(ruling);
            trail.write(
                    ruling.examiner(),
                    examination.id(),
                    "trail.ruling",
                    "words",
                    ruling.words(),
                    "reason",
                    ruling.reason());
        }
        remark(examination, rulings);
    }

    private void remark(Examination examination, List<Ruling> changed) {
        for (Candidate candidate : scripts.candidatesOf(examination)) {
            if (candidate.marks().isPresent() && !Collections.disjoint(scripts.rulingsOn(candidate), changed)) {
                scripts.mark(candidate);
                announcer.publishEvent(new Remarked(candidate));
            }
        }
        disk.forceAfterCommit();
    }

    private Candidate marked(UUID place) {
        signedIn.as(Role.EXAMINER);
        Candidate candidate = store.find(Candidate.class, place);
        NotAllowed.unless(candidate != null, "page.not-found");
        examinations.conduct(candidate.examination().id());
        NotAllowed.unless(scripts.lock(candidate).marks().isPresent(), "review.unmarked");
        return candidate;
    }
}
