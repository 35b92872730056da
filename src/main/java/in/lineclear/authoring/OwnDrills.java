package in.lineclear.authoring;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.RowLock;
import in.lineclear.audit.Trail;
import in.lineclear.centre.DataFolder;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.OwnContent;
import in.lineclear.drill.Run;
import in.lineclear.drill.Trial;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Writing, trying and publishing the centre's own drills. Any instructor may work on any of them. */
@Service
public class OwnDrills {
    private final EntityManager store;
    private final SignedIn signedIn;
    private final Libraries libraries;
    private final Trail trail;
    private final TransactionTemplate transaction;
    private final DataFolder folder;

    OwnDrills(
            EntityManager store,
            SignedIn signedIn,
            Libraries libraries,
            Trail trail,
            TransactionTemplate transaction,
            DataFolder data) {
        this.store = store;
        this.signedIn = signedIn;
        this.libraries = libraries;
        this.trail = trail;
        this.transaction = transaction;
        this.folder = new DataFolder(data.root().resolve(OwnContent.FOLDER));
    }

    /** The last saved first. */
    @Transactional
    public List<OwnDrill> all() {
        signedIn.as(Role.INSTRUCTOR);
        return store.createQuery("from OwnDrill order by savedAt desc", OwnDrill.class)
                .getResultList();
    }

    @Transactional
    public OwnDrill find(UUID id) {
        signedIn.as(Role.INSTRUCTOR);
        OwnDrill drill = store.find(OwnDrill.class, id);
        NotAllowed.unless(drill != null, "page.not-found");
        return drill;
    }

    @Transactional
    public OwnDrill add(Sketch sketch) {
        OwnDrill drill = new OwnDrill(sketch, signedIn.as(Role.INSTRUCTOR));
        store.persist(drill);
        return drill;
    }

    /** Keeps it however unfinished it is. It is refused if somebody else has saved since {@code seen} was read. */
    @Transactional
    public OwnDrill save(OwnDrill seen, Sketch sketch) {
        OwnDrill drill = unchanged(seen);
        if (!drill.sketch().equals(sketch)) {
            drill.change(sketch, signedIn.person());
        }
        return drill;
    }

    /** The model's finished working of one duty. Refused, with the cause, if the sketch does not make a drill. */
    public Run preview(Sketch sketch, int seed) {
        signedIn.as(Role.INSTRUCTOR);
        Library trial = onTrial(filesOf("preview", sketch));
        try {
            return Trial.worked(trial, "preview", String.valueOf(seed));
        } catch (RuntimeException unworkable) {
            throw new NotAllowed("sketch.not-published", "cause", text("fault.trial-unworkable", "seed", seed));
        }
    }

    /** Only if the model earns full marks on every seed of the trial. Progress runs from 0 to 1. */
    public OwnDrill publish(OwnDrill seen, DoubleConsumer progress) {
        signedIn.as(Role.INSTRUCTOR);
        String id = seen.drill();
        List<String> files = filesOf(id, seen.sketch());
        Optional<String> failure = Trial.failure(onTrial(files), id, Trial.SEEDS_TO_PUBLISH, progress);
        NotAllowed.unless(failure.isEmpty(), "sketch.not-published", "cause", failure.orElse(""));
        OwnDrill published = requireNonNull(transaction.execute(status -> {
            OwnDrill drill = unchanged(seen);
            drill.publish();
            note(drill, "trail.drill-published");
            folder.write(pathOf("layouts", id), files.get(0).getBytes(UTF_8));
            folder.write(pathOf("drills", id), files.get(1).getBytes(UTF_8));
            return drill;
        }));
        libraries.reload();
        return published;
    }

    /** It becomes a draft again. Past attempts at it keep their debriefs. */
    public void withdraw(UUID id) {
        transaction.executeWithoutResult(status -> {
            OwnDrill drill = unchanged(find(id));
            drill.withdraw();
            note(drill, "trail.drill-withdrawn");
            Stream.of("drills", "layouts").forEach(kind -> folder.delete(pathOf(kind, drill.drill())));
        });
        libraries.reload();
    }

    @Transactional
    public void delete(UUID id) {
        OwnDrill drill = unchanged(find(id));
        NotAllowed.unless(!drill.isPublished(), "sketch.withdraw-first");
        store.remove(drill);
    }

    /** Takes in what has been put in the data folder by hand. */
    public void readTheFolder() {
        signedIn.as(Role.INSTRUCTOR, Role.ADMINISTRATOR);
        libraries.reload();
    }

    private OwnDrill unchanged(OwnDrill seen) {
        OwnDrill drill = RowLock.take(store, find(seen.id()), "own_drill", seen.id());
        NotAllowed.unless(
                drill.revision() == seen.revision(),
                "sketch.moved-on",
                "name",
                drill.author().name());
        return drill;
    }

    private void note(OwnDrill drill, String act) {
        trail.write(
                signedIn.person().label(),
                drill.id(),
                act,
                "title",
                drill.sketch().title());
    }

    /** The layout's file, and the drill's. */
    private List<String> filesOf(String id, Sketch sketch) {
        Library library = libraries.current();

        return List.of(
                LayoutWriter.write(id, sketch, library),
                DrillWriter.write(id, sketch, sketch.borrowedFrom(library).isDoubleLine()));
    }

    private Library onTrial(List<String> files) {
        try {
            return libraries.current().onTrial(files.get(0), files.get(1));
        } catch (InputFault fault) {
            throw new NotAllowed("sketch.faulty", "cause", Names.capitalised(fault.reason()));
        }
    }

    private static String pathOf(String kind, String id) {
        return kind + "/" + id + ".yaml";
    }
}
