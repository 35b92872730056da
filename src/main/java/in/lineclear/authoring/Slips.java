package in.lineclear.authoring;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import in.lineclear.attempt.Libraries;
import in.lineclear.audit.Trail;
import in.lineclear.centre.DataFolder;
import in.lineclear.content.YamlFile;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.OwnContent;
import in.lineclear.drill.Trial;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.reference.SlipNote;
import in.lineclear.rulebook.Commentary;
import in.lineclear.rulebook.CorrectionSlip;
import in.lineclear.rulebook.Corrections;
import in.lineclear.rulebook.Figure;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.IndianTime;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Entering correction slips, and reviewing the summaries that they put in doubt. Each slip is a file in the data folder. */
@Service
public class Slips {

    private static final int LARGEST_FIGURE = 9999;

    /** A figure that changes by more than this factor has been mistyped. */
    private static final int MOST_TIMES = 5;

    private static final int LONGEST_TEXT = 20_000;

    /** What the administrator has typed. Figures that are as they were are ignored. */
    public record Entry(
            String number, LocalDate date, String clause, Map<Figure, Integer> figures, String officialText) {}

    private final SignedIn signedIn;
    private final Libraries libraries;
    private final Trail trail;
    private final TransactionTemplate transaction;
    private final DataFolder folder;

    Slips(SignedIn signedIn, Libraries libraries, Trail trail, TransactionTemplate transaction, DataFolder data) {
        this.signedIn = signedIn;
        this.libraries = libraries;
        this.trail = trail;
        this.transaction = transaction;
        this.folder = new DataFolder(data.root().resolve(OwnContent.FOLDER));
    }

    /** It is refused if the model could then no longer pass a drill. Progress runs from 0 to 1. */
    public synchronized void enter(Entry entry, DoubleConsumer progress) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        Library before = libraries.current();
        CorrectionSlip slip = checked(entry, before.book());
        String path = "slips/"
                + IndianTime.zoned(Instant.now())
                        .format(DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT))
                + ".yaml";
        Library after = with(path, slip);
        slip.figures()
                .forEach((figure, value) -> NotAllowed.unless(after.book().figure(figure) == value, "slip.overtaken"));
        Optional<String> failure =
                slip.figures().isEmpty() ? Optional.empty() : Trial.failureOfAnyDrill(after, progress);
        NotAllowed.unless(failure.isEmpty(), "slip.unworkable", "cause", failure.orElse(""));
        String changes = slip.figures().entrySet().stream()
                .map(figure ->
                        SlipNote.change(figure.getKey(), before.book().figure(figure.getKey()), figure.getValue()))
                .collect(joining(" "));
        keep(administrator, slip, "trail.slip-entered", changes, () -> write(path, slip));
    }

    /** For one that was entered by mistake. */
    public synchronized void withdraw(String key, String reason) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        Corrections.Entered entered = libraries.current().book().corrections().slips().stream()
                .filter(any -> any.slip().key().equals(key))
                .findFirst()
                .orElseThrow(() -> new NotAllowed("page.not-found"));
        keep(
                administrator,
                entered.slip(),
                "trail.slip-withdrawn",
                Typed.reason(reason),
                () -> folder.delete(pathOf(entered)));
    }

    /** Says that a clause's summary, so worded, is right under the slips in force. */
    public synchronized void review(CorrectionSlip.Wording typed) {
        Person examiner = signedIn.as(Role.EXAMINER);
        Corrections corrections = libraries.current().book().corrections();
        List<Corrections.Entered> due = corrections.unreviewed(typed.clause());
        NotAllowed.unless(!due.isEmpty(), "slip.reviewed-already");
        CorrectionSlip.Wording wording = new CorrectionSlip.Wording(
                typed.clause(),
                Typed.required(text("slip.summary"), typed.summary(), 3000),
                typed.facts().stream()
                        .map(fact -> new Commentary.Fact(fact.what(), Typed.required(fact.what(), fact.is(), 200)))
                        .toList());
        CorrectionSlip.Wording review = wording.equals(corrections.wording(typed.clause()))
                ? new CorrectionSlip.Wording(typed.clause(), "", List.of())
                : wording;
        due.forEach(entered -> with(pathOf(entered), entered.slip().with(review)));
        keep(
                examiner,
                due.get(due.size() - 1).slip(),
                "trail.summary-reviewed",
                typed.clause(),
                () -> due.forEach(
                        entered -> write(pathOf(entered), entered.slip().with(review))));
    }

    private static CorrectionSlip checked(Entry entry, Rulebook book) {
        String number = Typed.required(text("slip.number"), entry.number(), 40);
        NotAllowed.unless(book.clauses().containsKey(entry.clause()), "bank.no-clause", "value", entry.clause());
        NotAllowed.unless(
                !entry.date().isAfter(IndianTime.dateOf(Instant.now()))
                        && entry.date().getYear() >= 1900,
                "slip.future");
        NotAllowed.unless(
                book.corrections().of(entry.clause()).stream()
                        .noneMatch(other -> Typed.folded(other.slip().number()).equals(Typed.folded(number))),
                "slip.repeated",
                "number",
                number);
        Map<Figure, Integer> changed = new TreeMap<>(entry.figures());
        changed.forEach((figure, value) -> Typed.within(
                SlipNote.nameOf(figure),
                value,
                Math.max(1, book.figure(figure) / MOST_TIMES),
                Math.min(LARGEST_FIGURE, book.figure(figure) * MOST_TIMES)));
        changed.entrySet().removeIf(figure -> book.figure(figure.getKey()) == figure.getValue());
        String official = entry.officialText()
                .lines()
                .map(Typed::evened)
                .collect(joining("\n"))
                .strip();
        NotAllowed.unless(
                official.length() <= LONGEST_TEXT,
                "typed.too-long",
                "label",
                text("slip.official"),
                "limit",
                LONGEST_TEXT);
        NotAllowed.unless(!changed.isEmpty() || !official.isEmpty(), "slip.changes-nothing");
        return new CorrectionSlip(number, entry.date().toString(), entry.clause(), changed, official, List.of());
    }

    /** The content as it would be with this file. */
    private Library with(String path, CorrectionSlip slip) {
        try {
            return Library.of(libraries.current().files().with(Map.of(OwnContent.keyOf(path), YamlFile.write(slip))));
        } catch (InputFault fault) {
            throw new NotAllowed("sketch.faulty", "cause", Names.capitalised(fault.reason()));
        }
    }

    private void keep(Person actor, CorrectionSlip slip, String act, String detail, Runnable change) {
        transaction.executeWithoutResult(status -> {
            trail.write(
                    actor.label(),
                    UUID.nameUUIDFromBytes(slip.key().getBytes(UTF_8)),
                    act,
                    "number",
                    slip.number(),
                    "date",
                    IndianTime.day(slip.day()),
                    "clause",
                    slip.clause(),
                    "detail",
                    detail);
            change.run();
        });
        libraries.reload();
    }

    private void write(String path, CorrectionSlip slip) {
        folder.write(path, YamlFile.write(slip).getBytes(UTF_8));
    }

    private String pathOf(Corrections.Entered entered) {
        return folder.root().relativize(Path.of(entered.file())).toString().replace(java.io.File.separatorChar, '/');
    }
}
