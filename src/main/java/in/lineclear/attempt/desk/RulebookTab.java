package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import in.lineclear.railway.Action;

/** The clauses that the drills use. An examination has no such tab. */
final class RulebookTab extends DeskTab {
    private String sought = "";

    RulebookTab() {
        super("rulebook");
    }

    void turnTo(String clause) {
        sought = clause;
    }

    @Override
    boolean takes(Action action) {
        return false;
    }

    @Override
    void draw(Desk desk) {
        add(para("muted", text("desk.rulebook-note")));
        desk.book().clauses().values().forEach(clause -> {
            HtmlContainer entry = tag(
                    "details",
                    "",
                    tag("summary", "", tag("strong", "", clause.id()), new Text(clause.title())),
                    para("", clause.summary()));
            if (clause.id().equals(sought)) {
                entry.getElement().setAttribute("open", true).executeJs("this.scrollIntoView({block: 'nearest'})");
            }
            add(entry);
        });
    }
}
