package in.lineclear.records;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.audit.Link;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.centre.Letterhead;
import in.lineclear.centre.Stationery;
import in.lineclear.certificate.Certificate;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Ending;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Ruling;
import in.lineclear.exam.Tries;
import in.lineclear.print.Inks;
import in.lineclear.print.Report;
import in.lineclear.text.IndianTime;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The covering sheet of a return: who sat, how each did, and what was ruled. */
record ResultSheet(
        Examination examination,
        String divisions,
        List<Line> lines,
        List<Ruling> rulings,
        Link trail,
        String madeBy,
        Instant madeAt) {
    /** One candidate. */
    record Line(Candidate candidate, Tries tries, Optional<Certificate> certificate) {}

    byte[] pdf(Stationery stationery, boolean specimen) {
        Letterhead letterhead = stationery.letterhead();
        return stationery.document(text("return.sheet"), specimen, pdf -> {
            Report report = new Report(pdf);
            report.centred(letterhead.nameHindi(), Inks.TITLE.sized(12));
            report.centred(letterhead.name(), Inks.TITLE.sized(12));
            report.rule();
            report.centred(text("return.sheet.hindi") + " / " + text("return.sheet"), Inks.TITLE);
            report.space(8);
            covering(report);
            signature(report, letterhead);
            report.table(
                    List.of(
                            column("return.serial", 0.6f),
                            column("exam.candidate", 3.6f),
                            column("people.posting", 2.6f),
                            column("marks.marks", 3.2f),
                            column("debrief.result", 1.9f),
                            column("certificate.column", 2.3f)),
                    IntStream.range(0, lines.size())
                            .mapToObj(i -> row(i + 1, lines.get(i)))
                            .toList());
            if (!rulings.isEmpty()) {
                report.heading(text("ruling.title"));
                report.table(
                        List.of(column("return.ruling", 5), column("exam.reason", 4), column("role.examiner", 3)),
                        rulings.stream()
                                .map(ruling -> List.of(
                                        ruling.words()
                                                + ruling.withdrawal()
                                                        .map(how -> " " + how)
                                                        .orElse(""),
                                        ruling.reason(),
                                        ruling.examiner() + ", " + IndianTime.minute(ruling.madeAt())))
                                .toList());
            }
            report.finish(examination.name() + " · " + letterhead.name());
        });
    }

    private void covering(Report report) throws IOException {
        Blueprint blueprint = examination.blueprint();

        List<Marksheet> marks = lines.stream()
                .flatMap(line -> line.candidate().marks().stream())
                .toList();
        long passed = marks.stream().filter(Marksheet::isPassed).count();
        long annulled = marks.stream().filter(Marksheet::annulled).count();
        report.paragraph(text("return.to") + (divisions.isEmpty() ? "" : ": " + divisions), Inks.BODY.inBold());
        report.paragraph(
                text(
                                "return.about",
                                "name",
                                examination.name(),
                                "subject",
                                blueprint.subject(),
                                "outline",
                                blueprint.outline(),
                                "examiner",
                                examination.examiner().label(),
                                "time",
                                IndianTime.minute(examination.closedAt().orElseThrow()))
                        + examination
                                .batch()
                                .map(batch -> " "
                                        + text(
                                                "return.batch",
                                                "name",
                                                batch.name(),
                                                "course",
                                                batch.course(),
                                                "dates",
                                                batch.dates()))
                                .orElse(""),
                Inks.BODY);
        report.paragraph(blueprint.passMarks().inWords(), Inks.BODY);
        report.paragraph(
                text(
                                "return.tally",
                                "all",
                                lines.size(),
                                "passed",
                                passed,
                                "failed",
                                marks.size() - passed - annulled,
                                "absent",
                                lines.size() - marks.size())
                        + (annulled == 0 ? "" : " " + text("return.annulled", "count", annulled)),
                Inks.BODY.inBold());
    }

    private void signature(Report report, Letterhead letterhead) throws IOException {
        report.paragraph(
                text(
                        "return.enclosed",
                        "count",
                        lines.stream()
                                .flatMap(line -> line.certificate().stream())
                                .filter(Certificate::stands)
                                .count()),
                Inks.BODY);
        report.paragraph(text("return.anchor", "number", trail.number(), "hash", trail.hash()), Inks.LABEL.sized(8));
        report.space(22);
        report.paragraph(letterhead.authority() + ", " + letterhead.designation(), Inks.BODY.inBold());
        report.paragraph(
                text("return.made", "place", letterhead.place(), "time", IndianTime.minute(madeAt), "name", madeBy),
                Inks.LABEL);
        report.rule();
    }

    private static List<String> row(int number, Line line) {
        Candidate candidate = line.candidate();
        return List.of(
                String.valueOf(number),
                candidate.person().label(),
                candidate.person().particulars().posting(),
                candidate.marks().map(Marksheet::inWords).orElse(""),
                Stream.of(
                                candidate.marks().map(Marksheet::outcome).orElse(Ending.ABSENT.title()),
                                candidate
                                        .ending()
                                        .filter(ending -> ending == Ending.TIME_UP || ending == Ending.STOPPED)
                                        .map(Ending::title)
                                        .orElse(""),
                                candidate.marks().isEmpty() ? "" : line.tries().inWords())
                        .filter(part -> !part.isEmpty())
                        .collect(joining(". ")),
                line.certificate()
                        .map(certificate -> certificate.serial() + " "
                                + (certificate.stands()
                                        ? text("return.until", "date", IndianTime.shortDay(certificate.validUntil()))
                                        : certificate.standing().title()))
                        .orElse(candidate.hasPassed() ? text("return.not-issued") : ""));
    }

    private static Report.Column column(String heading, float share) {
        return new Report.Column(text(heading), share);
    }
}
