package in.lineclear.bank;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Libraries;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Soundness;
import in.lineclear.questions.exchange.Entry;
import in.lineclear.questions.exchange.Export;
import in.lineclear.questions.exchange.Item;
import in.lineclear.questions.exchange.QuestionFile;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What examiners do with questions. */
@Service
@Transactional
public class Bank {
    /** One wording in a question's history. The author is empty for a shipped one. */
    public record Wording(int number, String author, Instant writtenAt, Question question) {}

    private final EntityManager store;
    private final SignedIn signedIn;
    private final Versions versions;
    private final Libraries libraries;

    Bank(EntityManager store, SignedIn signedIn, Versions versions, Libraries libraries) {
        this.store = store;
        this.signedIn = signedIn;
        this.versions = versions;
        this.libraries = libraries;
    }

    public List<Listed> all() {
        signedIn.as(Role.EXAMINER);
        return versions.rows().stream().map(this::listed).toList();
    }

    public Listed find(String id) {
        return listed(row(id));
    }

    /** Newest first. */
    public List<Wording> history(String id) {
        return store
                .createQuery("from QuestionVersion where questionId = :id order by number desc", QuestionVersion.class)
                .setParameter("id", row(id).id())
                .getResultList()
                .stream()
                .map(version -> new Wording(
                        version.number(),
                        version.author().map(Person::name).orElse(""),
                        version.writtenAt(),
                        version.question()))
                .toList();
    }

    public Listed add(Question typed, boolean reserved) {
        Person examiner = writer();
        Question question = checked(typed);
        requireNoTwin(question, "");
        return listed(versions.add(question.withId(freeId(question, ids())), reserved, examiner));
    }

    /** Makes a new version. It is refused if somebody else has made one since {@code seen} was read. */
    public Listed edit(Listed seen, Question typed, boolean reserved) {
        Person examiner = writer();
        StoredQuestion row = row(seen.question().id());
        NotAllowed.unless(row.versionId().equals(seen.version()), "bank.moved-on");
        Question question = checked(typed).withId(row.id());
        requireNoTwin(question, row.id());
        Optional<Question> shipped = QuestionBank.shipped().question(row.id());
        // Going back to the shipped wording lets later releases correct it again.
        boolean flagged = versions.isFlagged(row);
        versions.revise(row, question, shipped.equals(Optional.of(question)) ? null : examiner);
        if (!flagged) {
            versions.noteReviewed(row);
        }
        shipped.ifPresent(row::see);
        row.reserve(reserved);
        return listed(row);
    }

    /** Says that the question is right under the correction slips in force. Editing it does not say so. */
    public void review(Listed seen) {
        writer();
        StoredQuestion row = row(seen.question().id());
        NotAllowed.unless(row.versionId().equals(seen.version()), "bank.moved-on");
        versions.noteReviewed(row);
    }

    public void retire(String id, boolean retired) {
        writer();
        row(id).retire(retired);
    }

    /** What an import would do with each item. Throws {@link InputFault} if the file cannot be read at all. */
    public List<Item> preview(String name, byte[] file) {
        signedIn.as(Role.EXAMINER);
        Set<String> known = Set.copyOf(store.createQuery("select fingerprint from QuestionVersion", String.class)
                .getResultList());
        Set<String> ids = ids();
        List<Item> items = new ArrayList<>();
        for (Item item : QuestionFile.read(name, file, libraries.current().book())) {
            Question question = item.question();
            if (question == null || known.contains(question.fingerprint())) {
                items.add(question == null ? item : item.leftOut(text("import.in-bank")));
            } else {
                String id = ids.contains(question.id()) ? freeId(question, ids) : question.id();
                ids.add(id);
                List<String> remarks = Stream.concat(
                                item.remarks().stream(),
                                Stream.of(text("import.id-taken")).filter(any -> !id.equals(question.id())))
                        .toList();
                items.add(new Item(item.line(), item.opening(), question.withId(id), item.reserved(), remarks));
            }
        }
        return items;
    }

    /** Adds what the preview shows as taken, and returns how many that was. */
    public int take(String name, byte[] file, boolean allReserved) {
        Person examiner = writer();
        List<Item> taken = preview(name, file).stream()
                .filter(item -> item.taken().isPresent())
                .toList();
        taken.forEach(item -> versions.add(item.taken().orElseThrow(), allReserved || item.reserved(), examiner));
        return taken.size();
    }

    public byte[] export(Export format, Predicate<Listed> wanted) {
        return format.write(all().stream()
                .filter(wanted)
                .map(listed -> new Entry(listed.question(), listed.reserved()))
                .toList());
    }

    private Person writer() {
        Person examiner = signedIn.as(Role.EXAMINER);
        versions.lock();
        return examiner;
    }

    private Question checked(Question typed) {
        Question question = Soundness.checked(typed);
        NotAllowed.unless(
                question.clause().isEmpty()
                        || libraries.current().book().clauses().containsKey(question.clause()),
                "bank.no-clause",
                "value",
                question.clause());
        return question;
    }

    private void requireNoTwin(Question question, String own) {
        NotAllowed.unless(
                store.createQuery("""
                        select q.id from StoredQuestion q, QuestionVersion v
                        where v.id = q.versionId and v.fingerprint = :print and q.id <> :own""", String.class)
                        .setParameter("print", question.fingerprint())
                        .setParameter("own", own)
                        .getResultList()
                        .isEmpty(),
                "import.in-bank");
    }

    private Set<String> ids() {
        return new HashSet<>(
                store.createQuery("select id from StoredQuestion", String.class).getResultList());
    }

    private static String freeId(Question question, Set<String> taken) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> question.ownId() + (n == 1 ? "" : "-" + n))
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    private StoredQuestion row(String id) {
        signedIn.as(Role.EXAMINER);
        StoredQuestion row = store.find(StoredQuestion.class, id);
        NotAllowed.unless(row != null, "page.not-found");
        return row;
    }

    private Listed listed(StoredQuestion row) {
        Question held = versions.wording(row.versionId());
        return versions.listed(
                row,
                QuestionBank.shipped()
                        .question(row.id())
                        .filter(shipped -> !shipped.equals(held) && !row.hasSeen(shipped))
                        .isPresent());
    }
}
