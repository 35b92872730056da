package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Invigilation;
import in.lineclear.attempt.RowLock;
import in.lineclear.audit.Trail;
import in.lineclear.bank.Versions;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.text.Digest;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads, marks and seals what candidates did. It checks no permission, and its callers hold a transaction. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Scripts {
    private final EntityManager store;
    private final Versions versions;
    private final Invigilation invigilation;
    private final Trail trail;

    Scripts(EntityManager store, Versions versions, Invigilation invigilation, Trail trail) {
        this.store = store;
        this.versions = versions;
        this.invigilation = invigilation;
        this.trail = trail;
    }

    public Script of(Candidate candidate) {
        List<Ruling> rulings = rulingsOn(candidate);
        List<String> findings = Ruling.standing(rulings, Ruling.Kind.FINDING);
        List<CandidateDrill> drills = drillsOf(candidate);
        List<Blueprint.Task> tasks = candidate.examination().blueprint().drills();
        return new Script(
                candidate,
                answered(candidate, rulings),
                IntStream.range(0, tasks.size())
                        .mapToObj(place -> {
                            Optional<CandidateDrill> drill = drills.stream()
                                    .filter(any -> any.place() == place)
                                    .findFirst();
                            Optional<Attempt> attempt = drill.map(CandidateDrill::attempt);
                            Optional<DutyRecord> record = attempt.flatMap(invigilation::record);
                            int made = record.map(
                                            kept -> kept.result().findings().size())
                                    .orElse(0);
                            return new Script.Worked(
                                    place,
                                    tasks.get(place),
                                    attempt,
                                    record,
                                    drill.filter(CandidateDrill::isCutShort).isPresent(),
                                    IntStream.range(0, made)
                                            .filter(i -> findings.contains(Ruling.finding(place, i)))
                                            .boxed()
                                            .collect(toSet()));
                        })
                        .toList(),
                rulings);
    }

    /** By name. */
    public List<Candidate> candidatesOf(Examination examination) {
        return store.createQuery(
                        "from Candidate c join fetch c.person p where c.examination = :examination order by p.name, p.employeeNumber",
                        Candidate.class)
                .setParameter("examination", examination)
                .getResultList();
    }

    /** Oldest first. */
    public List<Ruling> rulingsOf(Examination examination) {
        return store.createQuery("from Ruling where examinationId = :id order by madeAt, id", Ruling.class)
                .setParameter("id", examination.id())
                .getResultList();
    }

    /** A digest of the blueprint, the answers, the duties, the rulings and the marks, as they are stored. */
    public String sealOf(Candidate candidate) {
        return Digest.hexOfAll(Stream.of(
                        Stream.of(
                                candidate.person().id().toString(),
                                candidate.examination().storedBlueprint(),
                                candidate.endedAt().map(Instant::toString).orElse("")),
                        answersOf(candidate).stream().flatMap(answer -> answer.stored().stream()),
                        attemptsOf(candidate).values().stream().map(invigilation::digest),
                        rulingsOn(candidate).stream().flatMap(ruling -> ruling.stored().stream()),
                        candidate.storedMarks().stream())
                .flatMap(parts -> parts)
                .toList());
    }

    /** Marks a candidate whose sitting has ended, for the first time or again, and seals the marks in the trail. */
    void mark(Candidate candidate) {
        String act = candidate.marks().isEmpty() ? "trail.marked" : "trail.remarked";
        Marksheet marks =
                Marksheet.of(of(candidate), candidate.examination().blueprint().passMarks());
        candidate.mark(marks);
        trail.seal(
                text("page.product"),
                candidate.examination().id(),
                candidate.id(),
                sealOf(candidate),
                act,
                "person",
                candidate.person().label(),
                "outcome",
                marks.outcome(),
                "marks",
                marks.inWords());
    }

    List<Script.Answered> answered(Candidate candidate, List<Ruling> rulings) {
        List<String> faulty = Ruling.standing(rulings, Ruling.Kind.QUESTION);
        return answersOf(candidate).stream()
                .map(answer -> new Script.Answered(
                        answer.versionId(),
                        versions.wording(answer.versionId()),
                        answer.given(),
                        answer.isCorrect(),
                        faulty.contains(answer.versionId().toString())))
                .toList();
    }

    public List<Ruling> rulingsOn(Candidate candidate) {
        Set<String> asked = answersOf(candidate).stream()
                .map(answer -> answer.versionId().toString())
                .collect(toSet());
        return rulingsOf(candidate.examination()).stream()
                .filter(ruling -> ruling.bearsOn(candidate, asked))
                .toList();
    }

    List<CandidateAnswer> answersOf(Candidate candidate) {
        return store.createQuery("from CandidateAnswer where candidateId = :id order by place", CandidateAnswer.class)
                .setParameter("id", candidate.id())
                .getResultList();
    }

    /** By their place in the blueprint. */
    Map<Integer, Attempt> attemptsOf(Candidate candidate) {
        return drillsOf(candidate).stream()
                .collect(toMap(CandidateDrill::place, CandidateDrill::attempt, (one, other) -> one, TreeMap::new));
    }

    List<CandidateDrill> drillsOf(Candidate candidate) {
        return store.createQuery(
                        "from CandidateDrill d join fetch d.attempt where d.candidateId = :id", CandidateDrill.class)
                .setParameter("id", candidate.id())
                .getResultList();
    }

    /** Locks are taken in the order examination, candidate, attempt. */
    Candidate lock(Candidate candidate) {
        return RowLock.take(store, candidate, "candidate", candidate.id());
    }

    Examination lock(Examination examination) {
        return RowLock.take(store, examination, "examination", examination.id());
    }
}
