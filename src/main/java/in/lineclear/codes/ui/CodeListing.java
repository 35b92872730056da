package in.lineclear.codes.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import in.lineclear.codes.CodeTable;
import in.lineclear.codes.Instrument;
import in.lineclear.codes.Meaning;
import in.lineclear.page.Cited;
import java.util.List;
import java.util.stream.Stream;

/** Codes that can be played, with their meanings and clauses. */
final class CodeListing {
    private CodeListing() {}

    static Component of(CodeTable table) {
        HtmlContainer head = tag("tr", "");
        Stream.of("code", "meaning", "clause").forEach(name -> head.add(tag("th", "", text("codes.column." + name))));
        HtmlContainer body = tag("tbody", "");
        for (String code : table.codes()) {
            List<Meaning> meanings = table.meaningsOf(code);
            body.add(tag(
                    "tr",
                    "",
                    tag("td", "", new CodePlayer(table.instrument(), code)),
                    tag("td", "", meanings(table.instrument(), meanings, "")),
                    tag("td", "", clauses(meanings))));
        }
        return tag("table", "code-table", tag("thead", "", head), body);
    }

    /** The one that has the words {@code stressed} stands out. */
    static Component meanings(Instrument instrument, List<Meaning> meanings, String stressed) {
        HtmlContainer list = tag("ul", "code-meanings");
        for (Meaning meaning : meanings) {
            HtmlContainer item =
                    tag("li", "", tag(meaning.words().equals(stressed) ? "strong" : "span", "", meaning.words()));
            if (!meaning.alsoRight().isEmpty()) {
                String others =
                        meaning.alsoRight().stream().map(instrument::inWords).collect(joining("; "));
                item.add(span("muted", " " + text("codes.also", "codes", others)));
            }
            list.add(item);
        }
        return list;
    }

    static Component clauses(List<Meaning> meanings) {
        return div(
                "muted",
                meanings.stream()
                        .map(Meaning::clause)
                        .distinct()
                        .map(clause -> div("", Cited.clause(clause)))
                        .toArray(Component[]::new));
    }
}
