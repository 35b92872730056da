package in.lineclear.blueprint;

import static java.util.Objects.requireNonNull;

import in.lineclear.attempt.Libraries;
import in.lineclear.audit.Trail;
import in.lineclear.bank.Versions;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import jakarta.persistence.EntityManager;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The ready blueprints and the centre's own. Only examiners see them. */
@Service
@Transactional
public class Blueprints {
    /** A blueprint under its id. A ready one can be copied but not changed. */
    public record Filed(String id, boolean ready, Blueprint blueprint) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Versions versions;
    private final Libraries libraries;
    private final Trail trail;

    Blueprints(EntityManager store, SignedIn signedIn, Versions versions, Libraries libraries, Trail trail) {
        this.store = store;
        this.signedIn = signedIn;
        this.versions = versions;
        this.libraries = libraries;
        this.trail = trail;
    }

    public static Blueprint ready(String id) {
        return requireNonNull(ReadyBlueprints.BY_ID.get(id), id);
    }

    public List<Filed> all() {
        signedIn.as(Role.EXAMINER);
        return Stream.concat(
                        ReadyBlueprints.BY_ID.entrySet().stream()
                                .map(ready -> new Filed(ready.getKey(), true, ready.getValue())),
                        store.createQuery("from StoredBlueprint", StoredBlueprint.class).getResultList().stream()
                                .map(StoredBlueprint::filed)
                                .sorted(Comparator.comparing(
                                        filed -> filed.blueprint().subject())))
                .toList();
    }

    public Filed find(String id) {
        return all().stream()
                .filter(filed -> filed.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NotAllowed("page.not-found"));
    }

    public Dealer dealer() {
        signedIn.as(Role.EXAMINER);
        return new Dealer(versions.forExaminations());
    }

    /** Tidied, and refused unless papers and duties can be drawn from it. */
    public Blueprint checked(Blueprint blueprint) {
        Blueprint tidy = blueprint.tidied();
        dealer().requireEnoughFor(tidy);
        tidy.drills().forEach(task -> DutyDraw.requirePossible(task, libraries.current()));
        return tidy;
    }

    /** Adds a blueprint, or replaces one of the centre's own. */
    public void save(UUID id, Blueprint blueprint) {
        Blueprint tidy = checked(blueprint);
        NotAllowed.unless(
                all().stream()
                        .noneMatch(other -> !other.id().equals(id.toString())
                                && Typed.folded(other.blueprint().subject()).equals(Typed.folded(tidy.subject()))),
                "blueprint.taken",
                "subject",
                tidy.subject());
        store.merge(new StoredBlueprint(id, tidy));
        trail.write(
                signedIn.person().label(), id, "trail.blueprint", "subject", tidy.subject(), "outline", tidy.outline());
    }

    public void remove(UUID id) {
        Filed filed = find(id.toString());
        store.remove(store.find(StoredBlueprint.class, id));
        trail.write(
                signedIn.person().label(),
                id,
                "trail.blueprint-removed",
                "subject",
                filed.blueprint().subject());
    }
}
