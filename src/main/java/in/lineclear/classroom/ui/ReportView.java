package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Mode;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Assignments;
import in.lineclear.classroom.ClassReport;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Reports;
import in.lineclear.page.Cited;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Spreadsheet;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** After class: the heat map, the commonest mistakes and progress, to read, print or export. */
@Route(value = "class-report/:id", layout = Shell.class)
@RolesAllowed("INSTRUCTOR")
public final class ReportView extends Sheet implements BeforeEnterObserver {
    private static final int MOST_CLAUSES = 20;
    private static final int MOST_MISTAKES = 10;
    private static final int ASSIGNMENTS_TO_A_TABLE = 8;

    private final Classes classes;
    private final Assignments assignments;
    private final Reports reports;

    ReportView(Classes classes, Assignments assignments, Reports reports) {
        this.classes = classes;
        this.assignments = assignments;
        this.reports = reports;
        addClassNames("console", "class-report");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Classroom classroom = classes.taught(idIn(event));
        begin(
                text("report.title") + ": " + classroom.name(),
                classroom.instructor().name() + " · " + IndianTime.minute(Instant.now()),
                link("button", "class/" + classroom.id(), text("wall.back")),
                primary(text("papers.print"), () -> getElement().executeJs("setTimeout(() => window.print())")));
        Div body = div("stack");
        Select<Assignment> which = new Select<>();
        which.setAriaLabel(text("class.work"));
        which.setItems(assignments.all(classroom.id()).stream()
                .filter(any -> any.plan().mode() != Mode.WATCH)
                .toList());
        which.setItemLabelGenerator(
                any -> any == null ? text("report.whole-course") : any.title() + " · " + any.terms());
        which.setEmptySelectionAllowed(true);
        which.setEmptySelectionCaption(text("report.whole-course"));
        Runnable show = () -> {
            ClassReport report =
                    reports.on(classroom.id(), which.getOptionalValue().map(Assignment::id));
            body.removeAll();
            body.add(
                    part(
                            report.mistakes(),
                            "mistakes",
                            report.commonest().isEmpty()
                                    ? para("empty", text("report.no-mistakes"))
                                    : commonest(report)),
                    part(
                            report.heatMap(),
                            "heat-map",
                            report.clauses().isEmpty() ? para("empty", text("report.no-mistakes")) : heatMap(report)),
                    part(
                            report.progress(),
                            "progress",
                            report.assignments().isEmpty()
                                    ? para("empty", text("report.nothing-set"))
                                    : progress(report)));
        };
        which.addValueChangeListener(change -> show.run());
        add(which, body);
        show.run();
    }

    private static Div part(Spreadsheet sheet, String fileName, Component body) {
        return div(
                "card stack",
                div(
                        "row",
                        tag("h2", "gap", sheet.title()),
                        Parts.download(
                                "button", text("report.xlsx"), fileName + ".xlsx", Spreadsheet.XLSX, sheet::xlsx),
                        Parts.download("button", text("report.csv"), fileName + ".csv", "text/csv", sheet::csv)),
                body);
    }

    private static Component commonest(ClassReport report) {
        return table(
                "mistakes",
                report.mistakes().headings().stream().map(heading -> tag("th", "", heading)),
                report.commonest().stream()
                        .limit(MOST_MISTAKES)
                        .map(one -> Stream.of(
                                tag("td", "", one.words()),
                                tag("td", "", one.clause().isEmpty() ? new Span() : Cited.clause(one.clause())),
                                tag(
                                        "td",
                                        "",
                                        text(
                                                "report.of",
                                                "count",
                                                one.trainees(),
                                                "all",
                                                report.lines().size())),
                                tag("td", "", String.valueOf(one.times())))));
    }

    private static Component heatMap(ClassReport report) {
        List<String> clauses = report.clauses().stream().limit(MOST_CLAUSES).toList();
        return div(
                "stack",
                para(
                        "muted",
                        text("report.heat-help")
                                + (report.clauses().size() > MOST_CLAUSES
                                        ? " " + text("report.heat-cut", "limit", MOST_CLAUSES)
                                        : "")),
                byTrainee(
                        report,
                        "heat",
                        clauses.stream().map(clause -> tag("th", "", Cited.clause(clause))),
                        line -> clauses.stream().map(clause -> {
                            ClassReport.Count count = line.on(clause);
                            String heat = count.arose() == 0
                                    ? ""
                                    : count.missed() == 0
                                            ? "kept"
                                            : "missed-" + (3 * count.missed() + count.arose() - 1) / count.arose();
                            return tag("td", heat, count.arose() == 0 ? "" : count.missed() + "/" + count.arose());
                        })));
    }

    /** A long course runs on in further tables, so that it prints whole. */
    private static Component progress(ClassReport report) {
        Div tables = div("stack", para("muted", text("report.progress-help")));
        for (int from = 0; from < report.assignments().size(); from += ASSIGNMENTS_TO_A_TABLE) {
            List<Assignment> some = report.assignments().stream()
                    .skip(from)
                    .limit(ASSIGNMENTS_TO_A_TABLE)
                    .toList();
            tables.add(byTrainee(
                    report,
                    "marks",
                    some.stream().map(set -> headingOf(report, set)),
                    line -> some.stream()
                            .map(set -> line.in(set)
                                    .map(mark -> tag("td", mark.passed() ? "kept" : "missed-2", mark.inWords()))
                                    .orElseGet(() -> tag("td", "", "")))));
        }
        return tables;
    }

    private static HtmlContainer headingOf(ClassReport report, Assignment set) {
        OptionalDouble average = report.average(set);
        long mark = Math.round(average.orElse(0));
        Div column = div("average");
        column.getStyle().set("--share", mark + "%");
        return tag(
                "th",
                "",
                para("", set.title()),
                para(
                        "muted",
                        IndianTime.shortDay(IndianTime.dateOf(set.setAt())) + " · "
                                + set.plan().mode().title()),
                column,
                para("", average.isEmpty() ? text("report.no-marks") : text("report.average", "mark", mark)));
    }

    private static Component byTrainee(
            ClassReport report,
            String kind,
            Stream<HtmlContainer> headings,
            Function<ClassReport.Line, Stream<HtmlContainer>> cells) {
        return table(
                kind,
                Stream.concat(Stream.of(tag("th", "who", text("people.name"))), headings),
                report.lines().stream()
                        .map(line -> Stream.concat(
                                Stream.of(tag("th", "who", line.person().name())), cells.apply(line))));
    }

    private static Component table(String kind, Stream<HtmlContainer> headings, Stream<Stream<HtmlContainer>> rows) {
        Function<Stream<HtmlContainer>, Component> row = cells -> tag("tr", "", cells.toArray(Component[]::new));
        return tag(
                "table",
                "figures " + kind,
                tag("thead", "", row.apply(headings)),
                tag("tbody", "", rows.map(row).toArray(Component[]::new)));
    }
}
