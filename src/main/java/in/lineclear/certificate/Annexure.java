package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import in.lineclear.blueprint.Dealer;
import in.lineclear.centre.Letterhead;
import in.lineclear.drill.Names;
import in.lineclear.exam.Script;
import in.lineclear.print.Inks;
import in.lineclear.print.Pdf;
import in.lineclear.print.Report;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rules.DutyMet;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The pages after the certificate: what its holder showed, clause by clause. */
final class Annexure {
    private static final Comparator<String> IN_ORDER = ClauseId.BOOK_ORDER.thenComparing(Annexure::padded);

    /** A drill or the questions, as a table under a title. */
    record Part(String title, String summary, List<Report.Column> columns, List<List<String>> rows) {}

    private Annexure() {}

    /** One drill, after any findings have been set aside. */
    record Worked(String title, Result result, int setAside, Names names) {}

    private record Kept(DutyMet duty, String words, SortedSet<Integer> drills) {}

    static List<Part> of(Script script) {
        List<Part> parts = new ArrayList<>(ofDrills(script.drills().stream()
                .map(worked -> new Worked(
                        worked.title(),
                        worked.result().orElseThrow(),
                        worked.setAside().size(),
                        new Names(worked.record().orElseThrow().start())))
                .toList()));
        if (!script.answers().isEmpty()) {
            parts.add(questions(script.answers()));
        }
        return parts;
    }

    /** A duty is listed as shown only if it was met every time that it arose, in every drill. */
    static List<Part> ofDrills(List<Worked> drills) {
        Map<String, Kept> kept = new LinkedHashMap<>();
        Set<String> broken = drills.stream()
                .flatMap(drill -> drill.result().everyFinding().stream())
                .map(Finding::rule)
                .collect(toSet());
        for (int i = 0; i < drills.size(); i++) {
            Worked drill = drills.get(i);
            for (DutyMet duty : drill.result().met()) {
                if (!broken.contains(duty.rule())) {
                    kept.computeIfAbsent(
                                    duty.rule() + duty.clause(),
                                    any -> new Kept(duty, drill.names().say(duty.wants()), new TreeSet<>()))
                            .drills()
                            .add(i + 1);
                }
            }
        }
        return drills.isEmpty()
                ? List.of()
                : List.of(
                        new Part(
                                text("nav.drills"),
                                "",
                                List.of(
                                        new Report.Column(text("drills.drill"), 6),
                                        new Report.Column(text("certificate.marks"), 1.8f),
                                        new Report.Column(text("annexure.findings"), 4.7f)),
                                drills.stream()
                                        .map(drill -> List.of(
                                                drill.title(),
                                                text(
                                                        "annexure.of",
                                                        "right",
                                                        drill.result().mark(),
                                                        "asked",
                                                        100),
                                                findingsOf(drill)))
                                        .toList()),
                        new Part(
                                text("annexure.shown"),
                                text("annexure.shown-about"),
                                List.of(
                                        new Report.Column(text("annexure.clause"), 2.3f),
                                        new Report.Column(text("annexure.competency"), 9),
                                        new Report.Column(text("drills.drill"), 1.2f)),
                                kept.values().stream()
                                        .sorted(Comparator.comparing(
                                                one -> one.duty().clause(), IN_ORDER))
                                        .map(one -> List.of(
                                                one.duty().clause(),
                                                one.words(),
                                                one.drills().stream()
                                                        .map(String::valueOf)
                                                        .collect(joining(", "))))
                                        .toList()));
    }

    private static String findingsOf(Worked drill) {
        String findings = drill.result().findings().stream()
                .map(finding -> finding.clause() + " (" + finding.severity().key() + ")")
                .collect(joining(", "));
        return (findings.isEmpty() ? text("annexure.no-findings") : findings + ".")
                + (drill.setAside() == 0 ? "" : " " + text("annexure.set-aside", "count", drill.setAside()));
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
                .sorted(Comparator.comparing(answer -> answer.question().clause(), IN_ORDER))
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
