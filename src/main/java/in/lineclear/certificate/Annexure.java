package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import in.lineclear.blueprint.Dealer;
import in.lineclear.centre.Letterhead;
import in.lineclear.exam.Script;
import in.lineclear.print.Inks;
import in.lineclear.print.Pdf;
import in.lineclear.print.Report;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rules.DutyMet;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages after the certificate: what its holder showed, clause by clause. */
final class Annexure {
    /** A drill or the questions, as a table under a title. */
    record Part(String title, String summary, List<Report.Column> columns, List<List<String>> rows) {}

    private Annexure() {}

    static List<Part> of(Script script) {
        return Stream.concat(
                        script.drills().stream()
                                .map(worked -> drill(
                                        worked.title(),
                                        worked.result().orElseThrow(),
                                        worked.setAside().size(),
                                        worked.record().orElseThrow().clauses())),
                        script.answers().isEmpty() ? Stream.empty() : Stream.of(questions(script.answers())))
                .toList();
    }

    /** A clause is listed only if every duty that arose under it was met. */
    static Part drill(String title, Result result, int setAside, Map<String, Clause> clauses) {
        Set<String> broken =
                result.everyFinding().stream().map(Finding::clause).collect(Collectors.toCollection(TreeSet::new));
        Map<String, Long> kept = result.met().stream()
                .map(DutyMet::clause)
                .filter(clause -> !broken.contains(clause))
                .collect(groupingBy(
                        clause -> clause,
                        () -> new TreeMap<>(ClauseId.BOOK_ORDER.thenComparing(Annexure::padded)),
                        Collectors.counting()));
        return new Part(
                title,
                text(
                                "annexure.drill",
                                "mark",
                                result.mark(),
                                "met",
                                result.met().size()) + " "
                        + (broken.isEmpty()
                                ? text("annexure.no-findings")
                                : text("annexure.findings", "clauses", String.join(", ", broken)))
                        + (setAside == 0 ? "" : " " + text("annexure.set-aside", "count", setAside)),
                List.of(
                        new Report.Column(text("annexure.clause"), 3),
                        new Report.Column(text("annexure.competency"), 8),
                        new Report.Column(text("annexure.met"), 1.5f)),
                kept.entrySet().stream()
                        .map(clause -> List.of(
                                clause.getKey(),
                                requireNonNull(clauses.get(clause.getKey())).title(),
                                String.valueOf(clause.getValue())))
                        .toList());
    }

    static void draw(Pdf pdf, Certified facts, Letterhead letterhead) throws IOException {
        Report report = new Report(pdf);
        report.centred(text("annexure.title-hindi"), Inks.TITLE.sized(13));
        report.centred(text("annexure.title"), Inks.TITLE);
        report.space(4);
        report.centred(facts.holder().label(), Inks.BODY.sized(11));
        report.centred(facts.blueprint().subject() + " · " + facts.marks(), Inks.LABEL);
        report.rule();
        for (Part part : facts.shown()) {
            report.heading(part.title());
            report.paragraph(part.summary(), Inks.BODY.sized(9));
            report.table(part.columns(), part.rows());
        }
        report.paragraph(text("annexure.books"), Inks.LABEL.sized(8));
        report.finish(text("annexure.foot", "serial", facts.serial(), "centre", letterhead.name()));
    }

    private static Part questions(List<Script.Answered> answers) {
        Map<String, List<Script.Answered>> byTopic = answers.stream()
                .sorted(Comparator.comparing(answer -> answer.question().clause(), ClauseId.BOOK_ORDER))
                .collect(groupingBy(
                        answer -> Dealer.topicOf(answer.question()), LinkedHashMap::new, Collectors.toList()));
        long setAside = answers.stream()
                .filter(answer -> answer.setAside() && !answer.right())
                .count();
        return new Part(
                text("nav.questions"),
                text(
                                "annexure.questions",
                                "right",
                                answers.stream().filter(Script.Answered::right).count(),
                                "asked",
                                answers.size())
                        + (setAside == 0 ? "" : " " + text("annexure.credited", "count", setAside)),
                List.of(
                        new Report.Column(text("annexure.topic"), 5),
                        new Report.Column(text("annexure.clauses-right"), 6),
                        new Report.Column(text("review.right"), 1.5f)),
                byTopic.entrySet().stream()
                        .map(topic -> {
                            List<Script.Answered> right = topic.getValue().stream()
                                    .filter(Script.Answered::right)
                                    .toList();
                            return List.of(
                                    Dealer.titleOf(topic.getKey()),
                                    right.stream()
                                            .filter(answer -> !answer.setAside())
                                            .map(answer -> answer.question().clause())
                                            .filter(clause -> !clause.isEmpty())
                                            .distinct()
                                            .collect(joining(", ")),
                                    text(
                                            "annexure.of",
                                            "right",
                                            right.size(),
                                            "asked",
                                            topic.getValue().size()));
                        })
                        .toList());
    }

    /** So that paragraph 9 comes before paragraph 10. */
    private static String padded(String clause) {
        return clause.replaceAll("(?<!\\d)\\d(?!\\d)", "0$0");
    }
}
