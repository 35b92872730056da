package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.page.Cited;
import in.lineclear.railway.Action;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Rulebook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rule book, a part at a time or by a search of it all. An examination has no such tab. */
final class RulebookTab extends DeskTab {
    private String sought = "";
    private String part = "";
    private String words = "";

    RulebookTab() {
        super("rulebook");
    }

    void turnTo(String clause) {
        sought = clause;
        part = "";
        words = "";
    }

    @Override
    boolean takes(Action action) {
        return false;
    }

    @Override
    void draw(Desk desk) {
        Rulebook book = desk.book();
        Map<String, String> parts = new LinkedHashMap<>();
        book.clauses().values().forEach(clause -> parts.put(partOf(book, clause), partOf(book, clause)));
        if (part.isEmpty()) {
            part = Stream.concat(Stream.of(sought), desk.known().scenario().drill().clauses().stream())
                    .filter(book.clauses()::containsKey)
                    .findFirst()
                    .map(id -> partOf(book, book.clause(id)))
                    .orElse(parts.keySet().iterator().next());
        }
        Div found = div("clauses");
        Blank search = new Blank(text("desk.search"), Map.of(), words, typed -> {
            words = typed;
            list(desk, found);
        });
        search.suggest(text("desk.search"));
        Blank contents = new Blank(text("desk.part"), parts, part, chosen -> {
            part = chosen;
            words = "";
            search.fill("");
            list(desk, found);
        });
        list(desk, found);
        add(div("finder", contents, search), found, para("muted", text("desk.rulebook-note")));
    }

    private void list(Desk desk, Div found) {
        Rulebook book = desk.book();
        Function<String, Component> citation = cited -> citation(desk, cited);
        List<Clause> clauses = words.isBlank()
                ? book.clauses().values().stream()
                        .filter(clause -> partOf(book, clause).equals(part))
                        .toList()
                : book.search().find(words);
        found.removeAll();
        found.getElement().executeJs("this.scrollTop = 0");
        if (clauses.isEmpty()) {
            found.add(para("empty", text("desk.no-clause", "value", words.strip())));
        }
        for (Clause clause : clauses) {
            HtmlContainer entry = tag(
                    "details",
                    "",
                    tag("summary", "", tag("strong", "", clause.id()), new Text(clause.title())),
                    tag("p", "", Cited.words(clause.summary(), citation)));
            book.commentary().notesOn(clause.id()).forEach(note -> entry.add(Cited.note(note, citation)));
            if (clause.id().equals(sought)) {
                entry.getElement().setAttribute("open", true).executeJs("this.scrollIntoView({block: 'nearest'})");
            }
            found.add(entry);
        }
    }

    /** A citation turns this tab to the clause, so that the desk is not left. */
    private Component citation(Desk desk, String cited) {
        NativeButton link = button(cited, () -> {
            turnTo(ClauseId.read(cited, desk.book().clauses()).orElse(cited));
            removeAll();
            draw(desk);
        });
        link.setClassName("clause");
        return link;
    }

    /** A rule that has a heading of its own and numbered paragraphs is a part. The rest of each book is another. */
    private static String partOf(Rulebook book, Clause clause) {
        String rule = clause.id().split("\\(| Note", -1)[0];
        boolean headed = book.clauses().containsKey(rule)
                && book.clauses().keySet().stream().anyMatch(id -> id.startsWith(rule + "("));
        return headed ? rule + " · " + book.clause(rule).title() : clause.book();
    }
}
