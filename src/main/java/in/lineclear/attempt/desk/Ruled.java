package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.tag;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import java.util.stream.Stream;

/** A ruled page of a register or a sheet. */
final class Ruled extends HtmlContainer {
    private final HtmlContainer rows = tag("tbody", "");

    Ruled(String... headings) {
        super("table");
        addClassName("register");
        add(tag("thead", "", row("", "th", headings)), rows);
    }

    void addAtFoot(String classes, String... cells) {
        rows.add(row(classes, "td", cells));
    }

    void addAtHead(String classes, String... cells) {
        rows.addComponentAsFirst(row(classes, "td", cells));
    }

    boolean isEmpty() {
        return rows.getElement().getChildCount() == 0;
    }

    private static Component row(String classes, String cell, String... words) {
        return tag(
                "tr", classes, Stream.of(words).map(any -> tag(cell, "", any)).toArray(Component[]::new));
    }
}
