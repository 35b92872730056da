package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;

import in.lineclear.people.Person;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Spreadsheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a class got wrong, and how it has come on.
 *
 * @param clauses those that anyone missed, the most widely missed first
 * @param assignments oldest first
 */
public record ClassReport(
        List<String> clauses, List<Assignment> assignments, List<Line> lines, List<Common> commonest) {
    /** How often a clause was missed, out of the duties and questions in which it arose. */
    public record Count(int missed, int arose) {
        static final Count NONE = new Count(0, 0);

        Count plus(Count other) {
            return new Count(missed + other.missed, arose + other.arose);
        }

        public String inWords() {
            return arose == 0 ? "" : text("report.count", "missed", missed, "arose", arose);
        }
    }

    /** The last marked try at an assignment. */
    public record Mark(int mark, boolean passed, boolean late) {
        public String inWords() {
            return mark + (passed ? "" : " " + text("report.failed")) + (late ? " " + text("report.late") : "");
        }
    }

    /** One trainee. */
    public record Line(Person person, Map<String, Count> counts, Map<UUID, Mark> marks) {
        public Count on(String clause) {
            return counts.getOrDefault(clause, Count.NONE);
        }

        public Optional<Mark> in(Assignment assignment) {
            return Optional.ofNullable(marks.get(assignment.id()));
        }
    }

    /** A rule that was broken, or a question that was missed. */
    public record Common(String words, String clause, int trainees, int times) {}

    public OptionalDouble average(Assignment assignment) {
        return lines.stream()
                .flatMap(line -> line.in(assignment).stream())
                .mapToInt(Mark::mark)
                .average();
    }

    public Spreadsheet heatMap() {
        return byTrainee(
                text("report.heat"),
                clauses,
                line -> clauses.stream().map(clause -> line.on(clause).inWords()));
    }

    public Spreadsheet progress() {
        return byTrainee(
                text("report.progress"),
                assignments.stream()
                        .map(set -> IndianTime.shortDay(IndianTime.dateOf(set.setAt())) + " · " + set.title())
                        .toList(),
                line -> assignments.stream()
                        .map(set -> line.in(set).map(Mark::inWords).orElse("")));
    }

    public Spreadsheet mistakes() {
        return new Spreadsheet(
                text("report.commonest"),
                List.of(text("report.what"), text("bank.clause"), text("report.trainees"), text("report.times")),
                commonest.stream()
                        .map(one -> List.of(
                                one.words(), one.clause(), String.valueOf(one.trainees()), String.valueOf(one.times())))
                        .toList());
    }

    private Spreadsheet byTrainee(String title, List<String> columns, Function<Line, Stream<String>> cells) {
        return new Spreadsheet(
                title,
                Stream.concat(Stream.of(text("people.name"), text("people.number")), columns.stream())
                        .toList(),
                lines.stream()
                        .map(line -> Stream.concat(
                                        Stream.of(
                                                line.person().name(),
                                                line.person().particulars().employeeNumber()),
                                        cells.apply(line))
                                .toList())
                        .toList());
    }
}
