package in.lineclear.records;

import static in.lineclear.text.Texts.text;

import in.lineclear.people.Particulars;
import in.lineclear.text.Keyed;
import in.lineclear.text.Spreadsheet;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One line of the register: a person's latest certificate in one subject. There is no last day if they have none. */
public record Competency(
        Particulars holder, String subject, String number, String source, Optional<LocalDate> validUntil) {
    /** A certificate is due in its last so many days. */
    public static final int DUE_DAYS = 90;

    /** In the order in which they want attention. */
    public enum State implements Keyed {
        OVERDUE,
        DUE,
        VALID,
        NONE;

        public String title() {
            return text("competency." + key());
        }
    }

    public State stateOn(LocalDate today) {
        return validUntil
                .map(last -> last.isBefore(today)
                        ? State.OVERDUE
                        : last.isAfter(today.plusDays(DUE_DAYS)) ? State.VALID : State.DUE)
                .orElse(State.NONE);
    }

    /** How many fall due in each of so many months, from today. */
    public static Map<YearMonth, Long> dueByMonth(List<Competency> lines, LocalDate today, int months) {
        Map<YearMonth, Long> due = new TreeMap<>();
        IntStream.range(0, months).forEach(i -> due.put(YearMonth.from(today).plusMonths(i), 0L));
        lines.stream()
                .flatMap(line -> line.validUntil.stream())
                .filter(last -> !last.isBefore(today))
                .forEach(last -> due.computeIfPresent(YearMonth.from(last), (month, count) -> count + 1));
        return due;
    }

    public static Spreadsheet sheetOf(List<Competency> lines, LocalDate today) {
        return new Spreadsheet(
                text("competency.title"),
                Stream.of(
                                "people.division",
                                "people.station",
                                "people.number",
                                "people.name",
                                "people.designation",
                                "blueprint.subject",
                                "competency.number",
                                "competency.source",
                                "competency.until",
                                "certificate.standing")
                        .map(key -> text(key))
                        .toList(),
                lines.stream()
                        .map(line -> List.of(
                                line.holder.division(),
                                line.holder.station(),
                                line.holder.employeeNumber(),
                                line.holder.name(),
                                line.holder.designation(),
                                line.subject,
                                line.number,
                                line.source,
                                line.validUntil.map(LocalDate::toString).orElse(""),
                                line.stateOn(today).title()))
                        .toList());
    }
}
