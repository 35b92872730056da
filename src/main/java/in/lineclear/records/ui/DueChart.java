package in.lineclear.records.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import in.lineclear.records.Competency;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A bar for each month of the coming year, with the number of certificates that lapse in it. */
final class DueChart extends Div {
    private static final int MONTHS = 12;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    DueChart(List<Competency> lines, LocalDate today) {
        Map<YearMonth, Long> due = Competency.dueByMonth(lines, today, MONTHS);
        long most = Math.max(1, Collections.max(due.values()));
        HtmlContainer bars = tag("ol", "due-chart");
        due.forEach((month, count) -> {
            Div bar = div("column");
            bar.getStyle().set("--share", String.valueOf((double) count / most));
            bars.add(tag("li", "", span("muted", MONTH.format(month)), bar, tag("strong", "", String.valueOf(count))));
        });
        addClassName("card");
        add(heading(text("competency.chart")), bars);
    }
}
