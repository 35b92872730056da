package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.railway.Action;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tabs in the middle of the desk. */
final class Workbench extends Div {

    private final RulebookTab rulebook = new RulebookTab();
    private final Map<DeskTab, NativeButton> tabs = new LinkedHashMap<>();
    private DeskTab open;
    private @Nullable Desk desk;

    /** The first of the tabs is open at the start. */
    Workbench(List<DeskTab> own, boolean withRulebook) {
        open = own.get(0);
        addClassNames("card", "workbench");
        Div strip = div("tabs");
        strip.getElement().setAttribute("role", "tablist");
        Stream.concat(own.stream(), Stream.of(rulebook))
                .filter(tab -> withRulebook || !tab.equals(rulebook))
                .forEach(tab -> {
                    NativeButton button = button(tab.title(), () -> turnTo(tab));
                    button.setClassName("tab");
                    button.getElement().setAttribute("role", "tab");
                    tabs.put(tab, button);
                    strip.add(button);
                });
        add(strip, open);
    }

    void show(Desk now) {
        desk = now;
        turnTo(tabs.keySet().stream()
                .filter(tab -> now.filledIn() && isWanted(now, tab))
                .findFirst()
                .orElse(open));
    }

    void showClause(String clause) {
        rulebook.turnTo(clause);
        turnTo(rulebook);
    }

    void turnTo(DeskTab tab) {
        Desk now = requireNonNull(desk);
        if (!tab.equals(open)) {
            replace(open, tab);
        }
        open = tab;
        tabs.forEach((any, button) -> Desk.lit(button, !any.equals(tab) && isWanted(now, any))
                .getElement()
                .setAttribute("aria-selected", String.valueOf(any.equals(tab))));
        tab.show(now);
        if (now.filledIn() && !tab.equals(rulebook)) {
            // The tab itself stays live, so that it can be scrolled.
            tab.getChildren().forEach(part -> part.getElement().setAttribute("inert", true));
        }
    }

    private static boolean isWanted(Desk desk, DeskTab tab) {
        return desk.wanted(Action.class).filter(tab::takes).isPresent();
    }
}
