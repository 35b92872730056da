package in.lineclear.attempt.paper;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Names;
import in.lineclear.railway.Field;
import in.lineclear.railway.Paper;
import in.lineclear.rulebook.FormWording;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;

/** A form as it is printed, with something in each blank. */
public final class FormSheet extends Div {
    private static final String STOPS = ".,:;?";

    public FormSheet(FormWording wording, int serial, String station, int time, Function<Field, Component> blank) {
        this(wording, serial, station, time, blank, field -> true);
    }

    private FormSheet(
            FormWording wording,
            int serial,
            String station,
            int time,
            Function<Field, Component> blank,
            Predicate<Field> used) {
        addClassNames("paper", "ink-" + wording.ink());
        add(div(
                "paper-head",
                div(
                        "",
                        tag("strong", "", wording.title()),
                        span("", text("desk.form-from", "station", station, "time", Names.clock(time)))),
                div("", tag("strong", "", wording.form().key()), span("", number(serial)))));
        for (FormWording.Part part : wording.parts()) {
            Div words = div("");
            for (String sentence : part.text().split("(?<=\\. )(?=\\p{Lu})", -1)) {
                List<Field> blanks = FormWording.BLANK
                        .matcher(sentence)
                        .results()
                        .map(found -> Field.named(found.group(1)))
                        .toList();
                Div line = line(sentence, blank);
                line.addClassName("sentence");
                line.setClassName(
                        "struck-out", !blanks.isEmpty() && blanks.stream().noneMatch(used));
                words.add(line);
            }
            add(div("paper-part", tag("h3", "", part.heading()), words));
        }
    }

    /** A paper as it was filled in. An empty blank gets a dash, and a sentence with nothing written in it is struck out. */
    public static FormSheet filled(FormWording wording, Paper paper, Names names) {
        return new FormSheet(
                wording,
                paper.serial(),
                Names.capitalised(names.station(paper.issuer())),
                paper.issuedAt(),
                field -> span(
                        "written",
                        paper.fields().has(field) ? names.value(field, paper.fields()) : text("paper.left-empty")),
                paper.fields()::has);
    }

    /** Words that name their blanks in braces. A stop stays on the same line as the blank before it. */
    public static Div line(String words, Function<Field, Component> blank) {
        Div line = div("");
        Matcher blanks = FormWording.BLANK.matcher(words);
        int printed = 0;
        while (blanks.find()) {
            boolean stopped = blanks.end() < words.length() && STOPS.indexOf(words.charAt(blanks.end())) >= 0;
            int end = blanks.end() + (stopped ? 1 : 0);
            line.add(
                    new Text(words.substring(printed, blanks.start())),
                    tag(
                            "span",
                            "unbroken",
                            blank.apply(Field.named(blanks.group(1))),
                            new Text(words.substring(blanks.end(), end))));
            printed = end;
        }
        line.add(new Text(words.substring(printed)));
        return line;
    }

    public static String number(int serial) {
        return text("desk.form-number", "serial", String.format(Locale.ROOT, "%04d", serial));
    }
}
