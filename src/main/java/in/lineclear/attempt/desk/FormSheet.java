package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Names;
import in.lineclear.railway.Field;
import in.lineclear.rulebook.FormWording;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;

/** A form as it is printed, with something in each blank. */
final class FormSheet extends Div {
    FormSheet(FormWording wording, int serial, String station, int time, Function<Field, Component> blank) {
        addClassNames("paper", "ink-" + wording.ink());
        add(div(
                "paper-head",
                div(
                        "",
                        tag("strong", "", wording.title()),
                        span("", text("desk.form-from", "station", station, "time", Names.clock(time)))),
                div(
                        "",
                        tag("strong", "", wording.form().key()),
                        span("", text("desk.form-number", "serial", String.format(Locale.ROOT, "%04d", serial))))));
        for (FormWording.Part part : wording.parts()) {
            Div line = div("");
            Matcher blanks = FormWording.BLANK.matcher(part.text());
            int printed = 0;
            while (blanks.find()) {
                line.add(
                        new Text(part.text().substring(printed, blanks.start())),
                        blank.apply(Field.named(blanks.group(1))));
                printed = blanks.end();
            }
            line.add(new Text(part.text().substring(printed)));
            add(div("paper-part", tag("h3", "", part.heading()), line));
        }
    }
}
