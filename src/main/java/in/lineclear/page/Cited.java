package in.lineclear.page;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Commentary;
import java.util.function.Function;
import java.util.regex.Matcher;

/** Clauses as links to the rule book. */
public final class Cited {
    private Cited() {}

    public static String route(String clause) {
        return Parts.address("clause", "id", clause);
    }

    public static Anchor clause(String id) {
        return link("clause", route(id), id);
    }

    /** The words, with every clause that they cite as a link. */
    public static Span words(String words) {
        return words(words, Cited::inText);
    }

    public static Span words(String words, Function<String, Component> citation) {
        Span all = new Span();
        Matcher cited = ClauseId.IN_TEXT.matcher(words);
        int at = 0;
        while (cited.find()) {
            all.add(new Text(words.substring(at, cited.start())), citation.apply(cited.group()));
            at = cited.end();
        }
        all.add(new Text(words.substring(at)));
        return all;
    }

    public static HtmlContainer paragraph(String classes, String words) {
        return tag("p", classes, words(words));
    }

    /** A conflict, misprint or ruling, with what each text says. */
    public static Component note(Commentary.Note note, Function<String, Component> citation) {
        Div box = div(
                "note text-note " + (note.kind() == Commentary.Kind.RULING ? "plain" : "major"),
                tag("strong", "", headingOf(note)));
        note.readings()
                .forEach(reading -> box.add(tag("p", "", words(reading.clause() + ": " + reading.says(), citation))));
        box.add(tag("p", "", tag("strong", "", text("note.taught") + " "), words(note.taught(), citation)));
        return box;
    }

    public static Component note(Commentary.Note note) {
        return note(note, Cited::inText);
    }

    public static String headingOf(Commentary.Note note) {
        return text("note." + note.kind().key(), "subject", note.subject());
    }

    private static Component inText(String id) {
        return link("cited", route(id), id);
    }
}
