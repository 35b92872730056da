package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import in.lineclear.railway.Action;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.Rulebook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The clauses that the drills use, a part at a time or by a search of them all. An examination has no such tab. */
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
            list(book, found);
        });
        search.suggest(text("desk.search"));
        Blank contents = new Blank(text("desk.part"), parts, part, chosen -> {
            part = chosen;
            words = "";
            search.fill("");
            list(book, found);
        });
        list(book, found);
        add(div("finder", contents, search), found, para("muted", text("desk.rulebook-note")));
    }

    private void list(Rulebook book, Div found) {
        List<Clause> clauses = book.clauses().values().stream()
                .filter(clause -> words.isBlank() ? partOf(book, clause).equals(part) : mentions(clause))
                .toList();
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
                    para("", clause.summary()));
            if (clause.id().equals(sought)) {
                entry.getElement().setAttribute("open", true).executeJs("this.scrollIntoView({block: 'nearest'})");
            }
            found.add(entry);
        }
    }

    private boolean mentions(Clause clause) {
        String all =
                String.join(" ", clause.id(), clause.title(), clause.summary()).toLowerCase(Locale.ROOT);
        return Stream.of(words.toLowerCase(Locale.ROOT).split(" ", -1)).allMatch(all::contains);
    }

    /** A rule that has a heading of its own and numbered paragraphs is a part. The rest of each book is another. */
    private static String partOf(Rulebook book, Clause clause) {
        String rule = clause.id().split("\\(| Note", -1)[0];
        boolean headed = book.clauses().containsKey(rule)
                && book.clauses().keySet().stream().anyMatch(id -> id.startsWith(rule + "("));
        return headed ? rule + " · " + book.clause(rule).title() : clause.book();
    }
}
