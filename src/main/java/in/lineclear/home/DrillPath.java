package in.lineclear.home;

import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Drill;
import in.lineclear.study.Progress;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The drills from normal working to the hardest, with how far somebody has come. The course in hand is open. */
final class DrillPath extends Div {
    DrillPath(Map<Syllabus.Course, List<Drill>> courses, Progress progress) {
        addClassNames("card", "path");
        add(heading(text("study.path")));
        Optional<Drill> inHand = courses.values().stream()
                .flatMap(List::stream)
                .filter(drill -> !progress.hasPassedUnaided(drill))
                .findFirst();
        courses.forEach((course, drills) -> {
            HtmlContainer stops = tag("ol", "");
            for (Drill drill : drills) {
                String state = progress.hasPassedUnaided(drill)
                        ? "passed"
                        : inHand.equals(Optional.of(drill)) ? "here" : progress.hasTried(drill) ? "tried" : "ahead";
                stops.add(tag(
                        "li",
                        state,
                        link("gap", "drills?drill=" + drill.id(), drill.title()),
                        span("muted", text("study.stop." + state))));
            }
            HtmlContainer part = tag(
                    "details",
                    "",
                    tag(
                            "summary",
                            "",
                            tag("strong", "", text("course." + course.key())),
                            span(
                                    "muted",
                                    text(
                                            "study.passed-of",
                                            "passed",
                                            drills.stream()
                                                    .filter(progress::hasPassedUnaided)
                                                    .count(),
                                            "count",
                                            drills.size()))),
                    stops);
            part.getElement()
                    .setAttribute("open", inHand.filter(drills::contains).isPresent());
            add(part);
        });
    }
}
