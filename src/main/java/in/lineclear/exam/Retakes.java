package in.lineclear.exam;

import static java.util.stream.Collectors.groupingBy;

import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Counts tries. It checks no permission: whoever holds an examination has passed that check. */
@Service
@Transactional
public class Retakes {
    private final EntityManager store;

    Retakes(EntityManager store) {
        this.store = store;
    }

    /** By the id of each candidate. */
    public Map<UUID, Tries> of(Examination examination) {
        Map<UUID, List<Candidate>> byPerson = store
                .createQuery(
                        "from Candidate c join fetch c.examination join fetch c.person p where p in (select person from Candidate where examination.id = :id)",
                        Candidate.class)
                .setParameter("id", examination.id())
                .getResultList()
                .stream()
                .collect(groupingBy(candidate -> candidate.person().id()));
        Map<UUID, Tries> tries = new HashMap<>();
        byPerson.values()
                .forEach(all -> all.stream()
                        .filter(candidate -> candidate.examination().id().equals(examination.id()))
                        .forEach(candidate -> tries.put(candidate.id(), Tries.of(candidate, all))));
        return tries;
    }

    /** Whether the candidate has failed a later sitting in the same subject. */
    public boolean hasFailedSince(Candidate candidate) {
        return store
                .createQuery("from Candidate where person = :person and begunAt > :began", Candidate.class)
                .setParameter("person", candidate.person())
                .setParameter("began", candidate.begunAt().orElseThrow())
                .getResultList()
                .stream()
                .anyMatch(later -> later.marks().filter(Marksheet::isFailed).isPresent()
                        && later.examination()
                                .blueprint()
                                .series()
                                .equals(candidate.examination().blueprint().series()));
    }
}
