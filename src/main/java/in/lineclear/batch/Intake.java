package in.lineclear.batch;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.people.Enrolment;
import in.lineclear.people.Held;
import in.lineclear.people.Particulars;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.roster.Nomination;
import in.lineclear.roster.Nominee;
import in.lineclear.roster.StaffList;
import in.lineclear.text.Keyed;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Imports staff lists. People are known by their employee number, and an empty cell leaves what is on record. */
@Service
public class Intake {
    /** What becomes of a row. */
    public enum Outcome implements Keyed {
        LEFT_OUT,
        NEW,
        UPDATED,
        UNCHANGED
    }

    /** One row of the list. {@code remarks} say what changes, or why the row is left out. */
    public record Line(
            int line, String who, String posting, Optional<Held> held, Outcome outcome, List<String> remarks) {}

    private final Enrolment enrolment;
    private final Batches batches;
    private final TransactionTemplate transaction;

    Intake(Enrolment enrolment, Batches batches, TransactionTemplate transaction) {
        this.enrolment = enrolment;
        this.batches = batches;
        this.transaction = transaction;
    }

    /** Changes nothing. Throws {@link InputFault}. */
    public List<Line> preview(String name, byte[] file) {
        return requireNonNull(transaction.execute(status -> new Pass(false).over(name, file)));
    }

    /** The trainees among those taken join the batch, if one is named. Two imports take turns. */
    public synchronized List<Line> take(String name, byte[] file, Optional<UUID> batch) {
        return requireNonNull(transaction.execute(status -> {
            Pass pass = new Pass(true);
            List<Line> lines = pass.over(name, file);
            batch.ifPresent(id -> batches.join(
                    id,
                    pass.taken.stream()
                            .filter(person -> person.role() == Role.TRAINEE)
                            .toList()));
            return lines;
        }));
    }

    /** One reading of a list against the people on record. */
    private final class Pass {
        private final boolean storing;
        private final Map<String, Person> byNumber = new HashMap<>();
        private final Map<String, Person> byBareNumber = new HashMap<>();
        private final List<Person> taken = new ArrayList<>();

        Pass(boolean storing) {
            this.storing = storing;
            for (Person person : enrolment.everyone()) {
                byNumber.put(person.particulars().employeeNumber(), person);
                byBareNumber.put(bare(person.particulars().employeeNumber()), person);
            }
        }

        List<Line> over(String name, byte[] file) {
            return StaffList.read(name, file).stream().map(this::line).toList();
        }

        private Line line(Nomination row) {
            Nominee nominee = row.nominee();
            if (nominee == null) {
                return leftOut(row, row.remarks().get(0));
            }
            Person known = byNumber.get(nominee.employeeNumber());
            Person alike = byBareNumber.get(bare(nominee.employeeNumber()));
            if (known == null && alike != null) {
                return leftOut(row, text("batch.zeros", "person", alike.label()));
            }
            Particulars particulars = merged(nominee, known);
            Optional<Held> held = Optional.ofNullable(nominee.certificateValidUntil())
                    .map(until -> heldBy(known, nominee.certificateNumber(), until));
            List<String> changes = known == null ? List.of() : Enrolment.changes(known, particulars, held);
            if (known != null && !changes.isEmpty() && !enrolment.mayChange(known)) {
                return leftOut(
                        row,
                        text(
                                "batch.not-yours",
                                "person",
                                known.label(),
                                "role",
                                known.role().title()));
            }
            if (storing && known != null && !changes.isEmpty()) {
                enrolment.update(known, particulars, held);
            }
            if (storing) {
                taken.add(known == null ? enrolment.add(particulars, held) : known);
            }
            return new Line(
                    row.line(),
                    particulars.label(),
                    particulars.posting(),
                    held,
                    known == null ? Outcome.NEW : changes.isEmpty() ? Outcome.UNCHANGED : Outcome.UPDATED,
                    Stream.of(
                                    changes.stream().map(change -> change + ".").toList(),
                                    row.remarks(),
                                    known == null || known.role() == Role.TRAINEE
                                            ? List.<String>of()
                                            : List.of(text(
                                                    "batch.joins-none",
                                                    "role",
                                                    known.role().title())))
                            .flatMap(List::stream)
                            .toList());
        }
    }

    private static Line leftOut(Nomination row, String why) {
        return new Line(row.line(), row.opening(), "", Optional.empty(), Outcome.LEFT_OUT, List.of(why));
    }

    private static Particulars merged(Nominee nominee, @Nullable Person known) {
        Particulars was = known == null
                ? new Particulars(nominee.employeeNumber(), nominee.name(), "", "", Role.TRAINEE)
                : known.particulars();
        return new Particulars(
                nominee.employeeNumber(),
                nominee.name(),
                or(nominee.fatherName(), was.fatherName()),
                or(nominee.designation(), was.designation()),
                or(nominee.station(), was.station()),
                or(nominee.division(), was.division()),
                was.role());
    }

    /** The number on record is kept only for the same certificate. */
    private static Held heldBy(@Nullable Person known, String number, LocalDate until) {
        return new Held(
                or(
                        number,
                        Optional.ofNullable(known)
                                .flatMap(Person::held)
                                .filter(held -> held.validUntil().equals(until))
                                .map(Held::number)
                                .orElse("")),
                until);
    }

    private static String or(String given, String onRecord) {
        return given.isEmpty() ? onRecord : given;
    }

    /** As a spreadsheet leaves a number. */
    private static String bare(String number) {
        return number.replaceFirst("^0+", "");
    }
}
